//! Completions, before any save.

use crate::session::Session;

#[test]
fn fields_and_their_names_complete() {
    Session::everyday("editor-completing")
        .completes("sensor value name", "named.‸")
        .completes("name altitude climbers", "summit.‸")
        .completes("is_some", "let patch: Patch = reshape!(_ { .. }); patch.altitude.‸")
        .completes("sensor value", "let more = structx! { sensor: 9, ..reading }; more.‸")
        .completes(
            "sensor name",
            "let more = reshape!(Named { name: String::new(), ..reading }); more.‸",
        )
        .completes("pow", "let structx! { sensor, value } = named.view(); sensor.‸")
        .completes("len", "matchx!(&failure { Bad(text) => text.‸, _ => 0 });")
        .completes("Empty Bad TooBig", "let other = Failure::‸")
        .completes("Empty Bad TooBig", "matchx!(&failure { ‸ });")
        .completes("TooBig", "matchx!(failure { Empty => 0, Too‸ });")
        .completes("Bad", "matchx!(&failure { Empty | B‸ => 0, _ => 1 });")
        // The values of fields.
        .completes("len", "let fresh = structx! { colour: values.‸, weight: 2.5 };")
        .completes("values", "let fresh = structx! { colour: val‸, weight: 2.5 };")
        .completes("len", "let more = structx! { sensor: values.‸, ..reading };")
        .completes("len", "let more = reshape!(Named { name: values.‸, ..reading });")
        .completes("len", "connect(args! { host: values.‸, .. });")
        // What is new.
        .completes(
            "colour weight",
            "let fresh = structx! { colour: 1, weight: values.len() }; fresh.‸",
        )
        .completes("len", "let fresh = structx! { colour: String::new() }; fresh.colour.‸")
        .completes("altitude name", "let some = pick!(station, altitude, &name); some.‸")
        .completes("len", "#[named_args] fn greet(greeting: String, times: usize) { greeting.‸ }")
        .completes("pow", "#[named_args] fn greet(#[default(1)] times: usize) { times.‸ }")
        .completes(
            "len",
            "struct Pen; impl Pen { #[named_args] fn write(&self, text: String) { text.‸ } }",
        )
        // The names of fields.
        .completes("height", "area(args! { width: 1, he‸ });")
        .completes("height", "area(args! { width: 1, ‸ });")
        .completes("width", "area(args! { wi‸ });")
        .completes("value", "let other = structx! { sensor: values.len(), va‸ };")
        .completes("value", "let structx! { sensor, va‸ } = reading;")
        .completes("value", "let more = structx! { va‸, ..reading };")
        .completes("port", "connect(args! { host: \"\", po‸, .. });")
        .completes("name", "let more = reshape!(Named { na‸, ..reading });")
        .completes("name", "let more: Named = reshape!(_ { na‸, ..reading });")
        .completes("altitude", "let some = pick!(station, alt‸);")
        .completes("extraordinarily_long", "let some = pick!(station, name, &extraordinarily_l‸);")
        .completes("start", "let some = pick!(station, extraordinarily_long.st‸);")
        .completes("altitude", "unpack!(let { alt‸ } = station);")
        .completes("altitude name", "unpack!(let { ‸ } = station);")
        .completes("altitude", "unpack!(let { ref name, mut alt‸ } = station.clone());")
        .completes(
            "extraordinarily_long",
            "unpack!(let { name, extraordinarily_l‸: range } = station);",
        )
        .completes("station", "unpack!(let { name } = sta‸);")
        .completes("extraordinarily_long", "unpack!(let { start } = station.‸);")
        .completes("len", "unpack!(let { name, altitude } = station); name.‸")
        .completes("pow", "unpack!(let { altitude: high } = station.clone()); high.‸")
        .completes("names visit visit_mut make", "each::‸")
        .completes("sensor", "struct Zero; each::make::<Reading, _, ()>(&mut Zero).unwrap().‸")
        // Open records, and the rest of a union.
        .completes("name clone", "fn f(it: Structx! { name: String, ..impl Clone }) { it.‸ }")
        .completes("TooBig", "matchx!(failure { Empty => 0, rest => matchx!(rest { Too‸ }) });")
        .finish();
}
