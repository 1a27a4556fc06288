//! The way back: from a definition to a path that leads to it.

use super::{Definition, MAX_DEPTH, Named, Namespace, Resolver};
use crate::syntax::outline::ItemKind;
use std::collections::VecDeque;
use structx_grammar::model::name;
use structx_grammar::model::place::Place;

impl Resolver<'_> {
    /// A path that leads from a place to a definition, through modules that the place may enter.
    pub fn path_to(&self, from: Place, definition: Definition) -> Option<Vec<String>> {
        let root = self.modules_around(definition.place).last()?;
        let mut place = definition.place;
        let mut keyword = definition.keyword;
        let mut path = Vec::new();
        for _ in 0..MAX_DEPTH {
            let tokens = self.sources.all[place.source].tokens();
            self.is_visible(place, keyword, from).then_some(())?;
            path.insert(
                0,
                tokens
                    .text(keyword + 1 + usize::from(tokens.text(keyword + 1) == "mut"))
                    .to_owned(),
            );
            place = self.outside_arms(place);
            // No path leads into a block, but its items are in scope there.
            if !self.is_module(place) {
                return (self.encloses(place, from) && path.len() > 1).then_some(path);
            }
            if place == root {
                path.insert(0, self.path_to_root(from, root)?);
                return Some(path);
            }
            Definition { place, keyword } = self.definition_of(place)?;
        }
        None
    }

    /// As [`Self::path_to`], or else through a module that passes the item on by `pub use`.
    pub fn public_path(&mut self, from: Place, item: Named) -> Option<Vec<String>> {
        let (definition, namespace) = match item {
            Named::Module(module) => (self.definition_of(module)?, Namespace::Types),
            Named::Type(definition) => (definition, Namespace::Types),
            Named::Value(definition) => (definition, Namespace::Values),
        };
        if let Some(direct) = self.path_to(from, definition) {
            return Some(direct);
        }
        let name = self.sources.all[definition.place.source].tokens().name(definition.keyword + 1);
        let root = self.modules_around(definition.place).last()?;
        let mut modules = VecDeque::from([(root, vec![self.path_to_root(from, root)?])]);
        let mut visited = vec![root];
        while let Some((module, path)) = modules.pop_front() {
            let path_with = |last: &str| [&path[..], &[name::spelled(last).into()]].concat();
            if self.visible_member(module, &name, namespace, from) == Ok(item) {
                return Some(path_with(&name));
            }
            let items = self.scope(module).items.iter();
            for child in items.filter(|item| {
                matches!(item.kind, ItemKind::InlineModule(_) | ItemKind::FileModule)
            }) {
                match self.visible_member(module, &child.name, Namespace::Types, from) {
                    Ok(Named::Module(inner)) if !visited.contains(&inner) => {
                        visited.push(inner);
                        modules.push_back((inner, path_with(&child.name)));
                    }
                    _ => {}
                }
            }
        }
        None
    }

    /// A path that leads from a place to a module.
    pub fn path_to_module(&self, from: Place, module: Place) -> Option<String> {
        self.is_module(module).then_some(())?;
        match self.definition_of(module) {
            Some(definition) => Some(self.path_to(from, definition)?.join("::")),
            None => self.path_to_root(from, module),
        }
    }

    /// The path from a place to the root of the crate that holds another.
    pub fn path_to_root(&self, from: Place, to: Place) -> Option<String> {
        let root = self.modules_around(to).last()?;
        if self.modules_around(from).last() == Some(root) {
            return Some("crate".into());
        }
        let library = self.manifest(from).library.as_ref();
        let library =
            library.filter(|library| self.sources.find(&library.root) == Some(root.source));
        let mut crates = self.sources.crates.iter();
        let sibling = crates.find(|(name, sibling)| {
            // A library whose name is not its key is taken on trust.
            let can_name =
                || !self.is_crate(from, &name.name) || self.identity(from, &name.name).is_some();
            name.user == self.owner(from) && **sibling == Some(root.source) && can_name()
        });
        Some(format!(
            "::{}",
            library.map(|library| &library.name).or(sibling.map(|(known, _)| &known.name))?
        ))
    }

    /// The names of a definition's crate, of the modules around it, and its own.
    pub fn full_name(&self, definition: Definition) -> String {
        let modules =
            self.modules_around(definition.place).filter_map(|module| self.definition_of(module));
        let name = |module: Definition| {
            self.sources.all[module.place.source].tokens().text(module.keyword + 1)
        };
        let mut names: Vec<&str> = [definition].into_iter().chain(modules).map(name).collect();
        names.push(self.library_name(definition.place));
        names.reverse();
        names.join("::")
    }
}
