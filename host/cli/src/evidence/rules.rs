//! The fields of a case and of an exhibit, and what each may hold.

use anyhow::{Context, Result, anyhow, bail, ensure};
use cid::Cid;
use serde_json::Value;

/// A field's names, the usual one first, and its rule.
type Field = (&'static [&'static str], fn(&Value) -> Result<()>);

/// The fields of one kind of document.
pub struct Form {
	pub name: &'static str,
	fields: [Field; 6],
}

static CASE: Form = Form {
	name: "case",
	fields: [
		(&["title"], text::<100>),
		(&["description"], text::<5_000>),
		(&["subjectId"], decimal),
		(&["subjectType"], subject_type),
		(&["penaltyId"], hash),
		(&["checksum"], hash),
	],
};

static EXHIBIT: Form = Form {
	name: "exhibit",
	fields: [
		(&["fileURI"], ipfs_uri),
		(&["fileHash"], |value| cid(string(value)?)),
		(&["fileTypeExtension"], extension),
		(&["name", "fileName"], text::<255>),
		(&["description"], text::<500>),
		(&["checksum"], hash),
	],
};

impl Form {
	fn has(&self, key: &str) -> bool {
		self.fields.iter().any(|(names, _)| names.contains(&key))
	}
}

/// Finds the form that has most of these fields, and names the first of them that breaks it.
pub fn check(fields: &[(String, Value)]) -> Result<&'static Form> {
	let known = |form: &Form| fields.iter().filter(|(key, _)| form.has(key)).count();
	let form = if known(&EXHIBIT) > known(&CASE) { &EXHIBIT } else { &CASE };
	if let Some((key, _)) = fields.iter().find(|(key, _)| !form.has(key)) {
		let names = form.fields.map(|(names, _)| names[0]).join(", ");
		bail!("{key}: no {} has this field; the fields are {names}", form.name);
	}
	for (names, rule) in form.fields {
		let mut given = fields.iter().filter(|(key, _)| names.contains(&key.as_str()));
		let (key, value) = given.next().with_context(|| format!("{}: is missing", names[0]))?;
		rule(value).context(key.clone())?;
		if let Some((again, _)) = given.next() {
			bail!("{again}: says what {key} says; keep one of them");
		}
	}
	Ok(form)
}

fn string(value: &Value) -> Result<&str> {
	value.as_str().context("must be a string, in quotes")
}

fn text<const MOST: usize>(value: &Value) -> Result<()> {
	let text = string(value)?;
	let count = text.chars().count();
	ensure!(!text.trim().is_empty(), "is blank");
	ensure!(count <= MOST, "has {count} characters, and may have {MOST}");
	Ok(())
}

fn decimal(value: &Value) -> Result<()> {
	let digits = string(value)?;
	let is_decimal = !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit());
	ensure!(is_decimal, "must be a whole number in decimal digits");
	Ok(())
}

fn subject_type(value: &Value) -> Result<()> {
	let is_known = value.as_u64().is_some_and(|number| number <= 2);
	ensure!(is_known, "must be the number 0 (host), 1 (bot) or 2 (validator)");
	Ok(())
}

fn hash(value: &Value) -> Result<()> {
	let bytes = string(value)?.strip_prefix("0x").and_then(|digits| hex::decode(digits).ok());
	ensure!(bytes.is_some_and(|bytes| bytes.len() == 32), "must be 0x and 64 hex digits");
	Ok(())
}

fn extension(value: &Value) -> Result<()> {
	ensure!(["txt", "pdf", "png", "jpg"].contains(&string(value)?), "must be txt, pdf, png or jpg");
	Ok(())
}

fn cid(text: &str) -> Result<()> {
	// The parser would also take a gateway's address that ends in a CID.
	let parsed = text.parse::<Cid>().ok().filter(|_| !text.contains('/'));
	parsed.map(drop).ok_or_else(|| anyhow!("has no valid CID"))
}

fn ipfs_uri(value: &Value) -> Result<()> {
	let uri = string(value)?;
	let rest = uri.strip_prefix("ipfs://").or(uri.strip_prefix("/ipfs/"));
	let rest = rest.context("must begin with ipfs:// or /ipfs/")?;
	cid(rest.split(['/', '?', '#']).next().unwrap_or_default())
}
