//! The text of a file or of a piece of its documentation, with its tokens and its outline.

use super::docs::{self, Piece};
use super::lexer;
use super::outline::Outline;
use super::test_code::TestCode;
use super::tokens::Tokens;
use std::cell::OnceCell;
use std::path::PathBuf;
use structx_grammar::model::site::Position;

/// A file, or one piece of its documentation.
pub struct Source {
    /// The path that led to the file, which is what rustc looks for its modules from.
    pub path: PathBuf,
    /// The file as a [`Position`] names it.
    pub site_name: String,
    pub is_doctest: bool,
    /// See [`Piece::is_second_reading`].
    pub is_second_reading: bool,
    /// The number of the sibling that it belongs to, if it is not the package's own.
    pub owner: Option<usize>,
    /// That sibling's features.
    pub features: Option<Vec<String>>,
    pub text: String,
    lexed: lexer::Lexed,
    outline: Outline,
    test_code: OnceCell<TestCode>,
    line_starts: OnceCell<Vec<usize>>,
}

impl Source {
    pub fn new(path: PathBuf, site_name: String, is_doctest: bool, mut text: String) -> Self {
        if text.starts_with('\u{feff}') {
            text.remove(0);
        }
        let lexed = lexer::lex(&text);
        let outline = Outline::of(Tokens::new(&text, &lexed));
        Self {
            path,
            site_name,
            is_doctest,
            is_second_reading: false,
            owner: None,
            features: None,
            text,
            lexed,
            outline,
            test_code: OnceCell::new(),
            line_starts: OnceCell::new(),
        }
    }

    pub fn tokens(&self) -> Tokens<'_> {
        Tokens { features: self.features.as_deref(), ..Tokens::new(&self.text, &self.lexed) }
    }

    pub fn outline(&self) -> &Outline {
        &self.outline
    }

    /// A piece of the documentation of the file at `path`.
    pub fn of_docs(path: PathBuf, Piece { text, is_second_reading }: Piece) -> Self {
        Self { is_second_reading, ..Self::new(path, String::new(), true, text) }
    }

    /// The doc comments between two tokens.
    pub fn doc_comments(&self, after: usize, before: usize) -> Vec<String> {
        let tokens = self.tokens();
        let comments = &self.lexed.doc_comments;
        let first = comments.partition_point(|comment| comment.start < tokens.end(after));
        let comments =
            comments[first..].iter().take_while(|comment| comment.start < tokens.start(before));
        comments.map(|range| docs::comment_text(&self.text[range.clone()])).collect()
    }

    /// Whether a token is code, and not in backquotes in a sentence of the documentation.
    pub fn is_code(&self, token: usize) -> bool {
        if !self.is_doctest {
            return true;
        }
        let line = self.text[..self.tokens().start(token)].rsplit('\n').next().unwrap_or_default();
        !self.is_second_reading && line.matches('`').count() % 2 == 0
    }

    /// Whether this file says that a token is compiled only for tests or documentation.
    pub fn is_test_code(&self, token: usize) -> bool {
        self.is_doctest
            || self
                .test_code
                .get_or_init(|| TestCode::of(self.tokens(), &self.outline))
                .contains(token)
    }

    /// The pieces of the documentation.
    pub fn docs(&self) -> Vec<Piece> {
        docs::of_file(&self.text, &self.lexed.doc_comments, &self.outline.doc_attributes)
    }

    /// The position just after a token. rustdoc moves a doctest, so there it has none.
    pub fn position_after(&self, token: usize) -> Option<Position> {
        if self.is_doctest {
            return None;
        }
        let end = self.tokens().end(token);
        let starts = self.line_starts.get_or_init(|| {
            [0].into_iter().chain(self.text.match_indices('\n').map(|(at, _)| at + 1)).collect()
        });
        let line = starts.partition_point(|&start| start <= end);
        let column = self.text[starts[line - 1]..end].chars().count() + 1;
        Some(Position { file: self.site_name.clone(), line, column })
    }
}
