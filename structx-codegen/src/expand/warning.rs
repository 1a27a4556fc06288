//! Warnings about spreads. A stable macro can warn only by using something deprecated.

use crate::grammar::spread::Spread;
use crate::grammar::tokens::generated_at;
use crate::layout::record::Layout;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// `ty`, with each warning that the spreads call for. `keeps_serde` says that marks are copied.
pub fn about_spreads(
    rt: &TokenStream,
    spreads: &[Spread<'_>],
    layout: &Layout,
    keeps_serde: bool,
    mut ty: TokenStream,
) -> TokenStream {
    for (at, (spread, base)) in spreads.iter().zip(&layout.bases).enumerate() {
        let text = spread.text();
        if base.finding.as_ref().is_ok_and(|found| found.hides_all) && !base.is_listed {
            let note = format!(
                "`{text}` gives no field here, because all its fields are less visible than \
                 itself; make them as visible as `{text}`"
            );
            ty = warned(rt, ty, spread.span(), "base_offers_no_field", &note);
        }
        let losing = layout.kept().filter(|it| it.spread == at && it.field.is_unserialized);
        for name in losing.filter(|_| !keeps_serde && !base.is_listed).map(|it| &it.field.name) {
            let note = format!(
                "serde skips `{name}` in `{text}`, and would write it out here; omit it with \
                 `{text} - {{ {name} }}`, list it by name, or give `#[extends]` `keep(serde)`"
            );
            ty = warned(rt, ty, spread.span(), "field_loses_its_serde_skip", &note);
        }
    }
    ty
}

fn warned(rt: &TokenStream, ty: TokenStream, span: Span, name: &str, note: &str) -> TokenStream {
    let name = Ident::new(name, generated_at(span));
    quote!(#rt::Beside<#ty, {
        #[deprecated(note = #note)]
        const fn #name() -> ::core::primitive::bool { true }
        #name()
    }>)
}
