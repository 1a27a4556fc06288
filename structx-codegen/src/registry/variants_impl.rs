//! Emits what makes an enum a union, alike for the registry's enums and for derived ones.
//!
//! `rt` is always the path of the runtime module with its last `::`, or nothing if its items are
//! in scope.

use super::generics::type_parameters;
use super::label::digit;
use super::names::{TAG_MODULE, tag_label};
use super::{locate, tree};
use crate::model::name;
use crate::model::tag::{Tag, UnionShape};

/// How many octal digits of a union's hash go into its fingerprint. If two unions of one size share
/// them, a missing tag gets a second error, and nothing worse.
const HASH_DIGITS: u32 = 3;

/// The type of `Variants::Fingerprint`: some digits of the shape's hash, and then the number of tags.
fn fingerprint(rt: &str, shape: &UnionShape) -> String {
    let len = shape.tags().len() as u128;
    let of_hash = (0..HASH_DIGITS).map(|at| digit(shape.hash() >> 96, at));
    let of_len = (0..=len.max(1).ilog(8)).map(|at| digit(len, at));
    of_hash.chain(of_len).rfold("()".into(), |rest, digit| format!("{rt}D{digit}<{rest}>"))
}

/// A payload with these types, as a sum holds it.
pub fn payload_type(rt: &str, tag: &Tag, types: &[String]) -> String {
    let member = |rest, (field, ty): (&String, &String)| {
        format!("{rt}union::Member<{}, {ty}, {rest}>", name::hash(field))
    };
    if tag.fields.is_empty() {
        tree::tuple("", types)
    } else {
        tag.fields.iter().zip(types).rfold("()".into(), member)
    }
}

/// A variant with these fields, as a definition, a value or a pattern.
pub fn variant(tag: &Tag, fields: &[String]) -> String {
    let named = |(field, value): (&String, &String)| format!("{}: {value},", name::spelled(field));
    match (tag.len, tag.fields.is_empty()) {
        (0, _) => format!("{} {{}}", tag.name),
        (_, true) => format!("{}({})", tag.name, fields.join(", ")),
        (_, false) => {
            format!(
                "{} {{ {} }}",
                tag.name,
                tag.fields.iter().zip(fields).map(named).collect::<String>()
            )
        }
    }
}

/// The variables that generated code binds a payload's fields to.
pub fn bindings(tag: &Tag) -> Vec<String> {
    (0..tag.len).map(|at| format!("__{at}")).collect()
}

/// An enum and its tags.
pub struct VariantsImpl<'a> {
    pub rt: &'a str,
    pub shape: &'a UnionShape,
    /// The parameters of an impl, each with a comma after it.
    pub generics: String,
    /// The enum with its arguments, and any `where` clause.
    pub ty: String,
    /// The types of all payloads, in the order of the tags.
    pub types: Vec<String>,
    /// The name of the generic enum of this shape, which may be the enum itself.
    pub generic_name: &'a str,
}

impl<'a> VariantsImpl<'a> {
    /// The generic enum of a shape.
    pub fn generic(rt: &'a str, name: &'a str, shape: &'a UnionShape) -> Self {
        let types = type_parameters(shape.tags().iter().map(|tag| tag.len).sum());
        let generics: String = types.iter().map(|ty| format!("{ty}, ")).collect();
        Self { rt, shape, ty: format!("{name}<{generics}>"), generics, types, generic_name: name }
    }

    /// Each tag, and the types of its payload.
    pub fn tags(&self) -> impl Iterator<Item = (&Tag, &[String])> {
        self.shape.tags().iter().scan(0, |start, tag| {
            *start += tag.len;
            Some((tag, &self.types[*start - tag.len..*start]))
        })
    }

    /// The definition of the generic enum.
    pub fn define(&self, attributes: &str, doc: &str, out: &mut String) {
        emit!(out, "{doc} {attributes} pub enum {} {{", self.ty);
        for (tag, types) in self.tags() {
            let named = tag.fields.iter().zip(types);
            let named: String =
                named.map(|(field, ty)| format!("{doc} {}: {ty},", name::spelled(field))).collect();
            match (tag.len, &tag.name) {
                (0, name) => emit!(out, "{doc} {name},"),
                (_, name) if named.is_empty() => emit!(out, "{doc} {name}({}),", types.join(", ")),
                (_, name) => emit!(out, "{doc} {name} {{ {named} }},"),
            }
        }
        out.push('}');
    }

