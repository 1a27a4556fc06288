//! Finds the records in this package's own tests, examples, benchmarks and documentation.

fn main() {
    structx_build::scan();
}
