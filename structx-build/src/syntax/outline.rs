//! One pass over a file's tokens, which notes its macro calls, scopes, items and links.
//!
//! It knows only the few tokens that begin each of them, so unknown syntax cannot derail it.

use super::arms::{self, Arm};
use super::lexer::Kind;
use super::tokens::{Tokens, back};
use super::use_tree;
use super::{attributes, lists};
use std::collections::BTreeMap;
use std::ops::Range;

/// A macro call or an attribute, of any name.
pub struct Call {
    /// The last word of its path.
    pub name: usize,
    /// For an attribute, its `[`. A macro's input opens two tokens after the name.
    pub bracket: Option<usize>,
    pub scope: usize,
    /// Whether it is evaluated at compile time.
    pub is_const: bool,
}

/// The file itself, an inline module, or any other pair of braces.
#[derive(Default)]
pub struct Scope {
    /// `None` for the file, which is scope 0.
    pub parent: Option<usize>,
    /// For an inline module, its `mod`.
    pub module: Option<usize>,
    /// Whether it lies in a macro's input or definition.
    pub is_in_macro: bool,
    /// Whether it is an impl or a trait, whose items are not in scope by their bare names.
    pub is_associated: bool,
    /// Whether it is a trait, or an impl of one.
    pub is_of_trait: bool,
    pub items: Vec<Item>,
    /// Its conditions, if it is an arm of `cfg_select!` or `cfg_if!`.
    pub arm: Option<Arm>,
    /// The scopes in it that are such arms.
    pub arms: Vec<usize>,
    /// Its `{`, or 0 for the file.
    pub brace: usize,
}

impl Scope {
    /// Its functions, constants and statics.
    pub fn values(&self) -> impl Iterator<Item = &Item> {
        self.items.iter().filter(|item| matches!(item.kind, ItemKind::Value))
    }
}

/// Something that puts a name in a scope.
pub struct Item {
    /// Empty for a glob import.
    pub name: String,
    pub keyword: usize,
    pub kind: ItemKind,
}

pub enum ItemKind {
    /// A struct, an enum, a union or an alias.
    Type,
    /// A function, a constant or a static.
    Value,
    InlineModule(usize),
    FileModule,
    /// A `use`, an `extern crate`, or the `Self` of an impl. A leading `::` is part of the first name.
    Import(Vec<String>),
}

/// A mention of another file.
pub struct Link {
    /// The `mod`, or the name of the macro.
    pub token: usize,
    pub scope: usize,
    pub kind: LinkKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LinkKind {
    Module,
    Include,
    /// `doc = include_str!(…)`.
    Documentation,
}

#[derive(Default)]
pub struct Outline {
    pub calls: Vec<Call>,
    pub scopes: Vec<Scope>,
    pub links: Vec<Link>,
    /// Each `use … original as alias`.
    pub renames: Vec<(String, String)>,
    /// The text of each `#[doc = …]`, by its offset in the text.
    pub doc_attributes: Vec<(usize, String)>,
}

impl Outline {
    pub fn of(tokens: Tokens<'_>) -> Self {
        let mut pass = Pass {
            tokens,
            outline: Self::default(),
            scope: 0,
            const_end: 0,
            doc_end: 0,
            header: None,
            arms: BTreeMap::new(),
        };
        pass.outline.scopes.push(Scope::default());
        let list = tokens.list;
        let mut at = 0;
        // An iterator would cost more than the work, unoptimised.
        while at < list.len() {
            let token = &list[at];
            match (token.kind, token.byte, token.end - token.start) {
                (Kind::Symbol, b'{' | b'}' | b')' | b']' | b'!' | b'#' | b'|', _) => {
                    pass.symbol(at, token.byte)
                }
                (Kind::Word, b'f', 2)
                | (Kind::Word, b'm' | b'u', 3)
                | (Kind::Word, b'e' | b'i' | b't', 4)
                | (Kind::Word, b'c' | b't' | b'u', 5)
                | (Kind::Word, b'e' | b's', 6) => pass.word(at),
                _ => {}
            }
            at += 1;
        }
        pass.outline
    }
}

struct Pass<'a> {
    tokens: Tokens<'a>,
    outline: Outline,
    scope: usize,
    /// The end of the `const` or `static` that the pass is in, or an earlier position.
    const_end: usize,
    /// The end of the `#[doc]` that the pass is in, or an earlier position.
    doc_end: usize,
    /// The last `impl` or `trait` that began an item, and the `{` of its body.
    header: Option<(usize, usize)>,
    /// The arms that the pass has yet to enter, by their `{`.
    arms: BTreeMap<usize, Arm>,
}

