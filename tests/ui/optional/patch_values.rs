use structx::*;
registry!();

#[derive(Clone)]
struct Handle;

#[derive(Record)]
struct Inner {
    socket: Handle,
}

#[derive(Record)]
struct Outer {
    handle: Handle,
    #[record(nested)]
    inner: Inner,
    zoom: u8,
}

#[derive(Record)]
struct Size {
    width: u8,
    height: u8,
}

fn not_comparable(outer: &Outer) {
    let _: Structx! { handle?: Handle, zoom?: u8 } = patch::diff(outer, outer);
    let _: Structx! { inner?: Structx! { socket?: Handle } } = patch::diff(outer, outer);
}

fn not_in_the_whole(size: &Size, patch: Structx! { ..?Size, depth?: u8 }) {
    let _: Structx! { depth?: u8, width?: u8 } = patch::diff(size, size);
    let _: Result<Size, _> = patch::complete(patch);
}

fn not_in_the_patch(patch: Structx! { width?: u8 }) {
    let _: Result<Size, _> = patch::complete(patch);
}

fn of_another_type(patch: Structx! { width?: u8, height?: u16 }) {
    let _: Result<Size, _> = patch::complete(patch);
}

fn never_empty(patch: Structx! { id: u8, width?: u8 }) -> bool {
    patch::is_empty(&patch)
}

fn reshaped(patch: Structx! { ..?Size }, smaller: Structx! { width?: u8 }) {
    let _: Size = patch.reshape();
    let _: Structx! { ..?Size } = smaller.reshape();
}

fn main() {}
