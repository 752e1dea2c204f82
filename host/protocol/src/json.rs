//! JSON that means the same to every reader, and its canonical form (RFC 8785).

use crate::limits::{NESTING, SAFE_INTEGER};
use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value};
use std::fmt;

/// Parses UTF-8 JSON. Refuses a key that comes twice, nesting past [`NESTING`], and numbers past
/// [`SAFE_INTEGER`].
pub fn parse(bytes: &[u8]) -> serde_json::Result<Value> {
	let mut reader = serde_json::Deserializer::from_slice(bytes);
	let value = Strict { levels: NESTING }.deserialize(&mut reader)?;
	reader.end()?;
	Ok(value)
}

/// The canonical form of a value.
pub fn canonical(value: &impl serde::Serialize) -> String {
	serde_json_canonicalizer::to_string(value).expect("JSON values have string keys and no NaN")
}

#[derive(Clone, Copy)]
struct Strict {
	/// The levels of nesting that are left.
	levels: usize,
}

impl Strict {
	fn deeper<E: de::Error>(self) -> Result<Self, E> {
		let levels = self.levels.checked_sub(1);
		let too_deep = || E::custom(format!("nested more than {NESTING} levels deep"));
		levels.map(|levels| Self { levels }).ok_or_else(too_deep)
	}
}

fn number<E: de::Error>(value: impl Into<Value>, is_safe: bool) -> Result<Value, E> {
	if is_safe { Ok(value.into()) } else { Err(E::custom("a number is beyond 2^53 - 1")) }
}

impl<'de> DeserializeSeed<'de> for Strict {
	type Value = Value;

	fn deserialize<D: de::Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
		deserializer.deserialize_any(self)
	}
}

impl<'de> Visitor<'de> for Strict {
	type Value = Value;

	fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
		formatter.write_str("JSON")
	}

	fn visit_unit<E>(self) -> Result<Value, E> {
		Ok(Value::Null)
	}

	fn visit_bool<E>(self, value: bool) -> Result<Value, E> {
		Ok(value.into())
	}

	fn visit_u64<E: de::Error>(self, value: u64) -> Result<Value, E> {
		number(value, value <= SAFE_INTEGER)
	}

	fn visit_i64<E: de::Error>(self, value: i64) -> Result<Value, E> {
		number(value, value.unsigned_abs() <= SAFE_INTEGER)
	}

	/// `1.0` has the canonical form `1`, so it must read as that does.
	fn visit_f64<E: de::Error>(self, value: f64) -> Result<Value, E> {
		if value.fract() == 0.0 { self.visit_i64(value as i64) } else { Ok(value.into()) }
	}

	fn visit_str<E>(self, value: &str) -> Result<Value, E> {
		Ok(value.into())
	}

	fn visit_seq<Items: SeqAccess<'de>>(self, mut items: Items) -> Result<Value, Items::Error> {
		let (inner, mut list) = (self.deeper()?, Vec::new());
		while let Some(item) = items.next_element_seed(inner)? {
			list.push(item);
		}
		Ok(list.into())
	}

	fn visit_map<Fields: MapAccess<'de>>(self, mut fields: Fields) -> Result<Value, Fields::Error> {
		let (inner, mut object) = (self.deeper()?, Map::new());
		while let Some(key) = fields.next_key::<String>()? {
			if object.contains_key(&key) {
				return Err(de::Error::custom(format!("duplicate key {key:.40?}")));
			}
			object.insert(key, fields.next_value_seed(inner)?);
		}
		Ok(object.into())
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	fn error(text: &str) -> String {
		parse(text.as_bytes()).unwrap_err().to_string()
	}

	#[test]
	fn a_key_may_come_once_however_it_is_escaped() {
		assert!(error(r#"[{"a": 1, "\u0061": 1}]"#).starts_with("duplicate key \"a\""));
	}

	#[test]
	fn nesting_ends_at_its_limit() {
		let nested = |levels| "[".repeat(levels) + &"]".repeat(levels);
		assert!(parse(nested(NESTING).as_bytes()).is_ok());
		assert!(error(&nested(NESTING + 1)).starts_with("nested more than 32"));
	}

	#[test]
	fn numbers_that_readers_would_round_are_refused() {
		assert!(parse(b"[9007199254740991, -9007199254740991, 0.1]").is_ok());
		for text in ["9007199254740992", "-9007199254740992", "1e300", "-1e19"] {
			assert!(error(text).starts_with("a number is beyond"), "{text}");
		}
	}

	#[test]
	fn the_canonical_form_sorts_by_utf16_and_has_one_spelling_for_each_value() {
		let value =
			parse(r#"{"\ufb33": 1.0, "😀": -0, "a": "\u00e9\u001F\/", "b": 1e-7}"#.as_bytes());
		let expected = "{\"a\":\"é\\u001f/\",\"b\":1e-7,\"😀\":0,\"\u{fb33}\":1}";
		assert_eq!(canonical(&value.unwrap()), expected);
	}
}
