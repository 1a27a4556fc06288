//! Finds the `#[named_args]` function that an `args!` is passed to. Any doubt gives none.

use super::resolve::{Definition, Named, Resolver};
use crate::files::sources::Sources;
use crate::syntax::macro_names::Macro;
use crate::syntax::outline::path_start;
use crate::syntax::tokens::{Tokens, back};
use crate::syntax::{attributes, convert, lists};
use structx_grammar::grammar::named_args::Parameters;
use structx_grammar::model::name::is_keyword;
use structx_grammar::model::place::Place;
use structx_grammar::model::shape::Shape;

/// The parameters of the function whose item, after an attribute, begins at this token.
pub fn parameters(tokens: Tokens<'_>, item: usize) -> Option<Shape> {
    let is_keyword =
        |at: &usize| tokens.text(*at) == "fn" || matches!(tokens.symbol(*at), b'{' | b';');
    let mut header = std::iter::successors(Some(item), |&at| {
        Some(tokens.after(at)).filter(|&at| at < tokens.list.len())
    });
    let keyword = header.find(is_keyword).filter(|&at| tokens.text(at) == "fn")?;
    let list =
        convert::trees(tokens, tokens.inside(lists::outside_generics(tokens, keyword, b'(')?));
    Some(Parameters::parse(&list).ok()?.shape())
}

/// The `(` of the call whose only argument is the macro call named at `name`.
fn parenthesis_around(tokens: Tokens<'_>, name: usize) -> Option<usize> {
    let open = path_start(tokens, name).checked_sub(1)?;
    let after = tokens.after(name + 2);
    let close = after + usize::from(tokens.symbol(after) == b',');
    (tokens.symbol(open) == b'(' && tokens.partner(open) == close).then_some(open)
}

/// The parameters of a function of this package, if it has `#[named_args]` under any `cfg`.
fn named_args(sources: &Sources<'_>, Definition { place, keyword }: Definition) -> Option<Shape> {
    let tokens = Some(&sources.all[place.source]).filter(|file| file.owner.is_none())?.tokens();
    let is_ours = |meta: &attributes::Meta| {
        meta.conditions.is_empty() && sources.names.means(&tokens.name(meta.name), Macro::NamedArgs)
    };
    attributes::before(tokens, keyword).iter().any(is_ours).then(|| parameters(tokens, keyword))?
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
    match tokens.symbol_before(start) {
        b'.' if tokens.text(back(start, 2)) == "self" => path.insert(0, "Self".into()),
        b'.' | b'$' | b'>'
            if tokens.is_path_separator(start) || tokens.symbol(start - 1) != b'>' =>
        {
            return None;
        }
        _ => {}
    }
    if resolver.scope(place).is_in_macro
        || (path.len() == 1 && may_be_variable(resolver, tokens, place, word))
    {
        return None;
    }
    let (name, prefix) = path.split_last()?;
    let candidates = match resolver.named(place, prefix) {
        Ok(owner @ Named::Type(_)) => associated(sources, resolver, owner, name, place),
        _ => resolver.all_values(place, &path)?,
    };
    // Functions under opposite `cfg`s will do, if they agree.
    let mut shapes = candidates.into_iter().map(|candidate| named_args(sources, candidate));
    let first = shapes.next()??;
    shapes.all(|shape| shape.as_ref() == Some(&first)).then(|| (name.clone(), first))
}

/// The path that ends before a token, without any turbofish: where it starts, its last word, and its names.
fn path_before(tokens: Tokens<'_>, mut end: usize) -> Option<(usize, usize, Vec<String>)> {
    let mut names = Vec::new();
    let mut last = None;
    loop {
        let mut depth = 0;
        while depth > 0 || tokens.symbol(end.checked_sub(1)?) == b'>' {
            end = tokens.partner(end.checked_sub(1)?).min(end - 1);
            match tokens.symbol(end) {
                b'>' if tokens.symbol_before(end) != b'-' => depth += 1,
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
        if !tokens.is_path_separator(back(word, 2)) {
            return Some((word, last, names));
        }
        end = word - 2;
        let before = back(end, 1);
        let is_arrow = matches!(tokens.symbol_before(before), b'=' | b'-');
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
        let tokens = source.tokens();
        let outline = source.outline();
        let is_name = |at: usize| tokens.name(at) == name;
        let unsure = outline.scopes.iter().filter(|scope| scope.is_in_macro || scope.is_of_trait);
        let inputs = outline.calls.iter().filter(|call| call.bracket.is_none());
        unsure.flat_map(|scope| scope.values()).any(|item| item.name == name)
            || inputs.flat_map(|call| tokens.inside(call.name + 2)).any(|at| {
                is_name(at) && (tokens.symbol(at + 1) != b'(' || tokens.text(at - 1) == "fn")
            })
            || (0..tokens.list.len())
                .any(|at| matches!(tokens.text(at), "const" | "static") && is_name(at + 1))
    })
}

/// Whether the function around a call has that word in any place where it could be bound.
fn may_be_variable(resolver: &Resolver<'_>, tokens: Tokens<'_>, place: Place, word: usize) -> bool {
    let blocks = resolver
        .outward(place)
        .take_while(|block| block.source == place.source && block.scope != 0);
    let start_of = |block: Place| {
        let scope = resolver.scope(block);
        let around = resolver.scope(Place { scope: scope.parent?, ..block });
        let keywords = around.values().map(|item| item.keyword);
        keywords.filter(|&at| at < scope.brace && tokens.text(at) == "fn").last()
    };
    let start = blocks.filter(|block| !resolver.is_module(*block)).filter_map(start_of).min();
    (start.unwrap_or(0)..word).any(|at| {
        tokens.text(at) == tokens.text(word)
            && !matches!(tokens.symbol(at + 1), b'(' | b'<' | b'!')
            && !tokens.is_path_separator(at + 1)
            && !tokens.is_path_separator(back(at, 2))
    })
}

/// The functions of that name in a type's own impls, of those that are visible at `viewer`.
fn associated(
    sources: &Sources<'_>,
    resolver: &mut Resolver<'_>,
    owner: Named,
    name: &str,
    viewer: Place,
) -> Vec<Definition> {
    let mut found = Vec::new();
    let files = sources.all.iter().enumerate();
    for (source, file) in files.filter(|(_, file)| !file.is_doctest && file.text.contains(name)) {
        let scopes = file.outline().scopes.iter().enumerate();
        for (scope, _) in scopes.filter(|(_, scope)| scope.is_associated && !scope.is_of_trait) {
            let place = Place { source, scope };
            let items = resolver.visible_items(place, name, viewer);
            if !items.is_empty() && resolver.named(place, &["Self".into()]) == Ok(owner) {
                found.extend(items.iter().map(|item| Definition { place, keyword: item.keyword }));
            }
        }
    }
    found
}
