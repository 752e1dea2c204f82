//! Hashes, keys and addresses, and how they are written.

use blake2::{Blake2b512, Digest};
use codec::{Decode, Encode};
use std::{fmt, str::FromStr};

/// Identifies a community.
pub type CommunityId = u32;
/// A block's height.
pub type BlockNumber = u32;
/// Milliseconds since the Unix epoch.
pub type Time = i64;
/// The SHA-256 of a message's canonical form.
pub type MessageId = Hash;
/// An ed25519 public key.
pub type Key = Hash;

/// Text that is not what it should be.
#[derive(Clone, Copy, Debug, Eq, PartialEq, thiserror::Error)]
#[error("expected {0}")]
pub struct Unreadable(pub(crate) &'static str);

/// Makes a type a JSON string, through its `Display` and `FromStr`.
macro_rules! written_as_text {
	($type:ty, $description:literal) => {
		impl std::fmt::Debug for $type {
			fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
				std::fmt::Display::fmt(self, formatter)
			}
		}

		impl serde::Serialize for $type {
			fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
				serializer.collect_str(self)
			}
		}

		impl<'de> serde::Deserialize<'de> for $type {
			fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
				String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
			}
		}

		impl utoipa::ToSchema for $type {}

		impl utoipa::PartialSchema for $type {
			fn schema() -> utoipa::openapi::RefOr<utoipa::openapi::Schema> {
				let text =
					utoipa::openapi::Object::builder().schema_type(utoipa::openapi::Type::String);
				text.description(Some($description)).into()
			}
		}
	};
}
pub(crate) use written_as_text;

/// 32 bytes, written as `0x` and 64 hex digits in lower case.
#[derive(Clone, Copy, Decode, Default, Encode, Eq, Hash, Ord, PartialEq, PartialOrd)]
pub struct Hash(pub [u8; 32]);

written_as_text!(Hash, "0x and 64 hex digits");

impl fmt::Display for Hash {
	fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
		write!(formatter, "0x{}", hex::encode(self.0))
	}
}

impl FromStr for Hash {
	type Err = Unreadable;

	fn from_str(text: &str) -> Result<Self, Unreadable> {
		let mut bytes = [0; 32];
		text.strip_prefix("0x")
			.filter(|digits| !digits.bytes().any(|digit| digit.is_ascii_uppercase()))
			.and_then(|digits| hex::decode_to_slice(digits, &mut bytes).ok())
			.ok_or(Unreadable("0x and 64 hex digits in lower case"))?;
		Ok(Self(bytes))
	}
}

/// An account on the chain, written as an SS58 address.
#[derive(Clone, Copy, Decode, Encode, Eq, Hash, Ord, PartialEq, PartialOrd)]
pub struct Account(pub [u8; 32]);

written_as_text!(Account, "An SS58 address with the prefix 42");

impl Account {
	const PREFIX: u8 = 42;

	fn with_checksum(&self) -> [u8; 35] {
		let mut bytes = [Self::PREFIX; 35];
		bytes[1..33].copy_from_slice(&self.0);
		let hash = Blake2b512::new_with_prefix(b"SS58PRE").chain_update(&bytes[..33]).finalize();
		bytes[33..].copy_from_slice(&hash[..2]);
		bytes
	}
}

impl fmt::Display for Account {
	fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
		formatter.write_str(&bs58::encode(self.with_checksum()).into_string())
	}
}

impl FromStr for Account {
	type Err = Unreadable;

	fn from_str(text: &str) -> Result<Self, Unreadable> {
		let read = |bytes: [u8; 35]| {
			let account = Self(bytes[1..33].try_into().ok()?);
			(account.with_checksum() == bytes).then_some(account)
		};
		from_base58(text).and_then(read).ok_or(Unreadable("an address that starts with 5"))
	}
}

/// Exactly `N` bytes. The fixed size also bounds the work, which grows with the square of the length.
pub(crate) fn from_base58<const N: usize>(text: &str) -> Option<[u8; N]> {
	let mut bytes = [0; N];
	(text.len() <= 2 * N && bs58::decode(text).onto(&mut bytes).ok()? == N).then_some(bytes)
}

#[cfg(test)]
mod tests {
	use super::*;

	const ALICE: &str = "5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY";
	const HER_KEY: &str = "0xd43593c715fdd31c61141abd04a99fd6822c8558854ccde39a5684e7a56da27d";

	#[test]
	fn an_address_is_its_key_in_ss58() {
		let account = Account(HER_KEY.parse::<Hash>().unwrap().0);
		assert_eq!((account.to_string().as_str(), ALICE.parse()), (ALICE, Ok(account)));
	}

	#[test]
	fn each_value_has_one_spelling() {
		let polkadots = "15oF4uVJwmo4TdGW7VfQxNLavjCXviqxT9S1MgbjMNHr6Sp5";
		for text in ["", &ALICE.replace('Y', "Z"), &format!("1{ALICE}"), polkadots] {
			assert!(text.parse::<Account>().is_err(), "{text}");
		}
		for text in [&HER_KEY[2..], &HER_KEY[..64], &HER_KEY.replace('d', "D")] {
			assert!(text.parse::<Hash>().is_err(), "{text}");
		}
	}
}
