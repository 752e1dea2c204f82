//! From SCALE to JSON. Subxt's dynamic values would take a step, and 80 bytes, for each byte of text.

use crate::{Result, Runtime, missing, node::to_hex};
use codec::{Compact, Decode};
use moot_protocol::Account;
use scale_info::{Field, Type, TypeDef, TypeDefPrimitive, Variant, form::PortableForm};
use serde_json::{Value, json};

pub(crate) type Fields = [Field<PortableForm>];

pub(crate) fn camel_case(name: &str) -> String {
	let mut words = name.split('_');
	let first = words.next().unwrap_or_default().to_owned();
	words.fold(first, |mut name, word| {
		let mut letters = word.chars();
		name.extend(letters.next().map(|first| first.to_ascii_uppercase()));
		name + letters.as_str()
	})
}

pub(crate) fn name_of(kind: &Type<PortableForm>) -> &str {
	kind.path.segments.last().map_or("", String::as_str)
}

/// The bytes of a whole number or a truth value. A Moot runtime's public types have no other primitive.
pub(crate) fn width(primitive: &TypeDefPrimitive) -> Result<usize> {
	use TypeDefPrimitive::*;
	Ok(match primitive {
		Bool | U8 | I8 => 1,
		U16 | I16 => 2,
		U32 | I32 | Char => 4,
		U64 | I64 => 8,
		U128 | I128 => 16,
		U256 | I256 | Str => return Err(missing("reader for text or 256-bit numbers")),
	})
}

fn take<'a>(input: &mut &'a [u8], count: usize) -> Result<&'a [u8]> {
	input.split_off(..count).ok_or_else(|| missing("more bytes in a value"))
}

fn length(input: &mut &[u8]) -> Result<usize> {
	Ok(Compact::<u32>::decode(input)?.0 as usize)
}

fn variant<'a>(
	variants: &'a [Variant<PortableForm>],
	input: &mut &[u8],
) -> Result<&'a Variant<PortableForm>> {
	let index = u8::decode(input)?;
	variants
		.iter()
		.find(|variant| variant.index == index)
		.ok_or_else(|| missing(format!("variant {index}")))
}

impl Runtime {
	pub(crate) fn kind(&self, id: u32) -> Result<&Type<PortableForm>> {
		self.metadata.types().resolve(id).ok_or_else(|| missing(format!("type {id}")))
	}

	pub(crate) fn is_byte(&self, id: u32) -> bool {
		self.kind(id).is_ok_and(|kind| kind.type_def == TypeDef::Primitive(TypeDefPrimitive::U8))
	}

	pub(crate) fn decode(&self, id: u32, input: &mut &[u8]) -> Result<Value> {
		let kind = self.kind(id)?;
		let list =
			|id, count, input: &mut &[u8]| (0..count).map(|_| self.decode(id, input)).collect();
		Ok(match &kind.type_def {
			TypeDef::Composite(_) if name_of(kind) == "AccountId32" => {
				json!(Account::decode(input)?)
			}
			TypeDef::Composite(composite) => self.decode_fields(&composite.fields, input)?,
			TypeDef::Variant(variants) => {
				let Variant { name, fields, .. } = variant(&variants.variants, input)?;
				let value = self.decode_fields(fields, input)?;
				match name_of(kind) {
					"Option" => value,
					"DispatchError" => self.sentence(name, &value).into(),
					_ if fields.is_empty() => json!(name),
					_ => Value::Object([(name.clone(), value)].into_iter().collect()),
				}
			}
			TypeDef::Sequence(items) => match length(input)? {
				count if self.is_byte(items.type_param.id) => {
					String::from_utf8_lossy(take(input, count)?).into()
				}
				count => return list(items.type_param.id, count, input),
			},
			TypeDef::Array(array) if self.is_byte(array.type_param.id) => {
				to_hex(take(input, array.len as usize)?).into()
			}
			TypeDef::Array(array) => return list(array.type_param.id, array.len as usize, input),
			TypeDef::Tuple(tuple) => {
				return tuple.fields.iter().map(|field| self.decode(field.id, input)).collect();
			}
			TypeDef::Primitive(TypeDefPrimitive::Bool) => bool::decode(input)?.into(),
			TypeDef::Primitive(TypeDefPrimitive::I32) => i32::decode(input)?.into(),
			TypeDef::Primitive(TypeDefPrimitive::Str) => String::decode(input)?.into(),
			TypeDef::Primitive(TypeDefPrimitive::U128) => u128::decode(input)?.to_string().into(),
			TypeDef::Primitive(primitive) => {
				let bytes = take(input, width(primitive)?)?;
				bytes.iter().rfold(0u64, |number, byte| number << 8 | u64::from(*byte)).into()
			}
			TypeDef::Compact(_) => Compact::<u128>::decode(input)?.0.to_string().into(),
			TypeDef::BitSequence(_) => return Err(missing("reader for bits")),
		})
	}

	pub(crate) fn decode_fields(&self, fields: &Fields, input: &mut &[u8]) -> Result<Value> {
		let mut value = |field: &Field<PortableForm>| self.decode(field.ty.id, input);
		match fields {
			[] => Ok(Value::Null),
			[only @ Field { name: None, .. }] => value(only),
			[Field { name: None, .. }, ..] => fields.iter().map(value).collect(),
			_ => {
				let name = |field: &Field<PortableForm>| {
					camel_case(field.name.as_deref().unwrap_or_default())
				};
				fields.iter().map(|field| Ok((name(field), value(field)?))).collect()
			}
		}
	}

	/// Passes over a value without building it.
	fn skip(&self, id: u32, input: &mut &[u8]) -> Result<()> {
		let list = |id, count, input: &mut &[u8]| match self.is_byte(id) {
			true => take(input, count).map(drop),
			false => (0..count).try_for_each(|_| self.skip(id, input)),
		};
		match &self.kind(id)?.type_def {
			TypeDef::Composite(composite) => self.skip_fields(&composite.fields, input),
			TypeDef::Variant(variants) => {
				self.skip_fields(&variant(&variants.variants, input)?.fields, input)
			}
			TypeDef::Sequence(items) => list(items.type_param.id, length(input)?, input),
			TypeDef::Array(array) => list(array.type_param.id, array.len as usize, input),
			TypeDef::Tuple(tuple) => {
				tuple.fields.iter().try_for_each(|field| self.skip(field.id, input))
			}
			TypeDef::Primitive(primitive) if *primitive != TypeDefPrimitive::Str => {
				take(input, width(primitive)?).map(drop)
			}
			TypeDef::Compact(_) => Ok(Compact::<u128>::decode(input).map(drop)?),
			_ => self.decode(id, input).map(drop),
		}
	}

	pub(crate) fn skip_fields(&self, fields: &Fields, input: &mut &[u8]) -> Result<()> {
		fields.iter().try_for_each(|field| self.skip(field.ty.id, input))
	}
}
