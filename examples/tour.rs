//! Reports on a week of temperatures, with records where tuples would leave the reader guessing.

use structx::*;

registry!();

#[derive(Record)]
struct Station {
    name: &'static str,
    altitude: u32,
    readings: Vec<f64>,
}

/// Returns a record, with no struct declared for it.
fn summarize(readings: &[f64]) -> Structx! { min: f64, max: f64, mean: f64 } {
    let min = readings.iter().copied().fold(f64::INFINITY, f64::min);
    let max = readings.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    structx! { min, max, mean: readings.iter().sum::<f64>() / readings.len() as f64 }
}

/// Takes its arguments by name.
#[named_args]
fn bar(from: f64, to: f64) -> String {
    format!("{}{}", " ".repeat((from + 10.0) as usize), "#".repeat((to - from) as usize))
}

/// Takes any record that has these fields: a `Station`, or an anonymous one.
fn label(place: &Structx! { name: &'static str, altitude: u32, .. }) -> String {
    format!("{} ({} m)", place.name(), place.altitude())
}

fn main() {
    let stations = [
        Station { name: "Harbour", altitude: 4, readings: vec![9.0, 12.5, 14.0, 11.0, 8.5] },
        Station { name: "Pass", altitude: 2106, readings: vec![-6.0, -2.5, 3.0, 1.5, -4.0] },
    ];
    let mut ranking = Vec::new();
    for station in &stations {
        let structx! { min, max, mean } = summarize(&station.readings);
        println!("{:<16} {mean:>5.1} |{}", label(station), bar(args! { to: max, from: min }));
        ranking.push(structx! { name: station.name, altitude: station.altitude, swing: max - min });
    }

    ranking.sort_by(|left, right| right.swing.total_cmp(&left.swing));
    println!("\nWidest swing: {}\n{:?}", label(&ranking[0]), ranking[0]);
}
