use structx::*;
registry!();

fn main() {
    let mut point = structx! { x: 1, y: 2 };
    let _ = pick!(point, a = &mut x, b = &x).a;
    let structx! { x } = point.view_mut();
    let structx! { y } = point.view();
    *x += *y;
}
