//! From JSON to SCALE, with errors that name the field.

use crate::{
	Error, Result, Runtime,
	decode::{Fields, camel_case, name_of, width},
};
use codec::{Compact, Encode};
use moot_protocol::Account;
use scale_info::{Field, TypeDef, TypeDefPrimitive, Variant, form::PortableForm};
use serde_json::Value;

/// A value, and the path to it.
#[derive(Clone, Copy)]
struct At<'a>(&'a Value, &'a str);

impl At<'_> {
	fn expect<T>(self, found: Option<T>, expected: impl std::fmt::Display) -> Result<T> {
		found.ok_or_else(|| {
			Error::Argument(format!("`{}` must be {expected}", self.1.trim_start_matches('.')))
		})
	}

	fn number(self, bytes: usize) -> Result<u128> {
		let most = u128::MAX >> (128 - 8 * bytes);
		let number = self.0.as_u64().map(u128::from).or_else(|| self.0.as_str()?.parse().ok());
		self.expect(
			number.filter(|number| *number <= most),
			format!("a whole number from 0 to {most}"),
		)
	}
}

impl Runtime {
	/// Appends `value` as the type `id`. `name` starts the path in an error.
	pub(crate) fn encode(
		&self,
		id: u32,
		value: &Value,
		name: &str,
		out: &mut Vec<u8>,
	) -> Result<()> {
		let (kind, at) = (self.kind(id)?, At(value, name));
		match &kind.type_def {
			TypeDef::Composite(_) if name_of(kind) == "AccountId32" => {
				at.expect(
					value.as_str().and_then(|text| text.parse::<Account>().ok()),
					"an address",
				)?
				.encode_to(out);
			}
			TypeDef::Composite(composite) => {
				self.encode_fields(&composite.fields, value, name, out)?
			}
			TypeDef::Variant(variants) => {
				self.encode_variant(name_of(kind), &variants.variants, at, out)?
			}
			TypeDef::Sequence(items) if self.is_byte(items.type_param.id) => {
				at.expect(value.as_str(), "text")?.encode_to(out)
			}
			TypeDef::Sequence(items) => {
				let count = at.expect(value.as_array(), "a list")?.len();
				Compact(count as u64).encode_to(out);
				self.encode_list(vec![items.type_param.id; count], at, out)?;
			}
			TypeDef::Array(array) if self.is_byte(array.type_param.id) => {
				let bytes =
					value.as_str().and_then(|text| hex::decode(text.strip_prefix("0x")?).ok());
				let bytes = bytes.filter(|bytes| bytes.len() == array.len as usize);
				out.extend(at.expect(bytes, format!("0x and {} hex digits", 2 * array.len))?);
			}
			TypeDef::Array(array) => {
				self.encode_list(vec![array.type_param.id; array.len as usize], at, out)?
			}
			TypeDef::Tuple(tuple) => {
				self.encode_list(tuple.fields.iter().map(|field| field.id).collect(), at, out)?
			}
			TypeDef::Primitive(TypeDefPrimitive::Bool) => {
				at.expect(value.as_bool(), "true or false")?.encode_to(out)
			}
			TypeDef::Primitive(TypeDefPrimitive::I32) => {
				at.expect(value.as_i64().and_then(|it| i32::try_from(it).ok()), "a whole number")?
					.encode_to(out);
			}
			TypeDef::Primitive(primitive) => {
				let bytes = width(primitive)?;
				out.extend(&at.number(bytes)?.to_le_bytes()[..bytes]);
			}
			TypeDef::Compact(_) => Compact(at.number(16)?).encode_to(out),
			TypeDef::BitSequence(_) => return Err(crate::missing("writer for bits")),
		}
		Ok(())
	}

	fn encode_list(&self, kinds: Vec<u32>, at: At, out: &mut Vec<u8>) -> Result<()> {
		let items = at.0.as_array().filter(|items| items.len() == kinds.len());
		let items = at.expect(items, format!("a list of {}", kinds.len()))?;
		let mut pairs = kinds.into_iter().zip(items).enumerate();
		pairs.try_for_each(|(index, (id, item))| {
			self.encode(id, item, &format!("{}[{index}]", at.1), out)
		})
	}

	fn encode_variant(
		&self,
		kind: &str,
		variants: &[Variant<PortableForm>],
		at: At,
		out: &mut Vec<u8>,
	) -> Result<()> {
		let chosen = match at.0 {
			value if kind == "Option" => {
				Some((if value.is_null() { "None" } else { "Some" }, value))
			}
			Value::String(name) => Some((name.as_str(), &Value::Null)),
			Value::Object(one) if one.len() == 1 => {
				one.iter().next().map(|(name, value)| (name.as_str(), value))
			}
			_ => None,
		};
		let found = chosen
			.and_then(|(name, value)| Some((variants.iter().find(|it| it.name == name)?, value)));
		let names = Vec::from_iter(variants.iter().map(|variant| variant.name.as_str()));
		let (variant, value) = at.expect(found, format!("one of {}", names.join(", ")))?;
		out.push(variant.index);
		self.encode_fields(&variant.fields, value, at.1, out)
	}

	fn encode_fields(
		&self,
		fields: &Fields,
		value: &Value,
		name: &str,
		out: &mut Vec<u8>,
	) -> Result<()> {
		let at = At(value, name);
		match fields {
			[] => at.expect(
				(value.is_null() || *value == serde_json::json!({})).then_some(()),
				"given with no value",
			),
			[Field { name: None, ty, .. }] => self.encode(ty.id, value, name, out),
			[Field { name: None, .. }, ..] => {
				self.encode_list(fields.iter().map(|field| field.ty.id).collect(), at, out)
			}
			_ => {
				let names: Vec<_> = fields
					.iter()
					.map(|field| camel_case(field.name.as_deref().unwrap_or_default()))
					.collect();
				let mut given = at.expect(value.as_object(), "an object")?.keys();
				if let Some(unknown) = given.find(|given| !names.contains(given)) {
					let path = format!("{name}.{unknown}");
					return At(value, &path)
						.expect(None, format!("left out: the fields are {}", names.join(", ")));
				}
				let mut pairs = fields.iter().zip(&names);
				pairs.try_for_each(|(field, own)| {
					self.encode(field.ty.id, &value[own], &format!("{name}.{own}"), out)
				})
			}
		}
	}

	/// A call's bytes. Its arguments are an object, with their names in camel case.
	pub(crate) fn encode_call(
		&self,
		pallet: &str,
		name: &str,
		arguments: &Value,
	) -> Result<Vec<u8>> {
		let found = self
			.metadata
			.pallet_by_name(pallet)
			.and_then(|it| Some((it.call_index(), it.call_variant_by_name(name)?)));
		let (index, call) = found
			.ok_or_else(|| Error::Argument(format!("the chain has no call {pallet}.{name}")))?;
		let mut bytes = vec![index, call.index];
		self.encode_fields(&call.fields, arguments, "", &mut bytes).map(|()| bytes)
	}
}
