//! Lists the parameters of a `#[named_args]` function in its docs, since its signature has only one.

use crate::grammar::attributes;
use crate::grammar::named_args::{Parameter, Parameters};
use crate::grammar::tokens::{contents, string};
use crate::support::context::Context;
use crate::support::host::Host;
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use quote::quote;

/// The `doc` attributes that follow the function's own.
pub fn attributes(
    context: &Context<'_>,
    parameters: &Parameters<'_>,
    function: &[TokenTree],
) -> TokenStream {
    // rustc gets them too, for editors and for crates that re-export the function. But they must not
    // keep `missing_docs` from reporting a function that has none of its own.
    let has_docs = doc_lines(&function[..attributes::len(function)]).next().is_some();
    if parameters.named.is_empty() || !(has_docs || context.host == Host::Rustdoc) {
        return TokenStream::new();
    }
    let heading = ["", " # Named arguments", ""].map(String::from);
    let lines = heading.into_iter().chain(parameters.named.iter().map(entry));
    quote!(#(#[doc = #lines])*)
}

fn entry(Parameter { field, ty, default, attributes, .. }: &Parameter<'_>) -> String {
    let mut entry = format!(" - `` {}: {} ``", field.ident, as_written(ty));
    if let Some(default) = default {
        let value = default.value.as_deref().map_or("Default::default()".into(), as_written);
        entry += &format!(", by default `` {value} ``");
    }
    let docs: String = doc_lines(attributes).collect();
    if docs.is_empty() { entry } else { format!("{entry}.{docs}") }
}

fn doc_lines(attributes: &[TokenTree]) -> impl Iterator<Item = String> {
    let docs = attributes.chunks(2).filter(|attribute| attributes::is_named(attribute, &["doc"]));
    docs.filter_map(|attribute| string(attributes::inside(attribute).get(2)?))
}

/// Tokens on one line, spaced roughly as rustfmt would.
fn as_written(tokens: &[TokenTree]) -> String {
    const SPACED: [&str; 14] =
        ["+", "=", "->", "=>", "==", "!=", "<=", "/", "%", "&&", "||", "<<", "-", "*"];
    let mut text = String::new();
    let mut operator = String::new();
    let mut follows_operand = false;
    for (at, token) in tokens.iter().enumerate() {
        let follows_word =
            text.ends_with(|letter: char| letter.is_alphanumeric() || "_\")".contains(letter));
        let piece = match token {
            TokenTree::Punct(punct) => {
                operator.push(punct.as_char());
                let is_lifetime_next = matches!(tokens.get(at + 1), Some(TokenTree::Punct(mark)) if mark.as_char() == '\'');
                if punct.spacing() == Spacing::Joint
                    && punct.as_char() != '\''
                    && !is_lifetime_next
                    && at + 1 < tokens.len()
                {
                    continue;
                }
                match std::mem::take(&mut operator) {
                    it if follows_operand && SPACED.contains(&&*it) => format!(" {it} "),
                    it if it == ":" || it.ends_with([',', ';']) => it + " ",
                    other => other,
                }
            }
            TokenTree::Group(group) => {
                let inside = as_written(&contents(group));
                let is_after_keyword = text.ends_with("mut");
                let space = if is_after_keyword { " " } else { "" };
                match group.delimiter() {
                    Delimiter::Parenthesis => format!("{space}({inside})"),
                    Delimiter::Bracket => format!("{space}[{inside}]"),
                    Delimiter::Brace => {
                        format!("{}{{ {inside} }}", if text.is_empty() { "" } else { " " })
                    }
                    Delimiter::None => inside,
                }
            }
            word => format!("{}{word}", if follows_word || text.ends_with('}') { " " } else { "" }),
        };
        follows_operand = !matches!(token, TokenTree::Punct(_)) || piece.ends_with('>');
        text += &piece.replace('\n', " ");
    }
    text.trim_end().into()
}
