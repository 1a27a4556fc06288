//! Says in sentences what a derived type loses of its base's attributes.
//!
//! Every attribute counts, unless it is known not to matter.

use super::warnings::Derived;
use crate::grammar::serde::SerdeOptions;
use crate::grammar::spread::{Selection, Spread, inside_option};
use crate::layout::record::Inherited;
use crate::model::attributes::Attributes;
use crate::model::base::{Base, BaseField};
use crate::model::name;
use crate::model::tag::Tag;
use crate::support::warning::quoted;

/// Well-known attributes, and the derives that read them.
const READERS: [(&str, &str); 12] = [
    ("arg clap command", "Args Parser"),
    ("builder", "Builder TypedBuilder"),
    (
        "diesel",
        "AsChangeset Associations Identifiable Insertable Queryable QueryableByName Selectable",
    ),
    ("garde validate", "Validate"),
    ("into_params param", "IntoParams"),
    ("schema", "ToSchema"),
    ("schemars", "JsonSchema"),
    ("sqlx", "FromRow Type"),
    ("default", "Default SmartDefault"),
    // The first says how one struct is built, and the others are compared option by option.
    ("record", ""),
    ("serde serde_as", "Deserialize Serialize"),
    ("", "Clone Copy Eq Hash Ord PartialEq PartialOrd Record"),
];
/// On a type, these describe that type alone, unless they have a `rename_all`.
const DESCRIPTIVE: [&str; 7] =
    ["builder", "clap", "command", "into_params", "record", "schema", "schemars"];

/// What one spread takes from its base.
pub struct Taken<'a> {
    pub spread: &'a Spread<'a>,
    pub base: &'a Base,
    pub inherited: Vec<&'a Inherited>,
    pub derived: &'a Derived<'a>,
}

