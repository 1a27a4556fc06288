//! Finds the `#[named_args]` function that an `args!` is passed to. Any doubt gives none.

use super::resolve::{Named, Resolver};
use crate::files::sources::{Place, Sources};
use crate::syntax::macro_names::Macro;
use crate::syntax::outline::{ItemKind, path_start};
use crate::syntax::tokens::Tokens;
use crate::syntax::{attributes, convert};
use structx_grammar::grammar::error;
use structx_grammar::grammar::named_args::{Parameters, find_parameters};
use structx_grammar::model::name::is_keyword;
use structx_grammar::model::shape::Shape;
use structx_grammar::sorted::SortedSet;

/// The parameters of the function whose item, after an attribute, begins at this token.
pub fn parameters(tokens: Tokens<'_>, item: usize) -> error::Result<Shape> {
    // The signature's first brace or semicolon comes after the parameters, bar one in generics.
    let mut end = tokens.find(item, b"{;");
    while tokens.is_opener(end) && matches!(tokens.symbol(tokens.after(end)), b'>' | b',') {
        end = tokens.find(tokens.after(end), b"{;");
    }
    let (_, list) = find_parameters(&convert::trees(tokens, item..end))?;
    Ok(Parameters::parse(&list)?.shape())
}

/// The `(` of the call whose only argument is the macro call named at `name`.
fn parenthesis_around(tokens: Tokens<'_>, name: usize) -> Option<usize> {
    let (open, after) = (path_start(tokens, name).checked_sub(1)?, tokens.after(name + 2));
    let close = after + usize::from(tokens.symbol(after) == b',');
    (tokens.symbol(open) == b'(' && tokens.partner(open) == close).then_some(open)
}

/// The parameters of the function at a keyword, if it has `#[named_args]` under any `cfg`.
fn named_args(sources: &Sources<'_>, tokens: Tokens<'_>, keyword: usize) -> Option<Shape> {
    let is_ours = |meta: &attributes::Meta| {
        meta.conditions.is_empty() && sources.names.means(&tokens.name(meta.name), Macro::NamedArgs)
    };
    attributes::before(tokens, keyword)
        .iter()
        .any(is_ours)
        .then(|| parameters(tokens, keyword).ok())?
}

/// The name and the parameters of the function whose only argument is the macro call named at `name`.
pub fn of_call(
    sources: &Sources<'_>,
    resolver: &mut Resolver<'_>,
    place: Place,
    name: usize,
) -> Option<(String, Shape)> {
    let tokens = sources.all[place.source].tokens();
    let (start, word, mut path) = path_before(tokens, parenthesis_around(tokens, name)?)?;
    match tokens.symbol(start.wrapping_sub(1)) {
        b'.' if tokens.text(start.wrapping_sub(2)) == "self" => path.insert(0, "Self".into()),
        b'.' | b'$' | b'>'
            if tokens.is_path_separator(start) || tokens.symbol(start - 1) != b'>' =>
        {
            return None;
        }
        _ => {}
    }
    let mut search = Search { sources, resolver, seen: SortedSet::new() };
    if search.resolver.scope(place).is_in_macro
        || (path.len() == 1 && search.may_be_variable(place, word))
    {
        return None;
    }
    match search.path(place, &path) {
        Found::NamedArgs(shape) => Some((path.pop()?, shape)),
        Found::Nothing | Found::Other => None,
    }
}

/// The path that ends before a token, without any turbofish: where it starts, its last word, and its names.
fn path_before(tokens: Tokens<'_>, mut end: usize) -> Option<(usize, usize, Vec<String>)> {
    let (mut names, mut last) = (Vec::new(), None);
    loop {
        let mut depth = 0;
        while depth > 0 || tokens.symbol(end.checked_sub(1)?) == b'>' {
            end = tokens.partner(end.checked_sub(1)?).min(end - 1);
            match tokens.symbol(end) {
                b'>' if tokens.symbol(end.wrapping_sub(1)) != b'-' => depth += 1,
                b'<' if depth == 1 => {
                    (end, depth) =
                        (end.checked_sub(2).filter(|&at| tokens.is_path_separator(at))?, 0);
                }
                b'<' => depth -= 1,
                b'>' if depth == 0 => return None,
                b';' => return None,
                _ => {}
            }
        }
        let word = Some(end - 1).filter(|&word| tokens.is_word(word))?;
        names.insert(0, tokens.name(word).into_owned());
        let last = *last.get_or_insert(word);
        if !tokens.is_path_separator(word.wrapping_sub(2)) {
            return Some((word, last, names));
        }
        end = word - 2;
        let before = end.wrapping_sub(1);
        let is_arrow = matches!(tokens.symbol(before.wrapping_sub(1)), b'=' | b'-');
        let continues = (tokens.symbol(before) == b'>' && !is_arrow)
            || (tokens.is_word(before) && !is_keyword(tokens.text(before)));
        if !continues {
            names[0].insert_str(0, "::");
            return Some((end, last, names));
        }
    }
}

/// Whether a constant, a trait's method, or something that a macro defines, may hide the function of this name.
pub fn may_be_hidden(sources: &Sources<'_>, name: &str) -> bool {
    sources.all.iter().filter(|source| source.text.contains(name)).any(|source| {
        let (tokens, outline) = (source.tokens(), source.outline());
        let is_name = |at: usize| tokens.name(at) == name;
        let unsure = outline.scopes.iter().filter(|it| it.is_in_macro || it.is_of_trait);
        let inputs = outline.calls.iter().filter(|call| call.bracket.is_none());
        unsure.flat_map(|scope| &scope.functions).any(|&keyword| is_name(keyword + 1))
            || inputs.flat_map(|call| tokens.inside(call.name + 2)).any(|at| {
                is_name(at) && (tokens.symbol(at + 1) != b'(' || tokens.text(at - 1) == "fn")
            })
            || (0..tokens.list.len())
                .any(|at| matches!(tokens.text(at), "const" | "static") && is_name(at + 1))
    })
}

