use structx::*;
registry!();

#[derive(Record)]
struct Viewer {
    zoom: u8,
}

#[extends(patch(Viewer))]
#[derive(Record, serde::Deserialize)]
struct ViewerPatch {
    edited: Option<u8>,
}

type Refused = Structx! { ..ViewerPatch };
type Optional = Structx! { ..ViewerPatch, edited?: u8 };
type Plain = Structx! { ..ViewerPatch, edited: Option<u8> };

fn main() {}
