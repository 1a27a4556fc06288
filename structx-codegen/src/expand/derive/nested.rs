//! Reads the steps of `#[record(nested)]` off a field's type.

use super::subject::Subject;
use crate::grammar::derive::Member;
use crate::grammar::error::{Error, Result};
use crate::support::item;
use crate::support::output::RT;
use proc_macro2::{Ident, Span};
use syn::{GenericArgument, Path, PathArguments, Type};

/// The ends of the names of collections, as in `Vec`, `SmallVec` and `FxHashSet`.
const COLLECTIONS: [&str; 8] =
    ["Vec", "Vector", "VecDeque", "LinkedList", "BinaryHeap", "BTreeSet", "HashSet", "IndexSet"];
/// The ends of the names of maps.
const MAPS: [&str; 4] = ["BTreeMap", "HashMap", "IndexMap", "OrdMap"];

/// What the `nested` fields of one struct need.
#[derive(Default)]
pub struct Nesting {
    /// What the steps into a `Box` need.
    pub items: String,
    /// Statements that compile if each field's steps end at a record.
    pub checks: String,
    boxes: usize,
}

impl Nesting {
    /// The steps down to the record in a field.
    pub fn steps(&mut self, subject: &mut Subject<'_>, member: &Member) -> Result<String> {
        let own = [&subject.input.ident, &Ident::new("Self", Span::call_site())];
        if Subject::mentions(&member.ty, &own) {
            let message = "`nested` cannot follow a type into itself, because rustc would never \
                           finish proving the conversion; write this field in `reshape!`, with a \
                           recursive function";
            return Err(Error::new_spanned(&member.ty, message));
        }
        let checked = self.checks.len();
        let steps = self.step(subject, &item::parse(member.ty.clone())?);
        if member.options.optional.is_some() {
            // A patch gets `nested` from its base, and may hold any type there until it is merged.
            self.checks.truncate(checked);
        }
        Ok(steps)
    }

    fn step(&mut self, subject: &mut Subject<'_>, ty: &Type) -> String {
        let path = match ty {
            Type::Group(inner) => return self.step(subject, &inner.elem),
            Type::Paren(inner) => return self.step(subject, &inner.elem),
            Type::Array(array) => {
                return format!("{RT}InArray<{}>", self.step(subject, &array.elem));
            }
            Type::Path(ty) => Some(&ty.path),
            _ => None,
        };
        let last = path.and_then(|path| path.segments.last());
        let name = last.map(|segment| segment.ident.to_string()).unwrap_or_default();
        let ends_in = |ends: &[&str]| ends.iter().any(|end| name.ends_with(end));
        let mut each = |step: &str, item: &Type| {
            format!("{RT}{step}<{}, {}>", self.step(subject, item), subject.placeholder(item))
        };
        match (&*name, &type_arguments(path)[..], path) {
            ("Box" | "Rc" | "Arc", [Type::Slice(slice)], _) => each("InCollection", &slice.elem),
            ("SmallVec" | "TinyVec", [Type::Array(array)], _) => each("InCollection", &array.elem),
            (_, [_, value, ..], _) if ends_in(&MAPS) => each("InMap", value),
            (_, [item, ..], _) if ends_in(&COLLECTIONS) => each("InCollection", item),
            ("Option", [inner], _) => format!("{RT}InOption<{}>", self.step(subject, inner)),
            ("Box", [inner], Some(path)) => {
                format!("{RT}InBox<{}, {}>", self.boxes(subject, path), self.step(subject, inner))
            }
            _ => {
                if !Subject::mentions(ty, &subject.type_parameters()) {
                    self.checks += &format!("{RT}holds_record::<{}>();", subject.placeholder(ty));
                }
                format!("{RT}AtRecord")
            }
        }
    }

    /// Defines a type that makes and opens a `Box`, by the user's own path to it. Returns its name.
    fn boxes(&mut self, subject: &mut Subject<'_>, path: &Path) -> String {
        let mut path = path.clone();
        path.segments.iter_mut().for_each(|segment| segment.arguments = PathArguments::None);
        let (name, boxed) = (format!("__Boxes{}", self.boxes), subject.placeholder(&path));
        self.boxes += 1;
        self.items += &format!(
            "pub struct {name};

            impl<__T> {RT}Boxes<{boxed}<__T>> for {name} {{
                type Inside = __T;

                #[inline]
                fn wrap(__inside: __T) -> {boxed}<__T> {{ {boxed}::new(__inside) }}
                #[inline]
                fn unwrap(__boxed: {boxed}<__T>) -> __T {{ *__boxed }}
            }}"
        );
        name
    }
}

fn type_arguments(path: Option<&Path>) -> Vec<&Type> {
    let last = path.and_then(|path| path.segments.last());
    let Some(PathArguments::AngleBracketed(list)) = last.map(|segment| &segment.arguments) else {
        return Vec::new();
    };
    let types = list.args.iter().filter_map(|argument| match argument {
        GenericArgument::Type(ty) => Some(ty),
        _ => None,
    });
    types.collect()
}
