//! Emits the impls by which a record publishes the digests of its attributes.
//!
//! `rt` is always the path of the runtime module with its last `::`, or nothing if its items are in scope.

use crate::meaning::digests;

/// For each of the [`digests`] of the attributes on a field, the `Trait for` and the body of an impl. The type itself
/// has an empty `field`.
pub fn digest_traits(rt: &str, field: &str, texts: &[String]) -> Vec<(String, String)> {
    let parts = |(topic, hash): (String, String)| {
        let key = digests::key(field, &topic);
        (
            format!("{rt}HasAttributes<{key}> for"),
            format!("{{ type Digest = {rt}Digest<{hash}>; }}"),
        )
    };
    digests::of(texts).into_iter().map(parts).collect()
}
