//! The crates that a place can name, and the paths that lead into them.

use super::{MAX_DEPTH, Resolver};
use crate::cargo::dependencies::{Dependency, Kind};
use crate::files::sources::Place;
use crate::syntax::outline::{Item, ItemKind};

impl<'a> Resolver<'a> {
    pub fn is_crate(&self, place: Place, name: &str) -> bool {
        let mut dependencies = self.manifest(place).dependencies.iter();
        dependencies.any(|it| it.has_key(name)) || matches!(name, "std" | "core" | "alloc")
    }

    /// What tells the crate of this name from others, if the code at a place is sure to have it.
    pub fn identity(&self, place: Place, name: &str) -> Option<&'a str> {
        let is_there = |it: &&Dependency| match it.kind {
            // Only the package's own features are known for sure.
            _ if it.is_optional && self.owner(place).is_none() => {
                self.manifest.turned_on.contains(&it.key)
            }
            Kind::Normal => true,
            Kind::Development => {
                self.owner(place).is_none()
                    && self.sources.is_for_tests(
                        self.manifest,
                        place.source,
                        self.scope(place).brace,
                    )
            }
            Kind::Build => false,
        };
        let mut named = self
            .manifest(place)
            .dependencies
            .iter()
            .filter(|it| it.has_key(name) && it.is_for_target);
        named.find(is_there).map(|it| &*it.identity)
    }

    /// The path from another crate's root, for one that begins at that crate or at an import of it.
    pub fn foreign_path(&self, place: Place, path: &[String]) -> Option<Vec<String>> {
        let mut path = path.to_vec();
        for _ in 0..MAX_DEPTH {
            let head = path.first()?.clone();
            if let Some(name) = head.strip_prefix("::") {
                path[0] = name.into();
                return self.is_crate(place, name).then_some(path);
            }
            let module = self.module_of(place);
            let scopes = self.outward(place).take_while(|&scope| scope != module).chain([module]);
            match scopes
                .flat_map(|scope| self.items(scope, &head))
                .map(|it| &it.kind)
                .find(|it| !matches!(it, ItemKind::Value))
            {
                Some(ItemKind::Import(full)) if full.first() != Some(&head) => {
                    drop(path.splice(..1, full.clone()))
                }
                None | Some(ItemKind::Import(_)) => {
                    return self.is_crate(place, &head).then_some(path);
                }
                Some(_) => return None,
            }
        }
        None
    }

    /// Whether a place, or a module around it, imports all of a module that the scan cannot read.
    pub fn has_foreign_glob(&self, place: Place) -> bool {
        let is_foreign = |glob: &&Item| match &glob.kind {
            ItemKind::Import(path) => path.first().is_some_and(|it| {
                it.trim_start_matches("::") != "structx"
                    && self.is_crate(place, it.trim_start_matches("::"))
            }),
            _ => false,
        };
        self.outward(place).any(|scope| self.items(scope, "").iter().any(is_foreign))
    }

    /// The root file of the library in the package that holds a place.
    pub fn library_root(&self, place: Place) -> Option<usize> {
        self.sources.find(&self.manifest(place).library.as_ref()?.root)
    }

    /// The name of that library.
    pub fn library_name(&self, place: Place) -> &'a str {
        self.manifest(place).library.as_ref().map_or("crate", |library| &library.name)
    }
}
