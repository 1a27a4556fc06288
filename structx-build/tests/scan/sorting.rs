use fastrand::Rng;
use std::collections::BTreeMap;
use structx_grammar::sorted::{Map, sort_by};

#[test]
fn the_small_sort_and_map_agree_with_the_standard_librarys() {
    for seed in 0..500 {
        let mut rng = Rng::with_seed(seed);
        let mut items: Vec<(u8, usize)> =
            (0..rng.usize(..40)).map(|at| (rng.u8(..12), at)).collect();
        let map: Map<u8, usize> = items.iter().copied().collect();
        assert!(
            map.into_iter().eq(items.iter().copied().collect::<BTreeMap<_, _>>()),
            "seed {seed}"
        );

        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        sort_by(&mut items, |left, right| left.0.cmp(&right.0));
        assert_eq!(items, expected, "seed {seed}");
    }
}
