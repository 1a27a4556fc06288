//! The functions that take a derived struct apart and build it, with its hidden and flattened fields.
//! See the module `hidden` of `structx-core`.

use super::record_parts::Parts;
use super::subject::Subject;
use crate::grammar::derive::Member;
use crate::grammar::tokens::replace_words;
use crate::model::name;
use crate::registry::fields_impl::FieldsImpl;
use crate::registry::tree;
use crate::support::output::RT;
use proc_macro2::Ident;

const DEFAULT: &str = "::core::default::Default::default()";
const OPTION: &str = "::core::option::Option";

struct HiddenField {
    name: String,
    ty: String,
}

pub struct StructParts<'a> {
    fields: &'a FieldsImpl<'a>,
    /// The type of the record in each flattened field.
    flattened_types: Vec<String>,
    /// The hidden fields that a conversion to the same struct keeps.
    kept: Vec<HiddenField>,
    /// Those that it cannot keep, since their types have a generic parameter.
    generic: Vec<HiddenField>,
}

impl<'a> StructParts<'a> {
    /// `defaulted` is empty for a struct that cannot be built.
    pub fn new(
        subject: &mut Subject<'_>,
        fields: &'a FieldsImpl<'a>,
        flattened_types: Vec<String>,
        defaulted: &[Member],
    ) -> Self {
        let mut parts = Self { fields, flattened_types, kept: Vec::new(), generic: Vec::new() };
        let is_generic = !subject.input.generics.parameters.is_empty();
        for member in defaulted {
            let name = name::spelled(&member.name).into_owned();
            // The type will stand in another struct, where `Self` means that one.
            let own_name = |word: &Ident| (word == "Self").then(|| subject.input.ident.clone());
            let ty = replace_words(member.ty.clone(), &own_name);
            let names_self = ty.to_string() != member.ty.to_string();
            if subject.is_fixed(&ty) && !(is_generic && names_self) {
                parts.kept.push(HiddenField { name, ty: subject.placeholder(&ty) });
            } else {
                parts.generic.push(HiddenField { name, ty: subject.placeholder(&member.ty) });
            }
        }
        parts
    }

    fn hides_fields(&self) -> bool {
        !self.kept.is_empty() || !self.generic.is_empty()
    }

    pub fn emit(&self, subject: &Subject<'_>, can_be_built: bool, parts: &mut Parts) {
        let own = if self.hides_fields() { format!("{RT}HiddenOf<Self>") } else { "()".into() };
        let fork = |rest, ty: &String| format!("{RT}Fork<<{ty} as {RT}Fields>::Hidden, {rest}>");
        parts.items += &format!("type Hidden = {};", self.flattened_types.iter().rfold(own, fork));

        let literal = self.literal();
        if !self.hides_fields() && self.flattened_types.is_empty() {
            FieldsImpl::moves(self.taken_apart(&self.values()), &mut parts.moving_items);
            if can_be_built {
                FieldsImpl::constructor(&literal, &mut parts.items);
            }
            return;
        }

        FieldsImpl::moves(format!("{RT}Fields::into_parts(__this).0"), &mut parts.moving_items);
        parts.moving_items += &self.function_into_parts();
        parts.items += &self.function_clone_hidden();
        if can_be_built {
            let with_defaults = format!("{RT}Fields::from_parts(__values, {RT}Vacant::VACANT)");
            FieldsImpl::constructor(&with_defaults, &mut parts.items);
            parts.items += &self.function_from_parts(&literal);
        }
        if self.hides_fields() {
            parts.beside += &self.impl_hides_fields(subject);
        }
    }

    /// One pattern, so that a type with `Drop` gets one error and not one for each field.
    fn taken_apart(&self, body: &str) -> String {
        let kept = self.kept.iter().map(|field| &field.name);
        let all = self.fields.flattened.iter().chain(&self.fields.fields).chain(kept);
        let pattern: String = all.map(|field| format!("{field}: {},", binding(field))).collect();
        format!("match __this {{ Self {{ {pattern} .. }} => {body} }}")
    }

    /// The tree of the fields that are offered and not flattened.
    fn values(&self) -> String {
        let bindings: Vec<String> = self.fields.fields.iter().map(|field| binding(field)).collect();
        tree::value_text(RT, "", &bindings)
    }

    /// `__Kept { … }`, with what `value` gives for each field.
    fn kept_struct(&self, value: impl Fn(&HiddenField) -> String) -> String {
        let fields: String =
            self.kept.iter().map(|field| format!("{}: {},", field.name, value(field))).collect();
        format!("__Kept {{ {fields} }}")
    }

