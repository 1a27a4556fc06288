//! The input of `matchx!`: `value { Tag(pattern) | Other if guard => body, rest => body }`.

use super::attributes;
use super::split;
use super::tokens::{self, any_within, error, is_punct, is_word, starts_with_pair};
use super::union::{is_tag, split_tag, too_many_tags};
use super::value::{Value, without_binding_mode};
use crate::grammar::error::{Error, Result};
use crate::model::tag::MAX_TAGS;
use proc_macro2::{Delimiter, Ident, Span, TokenTree};
use std::collections::BTreeSet;

/// A union and its arms.
pub struct Matchx<'a> {
    /// The expression that is matched.
    pub union: &'a [TokenTree],
    /// One for each alternative of each arm.
    pub arms: Vec<Arm>,
    /// The arm for all other tags.
    pub last: Option<LastArm>,
}

/// One tag's pattern, and what follows it.
pub struct Arm {
    /// The attributes before the arm.
    pub attributes: Vec<TokenTree>,
    /// The tag, as it is written.
    pub tag: Ident,
    /// What follows the tag.
    pub payload: PayloadPattern,
    /// With its `if`, or empty.
    pub guard: Vec<TokenTree>,
    /// What follows `=>`.
    pub body: Vec<TokenTree>,
}

/// The patterns of a payload's fields.
pub enum PayloadPattern {
    /// The pattern of each part. A bare tag has none.
    Unnamed(Vec<Vec<TokenTree>>),
    /// Each name and its pattern, and whether `..` ends them.
    Named(Vec<(String, Vec<TokenTree>)>, bool),
}

/// `_ => body` or `name => body`.
pub struct LastArm {
    /// The attributes before the arm.
    pub attributes: Vec<TokenTree>,
    /// `_`, or a binding.
    pub pattern: Vec<TokenTree>,
    /// What follows `=>`.
    pub body: Vec<TokenTree>,
}

impl<'a> Matchx<'a> {
    /// Reads `union { arms }`.
    pub fn parse(input: &'a [TokenTree]) -> Result<Self> {
        let arms = tokens::group(input.last(), Delimiter::Brace).filter(|_| input.len() > 1);
        let usage = "expected a union and its arms: `matchx!(value { Tag(it) => …, _ => … })`";
        let arms = tokens::contents(arms.ok_or_else(|| error(input, usage))?);
        let mut matchx = Self { union: &input[..input.len() - 1], arms: Vec::new(), last: None };
        let mut rest = &arms[..];
        let mut tags = BTreeSet::new();
        while !rest.is_empty() {
            if matchx.last.is_some() {
                let message = "no arm can follow `_` or a binding, which stands for all other \
                               tags; move this one up";
                return Err(error(&rest[..1], message));
            }
            let arrow = arrow(rest).ok_or_else(|| error(rest, "expected `pattern => value`"))?;
            let head = &rest[..arrow];
            let after = &rest[arrow + 2..];
            let (body, later) = after.split_at(body_len(after));
            if head.is_empty() || body.is_empty() {
                return Err(error(&rest[..arrow + 2], "expected `pattern => value`"));
            }
            let known = matchx.arms.len();
            matchx.add(head, body)?;
            for arm in &matchx.arms[known..] {
                if tags.insert(arm.tag.to_string()) && tags.len() > MAX_TAGS {
                    return Err(too_many_tags(arm.tag.span()));
                }
            }
            rest = &later[usize::from(is_punct(later.first(), ','))..];
        }
        Ok(matchx)
    }

    /// Whether the union may be a variable or a part of one, and so may be seen again.
    pub fn may_be_place(&self) -> bool {
        let mut union = tokens::unwrapped(self.union);
        while let (Some(group), 1) =
            (tokens::group(union.first(), Delimiter::Parenthesis), union.len())
        {
            union = tokens::unwrapped(&tokens::contents(group));
        }
        match &union[..] {
            [first, ..] if is_punct(Some(first), '*') => true,
            // An unknown macro may stand for a place.
            [.., name, bang, TokenTree::Group(_)] if is_punct(Some(bang), '!') => {
                !is_word(Some(name), "enumx")
            }
            [.., TokenTree::Group(group)] => group.delimiter() == Delimiter::Bracket,
            // A capital begins a constant.
            [.., TokenTree::Ident(word)] => word != "await" && !is_tag(word),
            [.., last] => !is_punct(Some(last), '?'),
            [] => false,
        }
    }

