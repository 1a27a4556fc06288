use structx::*;
registry!();

trait Server {
    #[named_args]
    fn listen(&self, #[default(80)] port: u16);
}

#[named_args]
fn twice(#[default(1)] #[default(2)] count: u8) {}

fn main() {
    let base = structx! { host: "a" };
    let _ = reshape!(_ { ..base, .. });
}
