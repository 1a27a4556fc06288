//! The sorted vectors, beside the standard library's collections.

use std::collections::{BTreeMap, BTreeSet};
use structx_grammar::sorted::{SortedMap, SortedSet};

#[test]
fn a_map_agrees_with_the_standard_one() {
    let mut rng = fastrand::Rng::with_seed(1);
    let (mut ours, mut standard) = (SortedMap::new(), BTreeMap::new());
    for value in 0..2000 {
        let key = rng.u8(..40);
        match rng.u8(..4) {
            0 => assert_eq!(ours.insert(key, value), standard.insert(key, value)),
            1 => assert_eq!(ours.remove(&key), standard.remove(&key)),
            2 => assert_eq!(ours.get_or_default(key), standard.entry(key).or_default()),
            _ => assert_eq!(ours.get(&key), standard.get(&key)),
        }
        assert_eq!(*ours, Vec::from_iter(standard.clone()));
    }
}

#[test]
fn a_set_agrees_with_the_standard_one() {
    let mut rng = fastrand::Rng::with_seed(1);
    for len in 0..40 {
        let lists = [(); 2].map(|()| Vec::from_iter((0..len).map(|_| rng.u8(..30))));
        let [left, right] = lists.clone().map(SortedSet::from_iter);
        let [first, second] = lists.map(BTreeSet::from_iter);
        assert!(left.iter().eq(&first));
        assert!(left.difference(&right).eq(first.difference(&second)));
    }
}
