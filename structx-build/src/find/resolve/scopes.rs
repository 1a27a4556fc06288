//! The scopes around a place, their items, and where those are visible.

use super::{Definition, Failure, Lookup, Named, Resolver};
use crate::cargo::manifest::Manifest;
use crate::syntax::attributes::visibility_start;
use crate::syntax::cfg::{self, Untold};
use crate::syntax::outline::{Item, ItemKind, Scope};
use structx_grammar::model::place::Place;

impl<'a> Resolver<'a> {
    /// The sibling that a place is in, or `None` in the package itself.
    pub fn owner(&self, place: Place) -> Option<usize> {
        self.sources.all[place.source].owner
    }

    pub(super) fn manifest(&self, place: Place) -> &'a Manifest {
        self.owner(place).map_or(self.manifest, |owner| &self.sources.siblings[owner].manifest)
    }

    pub fn scope(&self, place: Place) -> &'a Scope {
        &self.sources.all[place.source].outline().scopes[place.scope]
    }

    /// The place, then each scope around it up to the crate's root.
    pub fn outward(&self, place: Place) -> impl Iterator<Item = Place> + use<'a> {
        let sources = self.sources;
        // Files can load each other in a ring.
        let mut mounts_left = sources.all.len();
        std::iter::successors(Some(place), move |&Place { source, scope }| {
            match sources.all[source].outline().scopes[scope].parent {
                Some(scope) => Some(Place { source, scope }),
                None => {
                    mounts_left = mounts_left.checked_sub(1)?;
                    sources.mount_of(source).map(|mount| mount.from)
                }
            }
        })
    }

    pub fn is_module(&self, place: Place) -> bool {
        match place.scope {
            0 => !self.sources.mount_of(place.source).is_some_and(|mount| mount.is_include),
            _ => self.scope(place).module.is_some(),
        }
    }

    pub(super) fn modules_around(&self, place: Place) -> impl Iterator<Item = Place> {
        self.outward(place).filter(|&place| self.is_module(place))
    }

    pub(super) fn module_of(&self, place: Place) -> Place {
        self.modules_around(place).next().unwrap_or(place)
    }

    pub(super) fn parent_module(&self, place: Place) -> Lookup {
        self.modules_around(place).nth(1).map(Named::Module).ok_or(Failure::Unknown)
    }

    /// The `mod` that defines a module. A crate's root has none.
    pub fn definition_of(&self, module: Place) -> Option<Definition> {
        match self.scope(module) {
            &Scope { module: Some(keyword), parent: Some(scope), .. } => {
                Some(Definition { place: Place { scope, ..module }, keyword })
            }
            _ => self
                .sources
                .mount_of(module.source)
                .map(|mount| Definition { place: mount.from, keyword: mount.token }),
        }
    }

    /// Whether the names in scope at `outer` are in scope at `inner`, unless they are hidden.
    pub fn encloses(&self, outer: Place, inner: Place) -> bool {
        self.module_of(outer) == self.module_of(inner)
            && self.outward(inner).any(|place| place == outer)
    }

    /// A scope's items of one name, those that this configuration compiles first.
    pub fn items(&self, place: Place, name: &str) -> Vec<&'a Item> {
        let (mut items, others): (Vec<&Item>, Vec<&Item>) = self
            .scope(place)
            .items
            .iter()
            .filter(|item| item.name == name)
            .partition(|item| self.passes(place, item, Untold::Off) == Some(true));
        items.extend(others);
        items
    }

    /// Whether an item's `cfg`s hold. Those of a module may stand inside it.
    fn passes(&self, place: Place, item: &Item, untold: Untold) -> Option<bool> {
        let body = match item.kind {
            ItemKind::InlineModule(scope) => Some(Place { scope, ..place }),
            ItemKind::FileModule => {
                let mut mounts = self.sources.mounts_from(place).iter();
                let mount = mounts.find(|mount| mount.token == item.keyword);
                mount.map(|mount| Place { source: mount.source, scope: 0 })
            }
            _ => None,
        };
        let outer = cfg::item_passes(self.sources.all[place.source].tokens(), item.keyword, untold);
        cfg::all(body.map(|body| self.scope_passes(body, untold)).into_iter().chain([outer]))
    }

    pub(super) fn scope_passes(&self, place: Place, untold: Untold) -> Option<bool> {
        cfg::scope_passes(self.sources.all[place.source].tokens(), self.scope(place), untold)
    }

    /// The scope whose names a scope's items count among. That of an arm is the one around its macro.
    pub(super) fn outside_arms(&self, place: Place) -> Place {
        self.outward(place).find(|&scope| self.scope(scope).arm.is_none()).unwrap_or(place)
    }

    /// Whether a scope has items of this name, and a `cfg` surely removes them all.
    pub(super) fn is_turned_off(&self, place: Place, name: &str) -> bool {
        let items = self.items(place, name);
        !items.is_empty()
            && items.iter().all(|item| self.passes(place, item, Untold::Unknown) == Some(false))
    }

    /// Those of [`Self::items`] that are visible at `viewer`.
    pub fn visible_items(&self, place: Place, name: &str, viewer: Place) -> Vec<&'a Item> {
        let mut items = self.items(place, name);
        items.retain(|item| self.is_visible(place, item.keyword, viewer));
        items
    }

    /// Whether the item at a keyword of `place` is visible at `viewer`.
    pub(super) fn is_visible(&self, place: Place, keyword: usize, viewer: Place) -> bool {
        let tokens = self.sources.all[place.source].tokens();
        let start = visibility_start(tokens, keyword);
        let is_public = tokens.text(start) == "pub";
        if is_public && tokens.symbol(start + 1) != b'(' {
            return true;
        }
        let restriction = if is_public { tokens.inside(start + 1) } else { 0..0 };
        let words: Vec<&str> = restriction.map(|at| tokens.text(at)).collect();
        let mut modules = self.modules_around(place);
        // `pub(in path)` names a module around the item, so only the path's length matters.
        let limit = match words.iter().position(|word| *word == "crate") {
            Some(at) => {
                let modules: Vec<Place> = modules.collect();
                modules.into_iter().nth_back((words.len() - at) / 3)
            }
            None => modules.nth(words.iter().filter(|word| **word == "super").count()),
        };
        self.outward(viewer).any(|around| Some(around) == limit)
    }

    /// A glob at `place` passes on only what both it and `viewer` can see of `module`. So this is
    /// the one of the two that shares fewer modules with it.
    pub(super) fn stricter_viewer(&self, place: Place, viewer: Place, module: Place) -> Place {
        let shared = |one: Place| {
            self.outward(one)
                .filter(|around| self.outward(module).any(|place| place == *around))
                .count()
        };
        if shared(viewer) < shared(place) { viewer } else { place }
    }
}
