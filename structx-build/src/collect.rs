//! Reads each macro call with the shared grammar, and enters what it needs in the index.
//!
//! A call that does not parse is passed over: if rustc reaches it, the macro says what is wrong.

use crate::bases::Bases;
use crate::macro_names::Macro;
use crate::manifest::Manifest;
use crate::source::outline::Call;
use crate::source::{Source, attributes, convert};
use crate::sources::{Place, Sources};
use proc_macro2::TokenTree;
use structx_codegen::grammar::field::{parse_shapes, shape_of};
use structx_codegen::grammar::fields_trait::FieldsTrait;
use structx_codegen::grammar::named_args::{Parameters, find_parameters};
use structx_codegen::grammar::pick::Pick;
use structx_codegen::grammar::record_type::{RecordType, Selection, Spread};
use structx_codegen::grammar::value::Value;
use structx_codegen::index::{Finding, Index, Site};
use structx_codegen::spread::Layout;
use syn::Result;

const DERIVE_COMES_FIRST: &str = "`#[extends]` must come before `#[derive]`, which otherwise \
                                  misses the inherited fields; move it up";

pub fn collect(sources: &Sources<'_>, manifest: &Manifest, index: &mut Index) {
    let mut bases = Bases::new(sources, manifest);
    for &number in &sources.relevant {
        let source = &sources.all[number];
        for call in &source.outline().calls {
            for &meaning in sources.names.meanings(&source.tokens().name(call.name)) {
                let place = Place { source: number, scope: call.scope };
                let _ = Reader { source, place, call, bases: &mut bases, index }.read(meaning);
            }
        }
    }
}

struct Reader<'a, 'b> {
    source: &'a Source,
    place: Place,
    call: &'a Call,
    bases: &'a mut Bases<'b>,
    index: &'a mut Index,
}

impl Reader<'_, '_> {
    fn read(&mut self, meaning: Macro) -> Result<()> {
        let tokens = self.source.tokens();
        let input = || convert::trees(tokens, tokens.inside(self.call.name + 2));
        match (meaning, self.call.bracket) {
            (Macro::Value, None) => self.value(&input())?,
            (Macro::Type, None) => self.record_type(&input(), false)?,
            (Macro::Pick, None) => drop(self.index.shapes.insert(Pick::parse(&input())?.shape())),
            (Macro::Fields, None) => {
                for one in FieldsTrait::parse_all(&input())? {
                    let _ = self.record_type(&one.body, true);
                }
            }
            (Macro::Shapes, None) => {
                for shape in parse_shapes(&input())? {
                    self.index.open_names.extend(shape.names().into_iter().map(String::from));
                    self.index.shapes.insert(shape);
                }
            }
            (Macro::NamedArgs, Some(bracket)) => self.named_args(tokens.after(bracket))?,
            (Macro::Extends, Some(bracket)) => self.extends(bracket)?,
            _ => {}
        }
        Ok(())
    }

    fn site(&self) -> Site {
        let opener = self.call.bracket.unwrap_or(self.call.name + 2);
        self.source.site_after(self.source.tokens().partner(opener))
    }

    fn value(&mut self, input: &[TokenTree]) -> Result<()> {
        let value = Value::parse(input)?;
        if value.bases.is_empty() {
            self.index.shapes.insert(value.shape());
        } else if self.call.is_const {
            self.index.const_updates.insert(self.site());
        }
        Ok(())
    }

    fn record_type(&mut self, input: &[TokenTree], is_trait: bool) -> Result<()> {
        let record = RecordType::parse(input)?;
        let is_open = is_trait || record.is_open;
        if record.spreads.is_empty() && !is_open {
            self.index.shapes.insert(shape_of(record.fields.iter().map(AsRef::as_ref)));
            return Ok(());
        }
        self.note_picked(&record.spreads);
        let layout = Layout::new(&record.spreads, &record.written_names(), &mut |path| {
            let finding = self.bases.find(self.place, path);
            self.note_base(path, finding)
        })?;
        if is_open {
            self.index.open_names.extend(layout.names);
        } else {
            self.index.shapes.insert(layout.shape());
            self.index.recipes.extend(layout.recipe());
        }
        Ok(())
    }

    fn note_picked(&mut self, spreads: &[Spread<'_>]) {
        for spread in spreads {
            if let Selection::Only(fields) = &spread.selection {
                self.index.picked_names.extend(fields.iter().map(|field| field.name.clone()));
            }
        }
    }

    fn note_base(&mut self, path: &str, finding: Finding) -> Finding {
        let site = self.site();
        self.index.bases.entry(path.into()).or_default().insert((site, finding.clone()));
        finding
    }

    fn named_args(&mut self, item: usize) -> Result<()> {
        let tokens = self.source.tokens();
        // The signature's first brace or semicolon comes after the parameters, bar one in generics.
        let mut end = tokens.find(item, b"{;");
        while tokens.is_opener(end) && matches!(tokens.symbol(tokens.after(end)), b'>' | b',') {
            end = tokens.find(tokens.after(end), b"{;");
        }
        let (_, list) = find_parameters(&convert::trees(tokens, item..end))?;
        self.index.shapes.insert(Parameters::parse(&list)?.shape());
        Ok(())
    }

    fn extends(&mut self, bracket: usize) -> Result<()> {
        let tokens = self.source.tokens();
        let earlier = attributes::before(tokens, bracket - 1);
        let follows_derive = earlier.iter().any(|meta| tokens.text(meta.name) == "derive");
        let input = convert::trees(tokens, tokens.inside(self.call.name + 1));
        let spreads = Spread::parse_list(&input)?;
        self.note_picked(&spreads);
        for path in spreads.iter().filter_map(|spread| spread.path.as_ref()) {
            // The macro cannot see the attributes above it.
            let finding = match follows_derive {
                true => Err(DERIVE_COMES_FIRST.into()),
                false => self.bases.find(self.place, path),
            };
            let _ = self.note_base(path, finding);
        }
        Ok(())
    }
}
