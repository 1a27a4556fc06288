//! Before a save, code that will compile shows no error, and a real mistake does.

use crate::session::Session;

#[test]
fn code_that_will_compile_shows_no_error() {
    let mut session = Session::everyday("editor-typing");
    for probe in [
        "let structx! { sensor, value } = reading; let more = structx! { sensor: 1, ..reading };",
        "let size = area(args! { height: 2, width: 4 }) + label(&station) as u32 + label(&hut) as u32;",
        "let port = connect(args! { host: &String::new(), .. }) + connect(args! { port?: None, host: \"\", .. });",
        "let more = reshape!(Named { name: station.name, ..reading }); let less: Reading = cloned(&named).reshape();",
        "let mut station = station; assign(&mut station, reshape!(Patch { altitude: 1, .. }));",
        "let size = matchx!(&failure { Bad(text) => text.len(), TooBig { limit } => *limit as usize, _ => 0 });",
        "let wide: Failure = enumx!(Empty).into(); let known = Failure::Bad(String::new());",
        "let high: u32 = summit.altitude + hut.station.altitude;",
        "unpack!(let { sensor, mut value } = reading); value += 1.0; unpack!(let { ref name } = station.clone());",
        "unpack!(let { station: hut, beds } = hut); let count: u8 = beds; let high: u32 = hut.altitude;",
        "fn copy(it: &Structx! { name: String, ..impl Clone + Send }) -> usize { it.clone().name().len() } copy(&station);",
        "matchx!(failure { Empty => 0, rest => matchx!(rest { Bad(text) => text.len(), TooBig { .. } => 1 }) });",
        "#[derive(Record)] pub struct Peak { #[record(offer)] name: String } fn call(peak: Peak) { label(&peak); }",
        "struct Sum(f64); impl<T: Into<f64> + Copy> each::Visit<'_, T> for Sum { fn visit(&mut self, _: &'static str, _: &T) {} }
         each::visit(&reading, &mut Sum(0.0)); let count: usize = each::names::<Hut>().count();",
        // None of the following has been seen by the build script.
        "let fresh = structx! { colour: \"red\", weight: 2.5 }; let _ = fresh.colour.len();",
        "let both = [structx! { count: values.len() }, structx! { count: values.len() + 1 }];",
        "let mut one = structx! { count: values.len() }; one = structx! { count: values.len() }; one.count += 1;",
        "let one = if true { structx! { count: values.len() } } else { structx! { count: 1 } }; let two = one.clone();",
        "let fresh = structx! { count: values.len(), name: String::new() }; label(&fresh); let structx! { count } = fresh.view();",
        "let either = match values.len() { 0 => structx! { count: values.len() }, _ => structx! { count: values.len() } };",
        "let fresh = structx! { text: String::new() }; let moved: String = fresh.text;",
        "let counts: Vec<_> = values.iter().map(|it| structx! { count: it + 1 }).collect(); let _ = counts[0].count;",
        "let fresh = structx! { count: values.len() }; let less: Reading = reshape!(_ { ..fresh, ..named });",
        "let fresh = structx! { count: values.len() }; let next = structx! { count: 1, ..fresh };",
        "let (width, he) = (1, 2); let near = structx! { width, he }; let _ = near.he;",
        "fn paint() -> Structx! { colour: String, weight: usize } { structx! { colour: String::new(), weight: 1 } }
         let structx! { colour, weight } = paint();",
        "fn deep(place: &Structx! { depth: u32, .. }) -> u32 { *place.depth() }",
        "fields! { trait Deep { depth: u32 } } fn deep(place: &impl Deep) -> u32 { *place.depth() }",
        "type Measured = Structx! { ..Named - { value }, unit: char }; fn unit(it: Measured) -> char { it.unit }",
        "#[extends(Reading)] #[derive(Debug)] struct Logged { line: u8 } fn line(it: Logged) -> u32 { it.sensor }",
        "#[extends(Station - { name })] struct Bare {} let bare = Bare { altitude: 1, extraordinarily_long: 0..1 };",
        "#[derive(Record)] struct Outer { #[record(flatten)] summit: Summit } fn high(it: Outer) { label(&it); }",
        "#[named_args] fn greet(greeting: String, #[default(1)] times: usize) -> usize { greeting.len() * times }
         greet(args! { greeting: String::new(), .. }); greet(args! { greeting: String::new(), times?: None });",
        "struct Pen; impl Pen { #[named_args] fn draw(&self, thickness: u8) -> u8 { thickness } }
         Pen.draw(args! { thickness: 1 });",
        "unpack!(let { count } = structx! { count: values.len(), more: 1 }); let size: usize = count;",
        "let some = pick!(station, altitude, &name); let _ = some.name.len();",
        "type Wider = Enumx! { ..Failure - { Empty }, Late(u8) }; fn late() -> Wider { enumx!(Late(1)).into() }
         let late = matchx!(late() { Late(it) => it, _ => 0 }); let other = Wider::Late(1);",
        "let fresh = structx! { note?: Some(values.len()) }; let structx! { note? } = fresh;",
    ] {
        session.is_clean(probe);
    }
    session
        .shows_error("twice", "let other = structx! { sensor: 1, sensor: 2 };")
        .shows_error("twice", "type Twice = Structx! { a: u8, a: u8 };")
        .shows_error("twice", "unpack!(let { name, name: again } = station);")
        .shows_error("twice", "type Twice = Enumx! { A, A };")
        .shows_error(
            "expected u32",
            "let wrong: Reading = structx! { sensor: \"one\", value: 1.0 };",
        )
        .shows_error("expected u32", "let wrong = structx! { sensor: \"one\", ..reading };")
        .shows_error("expected u32", "area(args! { width: \"one\", height: 1 });")
        .finish();
}
