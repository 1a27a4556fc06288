//! One source text, from its bytes to an outline of what it holds.

pub mod attributes;
pub mod convert;
pub mod docs;
pub mod outline;
pub mod prefilter;
pub mod tokens;

mod lexer;
mod use_tree;

use outline::Outline;
use std::cell::OnceCell;
use std::path::PathBuf;
use structx_codegen::index::Site;
use tokens::Tokens;

/// A file, or one code block of its documentation.
pub struct Source {
    /// The path that led to the file, which is what rustc looks for its modules from.
    pub path: PathBuf,
    /// The file as a [`Site`] names it.
    pub site_name: String,
    pub is_doctest: bool,
    pub text: String,
    /// Most files hold no records and are never lexed.
    parsed: OnceCell<(lexer::Lexed, Outline)>,
    line_starts: OnceCell<Vec<usize>>,
}

impl Source {
    pub fn new(path: PathBuf, site_name: String, is_doctest: bool, mut text: String) -> Self {
        if text.starts_with('\u{feff}') {
            text.remove(0);
        }
        Self {
            path,
            site_name,
            is_doctest,
            text,
            parsed: OnceCell::new(),
            line_starts: OnceCell::new(),
        }
    }

    fn parsed(&self) -> &(lexer::Lexed, Outline) {
        self.parsed.get_or_init(|| {
            let lexed = lexer::lex(&self.text);
            let outline = Outline::of(Tokens::new(&self.text, &lexed));
            (lexed, outline)
        })
    }

    pub fn tokens(&self) -> Tokens<'_> {
        Tokens::new(&self.text, &self.parsed().0)
    }

    pub fn outline(&self) -> &Outline {
        &self.parsed().1
    }

    /// The code blocks in the documentation.
    pub fn doctests(&self) -> Vec<String> {
        let (lexed, outline) = self.parsed();
        docs::doctests(&self.text, &lexed.doc_comments, &outline.doc_attributes)
    }

    /// The site just after a token. rustdoc moves a doctest, so its sites are all line 0.
    pub fn site_after(&self, token: usize) -> Site {
        if self.is_doctest {
            return Site::default();
        }
        let end = self.tokens().end(token);
        let starts = self.line_starts.get_or_init(|| {
            [0].into_iter().chain(self.text.match_indices('\n').map(|(at, _)| at + 1)).collect()
        });
        let line = starts.partition_point(|&start| start <= end);
        let column = self.text[starts[line - 1]..end].chars().count() + 1;
        Site { file: self.site_name.clone(), line, column }
    }
}
