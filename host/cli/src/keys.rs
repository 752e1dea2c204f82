//! A person's keys: the account's, and the message keys that follow from the same secret.

use crate::secrets;
use anyhow::{Result, anyhow, ensure};
use moot_chain::Keypair;
use moot_protocol::{Account, Key, SigningKey, proof, receipt::blake2};
use std::path::{Path, PathBuf};
use subxt_signer::{SecretUri, bip39::Mnemonic};

/// The message keys that one secret has.
const GENERATIONS: u32 = 1_024;

pub struct Identity {
	/// A recovery phrase or a hex seed, perhaps with a derivation path.
	pub secret: String,
	pub pair: Keypair,
}

impl Identity {
	/// Reads a secret as people write one down: on any number of lines, and in any case.
	pub fn from_secret(written: &str) -> Result<Self> {
		let (phrase, path) =
			written.trim().split_at(written.trim().find('/').unwrap_or(written.trim().len()));
		let secret = Vec::from_iter(phrase.to_lowercase().split_whitespace()).join(" ") + path;
		let uri = secret.parse::<SecretUri>().ok().filter(|_| !secret.is_empty());
		let pair = uri.and_then(|uri| Keypair::from_uri(&uri).ok());
		let wrong = "expected a recovery phrase of 12 to 24 English words in their order, or 0x and 64 hex digits";
		Ok(Self { pair: pair.ok_or_else(|| anyhow!(wrong))?, secret })
	}

	pub fn generate() -> Result<Self> {
		Self::from_secret(&Mnemonic::from_entropy(&rand::random::<[u8; 16]>())?.to_string())
	}

	pub fn account(&self) -> Account {
		Account(self.pair.public_key().0)
	}

	/// Its message keys in order. The web app derives the same, so one phrase serves both.
	pub fn message_keys(&self) -> impl Iterator<Item = SigningKey> {
		let seed = |generation| {
			blake2(format!("moot/message-key/1/{generation}/{}", self.secret).as_bytes())
		};
		(0..GENERATIONS).map(move |generation| SigningKey::from_bytes(&seed(generation).0))
	}

	pub fn message_key(&self, public: Key) -> Option<SigningKey> {
		self.message_keys().find(|key| proof::public(key) == public)
	}

	/// The public half of its first message key.
	pub fn first_message_key(&self) -> Option<Key> {
		self.message_keys().next().as_ref().map(proof::public)
	}
}

/// The folder of a person's keys.
pub struct Keys(PathBuf);

impl Keys {
	pub fn under(home: &Path) -> Self {
		Self(home.join("keys"))
	}

	/// The error does not repeat a wrong name, which may be a secret in the wrong place.
	fn path(&self, name: &str) -> Result<PathBuf> {
		let is_plain = name.chars().all(|it| it.is_alphanumeric() || "_-".contains(it));
		ensure!(
			is_plain && (1..=32).contains(&name.len()),
			"a key's name has 1 to 32 letters, digits, _ and -"
		);
		Ok(self.0.join(format!("{name}.json")))
	}

	pub fn add(&self, name: &str, identity: &Identity) -> Result<()> {
		let path = self.path(name)?;
		ensure!(!path.exists(), "there is a key named {name} already; choose another name");
		secrets::make_folder(&self.0)?;
		secrets::write(&path, &identity.secret)
	}

	/// A stored key, or a development account such as `//Alice`.
	pub fn get(&self, name: &str) -> Result<Identity> {
		if name.starts_with("//") {
			return Identity::from_secret(name);
		}
		let path = self.path(name)?;
		ensure!(
			path.exists(),
			"there is no key named {name}: make it with `moot key new {name}`, or name another with --key"
		);
		Identity::from_secret(&secrets::read(&path)?)
	}

	pub fn names(&self) -> Result<Vec<String>> {
		let mut names = Vec::new();
		if self.0.exists() {
			for entry in self.0.read_dir()? {
				names.extend(
					entry?.file_name().to_string_lossy().strip_suffix(".json").map(String::from),
				);
			}
		}
		names.sort();
		Ok(names)
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn a_phrase_gives_the_same_keys_however_it_was_written_down() {
		let made = Identity::generate().unwrap();
		let read = Identity::from_secret(&format!(
			" {}\n",
			made.secret.to_uppercase().replace(' ', " \n")
		))
		.unwrap();
		assert_eq!(
			(read.account(), read.first_message_key()),
			(made.account(), made.first_message_key())
		);
	}

	#[test]
	fn an_empty_secret_is_not_the_development_phrase_and_no_error_quotes_a_secret() {
		for secret in [" \n", "correct horse battery staple", "0x12secret"] {
			let error = Identity::from_secret(secret).err().unwrap().to_string();
			assert!(error.starts_with("expected a recovery phrase"));
		}
	}
}
