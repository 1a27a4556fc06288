//! Emits what makes a type a record, alike for the registry's structs and for derived types.
//!
//! The output is text: rustc lexes that far faster than an unoptimised macro builds tokens.

use crate::name;
use crate::tree::{self, ROW, Row};
use std::fmt::Write;

/// The fields of one record, in name order, and where generated code finds what it needs.
pub struct Storage<'a> {
    /// The path of the runtime module with its last `::`, or nothing if its items are in scope.
    rt: &'a str,
    names: &'a [&'a str],
    /// The names as source code spells them.
    pub fields: Vec<String>,
}

impl<'a> Storage<'a> {
    pub fn new(rt: &'a str, names: &'a [&'a str]) -> Self {
        let fields = names.iter().map(|name| name::spelled(name).into_owned()).collect();
        Self { rt, names, fields }
    }

    /// The marker type, and a `Locate` impl on it for each field.
    pub fn marker(&self, marker: &str, out: &mut String) {
        let rt = self.rt;
        let _ = write!(out, "pub enum {marker}{{}}");
        for row in tree::rows(self.names.len()) {
            let turn = |&right: &bool| format!("{rt}{}<", if right { "Right" } else { "Left" });
            let open: String = row.turns.iter().map(turn).collect();
            let close = ">".repeat(row.turns.len());
            for (at, name) in self.names[row.leaves].iter().enumerate() {
                let label = name::hash(name);
                let _ = write!(
                    out,
                    "impl {rt}Locate<{label}> for {marker}{{type Path={open}{rt}At{at}{close};}}"
                );
            }
        }
    }

    /// The tree of keys. The module `__field` must hold a type for each name.
    pub fn keys(&self) -> String {
        let key = |(name, field): (&&str, &String)| {
            format!("{}Key<__field::{field},{}>", self.rt, name::hash(name))
        };
        let keys: Vec<String> = self.names.iter().zip(&self.fields).map(key).collect();
        tree::type_text(self.rt, &keys)
    }

    /// `refs` and `muts` for a struct and, if it is wide, `get` and `get_mut`.
    pub fn struct_borrows(&self, out: &mut String) {
        self.borrows(out, &|reference| {
            tree::value_text(self.rt, &format!("{reference}__this."), &self.fields)
        });
        if self.fields.len() > ROW {
            self.row_getter("get", "&", out);
            self.row_getter("get_mut", "&mut ", out);
        }
    }

    /// `refs` and `muts`, with the bodies that `body` makes from `&` or `&mut `.
    pub fn borrows(&self, out: &mut String, body: &dyn Fn(&str) -> String) {
        let (rt, refs, muts) = (self.rt, tail(body("&")), tail(body("&mut ")));
        let _ = write!(
            out,
            "#[inline]fn refs(__this:&Self)->{rt}Refs<'_,Self>{{{refs}}}\
             #[inline]fn muts(__this:&mut Self)->{rt}Muts<'_,Self>{{{muts}}}"
        );
    }

    /// Borrows only the row that holds the field. Each `match` is on a constant, so rustc drops its
    /// other arm even unoptimised.
    fn row_getter(&self, function: &str, reference: &str, out: &mut String) {
        let (rt, prefix) = (self.rt, format!("{reference}__this."));
        // Each subtree gives the numbers of its rows, and its code.
        let mut row = |row: Row| {
            let number = row.turns.iter().rfold(1, |number, &turn| number * 2 + usize::from(turn));
            let borrows = tree::tuple(&prefix, &self.fields[row.leaves]);
            (number.to_string(), format!("__at.{function}({borrows})"))
        };
        let fork = |(left_rows, left): (String, String), (right_rows, right): (String, String)| {
            let code = format!(
                "match __P::ROW{{{left_rows}=>{{let __at=__at.left();{left}}}\
                 _=>{{let __at=__at.right();{right}}}}}"
            );
            (format!("{left_rows}|{right_rows}"), code)
        };
        let (_, body) = tree::fold(self.fields.len(), &mut row, &fork);
        let _ = write!(
            out,
            "#[inline]fn {function}<__P:{rt}Pick<Self::Values,__V>,__V>\
             (__this:{reference}Self,__at:{rt}Cursor<__P,Self::Values,__V>)->{reference}__V{{{body}}}"
        );
    }

    /// `into_values`, with this body.
    pub fn moves(body: String, out: &mut String) {
        let body = tail(body);
        let _ = write!(out, "#[inline]fn into_values(__this:Self)->Self::Values{{{body}}}");
    }

    /// `from_values`, for a struct that has no other fields.
    pub fn constructor(&self, out: &mut String) {
        out.push_str("#[inline]fn from_values(__values:Self::Values)->Self{Self{");
        for row in tree::rows(self.fields.len()) {
            let walk: String =
                row.turns.iter().map(|&right| if right { ".1 " } else { ".0 " }).collect();
            for (at, field) in self.fields[row.leaves].iter().enumerate() {
                let _ = write!(out, "{field}:__values{walk}.{at},");
            }
        }
        out.push_str("}}");
    }
}

/// A function's body. Clippy objects to a last `()` even in generated code.
fn tail(body: String) -> String {
    if body == "()" { String::new() } else { body }
}

/// The module `__field`: a type for each name, which is how an error message can print the name.
pub fn name_markers<'a>(names: impl IntoIterator<Item = &'a str>, out: &mut String) {
    out.push_str("pub mod __field{");
    for name in names {
        let _ = write!(out, "pub enum {}{{}}", name::spelled(name));
    }
    out.push('}');
}
