//! Reads the steps of `#[record(nested)]` off a field's type.

use super::subject::Subject;
use crate::grammar::derive::Member;
use crate::grammar::error::{Error, Result};
use crate::grammar::split;
use crate::grammar::spread::{arguments_of, path_of};
use crate::grammar::tokens::{self, is_punct, mentions, stream, unwrapped};
use crate::support::output::RT;
use proc_macro2::{Delimiter, Ident, Span, TokenTree};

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
    /// The steps down to the record in a field. `when_absent` is the rule for an outermost `Option`.
    pub fn steps(
        &mut self,
        subject: &mut Subject<'_>,
        member: &Member,
        mut when_absent: Option<String>,
    ) -> Result<String> {
        let own = [&subject.input.ident, &Ident::new("Self", Span::call_site())];
        if mentions(&member.ty, &own) {
            let message = "`nested` cannot follow a type into itself, because rustc would never \
                           finish proving the conversion; write this field in `reshape!`, with a \
                           recursive function";
            return Err(Error::new_spanned(&member.ty, message));
        }
        let (mut before, mut after) = (String::new(), String::new());
        let mut ty = Vec::from_iter(member.ty.clone());
        while let Some((step, inner)) = container(&ty) {
            before += &format!("{RT}{step}<");
            after.insert(0, '>');
            match step {
                "InBox" => before += &format!("{}, ", self.boxes(subject, &ty)),
                "InCollection" | "InMap" => {
                    after.insert_str(0, &format!(", {}", subject.placeholder(&stream(&inner))));
                }
                "InOption" => after.insert_str(
                    0,
                    &when_absent.take().map_or(String::new(), |rule| format!(", {rule}")),
                ),
                _ => {}
            }
            ty = inner;
        }
        // A patch gets `nested` from its base, and may hold any type there until it is merged.
        let ty = stream(&ty);
        if member.options.optional.is_none() && !mentions(&ty, &subject.type_parameters()) {
            self.checks += &format!("{RT}holds_record::<{}>();", subject.placeholder(&ty));
        }
        Ok(format!("{before}{RT}AtRecord{after}"))
    }

    /// Defines a type that makes and opens a `Box`, by the user's own path to it. Returns its name.
    fn boxes(&mut self, subject: &mut Subject<'_>, ty: &[TokenTree]) -> String {
        let path = without_parentheses(ty).into_iter().take_while(|it| !is_punct(Some(it), '<'));
        let (name, boxed) =
            (format!("__Boxes{}", self.boxes), subject.placeholders.add(path.collect()));
        self.boxes += 1;
        self.items += &format!(
            "pub struct {name};

            impl<__T> {RT}Boxes<{boxed}<__T>> for {name} {{
                type Inside = __T;

                #[inline]
                fn wrap(__inside: __T) -> {boxed}<__T> {{ <{boxed}<__T>>::new(__inside) }}
                #[inline]
                fn unwrap(__boxed: {boxed}<__T>) -> __T {{ *__boxed }}
            }}"
        );
        name
    }
}

/// The step into a container, and the type inside it.
fn container(ty: &[TokenTree]) -> Option<(&'static str, Vec<TokenTree>)> {
    let ty = without_parentheses(ty);
    if let Some((element, has_length)) = in_brackets(&ty) {
        return has_length.then_some(("InArray", element));
    }
    let (path, mut arguments) = (path_of(&ty)?, arguments_of(&ty));
    // Lifetimes and lengths say nothing of what is inside.
    arguments.retain(|argument| match unwrapped(argument).first() {
        Some(TokenTree::Literal(_)) => false,
        first => !is_punct(first, '\'') && tokens::group(first, Delimiter::Brace).is_none(),
    });
    let name = path.rsplit("::").next()?;
    let ends_in = |ends: &[&str]| ends.iter().any(|end| name.ends_with(end));
    let bracketed = in_brackets(arguments.first()?);
    let (step, inner) = match (name, &arguments[..], &bracketed) {
        ("Box" | "Rc" | "Arc", [_], Some((element, false)))
        | ("SmallVec" | "TinyVec", [_], Some((element, true))) => ("InCollection", element),
        (_, [_, value, ..], _) if ends_in(&MAPS) => ("InMap", value),
        (_, [item, ..], _) if ends_in(&COLLECTIONS) => ("InCollection", item),
        ("Option", [inner], _) => ("InOption", inner),
        ("Box", [inner], _) => ("InBox", inner),
        _ => return None,
    };
    Some((step, inner.clone()))
}

/// The element of an array or a slice, and whether it has a length.
fn in_brackets(ty: &[TokenTree]) -> Option<(Vec<TokenTree>, bool)> {
    let inside = tokens::contents(tokens::group(unwrapped(ty).first(), Delimiter::Bracket)?);
    let element = inside.split(|token| is_punct(Some(token), ';')).next()?;
    Some((element.to_vec(), element.len() < inside.len()))
}

/// A type without the parentheses or the fragment around it. Those of a tuple stay.
fn without_parentheses(ty: &[TokenTree]) -> Vec<TokenTree> {
    let mut ty = ty.to_vec();
    while let [TokenTree::Group(group)] = &ty[..] {
        let inside = tokens::contents(group);
        if group.delimiter() == Delimiter::Bracket || split::type_end(&inside) < inside.len() {
            break;
        }
        ty = inside;
    }
    ty
}