impl Taken<'_> {
    /// Each field as the base has it, and the attributes of the own field that replaces it.
    pub fn fields(&self) -> impl Iterator<Item = (&BaseField, Option<&Attributes>)> {
        self.inherited.iter().filter_map(|it| {
            let own = self.derived.fields.iter().find(|(name, _)| *name == it.field.name);
            // A record's own field owes nothing to the base.
            let field =
                self.base.field(&it.field.name).filter(|_| own.is_some() || !it.is_replaced)?;
            Some((field, own.map(|(_, attributes)| attributes)))
        })
    }

    /// Whether the user has accepted the loss of serde's options, by naming each field.
    pub fn is_accepted(&self) -> bool {
        matches!(self.spread.selection, Selection::Only(_))
    }

    /// Whether both types are written by serde, and whether both are read.
    pub fn directions(&self) -> [bool; 2] {
        let of_base = directions(&self.base.derives);
        let has = |name: &str| self.derived.derives.iter().any(|it| it == name);
        let mut own = ["Serialize", "Deserialize"].map(has);
        // A schema has the keys that serde would use.
        if own == [false; 2]
            && (self.derived.name.is_none() || has("JsonSchema") || has("ToSchema"))
        {
            own = [true; 2];
        }
        [0, 1].map(|at| own[at] && of_base[at])
    }

    /// Whether a derive of the new struct may read an attribute of this name.
    pub fn is_read(&self, attribute: &str) -> bool {
        let lists = |list: &str, word: &str| list.split(' ').any(|it| it == word);
        let mut derives = self.derived.derives.iter();
        match READERS.iter().find(|(names, _)| lists(names, attribute)) {
            Some((_, readers)) => {
                !attribute.starts_with("serde") && derives.any(|it| lists(readers, it))
            }
            None => derives.any(|it| {
                self.base.derives.contains(it) && !READERS.iter().any(|(_, known)| lists(known, it))
            }),
        }
    }

    pub fn lost_to_other_derives(&self) -> Vec<String> {
        let (base, derived, mut sentences) = (self.spread.text(), self.derived, Vec::new());
        for tool in self.base.attribute_names.iter().filter(|name| self.is_read(name)) {
            let has = |attributes: &Attributes| attributes.names().any(|it| it == tool);
            let is_copied = derived.keeps(tool) || (self.spread.is_patch && tool == "schemars");
            let names = |is_replaced: bool| {
                let lost = self.fields().filter(|(field, own)| {
                    has(&field.attributes)
                        && own.map_or(!is_replaced && !is_copied, |it| is_replaced && !has(it))
                });
                Some(quoted(lost.map(|(field, _)| &*field.name))).filter(|it| !it.is_empty())
            };
            sentences.extend(names(false).map(|names| {
                format!("`#[{tool}]` on {names} of `{base}` is lost here; add `keep({tool})`, or omit the field and write it out")
            }));
            sentences.extend(names(true).map(|names| replaced(tool, &names, &base)));
            let matters =
                |text: &&String| !DESCRIPTIVE.contains(&&**tool) || text.contains("rename_all");
            let on_type = self.base.attributes.named(tool).find(matters);
            if let Some(text) = on_type.filter(|_| !has(&derived.attributes) && !self.is_accepted())
            {
                sentences.push(format!(
                    "`#[{text}]` on `{base}` itself is lost here; give this struct its own, or list the fields by name"
                ));
            }
        }
        sentences
    }

    pub fn lost_to_serde(&self) -> Vec<String> {
        let (base, derived, directions) = (self.spread.text(), self.derived, self.directions());
        let outer = SerdeOptions::of_texts(&derived.attributes.texts);
        let on_base = SerdeOptions::of_texts(&self.base.attributes.texts);
        let (mut changed, mut own_fields, mut sentences) = (Vec::new(), Vec::new(), Vec::new());
        for (field, own) in self.fields() {
            let options = SerdeOptions::of_texts(&field.attributes.texts);
            let is_kept = own.is_none() && derived.keeps("serde");
            let lost: Vec<&str> = match own {
                Some(own) if own.names().any(|name| name.starts_with("serde")) => continue,
                Some(_) if self.spread.is_patch => {
                    let is_lost = |it: &&str| {
                        matches!(*it, "skip" | "skip_deserializing")
                            || (it.ends_with("with") && !field.is_nested)
                    };
                    let whole = on_base
                        .effective(directions)
                        .filter(|it| SerdeOptions::replaces_fields(it));
                    options.effective(directions).filter(is_lost).chain(whole).collect()
                }
                None if self.spread.is_patch || self.is_accepted() => continue,
                _ => self.lost_options(field, &options, is_kept, &outer),
            };
            if !lost.is_empty() {
                let entry = format!("`{}` ({})", field.name, lost.join(", "));
                if own.is_some() { &mut own_fields } else { &mut changed }.push(entry);
            }
        }
        if !changed.is_empty() {
            let remedy = match derived.keeps("serde") {
                true => format!(
                    "give this struct the `rename_all` of `{base}`, keep `serde_as` too if it has that"
                ),
                false => format!(
                    "write `#[extends({base}, keep(serde))]` on a struct with the same `rename_all`"
                ),
            };
            sentences.push(format!(
                "serde reads or writes {} otherwise here than in `{base}`; for a patch, write \
                 `#[extends(patch({base}))]`; otherwise {remedy}, omit the field, or list the fields by \
                 name to accept the change",
                changed.join(", ")
            ));
        }
        sentences.extend(
            (!own_fields.is_empty()).then(|| replaced("serde", &own_fields.join(", "), &base)),
        );

        let is_harmless = |name: &&str| {
            matches!(*name, "rename" | "rename_all")
                || outer.has(name)
                || (*name == "default" && self.spread.is_optional)
        };
        let lost = quoted(on_base.effective(directions).filter(|name| !is_harmless(name)));
        if !lost.is_empty() && !self.spread.is_patch && !self.is_accepted() {
            sentences.push(format!(
                "`{base}` itself has serde's {lost}, which is lost here; put that on a struct with \
                 `#[extends]`, or list the fields by name to accept the change"
            ));
        }
        sentences
    }

    /// The options whose effect a field loses. With `is_kept` it has its attributes still.
    fn lost_options<'b>(
        &self,
        field: &BaseField,
        options: &'b SerdeOptions,
        is_kept: bool,
        outer: &SerdeOptions,
    ) -> Vec<&'b str> {
        let (directions, none) = (self.directions(), SerdeOptions::default());
        let form = if is_kept { options } else { &none }.form(&field.name, outer);
        let sides = (0..2)
            .filter(|&at| directions[at])
            .map(|at| (field.form.sides()[at], form.sides()[at]));
        let mut lost = Vec::new();
        for (old, new) in sides {
            // A style of the new type's own is meant, where the base has none.
            let has_key = old.key.is_some() || options.has("rename") && !field.is_patched;
            lost.extend((has_key && !old.is_skipped && old.key != new.key).then_some("its key"));
            // A flattened field may be skipped as a whole.
            let is_skip_inherited = old.is_skipped
                && !new.is_skipped
                && !options.effective([true; 2]).any(|it| it.starts_with("skip"));
            lost.extend(is_skip_inherited.then_some("skip"));
        }
        lost.dedup();
        let is_harmless = |name: &&str| match *name {
            "rename" => true,
            "default" => {
                self.spread.is_optional || (is_option(field) && options.value(name, 1).is_none())
            }
            "skip_serializing_if" => self.spread.is_optional && self.derived.name.is_none(),
            _ => false,
        };
        let of_serde = field.attributes.named("serde").cloned().collect::<Vec<_>>();
        let is_lost = |name: &&str| match SerdeOptions::of_texts(&of_serde).has(name) {
            true => !is_kept && !is_harmless(name),
            false => !self.derived.keeps("serde_as"),
        };
        lost.extend(options.effective(directions).filter(is_lost));
        lost
    }

    /// What [`unconfirmed`] says of a spread that is not checked at all, or of its flattened fields.
    pub fn unconfirmed(&self, is_checked: bool) -> Option<String> {
        let fields = self.fields().filter(|(_, own)| own.is_none());
        let items =
            fields.map(|(it, _)| (&*it.name, &it.attributes)).chain([("", &self.base.attributes)]);
        let matters = self.spread.is_patch || self.directions() != [false; 2];
        let items = items.filter(|(_, it)| {
            matters && !self.is_accepted() && !(is_checked && it.digests.is_some())
        });
        unconfirmed(&self.spread.text(), items, "list the fields by name")
    }

    pub fn lost_null(&self) -> Option<String> {
        if self.spread.is_patch || !self.derived.derives.iter().any(|it| it == "Deserialize") {
            return None;
        }
        let reads_null_as_absent = |it: &&&Inherited| {
            let has_function = self.derived.keeps("serde") && it.field.form.read.has_function;
            let loses_patch = it.field.is_patched && !self.derived.keeps("serde");
            let is_made_optional = self.spread.is_optional && !it.was_optional && !has_function;
            !it.is_replaced && is_option(&it.field) && (is_made_optional || loses_patch)
        };
        let names =
            quoted(self.inherited.iter().filter(reads_null_as_absent).map(|it| &*it.field.name));
        let base = self.spread.text();
        let remedy = match self.spread.is_optional {
            true => format!("write `#[extends(patch({base}))]` in place of `?{base}`"),
            false => "add `keep(serde)`".into(),
        };
        (!names.is_empty()).then(|| {
            format!("serde reads `null` for {names} as absent here, so it clears nothing; {remedy}")
        })
    }
}

