//! The macros that need a context, and what sets each apart.

use crate::missing_set_up::Place;
use proc_macro2::TokenStream;
use structx_codegen::expand::{self, Context};

/// Defines [`Macro`] with its names, so that no variant can lack one.
macro_rules! macros {
    ($($Variant:ident = $name:literal,)*) => {
        #[derive(Clone, Copy)]
        pub enum Macro {
            $($Variant,)*
        }

        impl Macro {
            /// The word that stands for it where a `macro_rules!` passes a call on.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$Variant => $name,)*
                }
            }

            pub fn named(name: &str) -> Option<Self> {
                [$(Self::$Variant),*].into_iter().find(|kind| kind.name() == name)
            }
        }
    };
}

macros! {
    Args = "args",
    DeriveRecord = "derive_record",
    DeriveUnion = "derive_union",
    Extends = "extends",
    Fields = "fields",
    Matchx = "matchx",
    NamedArgs = "named_args",
    Pick = "pick",
    RecordType = "record_type",
    RecordValue = "record_value",
    Reshape = "reshape",
    UnionType = "union_type",
    UnionValue = "union_value",
    Unpack = "unpack",
}

/// How an expansion finds `structx-records`.
#[derive(Clone, Copy)]
pub enum Route {
    /// Through the registry, which the macro therefore needs. It stands in this place.
    Registry(Place),
    /// By the `$crate` of the `macro_rules!` that wraps it.
    Wrapper,
    /// By the name of a dependency, since a derive has no `$crate`.
    Dependency,
}

impl Macro {
    pub fn route(self) -> Route {
        match self {
            Self::RecordValue | Self::UnionValue | Self::Pick => Route::Registry(Place::Value),
            Self::RecordType | Self::UnionType => Route::Registry(Place::Type),
            Self::NamedArgs | Self::Fields | Self::Extends => Route::Registry(Place::Item),
            Self::Args | Self::Reshape | Self::Matchx | Self::Unpack => Route::Wrapper,
            Self::DeriveRecord | Self::DeriveUnion => Route::Dependency,
        }
    }

    /// Whether an editor must expand a call with this input again when the index changes.
    pub fn reads_index(self, input: &proc_macro::TokenStream) -> bool {
        let mentions = |words: &[&str]| {
            let text = input.to_string();
            words.iter().any(|word| text.contains(word))
        };
        match self {
            Self::DeriveRecord => mentions(&["flatten", "serde"]),
            Self::DeriveUnion => mentions(&["catalog"]),
            Self::Reshape | Self::Matchx | Self::Unpack => false,
            _ => true,
        }
    }

    pub fn expand(
        self,
        context: &Context<'_>,
        arguments: TokenStream,
        input: TokenStream,
    ) -> TokenStream {
        match self {
            Self::Args => expand::args(context, input),
            Self::DeriveRecord => expand::derive_record(context, input),
            Self::DeriveUnion => expand::derive_union(context, input),
            Self::Extends => expand::extends(context, arguments, input),
            Self::Fields => expand::fields(context, input),
            Self::Matchx => expand::matchx(context, input),
            Self::NamedArgs => expand::named_args(context, arguments, input),
            Self::Pick => expand::pick(context, input),
            Self::RecordType => expand::record_type(context, input),
            Self::RecordValue => expand::value(context, input),
            Self::Reshape => expand::reshape(context, input),
            Self::UnionType => expand::union_type(context, input),
            Self::UnionValue => expand::union_value(context, input),
            Self::Unpack => expand::unpack(context, input),
        }
    }
}
