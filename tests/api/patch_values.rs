//! `patch::diff`, `is_empty` and `complete`, and the merger of two patches.

use fastrand::Rng;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use structx::*;

#[derive(Record, Clone, Debug, Default, PartialEq, Serialize)]
struct Screen {
    width: u8,
    height: u8,
    label: Option<u8>,
}

#[derive(Record, Clone, Debug, PartialEq, Serialize)]
struct Settings {
    title: Option<u8>,
    r#type: u8,
    #[record(nested)]
    main: Screen,
    #[record(nested)]
    boxed: Box<Screen>,
    #[record(nested)]
    spare: Option<Box<Screen>>,
    #[record(nested)]
    whole: Screen,
    #[record(nested)]
    list: Vec<Screen>,
}

#[extends(patch(Screen))]
#[derive(Record, Clone, Debug, PartialEq, Serialize, Deserialize)]
struct ScreenPatch {}

#[extends(patch(Settings - { whole, list }))]
#[derive(Record, Clone, Debug, PartialEq, Serialize, Deserialize)]
struct SentPatch {
    main: Option<ScreenPatch>,
    boxed: Option<Box<ScreenPatch>>,
    spare: Option<Option<ScreenPatch>>,
}

#[extends(?Settings)]
#[derive(Record, Clone, Debug, PartialEq)]
struct SettingsPatch {
    #[record(optional, nested)]
    main: Option<ScreenPatch>,
    #[record(optional, nested)]
    boxed: Option<ScreenPatch>,
    #[record(optional, nested)]
    spare: Option<Option<Box<ScreenPatch>>>,
}

fn maybe<T>(rng: &mut Rng, make: impl FnOnce(&mut Rng) -> T) -> Option<T> {
    rng.bool().then(|| make(rng))
}

fn small(rng: &mut Rng) -> u8 {
    rng.u8(..2)
}

fn screen(rng: &mut Rng) -> Screen {
    Screen { width: small(rng), height: small(rng), label: maybe(rng, small) }
}

fn settings(rng: &mut Rng) -> Settings {
    Settings {
        title: maybe(rng, small),
        r#type: small(rng),
        main: screen(rng),
        boxed: Box::new(screen(rng)),
        spare: maybe(rng, screen).map(Box::new),
        whole: screen(rng),
        list: maybe(rng, screen).into_iter().collect(),
    }
}

fn screen_patch(rng: &mut Rng) -> ScreenPatch {
    let label = maybe(rng, |rng| maybe(rng, small));
    ScreenPatch { width: maybe(rng, small), height: maybe(rng, small), label }
}

fn sent_patch(rng: &mut Rng) -> SentPatch {
    SentPatch {
        title: maybe(rng, |rng| maybe(rng, small)),
        r#type: maybe(rng, small),
        main: maybe(rng, screen_patch),
        boxed: maybe(rng, screen_patch).map(Box::new),
        spare: maybe(rng, |rng| maybe(rng, screen_patch)),
    }
}

fn seeds() -> impl Iterator<Item = Rng> {
    (0..2000).map(Rng::with_seed)
}

fn json(value: &impl Serialize) -> Value {
    serde_json::to_value(value).unwrap()
}

#[test]
fn applying_a_diff_gives_the_new_value() {
    for mut rng in seeds() {
        let (mut old, new) = (settings(&mut rng), settings(&mut rng));
        let change: SettingsPatch = patch::diff(&old, &new);
        assert_eq!(patch::is_empty(&change), old == new);
        assert_eq!(change.main.is_some(), old.main != new.main);
        assert_eq!(change.spare.is_some(), old.spare != new.spare);
        assert_eq!(change.whole.is_some(), old.whole != new.whole);
        assign_nested(&mut old, change);
        assert_eq!(old, new);
        assert!(patch::is_empty::<SettingsPatch>(&patch::diff(&old, &new)));
    }
}

#[test]
fn applying_a_merger_equals_applying_one_and_then_the_other() {
    for mut rng in seeds() {
        let (first, second) = (sent_patch(&mut rng), sent_patch(&mut rng));
        let mut stepwise = settings(&mut rng);
        let (mut at_once, mut merger) = (stepwise.clone(), first.clone());
        assign_nested(&mut stepwise, first);
        assign_nested(&mut stepwise, second.clone());
        assign_nested(&mut merger, second);
        assign_nested(&mut at_once, merger);
        assert_eq!(at_once, stepwise);
    }
}

#[test]
fn an_object_after_a_null_starts_from_the_default() {
    let read = |value| serde_json::from_value::<SentPatch>(value).unwrap();
    let mut merger = read(json!({ "spare": null }));
    assign_nested(&mut merger, read(json!({ "spare": { "width": 1 } })));
    assert_eq!(json(&merger), json!({ "spare": { "width": 1, "height": 0, "label": null } }));
}

