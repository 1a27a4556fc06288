//! Emits `PartialOrd` and `Ord`: by name, in a declared order, or as impls whose bound explains that there
//! is no order.

use super::record_struct::Record;
use super::tree;
use super::union_enum::Union;
use super::variants_impl::variant;
use crate::model::index::Index;
use crate::model::name;
use crate::model::order::{Entry, Order, Written};
use crate::model::tag::{Tag, UnionShape};

pub fn record(index: &Index, record: &Record<'_>, out: &mut String) {
    match index.orders.of_record(record.shape) {
        Order::ByName(_) => {
            let body = "partial_cmp::<Local, _>(self, other)";
            record.delegate("PartialOrd", "+ PartialEq", &method("partial_cmp", body), out);
            record.delegate(
                "Ord",
                "+ Eq + PartialOrd",
                &method("cmp", "cmp::<Local, _>(self, other)"),
                out,
            );
        }
        Order::Declared(entries) => {
            let fields: Vec<String> =
                entries.iter().map(|entry| name::spelled(&entry.name).into()).collect();
            let operands =
                format!("&{}, &{}", tuples("&self.", &fields), tuples("&other.", &fields));
            // A tuple has its own `lt`, with which a sort takes fewer instructions.
            let methods = ["partial_cmp", "lt", "le", "gt", "ge"]
                .map(|name| method(name, &format!("PartialOrd::{name}({operands})")));
            record.implement("", "PartialOrd", &methods.concat(), out);
            record.implement("", "Ord", &method("cmp", &format!("Ord::cmp({operands})")), out);
        }
        Order::Undeclared(entries) => {
            let written = Written::Record(record.shape, &entries);
            refuse(index, written, record.name, &record.parameters, out);
        }
    }
}

/// Written once for all unions, these would compile faster, but sorting would take half as long again.
pub fn union_derives(index: &Index, shape: &UnionShape) -> &'static [&'static str] {
    match index.orders.of_union(shape) {
        Order::ByName(_) => &["PartialOrd", "Ord"],
        Order::Declared(_) | Order::Undeclared(_) => &[],
    }
}

/// The variants stay in the order of their names, since `Hash` and the stored form follow that.
pub fn union(index: &Index, union: &Union<'_>, out: &mut String) {
    let Union(variants) = union;
    match index.orders.of_union(variants.shape) {
        Order::ByName(_) => {}
        Order::Declared(entries) => {
            for (trait_name, name) in [("PartialOrd", "partial_cmp"), ("Ord", "cmp")] {
                let body =
                    compare_variants(variants.shape, &entries, &format!("{trait_name}::{name}"));
                union.implement("", trait_name, trait_name, &method(name, &body), out);
            }
        }
        Order::Undeclared(entries) => {
            let written = Written::Union(variants.shape, &entries);
            refuse(index, written, variants.generic_name, &variants.types, out);
        }
    }
}

fn compare_variants(shape: &UnionShape, entries: &[Entry], compare: &str) -> String {
    let mut ranks = String::new();
    let mut arms = String::new();
    for (rank, entry) in entries.iter().enumerate() {
        emit!(&mut ranks, "Self::{} {{ .. }} => {rank}_u16,", entry.name);
        let Some(tag) = shape.tag(&entry.name).filter(|tag| tag.len > 0) else { continue };
        let [left, right] = ["left", "right"].map(|side| {
            let bindings: Vec<String> = (0..tag.len).map(|at| format!("__{side}{at}")).collect();
            (variant(tag, &bindings), tuples("", &in_declared_order(tag, entry, bindings)))
        });
        emit!(
            &mut arms,
            "(Self::{}, Self::{}) => {compare}(&{}, &{}),",
            left.0,
            right.0,
            left.1,
            right.1
        );
    }
    if entries.len() == 1 {
        return format!("match (self, other) {{ {arms} }}");
    }
    format!(
        "let __rank = |__union: &Self| match __union {{ {ranks} }};
        match (self, other) {{ {arms} _ => {compare}(&__rank(self), &__rank(other)) }}"
    )
}

fn in_declared_order(tag: &Tag, entry: &Entry, bindings: Vec<String>) -> Vec<String> {
    if entry.payload.is_empty() {
        return bindings;
    }
    let positions = entry.payload.iter().filter_map(|field| tag.fields.binary_search(field).ok());
    positions.map(|at| bindings[at].clone()).collect()
}

/// The leaves as a tuple, or as nested ones where they are too many for the standard library's impls.
fn tuples(prefix: &str, leaves: &[String]) -> String {
    let mut row = |row: tree::Row| tree::tuple(prefix, &leaves[row.leaves]);
    tree::fold(leaves.len(), &mut row, &|left, right| format!("({left}, {right})"))
}

fn method(name: &str, body: &str) -> String {
    let result = match name {
        "partial_cmp" => "Option<Ordering>",
        "cmp" => "Ordering",
        _ => "bool",
    };
    format!("#[inline] fn {name}(&self, other: &Self) -> {result} {{ {body} }}")
}

/// Impls that never apply, and whose bound has the message.
///
/// rustc shows it only if the bound's `Self` is another type. For `a < b` the bound must also wait for the
/// type of `b`, or rustc finds no `<` at all. And without `for<'a>`, a false bound on a union that has no
/// parameters would be an error in itself.
fn refuse(
    index: &Index,
    written: Written<'_>,
    type_name: &str,
    parameters: &[String],
    out: &mut String,
) {
    // Without the prelude nothing can name `diagnostic`.
    if !index.set_up.has_no_prelude {
        let listed = written.listed().replace('{', "{{").replace('}', "}}");
        let package = &index.set_up.package;
        emit!(
            out,
            r#"#[diagnostic::on_unimplemented(
                message = "`{listed}` has no order, since it is not declared and the names are not always \
                           written alphabetically",
                label = "needs an order",
                note = "a set of names is one type, whatever order they are written in",
                note = "to compare in this order, add to the package `{package}`: \
                        `structx::shapes! {{{{ ordered {listed} }}}}`"
            )]"#
        );
    }
    let parameters: String = parameters.iter().map(|parameter| format!("{parameter},")).collect();
    let ty = format!("{type_name}<{parameters}>");
    // For `a.cmp(&b)` rustc shows this name, and not the message.
    let bound = format!("DeclaredOrderedInShapes_{type_name}");
    emit!(
        out,
        "pub trait {bound}<T> {{}}

        #[doc(hidden)]
        impl<{parameters} Other: OnceKnown> PartialOrd<Other> for {ty}
        where
            Other::Unit: {bound}<Self>,
            Self: PartialEq<Other>,
        {{
            fn partial_cmp(&self, _: &Other) -> Option<Ordering> {{ unordered() }}
        }}

        #[doc(hidden)]
        impl<{parameters}> Ord for {ty} where for<'a> (): {bound}<Self>, Self: Eq {{
            fn cmp(&self, _: &Self) -> Ordering {{ unordered() }}
        }}"
    );
}