/// Whether serde writes a type with these derives, and whether it reads it. With neither, aliases may
/// hide both.
fn directions(derives: &[String]) -> [bool; 2] {
    let found = ["Serialize", "Deserialize"].map(|name| derives.iter().any(|it| it == name));
    if found == [false; 2] { [true; 2] } else { found }
}

fn is_option(field: &BaseField) -> bool {
    let ty = field.ty.as_ref().and_then(|ty| ty.replace('$', "T").parse().ok());
    ty.is_some_and(|ty| inside_option(&ty).is_some())
}

fn replaced(tool: &str, names: &str, base: &str) -> String {
    format!(
        "the own field {names} takes the place of one that has `#[{tool}]` in `{base}`; give it its own, \
         or omit the inherited one with `{base} - {{ … }}`"
    )
}

/// The names in `keep(…)` that nothing in the bases has.
pub fn kept_in_vain(derived: &Derived<'_>, bases: &[Base]) -> Vec<String> {
    let names = || bases.iter().flat_map(|base| &base.attribute_names).map(String::as_str);
    // A macro may add any attribute.
    let is_known = bases.iter().all(|base| base.rewriters.is_empty());
    let sentence = |kept: &String| {
        let advice = name::nearest(kept, names())
            .map_or("remove it".into(), |it| format!("did you mean `{it}`?"));
        format!("`keep({kept})` keeps nothing, since no base has such an attribute; {advice}")
    };
    derived
        .kept
        .iter()
        .filter(|kept| is_known && *kept != "doc" && names().all(|it| it != *kept))
        .map(sentence)
        .collect()
}

/// For those of a base's items whose options the build script cannot know, and rustc cannot confirm.
pub fn unconfirmed<'a>(
    base: &str,
    items: impl Iterator<Item = (&'a str, &'a Attributes)>,
    remedy: &str,
) -> Option<String> {
    let unsure = items.filter(|(_, attributes)| attributes.is_unsure);
    let names = quoted(unsure.map(|(name, _)| if name.is_empty() { base } else { name }));
    (!names.is_empty()).then(|| {
        format!(
            "a `cfg_attr` or another macro may give serde options to {names} that this type does not get \
             from `{base}`; {remedy} to accept that"
        )
    })
}

pub fn lost_by_union(path: &str, base: &Base, given: &[Tag]) -> Option<String> {
    let options = |attributes: &Attributes, is_type: bool| {
        let all = SerdeOptions::of_texts(&attributes.texts);
        let lost =
            all.effective(directions(&base.derives)).filter(|it| !(is_type && *it == "rename"));
        Some(lost.collect::<Vec<_>>().join(", ")).filter(|it| !it.is_empty())
    };
    let variants = base.fields.iter().filter(|it| given.iter().any(|tag| tag.name == it.name));
    let variants = variants
        .filter_map(|it| Some(format!("`{}` ({})", it.name, options(&it.attributes, false)?)));
    let whole = options(&base.attributes, true).filter(|_| !given.is_empty());
    let lost: Vec<String> =
        whole.map(|it| format!("each tag ({it})")).into_iter().chain(variants).collect();
    (!lost.is_empty()).then(|| {
        format!(
            "serde reads or writes {} otherwise here than in `{path}`; use an enum with \
             `#[derive(Union)]`, or write the tags out to accept the change",
            lost.join(", ")
        )
    })
}
