//! Decides which items a registry takes from the crates that it names.
//!
//! Each crate lists its items between spaces. After a `=` stands the [`TypeListing`] of a record or a
//! union, or the catalog of a tag's marker.

use crate::grammar::attribute_names::Without;
use crate::grammar::error::{Error, Result};
use crate::model::catalog::in_two_foreign_catalogs;
use crate::model::index::Index;
use crate::model::key_style;
use crate::model::name::quoted;
use crate::model::order::{Entry, Subject};
use crate::model::shape::Shape;
use crate::registry::listing::TypeListing;
use crate::registry::{Features, MODULE, catalog};
use crate::support::lint::denial;
use crate::support::output::lex;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;

/// Each adopted name with what its crate says of it, and the items that import them.
pub fn adopt<'a>(
    index: &Index,
    features: Features,
    without: &Without,
    lists: &'a [(TokenStream, String)],
) -> (BTreeMap<&'a str, &'a str>, TokenStream) {
    let module = Ident::new(MODULE, Span::call_site());
    let mut adopted = BTreeMap::new();
    let mut output = TokenStream::new();
    let own = defined_by_catalogs(index);
    for (path, list) in lists {
        let entries = list.trim_matches('"').split_whitespace();
        let entries: Vec<(&str, &str)> =
            entries.map(|entry| entry.split_once('=').unwrap_or((entry, ""))).collect();
        let catalogs: BTreeMap<&str, &str> =
            entries.iter().copied().filter(|(name, _)| catalog::tag_of(name).is_some()).collect();
        // The unions that this crate would give another meaning than they have here.
        let mut differing = BTreeSet::new();
        for union in index.unions.iter().filter(|_| !catalogs.is_empty()) {
            for tag in union.tags().iter().filter(|tag| !index.has_in_catalog(tag)) {
                let marker = tag.catalog_marker();
                let Some(theirs) = catalogs.get(&*marker).map(|catalog| catalog::name_of(catalog))
                else {
                    continue;
                };
                let earlier = adopted.get(&*marker).map(|catalog: &&str| catalog::name_of(catalog));
                match (index.foreign_meanings(union, tag).first(), earlier) {
                    (Some(spread), _) => {
                        differing.extend((spread.catalog != theirs).then(|| union.type_name()))
                    }
                    (None, Some(earlier)) if earlier != theirs => {
                        let message = in_two_foreign_catalogs(union, tag, earlier, theirs);
                        output.extend(Error::new_spanned(path, message).into_compile_error());
                    }
                    _ => {}
                }
            }
        }
        let mut new = Vec::new();
        for (name, detail) in entries {
            if !own.contains(name) && !differing.contains(name) && !adopted.contains_key(name) {
                adopted.insert(name, detail);
                new.push((name, detail));
            }
        }
        output.extend(check_orders(index, path, &new).err().map(Error::into_compile_error));
        output.extend(
            (features.serde && !without.has("serde"))
                .then(|| other_keys(index, path, &new))
                .flatten(),
        );
        let new = lex(&new.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(","));
        output.extend(quote!(pub use #path::#module::{#new};));
    }
    (adopted, output)
}

/// The markers of the package's catalogs, and the unions with their tags. Another crate's type would
/// lack their messages.
fn defined_by_catalogs(index: &Index) -> BTreeSet<String> {
    let tags: BTreeSet<_> = index.catalogs.iter().map(|entry| &entry.tag).collect();
    let unions =
        index.unions.iter().filter(|union| union.tags().iter().any(|tag| tags.contains(tag)));
    unions
        .map(|union| union.type_name())
        .chain(tags.iter().map(|tag| tag.catalog_marker()))
        .collect()
}

/// An adopted type is compared as its owner compares it, so this package may declare no other order.
fn check_orders(index: &Index, crate_path: &TokenStream, adopted: &[(&str, &str)]) -> Result<()> {
    let adopted: BTreeMap<&str, &str> = adopted.iter().copied().collect();
    let orders = &index.orders;
    let listing = |type_name: String| adopted.get(&*type_name).map(|word| TypeListing::parse(word));
    let differs = |shape: &dyn Display, TypeListing { owner, order, .. }: TypeListing| {
        let message = if order.is_empty() {
            format!(
                "`{shape}` is adopted from `{owner}`, where it has no order; declare it `ordered` there"
            )
        } else {
            let order = order.replace(',', ", ");
            format!(
                "`{shape}` is adopted from `{owner}`, where its order is `{order}`; change one of the two \
                 orders, or use a tuple or a named type for this one"
            )
        };
        Err(Error::new_spanned(crate_path, message))
    };

    for shape in
        index.shapes.iter().filter(|shape| orders.declared(Subject::Fields(shape)).is_some())
    {
        let own = TypeListing::new(index, &orders.of_record(shape));
        if let Some(theirs) = listing(shape.type_name()).filter(|theirs| theirs.order != own.order)
        {
            return differs(shape, theirs);
        }
    }
    for shape in &index.unions {
        let Some(theirs) = listing(shape.type_name()) else { continue };
        let is_same = if orders.declared(Subject::Tags(shape)).is_some() {
            theirs.order == TypeListing::new(index, &orders.of_union(shape)).order
        } else {
            let mut payloads = shape.tags().iter().filter_map(|tag| {
                let payload = orders.declared(Subject::Payload(tag))?.clone();
                Some(Entry { name: tag.name.clone(), payload }.as_word())
            });
            theirs.order.is_empty()
                || payloads.all(|own| theirs.order.split(',').any(|entry| entry == own))
        };
        if !is_same {
            return differs(shape, theirs);
        }
    }
    Ok(())
}

/// Refuses each shape of this package whose adopted type has other keys than it would have here.
fn other_keys(
    index: &Index,
    crate_path: &TokenStream,
    adopted: &[(&str, &str)],
) -> Option<TokenStream> {
    let own = index.options.key_style.as_deref();
    let styles =
        adopted.iter().map(|(name, listing)| (*name, TypeListing::parse(listing).key_style));
    let restyled: BTreeMap<&str, String> =
        styles.filter(|(_, style)| style != own.unwrap_or("")).collect();
    restyled.first_key_value()?;
    let crate_name = crate_path.clone().into_iter().last()?;
    let line = |shape: &Shape| {
        let style = restyled.get(&*shape.type_name())?;
        let differs = |name: &&str| key_style::key(own, name) != key_style::key(Some(style), name);
        let names = quoted(shape.names().into_iter().filter(differs));
        (!names.is_empty()).then(|| {
            format!(
                "the record `{shape}` is adopted from `{crate_name}`, so serde stores {names} under that crate's \
                 keys, and not by this package's `Scan::rename_all`\n"
            )
        })
    };
    let lines = Some(index.shapes.iter().filter_map(line).collect::<String>())
        .filter(|lines| !lines.is_empty())?;
    let note = format!(
        "{lines}help: use a named struct here, or the same style in both; or write \
         `registry!({crate_name}, without(serde))` to accept their keys"
    );
    let denial = denial(crate_name.span(), "adopted_record_has_other_keys", &note);
    Some(quote!(const _: () = { #denial };))
}
