//! Makes each path in a base's attributes name, where the base is used, what it named at the base.

use super::spelling::PRELUDE;
use crate::find::resolve::{Named, Namespace, Resolver, segments};
use proc_macro2::TokenStream;
use structx_grammar::meaning::paths::{self, Role};
use structx_grammar::model::attributes::{Attributes, Import, Unreachable, is_inert, name_of};
use structx_grammar::model::name;
use structx_grammar::model::place::Place;

/// With [`PRELUDE`], the names that every module has. An import of one would change the user's own code.
#[rustfmt::skip]
const MORE_OF_THE_PRELUDE: [&str; 25] = [
    "AsMut", "AsRef", "Clone", "Copy", "Default", "Drop", "Eq", "Err", "Extend", "From", "Future", "Into",
    "IntoIterator", "None", "Ok", "Ord", "PartialEq", "PartialOrd", "Result", "Sized", "Some", "ToOwned",
    "ToString", "TryFrom", "drop",
];

/// The move of attributes from a base's definition to a place where it is used.
pub struct Relocation<'a, 'b> {
    pub resolver: &'a mut Resolver<'b>,
    pub home: Place,
    pub place: Place,
    /// The path of the base, as it is written at `place`.
    pub base: &'a str,
}

/// What the start of a path leads to.
#[derive(PartialEq)]
enum Meaning {
    /// An item that the scan has read, which so many segments name.
    Item { named: Named, len: usize },
    /// The whole path, from the root of another crate.
    Foreign(Vec<String>),
    /// Something of the prelude, of another crate's glob or of a macro, or nothing at all.
    Unseen,
}

impl Relocation<'_, '_> {
    pub fn apply(&mut self, attributes: &mut Attributes) {
        // The base has these if it keeps the attributes of its own base.
        let imports_at_home = std::mem::take(&mut attributes.imports);
        for text in &mut attributes.texts {
            let attribute = name_of(text).to_owned();
            if is_inert(&attribute) || attribute == "record" {
                continue;
            }
            let Ok(tokens) = text.parse::<TokenStream>() else { continue };
            let relocated = paths::relocate(tokens.clone(), &mut |path, role| {
                let imported = imports_at_home.iter().find(|import| import.name == path[0]);
                let at_home = imported
                    .map_or(path.to_vec(), |import| [&segments(&import.path), &path[1..]].concat());
                if role != Role::Unsure {
                    return self.rewritten(path, &at_home, role);
                }
                let import = self.import(&path[0], &at_home[..=at_home.len() - path.len()])?;
                let import = import.map(|found| Import {
                    attribute: attribute.clone(),
                    name: path[0].clone(),
                    path: found,
                });
                attributes.imports.extend(import);
                Ok(None)
            });
            match relocated {
                Ok(relocated) if relocated.to_string() != tokens.to_string() => {
                    *text = relocated.to_string()
                }
                Ok(_) => {}
                Err(reason) => attributes.unreachable.push(Unreachable { attribute, reason }),
            }
        }
    }

    /// The path to write in the place of one that is surely code, if it must change.
    fn rewritten(
        &mut self,
        path: &[String],
        at_home: &[String],
        role: Role,
    ) -> Result<Option<String>, String> {
        if path[0] == "Self" {
            return Ok(Some(joined(self.base, &path[1..])));
        }
        let there = self.meaning(self.home, at_home);
        let here = self.meaning(self.place, path);
        if there == Meaning::Unseen {
            return self.unseen(path, &here, role);
        }
        if there == here { Ok(None) } else { self.path_to(there, at_home) }
    }

    /// The path to import for a word that may be code. The word itself must stay, in case it is not.
    fn import(&mut self, word: &str, at_home: &[String]) -> Result<Option<String>, String> {
        let there = self.meaning(self.home, at_home);
        let here = self.meaning(self.place, &[word.to_owned()]);
        if there == here {
            return Ok(None);
        }
        if there == Meaning::Unseen {
            let is_item_here =
                matches!(here, Meaning::Item { named: Named::Type(_) | Named::Value(_), .. });
            let may_be_taken = is_item_here && self.resolver.has_foreign_glob(self.home);
            return if may_be_taken { Err(another_item(word)) } else { Ok(None) };
        }
        if here != Meaning::Unseen || is_in_prelude(word) {
            return Err(another_item(word));
        }
        // If it is code and cannot be imported, rustc says so, unless a glob has another item of that name.
        let may_be_taken = self.resolver.has_foreign_glob(self.place);
        self.path_to(there, at_home)
            .or_else(|reason| if may_be_taken { Err(reason) } else { Ok(None) })
    }

