//! The order in which a call writes its fields or tags. A spread counts in its base's order,
//! or in that of its list.

use super::record::Layout;
use super::union::UnionLayout;
use crate::grammar::field::Field;
use crate::grammar::record_type::RecordType;
use crate::grammar::spread::Selection;
use crate::grammar::union::UnionType;
use crate::model::order::Entry;
use std::collections::BTreeSet;

/// For fields with no spread among them.
pub fn of_fields(fields: impl IntoIterator<Item = impl AsRef<Field>>) -> Vec<Entry> {
    fields.into_iter().map(|field| Entry::field(&field.as_ref().name)).collect()
}

pub fn of_record(record: &RecordType<'_>, layout: &Layout) -> Vec<Entry> {
    let mut spreads = vec![Vec::new(); layout.bases.len()];
    for inherited in &layout.inherited {
        spreads[inherited.spread].push(Entry::field(&inherited.field.name));
    }
    for (given, base) in spreads.iter_mut().zip(&layout.bases) {
        let Ok(found) = &base.finding else { continue };
        if !base.is_listed && !found.written_order.is_empty() {
            let names: BTreeSet<Entry> = given.drain(..).collect();
            given.extend(found.written_order.iter().filter(|entry| names.contains(entry)).cloned());
        }
    }
    interleaved(of_fields(&record.fields), &record.spread_positions, spreads)
}

pub fn of_union(union: &UnionType<'_>, layout: &UnionLayout) -> Vec<Entry> {
    let mut spreads = Vec::new();
    for (spread, base) in union.spreads.iter().zip(&layout.bases) {
        let in_base = base.written_order.iter();
        spreads.push(match &spread.selection {
            Selection::Without(omitted) => {
                let omitted: BTreeSet<&String> =
                    omitted.iter().map(|tag| &tag.entry.name).collect();
                in_base.filter(|entry| !omitted.contains(&&entry.name)).cloned().collect()
            }
            Selection::Only(listed) => {
                // A list may name a tag without its payload.
                let with_payload = |listed: &Entry| {
                    let found = in_base.clone().find(|entry| entry.name == listed.name);
                    found.filter(|_| listed.payload.is_empty()).unwrap_or(listed).clone()
                };
                listed.iter().map(|tag| with_payload(&tag.entry)).collect()
            }
        });
    }
    let own = union.tags.iter().map(|tag| tag.entry.clone());
    interleaved(own.collect(), &union.spread_positions, spreads)
}

/// Puts each spread's entries at its position among the type's own. A name counts where it first stands.
fn interleaved(mut all: Vec<Entry>, positions: &[usize], spreads: Vec<Vec<Entry>>) -> Vec<Entry> {
    for (&position, entries) in positions.iter().zip(spreads).rev() {
        all.splice(position..position, entries);
    }
    let mut seen = BTreeSet::new();
    all.retain(|entry| seen.insert(entry.name.clone()));
    all
}
