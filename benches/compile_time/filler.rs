//! Code without records, which makes a package large.

pub const LINES_IN_A_FILE: usize = 500;

/// Ordinary code, with some of the words that the scanner must look at twice.
pub fn filler() -> String {
    let function = |number: usize| {
        format!(
            "/// Sums the fields that the arguments select.\n\
             pub fn select{number}(args: &[usize], fields: &[u64], path: &str) -> u64 {{\n    \
                 let mut total = path.len() as u64;\n    \
                 for &position in args {{\n        \
                     assert!(position < fields.len(), \"no such field\");\n        \
                     total = total.wrapping_add(fields[position] ^ {number});\n    \
                 }}\n    \
                 total\n\
             }}\n\n"
        )
    };
    (0..LINES_IN_A_FILE / 10).map(function).collect()
}
