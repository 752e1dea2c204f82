//! The shape of a network's file.

use super::values::{Amount, Key};
use moot_runtime::{BlockNumber, SessionKeys, genesis};
use sc_network::config::MultiaddrWithPeerId;
use serde::Deserialize;
use sp_core::{ed25519, sr25519};

/// The version of the format that this node reads.
pub const VERSION: u32 = 1;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct File {
	pub version: Option<u32>,
	pub name: String,
	pub id: String,
	pub validators: Vec<Validator>,
	pub council: Vec<Key>,
	#[serde(default)]
	pub arbiters: Vec<Key>,
	pub balances: Vec<Endowment>,
	#[serde(default)]
	pub boot_nodes: Vec<MultiaddrWithPeerId>,
	#[serde(default)]
	pub periods: Periods,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Validator {
	pub account: Key,
	pub aura: Key,
	pub grandpa: Key,
	pub stake: Amount,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Endowment {
	pub account: Key,
	pub amount: Amount,
}

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Periods {
	pub session: Option<BlockNumber>,
	pub era: Option<BlockNumber>,
	pub waiting: Option<BlockNumber>,
}

impl File {
	pub fn into_network(self) -> genesis::Network {
		let accounts = |keys: Vec<Key>| keys.into_iter().map(|key| key.0.into()).collect();
		let validator = |Validator { account, aura, grandpa, stake }| genesis::Validator {
			account: account.0.into(),
			keys: SessionKeys {
				aura: sr25519::Public::from_raw(aura.0).into(),
				grandpa: ed25519::Public::from_raw(grandpa.0).into(),
			},
			stake: stake.0,
		};
		let usual = genesis::Periods::default();
		genesis::Network {
			validators: self.validators.into_iter().map(validator).collect(),
			council: accounts(self.council),
			arbiters: accounts(self.arbiters),
			balances: self.balances.iter().map(|it| (it.account.0.into(), it.amount.0)).collect(),
			communities: Vec::new(),
			periods: genesis::Periods {
				session: self.periods.session.unwrap_or(usual.session),
				era: self.periods.era.unwrap_or(usual.era),
				waiting: self.periods.waiting.unwrap_or(usual.waiting),
			},
		}
	}
}
