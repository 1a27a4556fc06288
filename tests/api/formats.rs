//! The formats that the stored forms are tested in.

use serde::Serialize;
use serde::de::DeserializeOwned;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Json,
    Yaml,
    Ron,
    Toml,
    Xml,
    Bincode,
    Postcard,
    MessagePack,
    MessagePackArrays,
    Cbor,
}

pub use Format::*;

impl Format {
    pub fn write(self, value: &impl Serialize) -> Option<Vec<u8>> {
        match self {
            Json => serde_json::to_vec(value).ok(),
            Yaml => serde_yaml::to_string(value).ok().map(String::into_bytes),
            Ron => ron::to_string(value).ok().map(String::into_bytes),
            Toml => toml::to_string(value).ok().map(String::into_bytes),
            Xml => quick_xml::se::to_string(value).ok().map(String::into_bytes),
            Bincode => bincode::serialize(value).ok(),
            Postcard => postcard::to_allocvec(value).ok(),
            MessagePack => rmp_serde::to_vec_named(value).ok(),
            MessagePackArrays => rmp_serde::to_vec(value).ok(),
            Cbor => {
                let mut bytes = Vec::new();
                ciborium::into_writer(value, &mut bytes).ok().map(|()| bytes)
            }
        }
    }

    pub fn read<T: DeserializeOwned>(self, bytes: &[u8]) -> Option<T> {
        match self {
            Json => serde_json::from_slice(bytes).ok(),
            Yaml => serde_yaml::from_slice(bytes).ok(),
            Ron => ron::de::from_bytes(bytes).ok(),
            Toml => toml::from_slice(bytes).ok(),
            Xml => quick_xml::de::from_reader(bytes).ok(),
            Bincode => bincode::deserialize(bytes).ok(),
            Postcard => postcard::from_bytes(bytes).ok(),
            MessagePack | MessagePackArrays => rmp_serde::from_slice(bytes).ok(),
            Cbor => ciborium::from_reader(bytes).ok(),
        }
    }
}

/// What is read back, or `None` if writing or reading fails.
pub fn round_trip<T: Serialize + DeserializeOwned>(format: Format, value: &T) -> Option<T> {
    format.read(&format.write(value)?)
}
