//! The keys and amounts in a network's file.

use moot_runtime::{
	AccountId, Balance,
	constants::{DECIMALS, MOOT, SYMBOL},
};
use serde::{Deserialize, Deserializer, de::Error};
use serde_json::Value;
use sp_core::{Pair, crypto::DEV_PHRASE, ecdsa, ed25519, sr25519};
use sp_runtime::{MultiSigner, traits::IdentifyAccount};
use std::{collections::HashMap, fmt, sync::LazyLock};

/// An account or a public key, from an SS58 address or from hex.
#[derive(Clone, Copy, Debug, Eq, Hash, PartialEq)]
pub struct Key(pub [u8; 32]);

/// The development keys in every scheme, each with its name.
static WELL_KNOWN: LazyLock<HashMap<AccountId, String>> = LazyLock::new(|| {
	fn account<P: Pair<Public: Into<MultiSigner>>>(path: &str) -> Option<AccountId> {
		let pair = P::from_string(&format!("{DEV_PHRASE}{path}"), None).ok()?;
		Some(pair.public().into().into_account())
	}
	let names = ["Alice", "Bob", "Charlie", "Dave", "Eve", "Ferdie", "One", "Two"];
	let paths =
		names.into_iter().flat_map(|name| [format!("//{name}"), format!("//{name}//stash")]);
	let schemes = [account::<sr25519::Pair>, account::<ed25519::Pair>, account::<ecdsa::Pair>];
	(paths.chain([String::new()]))
		.flat_map(|path| schemes.map(|scheme| Some((scheme(&path)?, path.clone()))))
		.flatten()
		.collect()
});

impl<'de> Deserialize<'de> for Key {
	fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
		// The text is never repeated: it may be a secret that was pasted by mistake.
		let account: AccountId =
			String::deserialize(deserializer)?.trim().parse().map_err(|_| {
				D::Error::custom(
					"expected an SS58 address whose checksum holds, or 0x and 64 hex digits",
				)
			})?;
		match WELL_KNOWN.get(&account) {
			None => Ok(Self(account.into())),
			Some(path) => Err(D::Error::custom(format!(
				"everybody knows the secret of this well-known development key {path}"
			))),
		}
	}
}

/// An amount, written in whole tokens with up to 12 decimals, as a number or a string.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub struct Amount(pub Balance);

impl Amount {
	fn parse(text: &str) -> Option<Self> {
		let (whole, fraction) = text.split_once('.').unwrap_or((text, "0"));
		let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|it| it.is_ascii_digit());
		let places = DECIMALS as usize;
		let is_valid = is_digits(whole) && is_digits(fraction) && fraction.len() <= places;
		format!("{whole}{fraction:0<places$}").parse().ok().filter(|_| is_valid).map(Self)
	}
}

impl<'de> Deserialize<'de> for Amount {
	fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
		let amount = match Value::deserialize(deserializer)? {
			Value::String(text) => Self::parse(&text),
			other => Self::parse(&other.to_string()),
		};
		amount.ok_or_else(|| {
			D::Error::custom(format!(
				"expected {SYMBOL} in plain digits, with at most {DECIMALS} decimals"
			))
		})
	}
}

impl fmt::Display for Amount {
	fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
		let digits = format!("{}.{:02$}", self.0 / MOOT, self.0 % MOOT, DECIMALS as usize);
		write!(formatter, "{} {SYMBOL}", digits.trim_end_matches('0').trim_end_matches('.'))
	}
}
