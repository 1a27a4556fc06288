//! The options of any attribute: the `a` and the `b = 1` of `tool(a, b = 1)`.

use crate::grammar::tokens::{self, is_punct, stream};
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

pub struct AttributeOption {
    /// Its first word. An attribute with no list of options, such as `error("…")`, is one option with no name.
    pub name: String,
    pub tokens: Vec<TokenTree>,
}

impl AttributeOption {
    /// The options of an attribute, given as what stands in its brackets.
    pub fn all(attribute: TokenStream) -> Vec<Self> {
        let attribute = tokens::unwrapped(&Vec::from_iter(attribute));
        let items = items(attribute.get(1));
        if !matches!(items.first().and_then(|item| item.first()), Some(TokenTree::Ident(_))) {
            return vec![Self { name: String::new(), tokens: attribute }];
        }
        let mut options: Vec<Self> = Vec::new();
        for item in items {
            // A comma in `Map<K, V>` ends no option.
            match options.last_mut().filter(|last| has_open_angle(&last.tokens)) {
                Some(last) => last.tokens.extend(quote::quote!(, #(#item)*)),
                None => options.push(Self { name: item[0].to_string(), tokens: item }),
            }
        }
        options
    }

    pub fn of_text(attribute: &str) -> Vec<Self> {
        attribute.parse().map(Self::all).unwrap_or_default()
    }

    /// The attribute with this option alone, for a message: `#[diesel(primary_key(code))]`.
    pub fn shown(&self, attribute: &str) -> String {
        let text = tidy(&self.tokens);
        if self.name.is_empty() { format!("#[{text}]") } else { format!("#[{attribute}({text})]") }
    }
}

/// What stands between the commas in a pair of parentheses.
pub(super) fn items(group: Option<&TokenTree>) -> Vec<Vec<TokenTree>> {
    let inside = tokens::group(group, Delimiter::Parenthesis).map(tokens::contents);
    let inside = tokens::unwrapped(&inside.unwrap_or_default());
    let items = inside.split(|token| is_punct(Some(token), ','));
    items.filter(|item| !item.is_empty()).map(<[_]>::to_vec).collect()
}

fn has_open_angle(tokens: &[TokenTree]) -> bool {
    let count = |mark| tokens.iter().filter(|token| is_punct(Some(token), mark)).count();
    count('<') > count('>')
}

/// The tokens with spaces where people write them.
fn tidy(all: &[TokenTree]) -> String {
    let mut text = String::new();
    for (at, token) in all.iter().enumerate() {
        let previous = all[..at].last();
        let follows_word = matches!(previous, Some(TokenTree::Ident(_) | TokenTree::Literal(_)));
        match token {
            TokenTree::Group(group) => {
                let empty = stream(&[tokens::enclosed(
                    group.delimiter(),
                    TokenStream::new(),
                    group.span(),
                )]);
                let brackets = empty.to_string().replace(' ', "");
                let (open, close) = brackets.split_at(brackets.len() / 2);
                text += &format!("{open}{}{close}", tidy(&tokens::contents(group)));
            }
            TokenTree::Punct(punct)
                if punct.as_char() == '=' && punct.spacing() == Spacing::Alone && follows_word =>
            {
                text += " = ";
            }
            TokenTree::Punct(punct) if punct.as_char() == ',' => text += ", ",
            TokenTree::Punct(punct) => text.push(punct.as_char()),
            word => text += &format!("{}{word}", if follows_word { " " } else { "" }),
        }
    }
    text
}
