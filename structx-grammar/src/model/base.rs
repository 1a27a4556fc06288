//! What the build script found out about a type that another is derived from.

use super::attributes::Attributes;
use super::catalog::ForeignTag;
use super::order::Entry;
use super::serde_form::SerdeForm;
use super::shape::Shape;
use super::tag::UnionShape;

/// A base, or why the scanner cannot tell its fields.
pub type Finding = Result<Base, String>;

/// Stands in the reason for each base that is another crate's, and was not read.
pub const IN_ANOTHER_CRATE: &str = "is in another crate";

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
    /// False if it was found by its name alone, or `cfg` or a macro may change its fields.
    pub is_certain: bool,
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
    /// The derives that it has.
    pub derives: Vec<String>,
    /// The attribute macros that run before its derives, and may change what those see.
    pub rewriters: Vec<String>,
    /// Whether its derive may see other attributes than the build script did.
    pub has_doubtful_attributes: bool,
    /// The fields that are less visible than itself.
    pub private: Vec<String>,
    /// Each field or tag with a `cfg`, in words for an error.
    pub conditional: Vec<String>,
    /// How many projections rustc meets at each mention of the type.
    pub weight: usize,
}

stored!(Base {
    fields,
    tags,
    written_order,
    payloads,
    foreign_tags,
    is_certain,
    is_embedding,
    is_foreign,
    name,
    attributes,
    attribute_names,
    derives,
    rewriters,
    has_doubtful_attributes,
    private,
    conditional,
    weight
});

impl Base {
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
            (field.ty, field.attributes) = (None, Attributes::default());
        }
        (self.attribute_names, self.derives, self.rewriters) = Default::default();
        self.attributes = Attributes::default();
        self
    }
}

/// A finding as a list of names takes it. The list must mean the same where the other package cannot
/// be read, as when this one is published.
pub fn for_a_list(finding: Finding) -> Finding {
    finding.and_then(
        |base| if base.is_foreign { Err(format!("it {IN_ANOTHER_CRATE}")) } else { Ok(base) },
    )
}

/// The shape of these fields.
pub fn shape_of(fields: &[BaseField]) -> Shape {
    Shape::of(fields.iter().map(|field| (field.name.as_str(), field.is_optional)))
}

/// A field of a base.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct BaseField {
    /// Without `r#`.
    pub name: String,
    /// Whether it is `name?`.
    pub is_optional: bool,
    /// Whether `patch(…)` gave it, and so also its attributes for serde.
    pub is_patched: bool,
    /// Whether it has `#[record(nested)]`.
    pub is_nested: bool,
    /// How serde stores it.
    pub form: SerdeForm,
    /// The name in `#[record(from = name)]`.
    pub source: Option<String>,
    /// Its type, spelled so that it holds where the base is used, as words between spaces. `$0`
    /// stands for the base's first generic argument, and [`Self::ITEM`] for what cannot be named
    /// inside `Option`s and `Vec`s. For an optional field it is the type inside.
    pub ty: Option<String>,
    /// Its docs and attributes.
    pub attributes: Attributes,
}

stored!(BaseField { name, is_optional, is_patched, is_nested, form, source, ty, attributes });

impl BaseField {
    /// See [`Self::ty`].
    pub const ITEM: &str = "$_";

    /// A field of which only this is known.
    pub fn new(name: &str, is_optional: bool) -> Self {
        Self { name: name.into(), is_optional, ..Self::default() }
    }

    /// Keeps the docs and the attributes with these names.
    pub fn keep_attributes(&mut self, names: &[String]) {
        let is_kept = |name: &str| name == "doc" || names.iter().any(|kept| kept == name);
        self.attributes.retain(&is_kept);
        self.attributes.is_unsure = false;
        self.is_patched &= is_kept("serde");
        self.is_nested &= is_kept("record");
        self.source.take_if(|_| !is_kept("record"));
    }
}
