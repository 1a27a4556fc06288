//! Reports on a web server's log: parses it, adds a field, groups, joins and sorts, with no struct declared.

use std::collections::BTreeMap;
use structx::*;

registry!();

const LOG: &str = "\
search  /find     200   70
search  /find     500  910
billing /invoice  200  120
search  /suggest  200   15
billing /invoice  503 1500
billing /invoice  200  640
search  /find     200  450";

const SLOW_MS: u32 = 400;

type Hit<'a> = Structx! { team: &'a str, path: &'a str, status: u16, ms: u32 };
type Totals = Structx! { hits: usize, errors: usize, slow: usize };

// Routes are sorted by their team first.
shapes! { ordered { team, path } }

fn parse(line: &str) -> Option<Hit<'_>> {
    let mut words = line.split_whitespace();
    Some(structx! {
        team: words.next()?,
        path: words.next()?,
        status: words.next()?.parse().ok()?,
        ms: words.next()?.parse().ok()?,
    })
}

/// Takes the items of a `Vec` of any such records, and those of a `Vec` of references to them.
fn totals<'a>(
    hits: impl Iterator<Item = &'a Structx! { status: u16, slow: bool, ..impl 'a }>,
) -> Totals {
    let mut totals = Totals::default();
    for hit in hits {
        totals.hits += 1;
        totals.errors += usize::from(*hit.status() >= 500);
        totals.slow += usize::from(*hit.slow());
    }
    totals
}

fn report(log: &str) -> Vec<String> {
    let teams = [structx! { team: "billing", pager: 11 }, structx! { team: "search", pager: 27 }];

    let hits: Vec<_> = log
        .lines()
        .filter_map(parse)
        .map(|hit| reshape!(Structx! { ..Hit, slow: _ } { slow: hit.ms > SLOW_MS, ..hit }))
        .collect();

    let mut routes: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for hit in &hits {
        routes.entry(pick!(hit, team, path)).or_default().push(hit);
    }

    let mut rows = Vec::new();
    for (route, hits) in routes {
        let pager = teams.iter().find(|team| team.team == route.team).map(|team| team.pager);
        let totals = totals(hits.iter().copied());
        rows.push(reshape!(Structx! { ..Totals, path: _, pager: _ } { pager, ..route, ..totals }));
    }
    rows.sort_by_key(|row| std::cmp::Reverse(row.slow));

    let mut lines = Vec::new();
    for row in rows {
        unpack!(let { path, hits, slow, pager } = row);
        let call = pager.filter(|_| row.errors > 0).map(|pager| format!(", page {pager}"));
        lines.push(format!("{path}: {slow} of {hits} slow{}", call.unwrap_or_default()));
    }
    unpack!(let { hits, errors } = totals(hits.iter()));
    lines.push(format!("{errors} of {hits} failed"));
    lines
}

fn main() {
    for line in report(LOG) {
        println!("{line}");
    }
}

#[test]
fn the_slowest_routes_come_first() {
    let expected = [
        "/invoice: 2 of 3 slow, page 11",
        "/find: 2 of 3 slow, page 27",
        "/suggest: 0 of 1 slow",
        "2 of 7 failed",
    ];
    assert_eq!(report(LOG), expected);
}
