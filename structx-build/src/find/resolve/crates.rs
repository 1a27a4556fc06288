//! The crates that a place can name, and the paths that lead into them.

use super::{MAX_DEPTH, Named, Resolver};
use crate::cargo::dependencies::{Dependency, Kind};
use crate::syntax::outline::{Item, ItemKind};
use structx_grammar::model::place::Place;

impl<'a> Resolver<'a> {
    pub fn is_crate(&self, place: Place, name: &str) -> bool {
        let mut dependencies = self.manifest(place).dependencies.iter();
        dependencies.any(|dependency| dependency.has_key(name))
            || matches!(name, "std" | "core" | "alloc")
    }

    /// What tells the crate of this name from others, if the code at a place is sure to have it.
    pub fn identity(&self, place: Place, name: &str) -> Option<&'a str> {
        let is_there = |dependency: &&Dependency| match dependency.kind {
            // Only the package's own features are known for sure.
            _ if dependency.is_optional && self.owner(place).is_none() => {
                self.manifest.turned_on.contains(&dependency.key)
            }
            Kind::Normal => true,
            Kind::Development => {
                self.owner(place).is_none()
                    && self.sources.is_for_tests(place.source, self.scope(place).brace)
            }
            Kind::Build => false,
        };
        let mut named = self
            .manifest(place)
            .dependencies
            .iter()
            .filter(|dependency| dependency.has_key(name) && dependency.is_for_target);
        named.find(is_there).map(|dependency| &*dependency.identity)
    }

    /// The path from another crate's root, for one that leads there by the package's own imports.
    pub fn foreign_path(&mut self, mut place: Place, path: &[String]) -> Option<Vec<String>> {
        let mut path = path.to_vec();
        for _ in 0..MAX_DEPTH {
            if let Some(name) = path.first()?.strip_prefix("::") {
                let is_crate = self.is_crate(place, name);
                path[0] = name.into();
                return is_crate.then_some(path);
            }
            while let Some(module) = path
                .get(..1)
                .filter(|_| path.len() > 1)
                .and_then(|head| self.own_module(place, head))
            {
                place = module;
                path.remove(0);
            }
            let head = path[0].clone();
            let module = self.module_of(place);
            let mut scopes =
                self.outward(place).take_while(|&scope| scope != module).chain([module]);
            match scopes.find_map(|scope| self.type_or_import(scope, &head, &mut Vec::new())) {
                Some((scope, ItemKind::Import(full))) if full.first() != Some(&head) => {
                    place = scope;
                    path.splice(..1, full.clone());
                }
                None | Some((_, ItemKind::Import(_))) => {
                    return self.is_crate(place, &head).then_some(path);
                }
                Some(_) => return None,
            }
        }
        None
    }

    /// The module that a path leads to, if it is in the same package as `place`.
    fn own_module(&mut self, place: Place, path: &[String]) -> Option<Place> {
        match self.named(place, path) {
            Ok(Named::Module(module)) if self.owner(module) == self.owner(place) => Some(module),
            _ => None,
        }
    }

    /// The item behind a name in a scope or in its globs, and the scope that it stands in.
    fn type_or_import(
        &mut self,
        scope: Place,
        name: &str,
        visited: &mut Vec<Place>,
    ) -> Option<(Place, &'a ItemKind)> {
        if visited.contains(&scope) {
            return None;
        }
        visited.push(scope);
        let mut kinds = self.items(scope, name).into_iter().map(|item| &item.kind);
        let own = kinds.find(|kind| !matches!(kind, ItemKind::Value)).map(|kind| (scope, kind));
        if own.is_some() && !self.is_turned_off(scope, name) {
            return own;
        }
        let from_glob = self.items(scope, "").into_iter().find_map(|glob| {
            let ItemKind::Import(path) = &glob.kind else { return None };
            let module = self.own_module(scope, path)?;
            let is_hidden = self.visible_items(module, name, scope).is_empty()
                && !self.items(module, name).is_empty();
            if is_hidden { None } else { self.type_or_import(module, name, visited) }
        });
        from_glob.or(own)
    }

    /// Whether a place, or a module around it, imports all of a module that the scan cannot read.
    pub fn has_foreign_glob(&self, place: Place) -> bool {
        let is_foreign = |glob: &&Item| match &glob.kind {
            ItemKind::Import(path) => path.first().is_some_and(|first| {
                first.trim_start_matches("::") != "structx"
                    && self.is_crate(place, first.trim_start_matches("::"))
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
