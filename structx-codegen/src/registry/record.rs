//! Emits one shape's struct, its standard traits and its storage.

use crate::storage::Storage;
use crate::tree;
use std::fmt::Write;

/// The standard traits that are not derived, each with the items of its impl.
const DELEGATED: [(&str, &str); 7] = [
    ("Clone", "#[inline]fn clone(&self)->Self{clone(self)}"),
    ("Copy", ""),
    ("Eq", ""),
    ("Default", "#[inline]fn default()->Self{default()}"),
    (
        "PartialOrd",
        "#[inline]fn partial_cmp(&self,other:&Self)->Option<Ordering>{partial_cmp(self,other)}",
    ),
    ("Ord", "#[inline]fn cmp(&self,other:&Self)->Ordering{cmp(self,other)}"),
    ("Hash", "#[inline]fn hash<H:Hasher>(&self,hasher:&mut H){hash(self,hasher)}"),
];

/// A shape's struct.
pub struct Record<'a> {
    pub names: &'a [&'a str],
    pub storage: Storage<'a>,
    /// `T0`, `T1` and so on.
    pub parameters: Vec<String>,
    /// The struct's name with its parameters.
    pub ty: String,
    /// The name of the type that stands for the shape.
    pub marker: String,
}

impl<'a> Record<'a> {
    pub fn new(type_name: &str, names: &'a [&'a str]) -> Self {
        let parameters: Vec<String> = (0..names.len()).map(|at| format!("T{at}")).collect();
        let ty = format!("{type_name}<{}>", parameters.join(","));
        let marker = format!("ShapeOf{type_name}");
        Self { names, storage: Storage::new("", names), parameters, ty, marker }
    }

    /// An impl of `bound` wherever every field has it. `lifetime` is empty, or ends in a comma.
    pub fn implement(&self, lifetime: &str, bound: &str, items: &str, out: &mut String) {
        let _ = write!(out, "impl<{lifetime}");
        for parameter in &self.parameters {
            let _ = write!(out, "{parameter}:{bound},");
        }
        let _ = write!(out, "> {bound} for {}{{{items}}}", self.ty);
    }

    pub fn emit(&self, derives: &str, out: &mut String) {
        let Self { storage, parameters, ty, marker, .. } = self;
        // Only a derived `PartialEq` lets a constant be a pattern.
        let _ = write!(out, "#[derive(PartialEq,{derives})]pub struct {ty}{{");
        for (field, parameter) in storage.fields.iter().zip(parameters) {
            let _ = write!(out, "pub {field}:{parameter},");
        }
        out.push('}');

        // For `Clone`, which clippy would want derived even in generated code.
        out.push_str("#[automatically_derived]");
        for (bound, items) in DELEGATED {
            self.implement("", bound, items, out);
        }
        let debug = format!(
            "fn fmt(&self,formatter:&mut Formatter<'_>)->FmtResult{{debug(self,formatter,\"{}\")}}",
            self.names.join(" ")
        );
        self.implement("", "Debug", &debug, out);

        storage.marker(marker, out);
        let (generics, keys, values) =
            (parameters.join(","), storage.keys(), tree::type_text("", parameters));
        let _ = write!(
            out,
            "impl<{generics}> Fields for {ty}{{type Shape={marker};type Keys={keys};type \
             Values={values};"
        );
        storage.struct_borrows(out);
        Storage::moves(tree::value_text("", "__this.", &storage.fields), out);
        storage.constructor(out);
        out.push('}');
    }
}
