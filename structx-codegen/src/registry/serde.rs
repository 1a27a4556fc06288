//! Emits one shape's impls for the feature `serde`.

use super::record::Record;
use proc_macro2::Literal;
use std::fmt::Write;

const SERIALIZE: &str = "#[inline]fn serialize<S:rt::serde::Serializer>(&self,serializer:S)\
    ->rt::serde::Result<S::Ok,S::Error>{rt::serde::serialize(self,serializer)}";
const DESERIALIZE: &str = "#[inline]fn deserialize<D:rt::serde::Deserializer<'de>>(deserializer:D)\
    ->rt::serde::Result<Self,D::Error>{rt::serde::deserialize(deserializer)}";

pub fn emit(record: &Record<'_>, serialize: bool, deserialize: bool, out: &mut String) {
    let (mut names, mut arms) = (String::new(), String::new());
    for (position, name) in record.names.iter().enumerate() {
        let _ = write!(names, "\"{name}\",");
        let _ = write!(arms, "{}=>{position},", Literal::byte_string(name.as_bytes()));
    }
    let (marker, count) = (&record.marker, record.names.len());
    let _ = write!(
        out,
        "impl rt::serde::Names for {marker}{{const NAMES:&'static[&'static str]=&[{names}];\
         #[inline]fn position(key:&[u8])->usize{{match key{{{arms}_=>{count}}}}}}}"
    );
    if serialize {
        record.implement("", "rt::serde::Serialize", SERIALIZE, out);
    }
    if deserialize {
        record.implement("'de,", "rt::serde::Deserialize<'de>", DESERIALIZE, out);
    }
}
