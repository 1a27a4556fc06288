//! Finds the records in this package.

fn main() {
    structx_build::scan();
}
