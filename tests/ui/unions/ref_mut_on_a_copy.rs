use structx::*;
registry!();

fn retry(job: &mut Structx! { state: Enumx! { Idle, Retrying(u32) } }) {
    matchx!(job.state { Retrying(ref mut count) => *count += 1, Idle => {} })
}

fn main() {}
