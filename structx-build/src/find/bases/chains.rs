//! Follows a base to its own bases, reads each definition once, and applies the limits on chains.

use super::Bases;
use crate::find::resolve::Definition;
use std::collections::BTreeMap;
use structx_grammar::model::base::{Base, Finding};
use structx_grammar::model::base_error::{BaseError, MAX_BASE_WEIGHT, MAX_CHAIN, Reason};

#[derive(Default)]
pub struct Chains {
    known: BTreeMap<Definition, Finding>,
    /// The definitions being read, outermost first.
    reading: Vec<Reading>,
    /// A definition that the recursion was too deep to enter. Those being read are then given up.
    postponed: Option<Definition>,
}

/// A definition, and what its bases have shown so far.
struct Reading {
    definition: Definition,
    path: String,
    depth: usize,
    has_base_past_a_limit: bool,
}

impl Bases<'_> {
    /// The finding for a definition. It does not depend on the order in which a chain is met.
    pub(super) fn fields_of(&mut self, definition: Definition, path: &str) -> Finding {
        if self.chains.reading.is_empty() {
            self.read_from_the_far_end(definition, path);
        }
        let finding = self.read_once(definition, path).and_then(|base| within_limits(base, path));
        if let Some(user) = self.chains.reading.last_mut() {
            match &finding {
                Ok(base) => user.depth = user.depth.max(base.depth + 1),
                Err(error) => user.has_base_past_a_limit |= error.is_past_a_limit(),
            }
        }
        finding
    }

    /// Reads a chain of any length, with a bounded recursion.
    fn read_from_the_far_end(&mut self, definition: Definition, path: &str) {
        let mut waiting = vec![definition];
        while let Some(&next) = waiting.last() {
            let _ = self.read_once(next, path);
            match self.chains.postponed.take() {
                // A cycle that is longer than the limit.
                Some(deeper) if waiting.contains(&deeper) => {
                    self.chains.known.insert(deeper, Err(BaseError::new(Reason::TooDeep, path)));
                }
                Some(deeper) => waiting.push(deeper),
                None => drop(waiting.pop()),
            }
        }
    }

    fn read_once(&mut self, definition: Definition, path: &str) -> Finding {
        let Chains { known, reading, postponed } = &mut self.chains;
        if let Some(known) = known.get(&definition) {
            return known.clone();
        }
        if let Some(start) = reading.iter().position(|earlier| earlier.definition == definition) {
            let cycle: Vec<&str> = reading[start..].iter().map(|earlier| &*earlier.path).collect();
            return Err(BaseError {
                detail: cycle.join("` → `"),
                ..BaseError::new(Reason::Cycle, path)
            });
        }
        if reading.len() == MAX_CHAIN || postponed.is_some() {
            postponed.get_or_insert(definition);
            return Err(BaseError::new(Reason::TooDeep, path));
        }

        reading.push(Reading {
            definition,
            path: path.into(),
            depth: 0,
            has_base_past_a_limit: false,
        });
        let read = self.read(definition, path);
        let Some(Reading { depth, has_base_past_a_limit, .. }) = self.chains.reading.pop() else {
            return read;
        };
        let finding = match read {
            Ok(base) => Ok(Base { depth, ..base }),
            Err(_) if has_base_past_a_limit => Err(BaseError::new(Reason::BaseIsRefused, path)),
            Err(error) => Err(error),
        };
        if self.chains.postponed.is_none() {
            self.chains.known.insert(definition, finding.clone());
        }
        finding
    }
}

fn within_limits(base: Base, path: &str) -> Finding {
    if base.depth >= MAX_CHAIN {
        Err(BaseError::new(Reason::TooDeep, path))
    } else if base.weight > MAX_BASE_WEIGHT {
        Err(BaseError::new(Reason::TooHeavy, path))
    } else {
        Ok(base)
    }
}
