//! A case or an exhibit, and its checksum.

use super::rules::{self, Form};
use anyhow::{Result, ensure};
use cid::Cid;
use moot_files::Fields;
use serde_json::Value;
use sha3::{Digest, Keccak256};

const CHECKSUM: &str = "checksum";

/// The Keccak-256 of `text`, in hex.
pub fn keccak(text: &str) -> String {
	format!("0x{}", hex::encode(Keccak256::digest(text)))
}

/// Joins each key but the checksum's with its value, in order, and hashes that.
fn checksum(fields: &[(String, Value)]) -> String {
	let joined = fields.iter().filter(|(key, _)| key != CHECKSUM).map(|(key, value)| match value {
		Value::String(text) => format!("{key}{text}"),
		number => format!("{key}{number}"),
	});
	keccak(&joined.collect::<String>())
}

/// A valid case or exhibit.
pub struct Document {
	form: &'static Form,
	fields: Fields<Value>,
}

impl Document {
	/// Adds the checksum to these fields, and checks them.
	pub fn seal<const N: usize>(fields: [(&str, Value); N]) -> Result<Self> {
		let mut fields = Vec::from(fields.map(|(key, value)| (key.to_owned(), value)));
		fields.push((CHECKSUM.into(), checksum(&fields).into()));
		Self::check(Fields(fields))
	}

	/// Reads and checks JSON.
	pub fn parse(json: &str) -> Result<Self> {
		Self::check(moot_files::parse(json)?)
	}

	fn check(fields: Fields<Value>) -> Result<Self> {
		let document = Self { form: rules::check(&fields.0)?, fields };
		let expected = checksum(&document.fields.0);
		let holds =
			document.text(CHECKSUM).is_some_and(|given| given.eq_ignore_ascii_case(&expected));
		ensure!(holds, "{CHECKSUM}: does not match the other fields, which give {expected}");
		Ok(document)
	}

	fn text(&self, name: &str) -> Option<&str> {
		self.fields.0.iter().find(|(key, _)| key == name)?.1.as_str()
	}

	/// `case` or `exhibit`.
	pub fn form(&self) -> &'static str {
		self.form.name
	}

	/// The CID of an exhibit's file.
	pub fn file_hash(&self) -> Option<Cid> {
		self.text("fileHash")?.parse().ok()
	}

	pub fn to_json(&self) -> Result<String> {
		Ok(serde_json::to_string_pretty(&self.fields)?)
	}
}
