//! The type parameters of a generated struct or enum.

/// `T0`, `T1` and so on.
pub fn type_parameters(count: usize) -> Vec<String> {
    (0..count).map(|at| format!("T{at}")).collect()
}

/// Each parameter with a bound, and a comma after it.
pub fn bounded(parameters: &[String], bound: &str) -> String {
    let after = format!(": {bound},");
    if parameters.is_empty() { String::new() } else { parameters.join(&after) + &after }
}
