use structx::*;
registry!();

#[derive(Union, Debug, thiserror::Error)]
#[union(catalog)]
enum Generic<T> {
    #[error("{0}")]
    Holds(T),
}

#[derive(Union, Debug, thiserror::Error)]
#[union(catalog)]
enum Whole {
    #[error("{:?}", self)]
    Itself,
}

#[derive(Union, Debug, thiserror::Error)]
#[union(catalog)]
enum Levels {
    #[error("{0} is too loud")]
    TooLoud(u8),
}

fn main() {
    let other: Enumx! { TooLoud(u64), Quiet } = enumx!(Quiet).into();
    let _: &dyn std::error::Error = &other;
}
