use structx::*;
registry!();

fn main() {
    let job = structx! { id: 1, name: String::new() };
    unpack!({ id } = job);
    unpack!(let {} = job);
    unpack!(let { id, id: again } = job);
    unpack!(let { id, name? } = job);
    unpack!(let { id: 1 } = job else { return });
    println!("{id}");
}
