//! No bytes make the parser panic, the canonical form is stable, and what reads can be signed and read again.

#![no_main]

use moot_protocol::{Message, SigningKey, Statement, json};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
	_ = Message::verify(bytes);
	let Ok(value) = json::parse(bytes) else { return };
	assert_eq!(json::parse(json::canonical(&value).as_bytes()).unwrap(), value);
	// A fuzzer never finds a signature, so go on past that.
	let Some(Ok(statement)) = value.as_object().map(Statement::read) else { return };
	let message = statement.clone().sign(&SigningKey::from_bytes(&[1; 32])).unwrap();
	assert_eq!(message.statement, statement);
	assert_eq!(Message::verify(message.canonical.as_bytes()), Ok(message));
});
