use moot_protocol::{
	SigningKey, json,
	proof::{self, Document, Fault},
};
use serde_json::json;
use std::path::Path;

/// Reads the W3C's vector, which is not part of this repository, and is skipped where that is absent.
#[test]
fn the_w3c_vector_verifies() {
	let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data/eddsa-jcs-2022");
	if !folder.exists() {
		return eprintln!("skipped: {} is absent", folder.display());
	}
	let read = |name| std::fs::read_to_string(folder.join(name)).unwrap();
	let mut document: Document = serde_json::from_str(&read("signedJCS.json")).unwrap();
	let key = proof::verify(document.clone()).unwrap();
	assert_eq!(document["proof"]["verificationMethod"], proof::verification_method(&key));

	let mut unsigned = document.clone();
	unsigned.remove("proof");
	assert_eq!(json::canonical(&unsigned), read("canonDocJCS.txt"));
	document["name"] = "Another".into();
	assert_eq!(proof::verify(document), Err(Fault::Signature));
}

fn signed() -> Document {
	let mut document =
		Document::from_iter([("@context".into(), json!(["one"])), ("text".into(), json!("é"))]);
	proof::sign(&mut document, &SigningKey::from_bytes(&[1; 32]));
	document
}

#[test]
fn a_proof_covers_the_document_and_its_own_options() {
	assert_eq!(proof::verify(signed()), Ok(proof::public(&SigningKey::from_bytes(&[1; 32]))));
	let (mut reworded, mut dated) = (signed(), signed());
	reworded["text"] = "e\u{301}".into();
	dated["proof"]["created"] = "2026-01-01T00:00:00Z".into();
	assert_eq!(
		[reworded, dated].map(proof::verify),
		[Err(Fault::Signature), Err(Fault::Signature)]
	);
}

#[test]
fn nobody_can_add_to_a_signed_documents_context() {
	let mut document = signed();
	document["@context"] = json!(["one", "two"]);
	assert!(
		matches!(proof::verify(document), Err(Fault::Field(field, _)) if field == "proof.@context")
	);
}

#[test]
fn a_key_of_small_order_signs_nothing() {
	let mut identity = [0; 32];
	identity[0] = 1;
	let signature = [identity, [0; 32]].concat().try_into().unwrap();
	assert!(!proof::is_signed(&moot_protocol::Hash(identity), b"anything", &signature));
}
