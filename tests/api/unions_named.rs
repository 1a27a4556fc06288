//! `#[derive(Union)]`.

use std::io;
use structx::*;

type Narrow = Enumx! { Missing, Range { low: u8, high: u8 } };

#[derive(Union, Debug, thiserror::Error)]
enum Failure {
    #[error("io")]
    Io(#[from] io::Error),
    #[error("inner")]
    Inner(#[from] Inner),
    #[error("{low} to {high}")]
    Range { low: u8, high: u8 },
    #[error("missing")]
    Missing,
}

#[derive(Union, Debug, thiserror::Error)]
#[error("inner")]
enum Inner {
    Missing = 7,
}

#[test]
fn unions_widen_into_it_beside_thiserrors_from() {
    let run = |step: u8| -> Result<(), Failure> {
        match step {
            0 => Err(Narrow::Range { low: 1, high: 2 })?,
            1 => Err(io::Error::other("gone"))?,
            _ => Err(Inner::Missing)?,
        }
    };
    assert_eq!([0, 1, 2].map(|step| run(step).unwrap_err().to_string()), ["1 to 2", "io", "inner"]);
}

#[test]
fn it_is_matched_spread_and_widened() {
    type Wider = Enumx! { ..Failure - { Inner }, Late };
    let narrowed = |failure: Failure| -> Wider {
        matchx!(failure { Inner(_) => Wider::Late, rest => rest.into() })
    };
    assert!(matches!(narrowed(Inner::Missing.widen()), Wider::Missing));
    assert_eq!(
        matchx!(&Failure::Range { low: 1, high: 2 } { Range { high, .. } => *high, _ => 0 }),
        2
    );
}

#[test]
fn it_may_be_generic_and_empty() {
    #[derive(Union, Debug, PartialEq)]
    enum Either<'a, T: Copy, const N: usize = 1>
    where
        T: Default,
    {
        Left(&'a str),
        Right([T; N]),
        Again(Box<Self>),
    }
    #[derive(Union)]
    enum Never {}
    let mut either: Either<'_, u8> = enumx!(Right([1])).into();
    matchx!(&mut either { Right([first]) => *first += 1, Left(_) | Again(_) => {} });
    assert_eq!(either, Either::Right([2]));
    assert_eq!(Ok::<u8, Never>(1).map_err(Union::widen::<Narrow>), Ok(1));
}