impl Pass<'_> {
    fn symbol(&mut self, at: usize, symbol: u8) {
        let tokens = self.tokens;
        match symbol {
            b'{' => self.enter_scope(at),
            b'}' | b')' | b']' if tokens.symbol(tokens.partner(at)) == b'{' => {
                self.scope = self.outline.scopes[self.scope].parent.unwrap_or(0);
            }
            b'!' if tokens.is_word(back(at, 1)) && tokens.is_opener(at + 1) => {
                self.macro_call(at - 1)
            }
            b'#' => self.attribute(at + 1 + usize::from(tokens.symbol(at + 1) == b'!')),
            // The body of a closure runs later.
            b'|' if at < self.const_end
                && (matches!(tokens.symbol(at - 1), b'(' | b',' | b'=' | b':' | b'&')
                    || tokens.text(at - 1) == "move") =>
            {
                self.const_end = 0;
            }
            _ => {}
        }
    }

    fn word(&mut self, at: usize) {
        let tokens = self.tokens;
        let is_named = tokens.is_word(at + 1);
        match tokens.text(at) {
            "fn" if is_named => self.function(at),
            "struct" | "enum" | "union" | "type" if is_named => {
                self.define(at, tokens.name(at + 1).into(), ItemKind::Type)
            }
            "mod" if is_named && tokens.symbol(at + 2) == b';' => {
                self.define(at, tokens.name(at + 1).into(), ItemKind::FileModule);
                self.link(at, LinkKind::Module);
            }
            "use" => self.import(at),
            "extern" if tokens.text(at + 1) == "crate" => {
                let name = tokens.name(if tokens.text(at + 3) == "as" { at + 4 } else { at + 2 });
                let root = match &*tokens.name(at + 2) {
                    "self" => "crate".into(),
                    other => format!("::{other}"),
                };
                self.define(at, name.into(), ItemKind::Import(vec![root]));
            }
            "impl"
                if at == 0 || matches!(tokens.text(at - 1), ";" | "{" | "}" | "]" | "unsafe") =>
            {
                self.header = lists::body(tokens, at).map(|brace| (at, brace));
            }
            "trait" if is_named => self.header = lists::body(tokens, at).map(|brace| (at, brace)),
            "const" | "static" if at >= self.const_end => self.constant(at),
            _ => {}
        }
    }

    fn define(&mut self, keyword: usize, name: String, kind: ItemKind) {
        self.outline.scopes[self.scope].items.push(Item { name, keyword, kind });
    }

    fn link(&mut self, token: usize, kind: LinkKind) {
        self.outline.links.push(Link { token, scope: self.scope, kind });
    }

    fn enter_scope(&mut self, brace: usize) {
        let tokens = self.tokens;
        let new = self.outline.scopes.len();
        let keyword = back(brace, 2);
        let module = (tokens.is_word(keyword) && tokens.text(keyword) == "mod").then_some(keyword);
        if module.is_some() {
            self.define(keyword, tokens.name(brace - 1).into(), ItemKind::InlineModule(new));
        }
        let arm = self.arms.remove(&brace);
        let parent = &mut self.outline.scopes[self.scope];
        parent.arms.extend(arm.is_some().then_some(new));
        let is_in_macro = parent.is_in_macro
            || tokens.symbol_before(brace) == b'!'
            || tokens.text(back(brace, 3)) == "macro_rules";
        let header = self.header.take_if(|(_, body)| *body == brace).map(|(keyword, _)| keyword);
        self.outline.scopes.push(Scope {
            is_associated: header.is_some(),
            is_of_trait: header
                .is_some_and(|at| (at..brace).any(|at| matches!(tokens.text(at), "trait" | "for"))),
            parent: Some(self.scope),
            module,
            is_in_macro,
            arm,
            brace,
            ..Scope::default()
        });
        self.scope = new;
        if let Some(keyword) = header.filter(|&keyword| tokens.text(keyword) == "impl") {
            self.define(
                keyword,
                "Self".into(),
                ItemKind::Import(implementing_type(tokens, keyword, brace)),
            );
        }
    }

    fn macro_call(&mut self, name: usize) {
        let tokens = self.tokens;
        match tokens.text(name) {
            "cfg_select" | "cfg_if" => {
                self.arms.extend(arms::of_call(tokens, path_start(tokens, name), name + 2))
            }
            "include" => self.link(name, LinkKind::Include),
            // A macro may make docs of a Markdown file.
            "include_str" if name < self.doc_end || tokens.text(name + 3).ends_with(".md\"") => {
                self.link(name, LinkKind::Documentation)
            }
            _ => self.outline.calls.push(Call {
                name,
                bracket: None,
                scope: self.scope,
                is_const: name < self.const_end,
            }),
        }
    }

    fn attribute(&mut self, bracket: usize) {
        let tokens = self.tokens;
        if tokens.symbol(bracket) != b'[' {
            return;
        }
        for attributes::Meta { name, .. } in attributes::in_brackets(tokens, bracket) {
            if tokens.text(name) != "doc" {
                self.outline.calls.push(Call {
                    name,
                    bracket: Some(bracket),
                    scope: self.scope,
                    is_const: false,
                });
            } else if tokens.symbol(name + 1) == b'=' {
                self.doc_end = tokens.after(bracket);
                let text = doc_text(tokens, name + 2..tokens.find(name, b","));
                self.outline.doc_attributes.push((tokens.start(name), text));
            }
        }
    }

    fn import(&mut self, keyword: usize) {
        for use_tree::Import { path, name } in use_tree::imports(self.tokens, keyword + 1) {
            let renamed =
                path.last().zip(name.as_ref()).filter(|(original, alias)| original != alias);
            if let Some((original, alias)) = renamed {
                self.outline.renames.push((original.clone(), alias.clone()));
            }
            self.define(keyword, name.unwrap_or_default(), ItemKind::Import(path));
        }
    }

    fn function(&mut self, keyword: usize) {
        let tokens = self.tokens;
        let is_qualifier = |at: &usize| tokens.symbol(*at) == 0;
        let mut qualifiers = (keyword.saturating_sub(4)..keyword).rev().take_while(is_qualifier);
        self.define(keyword, tokens.name(keyword + 1).into(), ItemKind::Value);
        self.const_end = 0;
        if qualifiers.any(|at| tokens.text(at) == "const") {
            let mut body = tokens.find(keyword, b"{;");
            // A macro in the return type has braces too.
            while tokens.symbol_before(body) == b'!'
                && tokens.is_word(body - 2)
                && tokens.is_opener(body)
            {
                body = tokens.find(tokens.after(body), b"{;");
            }
            self.const_end = tokens.after(body);
        }
    }

    fn constant(&mut self, keyword: usize) {
        let tokens = self.tokens;
        let is_item = !matches!(tokens.symbol_before(keyword), b'\'' | b'*' | b'<' | b',');
        let name = keyword + 1 + usize::from(tokens.text(keyword + 1) == "mut");
        if tokens.symbol(keyword + 1) == b'{' {
            self.const_end = tokens.after(keyword + 1);
        } else if is_item && tokens.is_word(name) && tokens.symbol(name + 1) == b':' {
            self.define(keyword, tokens.name(name).into(), ItemKind::Value);
            self.const_end = tokens.find(name, b";");
        }
    }
}