    fn add(&mut self, head: &[TokenTree], body: &[TokenTree]) -> Result<()> {
        let (attributes, head) = head.split_at(attributes::len(head));
        attributes::check_inert(attributes)?;
        let guard = head.iter().position(|token| is_word(Some(token), "if"));
        let (pattern, guard) = head.split_at(guard.unwrap_or(head.len()));
        let attributes = attributes.to_vec();
        let body = body.to_vec();
        let pattern = tokens::unwrapped(pattern);
        if matches!(without_binding_mode(&pattern), [TokenTree::Ident(word)] if !is_tag(word)) {
            if !guard.is_empty() {
                return Err(error(guard, "the last arm takes no guard; test in its body"));
            }
            self.last = Some(LastArm { attributes, pattern, body });
            return Ok(());
        }
        let alternatives = &pattern[usize::from(is_punct(pattern.first(), '|'))..];
        for alternative in alternatives.split(|token| is_punct(Some(token), '|')) {
            let (tag, payload) =
                split_tag(if alternative.is_empty() { head } else { alternative })?;
            let payload = match payload {
                Some((Delimiter::Brace, inside)) => named(&inside)?,
                other => {
                    let inside = other.map(|(_, inside)| inside).unwrap_or_default();
                    PayloadPattern::Unnamed(
                        split::items(&inside, split::value_end).map(<[_]>::to_vec).collect(),
                    )
                }
            };
            let attributes = attributes.clone();
            let guard = guard.to_vec();
            let body = body.clone();
            self.arms.push(Arm { attributes, tag, payload, guard, body });
        }
        Ok(())
    }
}

fn named(inside: &[TokenTree]) -> Result<PayloadPattern> {
    let value = Value::parse_with_any_bases(inside)?;
    value.check_inert_attributes()?;
    if let Some(base) = value.bases.first() {
        return Err(error(base, "a pattern takes no base; end it with a bare `..`"));
    }
    if let Some(optional) = value.fields.iter().find(|written| written.field.is_optional) {
        return Err(Error::new(optional.field.span(), "a tag's field takes no `?`; remove it"));
    }
    let fields =
        value.fields.iter().map(|written| (written.field.name.clone(), written.value.to_vec()));
    Ok(PayloadPattern::Named(fields.collect(), value.rest.is_some()))
}

fn arrow(tokens: &[TokenTree]) -> Option<usize> {
    (0..tokens.len()).find(|&at| starts_with_pair(&tokens[at..], '=', '>'))
}

/// A body ends at its comma or, as in `match`, after a block that needs none.
fn body_len(tokens: &[TokenTree]) -> usize {
    let comma = split::value_end(tokens);
    let Some(arrow) = arrow(&tokens[..comma]) else { return comma };
    let ends_at = |at: &usize| {
        let is_block = |delimiter| tokens::group(tokens.get(*at), delimiter).is_some();
        let begins_arm = match &tokens[at + 1] {
            TokenTree::Ident(word) => word != "else" && word != "as" && word != "in",
            other => is_punct(Some(other), '|') || is_punct(Some(other), '#'),
        };
        (is_block(Delimiter::Brace) || is_block(Delimiter::None)) && begins_arm
    };
    (0..arrow).find(ends_at).map_or(comma, |at| at + 1)
}

impl Arm {
    fn patterns(&self) -> Vec<&Vec<TokenTree>> {
        match &self.payload {
            PayloadPattern::Unnamed(patterns) => patterns.iter().collect(),
            PayloadPattern::Named(fields, _) => fields.iter().map(|(_, pattern)| pattern).collect(),
        }
    }

    /// Where its pattern has a `ref mut`.
    pub fn ref_mut(&self) -> Option<Span> {
        let mut span = None;
        let mut is_found = |tokens: &[TokenTree], at: usize| {
            span = Some(tokens[at].span());
            is_word(tokens.get(at), "ref") && is_word(tokens.get(at + 1), "mut")
        };
        self.patterns().iter().any(|pattern| any_within(pattern, &mut is_found)).then_some(span)?
    }

    /// Whether the arm takes every value of its tag, as far as its looks tell. rustc checks a yes.
    pub fn covers_tag(&self) -> bool {
        let may_fail = |pattern: &Vec<TokenTree>| {
            any_within(pattern, &mut |tokens, at| match &tokens[at] {
                TokenTree::Literal(_) => true,
                TokenTree::Group(group) => group.delimiter() == Delimiter::Bracket,
                TokenTree::Punct(_) => starts_with_pair(&tokens[at..], ':', ':'),
                TokenTree::Ident(word) => {
                    let is_struct = matches!(tokens.get(at + 1), Some(TokenTree::Group(_)));
                    ["true", "false", "Some", "Ok", "Err"].iter().any(|name| word == name)
                        || (is_tag(word) && !is_struct)
                }
            })
        };
        self.guard.is_empty() && !self.patterns().into_iter().any(may_fail)
    }
}
