use structx::*;
registry!();

type Area = Structx! { left: u32, right: u32, top: u32, bottom: u32 };

fn size(area: &Structx! { ..Area, .. }) -> u32 {
    let structx! { left, right, top, bottom } = *area;
    (right - left) * (bottom - top)
}

fn corner<'a>(area: &'a mut Structx! { ..Area, .. }) -> Structx! { left: u32, top: u32 } {
    *area.left_mut() += 1;
    pick!(area, left, top)
}

fn lefts(areas: &[Structx! { left: u32, .. }]) -> u32 {
    areas.iter().map(|area| area.left).sum()
}

fn main() {}