#[test]
fn a_merger_acts_on_json_as_its_two_merge_patches_do() {
    for mut rng in seeds() {
        let (mut first, second) = (sent_patch(&mut rng), sent_patch(&mut rng));
        // RFC 7396 starts such an object from `{}`, and not from a default.
        if matches!((&first.spare, &second.spare), (Some(None), Some(Some(_)))) {
            continue;
        }
        let mut stepwise = json(&settings(&mut rng));
        let mut at_once = stepwise.clone();
        json_patch::merge(&mut stepwise, &json(&first));
        json_patch::merge(&mut stepwise, &json(&second));
        assign_nested(&mut first, second);
        json_patch::merge(&mut at_once, &json(&first));
        assert_eq!(at_once, stepwise);
    }
}

#[test]
fn complete_gives_the_whole_or_names_the_first_field_that_is_missing() {
    for mut rng in seeds() {
        let whole = settings(&mut rng);
        let mut give = |screen: &Screen, path: &str| {
            let height = (rng.u8(..5) > 0).then_some(screen.height);
            let patch =
                ScreenPatch { width: Some(screen.width), height, label: screen.label.map(Some) };
            (patch, height.is_none().then(|| format!("missing field `{path}.height`")))
        };
        let (main, boxed) = (give(&whole.main, "main"), give(&whole.boxed, "boxed"));
        let (spare, in_spare) = whole.spare.as_ref().map(|it| give(it, "spare")).unzip();
        let has_type = rng.u8(..5) > 0;
        let layers = SettingsPatch {
            title: whole.title.map(Some),
            r#type: has_type.then_some(whole.r#type),
            main: Some(main.0),
            boxed: Some(boxed.0),
            spare: spare.map(|it| Some(Box::new(it))),
            whole: Some(whole.whole.clone()),
            list: Some(whole.list.clone()),
        };
        let last = (!has_type).then(|| "missing field `type`".to_owned());
        let expected = boxed.1.or(main.1).or(in_spare.flatten()).or(last).map_or(Ok(whole), Err);
        assert_eq!(patch::complete(layers).map_err(|error| error.to_string()), expected);
    }
}

#[test]
fn a_smaller_nested_patch_goes_into_a_larger() {
    let mut layers = reshape!(SettingsPatch { .. });
    assign_nested(&mut layers, structx! { main?: Some(structx! { width?: Some(3_u8) }) });
    assign_nested(&mut layers, structx! { main?: Some(structx! { height?: Some(4_u8) }) });
    assert_eq!(layers.main, Some(ScreenPatch { width: Some(3), height: Some(4), label: None }));
}

#[test]
fn anonymous_patches_may_have_fields_that_are_always_present() {
    let given = structx! { id: 1_u8, name?: None::<u8>, nick?: Some("n") };
    let whole: Structx! { id: u8, name?: u8, nick: &str } = patch::complete(given).unwrap();
    assert_eq!((whole.id, whole.name, whole.nick), (1, None, "n"));

    let (old, mut new) = (settings(&mut Rng::with_seed(1)), settings(&mut Rng::with_seed(1)));
    new.main.width = 9;
    let change: Structx! { r#type: u8, main?: Structx! { width?: u8, height?: u8 } } =
        patch::diff(&old, &new);
    assert_eq!(
        (change.r#type, change.main.map(|it| (it.width, it.height))),
        (new.r#type, Some((Some(9), None)))
    );
}

#[test]
fn generic_and_flattened_bases_need_traits_only_of_the_patched_fields() {
    #[derive(Debug)]
    struct Handle;
    #[derive(Record, Debug)]
    struct Stamp {
        edits: u8,
    }
    #[derive(Record, Debug)]
    struct Entry<T> {
        #[record(flatten)]
        stamp: Stamp,
        value: T,
        handle: Handle,
    }
    fn changes<T: Clone + PartialEq>(
        old: &Entry<T>,
        new: &Entry<T>,
    ) -> Structx! { ..?Entry<T> - { handle } } {
        patch::diff(old, new)
    }
    let entry = |edits, value| Entry { stamp: Stamp { edits }, value, handle: Handle };
    let change = changes(&entry(1, 'a'), &entry(2, 'a'));
    assert_eq!((change.edits, change.value), (Some(2), None));

    let made: Entry<char> =
        patch::complete(structx! { edits?: Some(3_u8), value?: Some('b'), handle: Handle })
            .unwrap();
    assert_eq!((made.stamp.edits, made.value), (3, 'b'));
}

#[test]
fn an_optional_field_in_the_place_of_a_nested_one_is_merged() {
    #[derive(Record)]
    struct Window {
        #[record(nested)]
        screen: Screen,
    }
    #[extends(?Window)]
    #[derive(Record)]
    struct Layer {
        #[record(optional)]
        screen: Option<ScreenPatch>,
    }
    let layer = |width, height| Layer { screen: Some(ScreenPatch { width, height, label: None }) };
    let mut merger = layer(Some(1), None);
    assign_nested(&mut merger, layer(None, Some(2)));
    assert_eq!(merger.screen, layer(Some(1), Some(2)).screen);
}
