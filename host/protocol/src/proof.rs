//! W3C Data Integrity proofs of the suite `eddsa-jcs-2022`, by keys that are named as `did:key`.

use crate::{Hash, Key, ids::from_base58, json::canonical};
use ed25519_dalek::{Signature, Signer, SigningKey, VerifyingKey};
use serde_json::{Map, Value};
use sha2::{Digest, Sha256};

/// A JSON object.
pub type Document = Map<String, Value>;

const FIXED: [(&str, &str); 3] = [
	("type", "DataIntegrityProof"),
	("cryptosuite", "eddsa-jcs-2022"),
	("proofPurpose", "assertionMethod"),
];

/// The multicodec prefix of an ed25519 public key.
const ED25519: [u8; 2] = [0xed, 0x01];

/// Why a document's proof does not hold.
#[derive(Clone, Debug, Eq, PartialEq, thiserror::Error)]
pub enum Fault {
	/// A field has the wrong form.
	#[error("`{0}` must be {1}")]
	Field(String, &'static str),
	/// The form is right and the signature wrong.
	#[error("the signature does not match the message and its key")]
	Signature,
}

/// The public half of `key`.
pub fn public(key: &SigningKey) -> Key {
	Hash(key.verifying_key().to_bytes())
}

/// Whether `key` signed `bytes`. Weak keys and second encodings of a signature are refused.
pub fn is_signed(key: &Key, bytes: &[u8], signature: &[u8; 64]) -> bool {
	let signature = Signature::from_bytes(signature);
	VerifyingKey::from_bytes(&key.0).and_then(|key| key.verify_strict(bytes, &signature)).is_ok()
}

/// A key as multibase text, as in a `Multikey`.
pub fn multikey(key: &Key) -> String {
	format!("z{}", bs58::encode([&ED25519[..], &key.0].concat()).into_string())
}

/// The name of a key in a proof.
pub fn verification_method(key: &Key) -> String {
	format!("did:key:{0}#{0}", multikey(key))
}

fn key_of(method: &str) -> Option<Key> {
	let (name, fragment) = method.strip_prefix("did:key:")?.split_once('#')?;
	let bytes = from_base58::<34>(name.strip_prefix('z').filter(|_| name == fragment)?)?;
	bytes.strip_prefix(&ED25519)?.try_into().ok().map(Hash)
}

fn signed_bytes(document: &Document, options: &Document) -> Vec<u8> {
	[options, document].map(|part| Sha256::digest(canonical(part))).concat()
}

/// Adds a proof to a document that has none.
pub fn sign(document: &mut Document, key: &SigningKey) {
	let mut proof: Document =
		FIXED.into_iter().map(|(key, text)| (key.into(), text.into())).collect();
	proof.insert("verificationMethod".into(), verification_method(&public(key)).into());
	if let Some(context) = document.get("@context") {
		proof.insert("@context".into(), context.clone());
	}
	let signature = key.sign(&signed_bytes(document, &proof)).to_bytes();
	proof.insert("proofValue".into(), format!("z{}", bs58::encode(signature).into_string()).into());
	document.insert("proof".into(), proof.into());
}

/// Checks a document's proof, and gives the key that made it.
///
/// The suite lets a document's context go on past the proof's. That is refused here: anyone could
/// add to it, and so give a banned message a new id.
pub fn verify(mut document: Document) -> Result<Key, Fault> {
	let Some(Value::Object(mut proof)) = document.remove("proof") else {
		return Err(Fault::Field("proof".into(), "an object"));
	};
	let wrong = |field, expected| Fault::Field(format!("proof.{field}"), expected);
	let text = |field| proof.get(field).and_then(Value::as_str);
	if let Some((field, value)) =
		FIXED.into_iter().find(|(field, value)| text(*field) != Some(value))
	{
		return Err(wrong(field, value));
	}
	if proof.get("@context").is_some_and(|context| Some(context) != document.get("@context")) {
		return Err(wrong("@context", "the same as the message's"));
	}
	let is_date = |text| chrono::DateTime::parse_from_rfc3339(text).is_ok();
	if proof.contains_key("created") && !text("created").is_some_and(is_date) {
		return Err(wrong("created", "a date as in RFC 3339"));
	}
	let key = text("verificationMethod")
		.and_then(key_of)
		.ok_or_else(|| wrong("verificationMethod", "did:key:z6Mk…#z6Mk…"))?;
	let signature = text("proofValue")
		.and_then(|value| from_base58(value.strip_prefix('z')?))
		.ok_or_else(|| wrong("proofValue", "z and 64 bytes in base58"))?;
	proof.remove("proofValue");
	is_signed(&key, &signed_bytes(&document, &proof), &signature)
		.then_some(key)
		.ok_or(Fault::Signature)
}