    fn function_into_parts(&self) -> String {
        let mut values = self.values();
        let mut hidden = String::from("()");
        if self.hides_fields() {
            let kept = self.kept_struct(|field| binding(&field.name));
            hidden = format!("{RT}HiddenOf({OPTION}::Some({kept}))");
        }
        let mut statements = String::new();
        for field in self.fields.flattened.iter().rev() {
            let inner = binding(field);
            let star = self.fields.star(field);
            statements += &format!("let {inner} = {RT}Fields::into_parts({star}{inner});");
            values = format!("{RT}Fork({inner}.0, {values})");
            hidden = format!("{RT}Fork({inner}.1, {hidden})");
        }
        let body = self.taken_apart(&format!("{{ {statements} ({values}, {hidden}) }}"));
        format!(
            "#[inline] fn into_parts(__this: Self) -> (Self::Values, Self::Hidden) {{ {body} }}"
        )
    }

    /// The struct, from `__values`, `__hidden` and `__kept`.
    fn literal(&self) -> String {
        let mut fields = String::new();
        for (at, field) in self.fields.flattened.iter().enumerate() {
            let place = tree::walk(&self.fields.sides(at));
            let mut record = format!("{RT}Fields::from_parts(__values{place}, __hidden{place})");
            if self.fields.boxed.contains(field) {
                record = format!("{RT}boxed({record})");
            }
            fields += &format!("{field}: {record},");
        }
        fields += &self.fields.initialisers();
        fields.extend(self.kept.iter().map(|field| format!("{0}: __kept.{0},", field.name)));
        fields.extend(self.generic.iter().map(|field| format!("{}: {DEFAULT},", field.name)));
        format!("Self {{ {fields} }}")
    }

    fn function_from_parts(&self, literal: &str) -> String {
        let mut statement = String::new();
        if !self.kept.is_empty() {
            let place = tree::walk(&self.fields.sides(self.flattened_types.len()));
            let defaults = self.kept_struct(|_| DEFAULT.into());
            statement = format!("let __kept = __hidden{place}.0.unwrap_or_else(|| {defaults});");
        }
        format!(
            "#[inline] fn from_parts(__values: Self::Values, __hidden: Self::Hidden) -> Self {{
                {statement} {literal}
            }}"
        )
    }

    fn function_clone_hidden(&self) -> String {
        let mut body = format!("{OPTION}::None");
        if self.hides_fields() {
            body = format!("{RT}clone_hidden::<Self, __Target>(__this)");
        }
        for field in &self.fields.flattened {
            let star = self.fields.star(field);
            body += &format!(
                ".or_else(|| {RT}Fields::clone_hidden::<__Target>(&{star}__this.{field}))"
            );
        }
        format!(
            "#[inline] fn clone_hidden<__Target: {RT}HidesFields>(__this: &Self) -> {OPTION}<__Target::Kept> {{
                {body}
            }}"
        )
    }

    fn impl_hides_fields(&self, subject: &Subject<'_>) -> String {
        let Subject { generics, ty, predicates, .. } = subject;
        let definition = self.kept_struct(|field| field.ty.clone());
        let cloner = |field: &HiddenField| format!("{RT}Cloner::<{}>::CLONE", field.ty);
        let clones =
            self.kept_struct(|field| format!("{}?(&__this.{})", cloner(field), field.name));
        let are_clone: String =
            self.kept.iter().map(|field| format!("&& {}.is_some()", cloner(field))).collect();
        let generic_types: String =
            self.generic.iter().map(|field| format!("{},", field.ty)).collect();
        let sized: String = self
            .generic
            .iter()
            .map(|field| format!("{}: ::core::default::Default,", field.ty))
            .collect();
        let name = &subject.input.ident;
        format!(
            r#"pub struct {definition}
            use {RT}NoCloner as _;
            #[automatically_derived]
            impl<{generics}> {RT}HidesFields for {ty} where {predicates} {sized} {{
                type Kept = __Kept;
                const ID: &'static ::core::primitive::str =
                    ::core::concat!(::core::module_path!(), "::{name}:", ::core::line!());
                const HAS_GENERIC_DATA: ::core::primitive::bool =
                    ::core::mem::size_of::<({generic_types})>() > 0;
                const IS_CLONE: ::core::primitive::bool = true {are_clone};

                #[inline]
                fn clone_kept(__this: &Self) -> {OPTION}<__Kept> {{
                    {OPTION}::Some({clones})
                }}
            }}"#
        )
    }
}

/// The variable that a field is moved to.
fn binding(field: &str) -> String {
    format!("__field_{}", field.trim_start_matches("r#"))
}
