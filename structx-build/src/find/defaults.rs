//! Finds `name: Type = value` under `#[named_args]`.
//!
//! rustc refuses that as it parses the file, before the macro could say what to write.

use crate::cargo::manifest::Manifest;
use crate::files::sources::Sources;
use crate::syntax::macro_names::Macro;
use crate::syntax::outline::Call;
use crate::syntax::{cfg, lists};
use structx_grammar::grammar::named_args::default_advice;

/// The error for the first one in a file that every build of the library or a binary parses.
pub fn misplaced_default(manifest: &Manifest, sources: &Sources<'_>) -> Option<String> {
    let main_crates = manifest.crates().filter(|target| !target.is_auxiliary);
    let roots: Vec<usize> = main_crates.filter_map(|target| sources.find(&target.root)).collect();
    let is_always_parsed = |source: usize| {
        roots.contains(&sources.root_of(source))
            && sources.mounts_above(source).all(|mount| {
                cfg::is_surely_compiled(sources.all[mount.from.source].tokens(), mount.token)
                    == Some(true)
            })
    };
    sources.own.clone().find_map(|number| {
        let source = &sources.all[number];
        let tokens = sources.all[number].tokens();
        let in_signature = |call: &Call| {
            let after = tokens.after(call.bracket?);
            let is_ours = sources.names.means(&tokens.name(call.name), Macro::NamedArgs);
            (is_ours && !source.outline().scopes[call.scope].is_in_macro).then_some(())?;
            let keyword = (after..tokens.find(after, b"{;")).find(|&at| tokens.text(at) == "fn")?;
            let parameters = lists::fields(tokens, lists::outside_generics(tokens, keyword, b'(')?);
            parameters.into_iter().find_map(|parameter| {
                let equals = lists::outside_generics(tokens, parameter.ty.start, b'=')?;
                (equals + 1 < parameter.ty.end && parameter.has_name).then_some((parameter, equals))
            })
        };
        let (parameter, equals) = source.outline().calls.iter().find_map(in_signature)?;
        let position = source.position_after(equals).filter(|_| is_always_parsed(number))?;
        let value = tokens.span_text(equals + 1..parameter.ty.end).replace('\n', " ");
        let advice = default_advice(tokens.text(parameter.start), &value);
        Some(format!("{}:{}:{}: {advice}", position.file, position.line, position.column - 1))
    })
}