/// Where the path that ends in this word begins.
pub fn path_start(tokens: Tokens<'_>, mut word: usize) -> usize {
    while word >= 2 && tokens.is_path_separator(word - 2) {
        word -= 2 + usize::from(tokens.is_word(back(word, 3)));
    }
    word
}

/// The text of a `#[doc]` value, as if each macro in it joined its literals as `concat!` does.
fn doc_text(tokens: Tokens<'_>, Range { start: mut at, end }: Range<usize>) -> String {
    let mut text = String::new();
    while at < end {
        let is_call = tokens.symbol(at + 1) == b'!' && tokens.is_opener(at + 2);
        let inside = tokens.inside(at + 2);
        match tokens.text(at) {
            "stringify" if is_call && !inside.is_empty() => {
                text += tokens.span_text(inside.clone())
            }
            "env" | "include_str" if is_call => text.push('0'),
            word => {
                let is_number = word.starts_with(|letter: char| letter.is_ascii_digit());
                text += &tokens.string(at).unwrap_or_else(|| {
                    if is_number || word == "$" { "0".into() } else { String::new() }
                });
                at += 1;
                continue;
            }
        }
        at = inside.end + 1;
    }
    text
}

/// The path of the type that an impl is for: the last one outside generics, before any `where`.
fn implementing_type(tokens: Tokens<'_>, keyword: usize, brace: usize) -> Vec<String> {
    let mut path = Vec::new();
    let mut at = keyword + 1;
    let mut depth = 0_usize;
    while at < brace && tokens.text(at) != "where" {
        match tokens.symbol(at) {
            b'<' => depth += 1,
            b'>' if tokens.symbol(at - 1) != b'-' => depth = depth.saturating_sub(1),
            0 | b':' if depth == 0 && (tokens.is_word(at) || tokens.is_path_separator(at)) => {
                (path, at) = tokens.rooted_path(at);
                continue;
            }
            _ => {}
        }
        at = tokens.after(at);
    }
    path
}
