//! `shapes!`. The build script has done its work, so only mistakes remain to report.

use crate::grammar::error::{Error, Result};
use crate::grammar::shapes::Listed;
use crate::grammar::tokens::error;
use crate::model::index::Index;
use crate::support::host::Host;
use proc_macro2::{TokenStream, TokenTree};

const NOT_READ: &str = "the build script did not read this order, so it would have no effect; write it out \
                        in a file of the package, where no macro supplies its names";

pub fn shapes(index: &Index, host: Host, input: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    let checked = Listed::parse_all(&tokens).and_then(|all| {
        let mut ordered = all.iter().filter(|listed| listed.is_ordered);
        ordered.try_for_each(|listed| check_order(index, host, listed))
    });
    checked.err().map(Error::into_compile_error).unwrap_or_default()
}

fn check_order(index: &Index, host: Host, listed: &Listed<'_>) -> Result<()> {
    for (subject, names) in listed.meanings().flat_map(|written| written.parts()) {
        let declarations: Vec<_> = index.orders.declarations(subject).collect();
        if !declarations.contains(&&names) {
            // An editor's index is as old as the last save.
            return if host.has_stale_index() {
                Ok(())
            } else {
                Err(error(listed.tokens, NOT_READ))
            };
        }
        // Of two declarations, only one reports the other.
        if *declarations[0] != names {
            let message = format!(
                "these names are declared in two orders, `{}` here and `{}` elsewhere in the package; a set of \
                 names is one type, so keep one, and use a tuple or a named type for the other",
                names.join(", "),
                declarations[0].join(", ")
            );
            return Err(error(listed.tokens, message));
        }
    }
    Ok(())
}