    /// A path that has this meaning at the place of use.
    fn path_to(&mut self, meaning: Meaning, at_home: &[String]) -> Result<Option<String>, String> {
        let (named, len) = match meaning {
            Meaning::Item { named, len } => (named, len),
            Meaning::Foreign(path) if self.resolver.is_crate(self.place, &path[0]) => {
                return Ok(Some(joined("", &path)));
            }
            Meaning::Foreign(path) => {
                return Err(format!(
                    "it names `{}`; add that crate to the dependencies",
                    path.join("::")
                ));
            }
            Meaning::Unseen => return Ok(None),
        };
        let start = match named {
            // Only the crate is known, so the rest is taken on trust.
            Named::Module(root) if self.resolver.definition_of(root).is_none() => {
                self.resolver.path_to_root(self.place, root)
            }
            _ => self.resolver.public_path(self.place, named).map(|path| path.join("::")),
        };
        let is_foreign = self.resolver.owner(self.home) != self.resolver.owner(self.place);
        let visibility = if is_foreign { "pub" } else { "pub(crate)" };
        let name = at_home[..len].join("::");
        start.map(|start| Some(joined(&start, &at_home[len..]))).ok_or_else(|| {
            format!("it names `{name}`, which is not visible here; make that `{visibility}`, and the modules around it")
        })
    }

    /// As [`Self::rewritten`], where the scan finds no such item at the base.
    fn unseen(
        &mut self,
        path: &[String],
        here: &Meaning,
        role: Role,
    ) -> Result<Option<String>, String> {
        let word = &path[0];
        let is_constant = word.len() > 1 && !word.contains(char::is_lowercase);
        let is_function = role == Role::Function
            && word.starts_with(char::is_lowercase)
            && !name::is_keyword(word);
        let is_from_macro = (is_constant || is_function)
            && path.len() == 1
            && !is_in_prelude(word)
            && !self.resolver.has_foreign_glob(self.home)
            && !self.resolver.encloses(self.home, self.place);
        if let Some(module) =
            self.resolver.path_to_module(self.place, self.home).filter(|_| is_from_macro)
        {
            return Ok(Some(joined(&module, path)));
        }
        match here {
            Meaning::Item { .. } => Err(another_item(word)),
            Meaning::Foreign(foreign) if is_in_prelude(word) && !is_standard(&foreign[0]) => {
                Err(another_item(word))
            }
            Meaning::Foreign(_) | Meaning::Unseen => Ok(None),
        }
    }

    fn meaning(&mut self, place: Place, path: &[String]) -> Meaning {
        let starts = (1..=path.len()).rev().map(|len| (len, Namespace::Types));
        let item = [(path.len(), Namespace::Values)].into_iter().chain(starts).find_map(
            |(len, namespace)| {
                Some((self.resolver.named_in(place, &path[..len], namespace).ok()?, len))
            },
        );
        // A path may go through one of the package's modules to another crate's item.
        let is_module = |(named, len)| matches!(named, Named::Module(_)) && len < path.len();
        let foreign =
            if item.is_none_or(is_module) { self.resolver.foreign_path(place, path) } else { None };
        match (foreign, item) {
            (Some(foreign), _) => Meaning::Foreign(foreign),
            (None, Some((named, len))) => Meaning::Item { named, len },
            (None, None) => Meaning::Unseen,
        }
    }
}

fn joined(start: &str, rest: &[String]) -> String {
    rest.iter()
        .fold(start.to_owned(), |path, segment| format!("{path}::{}", name::spelled(segment)))
}

fn is_in_prelude(word: &str) -> bool {
    PRELUDE.contains(&word) || MORE_OF_THE_PRELUDE.contains(&word)
}

fn is_standard(crate_name: &str) -> bool {
    matches!(crate_name, "std" | "core" | "alloc")
}

fn another_item(word: &str) -> String {
    format!("it names `{word}`, which is another item here; write its full path at the base")
}
