//! Why the build script cannot tell the fields of a base.

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct BaseError {
    pub reason: Reason,
    /// The base, as it is written.
    pub path: String,
    /// The bases of a [`Reason::Cycle`], or the message of a [`Reason::Mistake`].
    pub detail: String,
}

stored!(BaseError { reason, path, detail });

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reason {
    NotFound,
    NotAPath,
    /// A macro supplied the path.
    NotSeen,
    InAnotherCrate,
    ConditionalInAnotherCrate,
    /// The path leads nowhere, and several types have its last name.
    SeveralTypes,
    /// The path means several bases in the package, and the call is at none of their sites.
    SeveralMeanings,
    /// The same, where the macro is not told its position.
    NoPosition,
    Unreadable,
    OtherAlias,
    NoDerive,
    OtherItem,
    /// A container that `flatten` cannot look into.
    Container,
    Cycle,
    TooDeep,
    TooHeavy,
    /// The base, or one further down its chain, has one of those two errors.
    BaseIsRefused,
    DeriveComesFirst,
    /// The base's own definition has a mistake.
    Mistake,
}

stored_variants!(Reason {
    NotFound,
    NotAPath,
    NotSeen,
    InAnotherCrate,
    ConditionalInAnotherCrate,
    SeveralTypes,
    SeveralMeanings,
    NoPosition,
    Unreadable,
    OtherAlias,
    NoDerive,
    OtherItem,
    Container,
    Cycle,
    TooDeep,
    TooHeavy,
    BaseIsRefused,
    DeriveComesFirst,
    Mistake
});

/// As deep as rustc follows a chain of bases by default.
pub const MAX_CHAIN: usize = 128;

/// The most types that rustc may have to walk through at each mention of a base.
pub const MAX_BASE_WEIGHT: usize = 50_000;

/// How a user names what the build script could not find.
#[derive(Clone, Copy)]
pub enum Listing {
    Fields,
    Tags,
    Flattened,
}

impl BaseError {
    pub fn new(reason: Reason, path: &str) -> Self {
        Self { reason, path: path.into(), detail: String::new() }
    }

    pub fn mistake(message: &impl ToString) -> Self {
        Self { detail: message.to_string(), ..Self::new(Reason::Mistake, "") }
    }

    pub fn is_in_another_crate(&self) -> bool {
        matches!(self.reason, Reason::InAnotherCrate | Reason::ConditionalInAnotherCrate)
    }

    pub fn is_past_a_limit(&self) -> bool {
        matches!(self.reason, Reason::TooDeep | Reason::TooHeavy | Reason::BaseIsRefused)
    }

    /// Whether listing the names is no way around it, since rustc would still have to walk the base.
    pub fn refuses_a_list(&self) -> bool {
        matches!(self.reason, Reason::TooHeavy | Reason::BaseIsRefused)
    }

    /// What went wrong, with no advice.
    pub fn cause(&self) -> String {
        let Self { reason, path, detail } = self;
        match reason {
            Reason::NotFound => format!(
                "cannot find the base `{path}`: a base is a struct with `#[derive(Record)]`, or an alias of a \
                 record, written out in this package"
            ),
            Reason::NotAPath => "a base is the path of a derived struct or of an alias of a record".into(),
            Reason::NotSeen => {
                format!("the build script did not see `{path}` used as a base, as happens when a macro supplies it")
            }
            Reason::InAnotherCrate => {
                format!("the base `{path}` is in another crate, where the build script finds no source for it")
            }
            Reason::ConditionalInAnotherCrate => {
                format!("the base `{path}` is in another crate, where a `cfg` or a macro decides its fields")
            }
            Reason::SeveralTypes => {
                format!("the base `{path}` is ambiguous: several types in this package have that name")
            }
            Reason::SeveralMeanings | Reason::NoPosition => format!(
                "`{path}` is ambiguous: this package has several bases under that path, and the build script \
                 cannot tell which is meant here"
            ),
            Reason::Unreadable => format!("the build script cannot read the base `{path}`"),
            Reason::OtherAlias => {
                format!("the base `{path}` is not an alias of a closed record, of a union or of a derived type")
            }
            Reason::NoDerive => format!("the base `{path}` is not a record"),
            Reason::OtherItem => format!("the base `{path}` is not a struct, nor an enum with `#[derive(Union)]`"),
            Reason::Container => "only a record or a `Box` of one can".into(),
            Reason::Cycle => format!("these bases form a cycle: `{detail}` → `{path}`"),
            Reason::TooDeep | Reason::BaseIsRefused => format!("a chain of bases is longer than the limit of {MAX_CHAIN}"),
            Reason::TooHeavy => format!("the chain of bases behind `{path}` branches so often that it reaches its bases in more than {MAX_BASE_WEIGHT} ways"),
            Reason::DeriveComesFirst => {
                "`#[extends]` must come before `#[derive]`, which otherwise misses the inherited fields".into()
            }
            Reason::Mistake => detail.clone(),
        }
    }

    /// What went wrong, and what to do.
    pub fn message(&self, listing: Listing) -> String {
        let path = &self.path;
        let list = match listing {
            Listing::Fields => format!("list the fields: `..{path} {{ a, b }}`"),
            Listing::Tags => format!("list the tags: `..{path} {{ Empty, Bad(_) }}`"),
            Listing::Flattened => "list the fields: `#[record(flatten(a, b))]`".into(),
        };
        let advice = match self.reason {
            Reason::NotFound | Reason::NotAPath => format!("for any other type, {list}"),
            Reason::InAnotherCrate => format!(
                "it reads only the public types of a dependency by `path`, so for one from git or a registry, and \
                 in a crate that you publish, {list}"
            ),
            Reason::NotSeen
            | Reason::ConditionalInAnotherCrate
            | Reason::Unreadable
            | Reason::OtherAlias
            | Reason::OtherItem => list,
            Reason::SeveralTypes => "write its path from `crate::`".into(),
            Reason::SeveralMeanings => format!("rename one, or {list}"),
            Reason::NoPosition => {
                format!("Rust 1.88 and later can tell. Before that, rename one, or {list}")
            }
            Reason::NoDerive => "add `#[derive(Record)]` to it".into(),
            Reason::Container => "remove `flatten`".into(),
            Reason::Cycle => "write out the fields of one".into(),
            Reason::TooDeep | Reason::TooHeavy | Reason::BaseIsRefused => {
                format!("write out the fields or tags of `{path}`")
            }
            Reason::DeriveComesFirst => "move it up".into(),
            Reason::Mistake => return self.cause(),
        };
        format!("{}; {advice}", self.cause())
    }

    /// The message for a field with `#[record(flatten)]` whose type has this path.
    pub fn flatten_message(&self, path: &str) -> String {
        format!("`{path}` cannot be flattened: {}", self.message(Listing::Flattened))
    }
}
