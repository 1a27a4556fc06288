//! The further derives that `Scan::derive` asks for.

/// The derives of the user's choosing. Each takes the place of the impl that a feature would add.
pub struct Derives<'a>(pub Vec<&'a str>);

impl Derives<'_> {
    pub fn has(&self, name: &str) -> bool {
        self.0.iter().any(|path| is_named(path, name))
    }
}

pub fn is_named(path: &str, name: &str) -> bool {
    // rkyv's traits have the names of serde's.
    path.rsplit("::").next() == Some(name) && !path.starts_with("::rkyv")
}