    /// The impl from which an editor completes the tags in the arms of a `matchx!`.
    pub fn tag_names(&self, out: &mut String) {
        let Self { rt, generics, ty, .. } = self;
        let fields: String =
            self.shape.tags().iter().map(|tag| format!("pub {}: (),", tag.name)).collect();
        emit!(
            out,
            "const _: () = {{
                pub struct __Tags {{ {fields} }}
                impl<{generics}> {rt}TagNames for {ty} {{ type Names = __Tags; }}
            }};"
        );
    }

    /// A `match` on a reference, with what `body` makes of each tag's position and its bindings.
    pub fn match_on(
        &self,
        reference: &str,
        body: &dyn Fn(usize, &Tag, &[String]) -> String,
    ) -> String {
        let mut arms = String::new();
        for (position, tag) in self.shape.tags().iter().enumerate() {
            let bindings = bindings(tag);
            emit!(
                &mut arms,
                "Self::{} => {},",
                variant(tag, &bindings),
                body(position, tag, &bindings)
            );
        }
        format!("match {}{reference} {{ {arms} }}", if arms.is_empty() { "*" } else { "" })
    }

    /// The type that locates the tags, after any items that it needs.
    pub fn locator(&self, out: &mut String) -> String {
        let labels: Vec<String> =
            self.shape.tags().iter().map(|tag| tag_label(&tag.name)).collect();
        locate::impls(self.rt, &format!("ShapeOf{}", self.generic_name), &labels, out)
    }

    /// `Variants`.
    pub fn emit(&self, locator: &str, out: &mut String) {
        let Self { rt, generics, ty, generic_name, .. } = self;
        let tags = self.shape.tags();
        let keys: Vec<String> =
            tags.iter().map(|tag| format!("{rt}Key<{TAG_MODULE}::{}>", tag.name)).collect();
        let payloads: Vec<String> =
            self.tags().map(|(tag, types)| payload_type(rt, tag, types)).collect();
        let keys = tree::type_text(rt, &keys);
        let sum = tree::sum_text(rt, &payloads);
        // The signatures spell their types out, which is less to compile than a projection.
        let [refs, muts, lent, lent_mut] =
            ["&'__a ", "&'__a mut ", "&", "&mut "].map(|reference| {
                self.types.iter().map(|ty| format!("{reference}{ty},")).collect::<String>()
            });
        let borrow = self.match_on("__this", &|_, tag, bindings| {
            format!("{generic_name}::{}", variant(tag, bindings))
        });
        let fingerprint = fingerprint(rt, self.shape);
        let (into_sum, from_sum) = self.conversions();
        emit!(
            out,
            "#[automatically_derived]
            impl<{generics}> {rt}union::Variants for {ty} {{
                type Shape = {locator};
                type Sum = {sum};
                type Fingerprint = {fingerprint};
                type Keys = {keys};
                type Ref<'__a> = {generic_name}<{refs}> where Self: '__a;
                type Mut<'__a> = {generic_name}<{muts}> where Self: '__a;

                #[inline]
                fn refs(__this: &Self) -> {generic_name}<{lent}> {{
                    {borrow}
                }}

                #[inline]
                fn muts(__this: &mut Self) -> {generic_name}<{lent_mut}> {{
                    {borrow}
                }}

                #[inline]
                fn into_sum(__this: Self) -> {sum} {{
                    match __this {{ {into_sum} }}
                }}

                #[inline]
                fn from_sum(__sum: {sum}) -> Self {{
                    match __sum {{ {from_sum} }}
                }}
            }}"
        );
    }

    /// The arms of `into_sum`, and those of `from_sum`.
    fn conversions(&self) -> (String, String) {
        let rt = self.rt;
        let tags = self.shape.tags();
        let mut into_sum = String::new();
        let mut from_sum = String::new();
        for (tag, (open, close)) in tags.iter().zip(tree::cases(rt, tags.len())) {
            let bindings = bindings(tag);
            let member = |rest, binding: &String| format!("{rt}union::Member({binding}, {rest})");
            let payload = if tag.fields.is_empty() {
                tree::tuple("", &bindings)
            } else {
                bindings.iter().rfold("()".into(), member)
            };
            let variant = variant(tag, &bindings);
            emit!(&mut into_sum, "Self::{variant} => {open}{payload}{close},");
            emit!(&mut from_sum, "{open}{payload}{close} => Self::{variant},");
        }
        (into_sum, from_sum)
    }
}
