//! The input of `c_struct!`: structs and unions whose members may be `struct { … }` or `union { … }`.

use super::definition::Prefix;
use super::error::{Error, Result};
use super::field::{self, Field};
use super::tokens::{self, error, is_punct, is_word};
use super::{grouping, split};
use proc_macro2::{Delimiter, Ident, TokenTree};

/// As deep as a C compiler must let definitions nest.
const MAX_DEPTH: usize = 63;

/// A struct or a union.
pub struct Aggregate {
    /// Its attributes and its visibility.
    pub prefix: Prefix,
    /// `struct` or `union`.
    pub keyword: Ident,
    /// Its members, in the order written.
    pub members: Vec<Member>,
}

/// A member of a struct or a union.
pub enum Member {
    /// `name: Type`.
    Named {
        /// Its attributes and its visibility.
        prefix: Prefix,
        field: Field,
        ty: Vec<TokenTree>,
    },
    /// `struct { … }` or `union { … }`.
    Unnamed(Aggregate),
}

impl Aggregate {
    /// Whether its members share their bytes.
    pub fn is_union(&self) -> bool {
        self.keyword == "union"
    }

    /// The visibility that is written on an unnamed member, or else that of its most visible field.
    pub fn visibility_as_member(&self) -> Vec<TokenTree> {
        let of_member = |member: &Member| match member {
            Member::Named { prefix, .. } => prefix.visibility.clone(),
            Member::Unnamed(inner) => inner.visibility_as_member(),
        };
        if tokens::unwrapped(&self.prefix.visibility).is_empty() {
            self.members
                .iter()
                .map(of_member)
                .max_by_key(|stride| reach(stride))
                .unwrap_or_default()
        } else {
            self.prefix.visibility.clone()
        }
    }
}

/// Orders visibilities from private to `pub`. A path from `crate` counts as wider than `super`.
fn reach(visibility: &[TokenTree]) -> isize {
    let visibility = tokens::unwrapped(visibility);
    let Some(path) = tokens::group(visibility.get(1), Delimiter::Parenthesis) else {
        return if visibility.is_empty() { 0 } else { isize::MAX };
    };
    let path = tokens::unwrapped(&tokens::contents(path));
    let count = |word| path.iter().filter(|token| is_word(Some(token), word)).count() as isize;
    let is_name = |token: &&TokenTree| matches!(token, TokenTree::Ident(word) if word != "in");
    match count("crate") {
        0 => count("super"),
        _ => isize::MAX - path.iter().filter(is_name).count() as isize,
    }
}

/// Reads any number of declarations, each with its name.
pub fn parse(mut rest: &[TokenTree]) -> Result<Vec<(Ident, Aggregate)>> {
    let mut all = Vec::new();
    while !rest.is_empty() {
        let (prefix, after) = Prefix::split(rest);
        let usage = "expected `struct Name { … }` or `union Name { … }`, with no generics";
        let name = after.get(1..2).and_then(tokens::variable);
        let keyword = keyword(after.first());
        let body = tokens::group(after.get(2), Delimiter::Brace);
        let (Some(keyword), Some(name), Some(body)) = (keyword, name, body) else {
            return Err(error(&after[..after.len().min(3)], usage));
        };
        let members = members(&tokens::contents(body), &mut Vec::new(), MAX_DEPTH)?;
        let aggregate = Aggregate { prefix, keyword, members };
        if !aggregate.prefix.lists("repr", "C") {
            return Err(Error::new(name.span(), "this type needs a C layout; add `#[repr(C)]`"));
        }
        all.push((name, aggregate));
        rest = &after[3..];
    }
    Ok(all)
}

fn keyword(token: Option<&TokenTree>) -> Option<Ident> {
    tokens::variable(std::slice::from_ref(token?))
        .filter(|word| word == "struct" || word == "union")
}

/// `names` holds those of the whole declaration, which in C share one scope.
fn members(mut rest: &[TokenTree], names: &mut Vec<Field>, depth: usize) -> Result<Vec<Member>> {
    let mut all = Vec::new();
    while !rest.is_empty() {
        let (prefix, after) = Prefix::split(rest);
        let len = match (keyword(after.first()), tokens::group(after.get(1), Delimiter::Brace)) {
            (Some(keyword), Some(body)) => {
                all.push(Member::Unnamed(unnamed(
                    prefix,
                    keyword,
                    &tokens::contents(body),
                    names,
                    depth,
                )?));
                2
            }
            _ => {
                let item = &after[..split::type_end(after)];
                let (field, ty) = field::split_name(item, "Type")?;
                let usage = "expected `name: Type`, `struct { … }` or `union { … }`";
                let ty = ty.filter(|_| !field.is_optional).ok_or_else(|| error(item, usage))?;
                field::check_one_field(ty)?;
                field::push(names, field.clone())?;
                all.push(Member::Named { prefix, field, ty: grouping::types(ty.iter().cloned()) });
                item.len()
            }
        };
        rest = &after[len + usize::from(is_punct(after.get(len), ','))..];
    }
    Ok(all)
}

fn unnamed(
    prefix: Prefix,
    keyword: Ident,
    body: &[TokenTree],
    names: &mut Vec<Field>,
    depth: usize,
) -> Result<Aggregate> {
    let refuse = |message: &str| Err(Error::new(keyword.span(), message));
    if depth == 0 {
        return refuse("unnamed members nest at most 63 deep, as in C; name one of them");
    }
    if body.is_empty() {
        return refuse("C has no empty struct or union; give this member a field, or remove it");
    }
    if let Some(cfg) = prefix.named("cfg").next() {
        return Err(error(
            cfg,
            "an unnamed member takes no `cfg`; put it on the whole declaration",
        ));
    }
    let aggregate =
        Aggregate { prefix, keyword: keyword.clone(), members: members(body, names, depth - 1)? };
    if aggregate.prefix.lists("repr", "Rust") || aggregate.prefix.lists("repr", "transparent") {
        return refuse(
            "an unnamed member needs a C layout; its `repr` can only be `C`, `packed` or `align`",
        );
    }
    Ok(aggregate)
}
