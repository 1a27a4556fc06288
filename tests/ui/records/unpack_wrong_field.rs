use structx::*;
registry!();

fn main() {
    let job = structx! { id: 1, name: String::new() };
    unpack!(let { id, nmae } = job);
    unpack!(let { di } = job.clone());
}
