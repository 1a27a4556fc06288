//! What one path resolves to at each place where it is a base, and which of those a call gets.

use super::base::Finding;
use super::base_error::{BaseError, Reason};
use super::site::{Call, Position, Site};

/// Each finding for a path, in order, with its sites. Nearly always there is one.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Resolutions(Vec<(Finding, Vec<Site>)>);

stored!(Resolutions { 0 });

impl Resolutions {
    /// Notes what the path means at a site.
    pub fn insert(&mut self, site: Site, finding: &Finding) {
        let at = self.0.binary_search_by(|(known, _)| known.cmp(finding)).unwrap_or_else(|at| {
            self.0.insert(at, (finding.clone(), Vec::new()));
            at
        });
        let sites = &mut self.0[at].1;
        if let Err(at) = sites.binary_search(&site) {
            sites.insert(at, site);
        }
    }

    /// Every site, with its finding.
    pub fn sites(&self) -> impl Iterator<Item = (&Site, &Finding)> {
        self.0.iter().flat_map(|(finding, sites)| sites.iter().map(move |site| (site, finding)))
    }

    /// What `path` means in a call.
    pub(super) fn in_call(&self, path: &str, call: Call<'_>) -> Finding {
        if let [(only, _)] = &self.0[..] {
            return only.clone();
        }
        let position = (call.position)();
        let likely = match &position {
            Some(position) => self.at(position, call),
            None => self.in_target(call),
        };
        if let [only] = likely[..] {
            return only.clone();
        }
        let mut outlines: Vec<Finding> =
            likely.into_iter().map(|finding| Ok(finding.clone()?.outline())).collect();
        outlines.dedup();
        if let [only] = &outlines[..] {
            return only.clone();
        }
        let reason = if position.is_some() { Reason::SeveralMeanings } else { Reason::NoPosition };
        Err(BaseError::new(reason, path))
    }

    /// For a call that knows its position.
    fn at(&self, position: &Position, call: Call<'_>) -> Vec<&Finding> {
        let distance = |site: &Site| site.distance(Some(position));
        if let Some(nearest) = self.sites().filter_map(|(site, _)| distance(site)).min() {
            return self.with(&|site| distance(site) == Some(nearest));
        }
        // A call that is at no known position is in a doctest.
        let mut likely = self.with_or_all(&|site| site.words == call.words);
        if likely.len() > 1 {
            let in_doctests = self.with(&|site| site.position.is_none());
            likely.retain(|finding| finding.is_ok() && in_doctests.contains(finding));
        }
        likely
    }

    /// For a call that knows only its words and its crate.
    fn in_target(&self, call: Call<'_>) -> Vec<&Finding> {
        let own = Some(call.crate_name);
        let target = own.filter(|_| self.sites().any(|(site, _)| site.target().as_deref() == own));
        self.with_or_all(&|site| site.words == call.words && site.target().as_deref() == target)
    }

    /// The findings that have such a site.
    fn with(&self, is_wanted: &dyn Fn(&Site) -> bool) -> Vec<&Finding> {
        let wanted = self.0.iter().filter(|(_, sites)| sites.iter().any(is_wanted));
        wanted.map(|(finding, _)| finding).collect()
    }

    fn with_or_all(&self, is_wanted: &dyn Fn(&Site) -> bool) -> Vec<&Finding> {
        let wanted = self.with(is_wanted);
        if wanted.is_empty() { self.with(&|_| true) } else { wanted }
    }
}
