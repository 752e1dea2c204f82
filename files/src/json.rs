//! From text to values, with errors that name the field.

use crate::{Error, printable};
use serde::{
	Deserialize, Deserializer, Serialize, Serializer,
	de::{self, DeserializeOwned, MapAccess, Visitor},
};
use std::{collections::HashSet, fmt, marker::PhantomData};

/// Parses one JSON value. An error gives the path to the field, and the line.
pub fn parse<T: DeserializeOwned>(text: &str) -> Result<T, Error> {
	if text.trim().is_empty() {
		return Err(Error::Json("the file is empty".into()));
	}
	let mut reader = serde_json::Deserializer::from_str(text);
	let value = serde_path_to_error::deserialize(&mut reader).map_err(|error| {
		let message = match error.inner() {
			inner if inner.is_data() => error.to_string(),
			inner => format!("not valid JSON: {inner}"),
		};
		Error::Json(printable(&message))
	})?;
	reader.end().map_err(|error| Error::Json(format!("not valid JSON: {error}")))?;
	Ok(value)
}

/// A JSON object in the file's order. A key that comes twice is an error.
#[derive(Clone, Debug, Default, Eq, PartialEq)]
pub struct Fields<Value>(pub Vec<(String, Value)>);

impl<Value: Serialize> Serialize for Fields<Value> {
	fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
		serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
	}
}

impl<'de, Value: Deserialize<'de>> Deserialize<'de> for Fields<Value> {
	fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
		deserializer.deserialize_map(InOrder(PhantomData))
	}
}

struct InOrder<Value>(PhantomData<Value>);

impl<'de, Value: Deserialize<'de>> Visitor<'de> for InOrder<Value> {
	type Value = Fields<Value>;

	fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
		formatter.write_str("a JSON object")
	}

	fn visit_map<Map: MapAccess<'de>>(self, mut map: Map) -> Result<Self::Value, Map::Error> {
		let (mut fields, mut seen) = (Vec::new(), HashSet::new());
		while let Some(key) = map.next_key::<String>()? {
			if !seen.insert(key.clone()) {
				return Err(de::Error::custom(format!("duplicate field `{key}`")));
			}
			fields.push((key, map.next_value()?));
		}
		Ok(Fields(fields))
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	fn error(text: &str) -> String {
		parse::<Fields<u8>>(text).unwrap_err().to_string()
	}

	#[test]
	fn fields_keep_the_files_order_both_ways() {
		let text = r#"{"z":1,"a":2}"#;
		assert_eq!(serde_json::to_string(&parse::<Fields<u8>>(text).unwrap()).unwrap(), text);
	}

	#[test]
	fn an_error_names_its_cause() {
		assert_eq!(error(" \n"), "the file is empty");
		assert!(error("{\"a\": 1,\n}").starts_with("not valid JSON: trailing comma at line 2"));
		assert!(error("{} {}").starts_with("not valid JSON: trailing characters"));
		assert!(error("[]").contains("expected a JSON object"));
		assert!(error(r#"{"a": 1, "b": 256}"#).starts_with("b: "));
		assert!(error(r#"{"\u001b": 1, "\u001b": 1}"#).starts_with("duplicate field `\\u{1b}`"));
	}
}
