//! Finds the records in this package's own tests, examples, benchmarks and documentation.

fn main() {
    // `tests/ui.rs` scans that folder itself.
    structx_build::Scan::new().skip("tests/ui").run();
}