/// What a name means among functions.
#[derive(PartialEq)]
enum Found {
    Nothing,
    NamedArgs(Shape),
    /// Anything else, or several things.
    Other,
}

impl Found {
    fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::Nothing, found) | (found, Self::Nothing) => found,
            (first, second) if first == second => first,
            _ => Self::Other,
        }
    }
}

struct Search<'a, 'b> {
    sources: &'a Sources<'a>,
    resolver: &'a mut Resolver<'b>,
    /// The look-ups so far, which ends cycles of imports.
    seen: SortedSet<(Place, String, Place)>,
}

impl Search<'_, '_> {
    /// Whether the function around a call has that word in any place where it could be bound.
    fn may_be_variable(&self, place: Place, word: usize) -> bool {
        let tokens = self.sources.all[place.source].tokens();
        let blocks = self
            .resolver
            .outward(place)
            .take_while(|it| it.source == place.source && it.scope != 0);
        let start_of = |block: Place| {
            let scope = self.resolver.scope(block);
            let around = self.resolver.scope(Place { scope: scope.parent?, ..block });
            around.functions.iter().copied().rfind(|&keyword| keyword < scope.brace)
        };
        let start = blocks.filter(|it| !self.resolver.is_module(*it)).filter_map(start_of).min();
        (start.unwrap_or(0)..word).any(|at| {
            tokens.text(at) == tokens.text(word)
                && !matches!(tokens.symbol(at + 1), b'(' | b'<' | b'!')
                && !tokens.is_path_separator(at + 1)
                && !tokens.is_path_separator(at.wrapping_sub(2))
        })
    }

    fn path(&mut self, place: Place, path: &[String]) -> Found {
        let Some((name, prefix)) = path.split_last() else { return Found::Other };
        if prefix.is_empty() {
            return self.in_scope(place, name);
        }
        match self.resolver.named(place, prefix) {
            Ok(Named::Module(module)) => self.member(module, name, place),
            Ok(owner @ Named::Type(_)) => self.associated(owner, name, place),
            _ => Found::Other,
        }
    }

    fn in_scope(&mut self, place: Place, name: &str) -> Found {
        for scope in self.resolver.outward(place) {
            let is_module = self.resolver.is_module(scope);
            if self.resolver.scope(scope).is_associated {
                continue;
            }
            match self.member(scope, name, place) {
                Found::Nothing if !is_module => {}
                found => return found,
            }
        }
        Found::Nothing
    }

    /// What a scope has under a name, of all that is visible at `viewer`.
    fn member(&mut self, place: Place, name: &str, viewer: Place) -> Found {
        if !self.seen.insert((place, name.into(), viewer)) {
            return Found::Nothing;
        }
        let mut found = self.defined(place, name, viewer);
        for item in self.resolver.visible_items(place, name, viewer) {
            found = found.and(match &item.kind {
                ItemKind::Import(path) => self.path(place, path),
                // A tuple struct is a function too.
                ItemKind::Type => Found::Other,
                _ => Found::Nothing,
            });
        }
        if found != Found::Nothing {
            return found;
        }
        for glob in self.resolver.visible_items(place, "", viewer) {
            let ItemKind::Import(path) = &glob.kind else { continue };
            found = found.and(match self.resolver.named(place, path) {
                Ok(Named::Module(module)) => {
                    self.member(module, name, self.resolver.stricter_viewer(place, viewer, module))
                }
                // In a module, a second function from such a glob would be rustc's error. In a block,
                // it would hide those outside.
                _ if self.resolver.is_module(place)
                    || path.first().is_some_and(|it| it == "structx") =>
                {
                    Found::Nothing
                }
                _ => Found::Other,
            });
        }
        found
    }

    /// The functions of that name in one scope, under any `cfg`.
    fn defined(&self, place: Place, name: &str, viewer: Place) -> Found {
        let tokens = self.sources.all[place.source].tokens();
        let is_own = self.resolver.owner(place).is_none();
        let one = |keyword: usize| {
            if !self.resolver.is_visible(place, keyword, viewer) {
                return Found::Nothing;
            }
            named_args(self.sources, tokens, keyword)
                .filter(|_| is_own)
                .map_or(Found::Other, Found::NamedArgs)
        };
        let functions = self.resolver.scope(place).functions.iter();
        functions
            .filter(|&&at| tokens.name(at + 1) == name)
            .map(|&at| one(at))
            .fold(Found::Nothing, Found::and)
    }

    /// The function of that name in a type's own impls.
    fn associated(&mut self, owner: Named, name: &str, viewer: Place) -> Found {
        let (sources, mut found) = (self.sources, Found::Nothing);
        for (source, file) in sources.all.iter().enumerate() {
            if file.is_doctest || !file.text.contains(name) {
                continue;
            }
            for place in (1..file.outline().scopes.len()).map(|scope| Place { source, scope }) {
                let here = self.defined(place, name, viewer);
                let scope = self.resolver.scope(place);
                if here != Found::Nothing && scope.is_associated && !scope.is_of_trait {
                    let is_owners = self.resolver.named(place, &["Self".into()]) == Ok(owner);
                    found = found.and(if is_owners { here } else { Found::Nothing });
                }
            }
        }
        found
    }
}
