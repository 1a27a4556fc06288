//! A value that tells when it is dropped.

use std::cell::RefCell;

#[derive(Default)]
pub struct Log(RefCell<Vec<&'static str>>);

/// Not `Clone`, so nothing can copy it.
pub struct Tracked<'a>(pub &'static str, &'a Log);

impl Log {
    pub fn track(&self, name: &'static str) -> Tracked<'_> {
        Tracked(name, self)
    }

    /// The names dropped since the last call.
    pub fn in_order(&self) -> Vec<&'static str> {
        self.0.take()
    }

    /// The same, sorted.
    pub fn dropped(&self) -> Vec<&'static str> {
        let mut names = self.in_order();
        names.sort_unstable();
        names
    }
}

impl Drop for Tracked<'_> {
    fn drop(&mut self) {
        self.1.0.borrow_mut().push(self.0);
    }
}
