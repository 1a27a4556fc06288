//! What the build script found out about a type that another is derived from.

use super::attributes::Attributes;
use super::base_error::{BaseError, Reason};
use super::catalog::ForeignTag;
use super::certainty::Certainty;
use super::order::Entry;
use super::shape::Shape;
use super::spelling::Spelling;
use super::stored_form::StoredForm;
use super::tag::UnionShape;

/// A base, or why the scanner cannot tell its fields.
pub type Finding = Result<Base, BaseError>;

/// What a call wants a base for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Usage {
    /// `..Base` in a type.
    Spread,
    /// `#[extends(Base)]`.
    Extends,
    /// `#[record(flatten)]`.
    Flatten,
    /// The target of a `reshape!`.
    Target,
}

impl Usage {
    /// The key of [`Index::bases`](super::index::Index::bases).
    pub fn key(self, path: &str) -> String {
        format!("{self:?} {path}")
    }
}

/// A derived struct with fields that code may name, and that it does not offer.
#[derive(Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct PartlyHidden {
    /// Those that are private, skipped or flattened.
    pub hidden: Vec<String>,
    /// The others.
    pub offered: Vec<String>,
    /// Whether it offers further fields, through a flattened one.
    pub is_embedding: bool,
}

stored!(PartlyHidden { hidden, offered, is_embedding });

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Derive {
    /// The last word of its path, before any `use … as`.
    pub name: String,
    /// Whether it is known to come from a crate other than `std`, as `derive_more::Debug` does.
    pub is_foreign: bool,
}

stored!(Derive { name, is_foreign });

/// A record or a union.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Base {
    /// The fields that it offers, in their declared order. A union has one for each variant with attributes.
    pub fields: Vec<BaseField>,
    /// Its tags, if it is a union.
    pub tags: Option<UnionShape>,
    /// Its fields or tags as its source writes them. Nothing for a struct, whose `fields` have that order.
    pub written_order: Vec<Entry>,
    /// The fields of its payloads, each under the name of its tag, in the order of the union's types.
    pub payloads: Vec<BaseField>,
    /// Those of its tags that are in a catalog of another crate than the one where it is used.
    pub foreign_tags: Vec<ForeignTag>,
    /// Whether its fields or tags are these.
    pub certainty: Certainty,
    /// Whether it flattens a field, so that its tree of fields is not in name order.
    pub is_embedding: bool,
    /// Whether its path leads into another package.
    pub is_foreign: bool,
    /// The name of the struct, if it is one.
    pub name: String,
    /// The attributes of the type itself.
    pub attributes: Attributes,
    /// The name of every attribute in its definition, under any `cfg`.
    pub attribute_names: Vec<String>,
    pub derives: Vec<Derive>,
    /// The attribute macros that run before its derives, and may change what those see.
    pub rewriters: Vec<String>,
    /// The fields that are less visible than itself.
    pub private: Vec<String>,
    /// Each field or tag with a `cfg`, in words for an error.
    pub conditional: Vec<String>,
    /// How many projections rustc meets at each mention of the type.
    pub weight: usize,
    /// The length of its longest chain of bases.
    pub depth: usize,
    /// For a union, a hash of its crate, its path and its name.
    pub identity: String,
    /// The identities of the unions that it spreads whole, with its own generic parameters as their arguments.
    pub included: Vec<String>,
}

stored!(Base {
    fields,
    tags,
    written_order,
    payloads,
    foreign_tags,
    certainty,
    is_embedding,
    is_foreign,
    name,
    attributes,
    attribute_names,
    derives,
    rewriters,
    private,
    conditional,
    weight,
    depth,
    identity,
    included
});

impl Base {
    /// Stands for a base that was not found.
    pub fn unknown() -> Self {
        Self { certainty: Certainty::Unknown, ..Self::default() }
    }

    /// The shape of its fields.
    pub fn shape(&self) -> Shape {
        shape_of(&self.fields)
    }

    /// Whether it has fields, and all are less visible than itself.
    pub fn hides_all(&self) -> bool {
        self.fields.is_empty() && !self.private.is_empty()
    }

    /// The field of this name.
    pub fn field(&self, name: &str) -> Option<&BaseField> {
        self.fields.iter().find(|field| field.name == name)
    }

    /// The base without what depends on where it is used.
    pub fn outline(mut self) -> Self {
        for field in self.fields.iter_mut().chain(&mut self.payloads) {
            field.ty = None;
            field.attributes = Attributes::default();
            field.dropped.clear();
        }
        self.attribute_names.clear();
        self.derives.clear();
        self.rewriters.clear();
        self.attributes = Attributes::default();
        self
    }
}

/// What a spread that lists its names may use of a finding. It must mean the same where another package
/// cannot be read, as when this one is published, so it uses nothing of a base there.
pub fn for_a_list(finding: Finding) -> Finding {
    let base = finding?;
    if base.is_foreign { Err(BaseError::new(Reason::InAnotherCrate, &base.name)) } else { Ok(base) }
}

/// The shape of these fields.
pub fn shape_of(fields: &[BaseField]) -> Shape {
    Shape::of(fields.iter().map(|field| (field.name.as_str(), field.is_optional)))
}

/// Attributes that a field had in an earlier base, and that a type on the way dropped because it reads none of them.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Dropped {
    /// The name of that earlier base.
    pub owner: String,
    /// Its derives.
    pub derives: Vec<Derive>,
    pub attributes: Attributes,
}

stored!(Dropped { owner, derives, attributes });

/// A field of a base.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct BaseField {
    /// Without `r#`.
    pub name: String,
    /// Whether it is `name?`.
    pub is_optional: bool,
    /// Whether `patch(…)` made it optional, and so also gave it the attributes for its stored form.
    pub is_patched: bool,
    /// Whether it is optional because a patch added it to the fields of its base. serde reads its `null` as absent.
    pub is_added_by_patch: bool,
    /// Whether it has `#[record(nested)]`.
    pub is_nested: bool,
    pub form: StoredForm,
    /// The name in `#[record(from = name)]`.
    pub source: Option<String>,
    /// For an optional field it is the type inside.
    pub ty: Option<Spelling>,
    /// Its docs and attributes.
    pub attributes: Attributes,
    pub dropped: Vec<Dropped>,
}

stored!(BaseField {
    name,
    is_optional,
    is_patched,
    is_added_by_patch,
    is_nested,
    form,
    source,
    ty,
    attributes,
    dropped
});

impl BaseField {
    /// A field of which only this is known.
    pub fn new(name: &str, is_optional: bool) -> Self {
        Self { name: name.into(), is_optional, ..Self::default() }
    }

    /// Its type as source text, if all of it can be written where the base is used.
    pub fn type_text(&self) -> Option<String> {
        self.ty.as_ref()?.text()
    }

    /// Whether it has a [`Self::type_text`].
    pub fn has_type_text(&self) -> bool {
        self.ty.as_ref().is_some_and(Spelling::is_all_text)
    }

    pub fn is_written_as_option(&self) -> bool {
        self.ty.as_ref().is_some_and(Spelling::is_option)
    }

    /// Makes `name: Option<T>` into `name?: T`, and leaves any other field as it is.
    pub fn make_option_optional(&mut self) {
        if !self.is_optional && self.is_written_as_option() {
            self.is_optional = true;
            self.ty = self.ty.take().and_then(Spelling::inside_option);
        }
    }
}
