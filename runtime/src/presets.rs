//! Genesis states for development. Their keys are known to everybody.

use crate::{constants::*, genesis::*, *};
use alloc::{format, vec, vec::Vec};

use moot_traits::{Office, Threshold};
use pallet_community::{
	Enrolment, GenesisCommunity, NewMemberPower, OfficeParams, Params, Rule, Sponsorship,
	Thresholds,
};
use sp_genesis_builder::PresetId;
use sp_keyring::{
	Ed25519Keyring,
	Sr25519Keyring::{self, Alice, Bob, Charlie, Dave, Eve, Ferdie},
};

/// The preset in which Alice is the only validator.
pub const DEV: &str = "dev";
/// The preset in which Alice and Bob are the validators.
pub const LOCAL: &str = "local";

const ACCOUNTS: [Sr25519Keyring; 6] = [Alice, Bob, Charlie, Dave, Eve, Ferdie];
const ENDOWMENT: Balance = 1_000_000 * MOOT;

/// Community 0. Its pot is empty, and sponsors members as soon as somebody funds it.
pub(crate) fn demo() -> GenesisCommunity<AccountId, Balance, BlockNumber> {
	let office = OfficeParams { seats: 3, rule: Rule::One, term: None };
	let half = Threshold { quorum: 50, approval: 50 };
	let member =
		|key: Sr25519Keyring| (key.to_account_id(), format!("{key}").to_ascii_lowercase(), 1);
	let officers = [(Office::Lead, Alice), (Office::Admittor, Bob), (Office::Enforcer, Charlie)];
	GenesisCommunity {
		founder: Alice.to_account_id(),
		name: "demo".into(),
		params: Params {
			voting_period: 10,
			delay_period: 20,
			enrolment: Enrolment::Open,
			new_member_power: NewMemberPower::Fixed(1),
			admittors: office.clone(),
			enforcers: office,
			thresholds: Thresholds { offices: half, rules: half, parameters: half },
			sponsorship: Sponsorship {
				per_account: MOOT,
				daily_total: 100 * MOOT,
				powerless_share: 25,
			},
		},
		members: ACCOUNTS.map(member).into(),
		officers: officers.map(|(office, key)| (office, key.to_account_id())).into(),
	}
}

fn genesis(validators: &[(Sr25519Keyring, Ed25519Keyring)]) -> serde_json::Value {
	let validator = |(aura, grandpa): &(Sr25519Keyring, Ed25519Keyring)| Validator {
		account: aura.to_account_id(),
		keys: SessionKeys { aura: aura.public().into(), grandpa: grandpa.public().into() },
		stake: 2 * MINIMUM_STAKES.validator,
	};
	let network = Network {
		validators: validators.iter().map(validator).collect(),
		council: vec![Alice.to_account_id()],
		arbiters: vec![Dave.to_account_id()],
		balances: ACCOUNTS.map(|key| (key.to_account_id(), ENDOWMENT)).into(),
		communities: vec![demo()],
		periods: Periods { session: 10, era: 20, waiting: 10 },
	};
	network.into_patch()
}

/// The preset with this id, as a JSON patch of the default genesis.
pub fn get(id: &PresetId) -> Option<Vec<u8>> {
	let (alice, bob) = ((Alice, Ed25519Keyring::Alice), (Bob, Ed25519Keyring::Bob));
	let patch = match id.as_ref() {
		DEV => genesis(&[alice]),
		LOCAL => genesis(&[alice, bob]),
		_ => return None,
	};
	serde_json::to_vec(&patch).ok()
}

/// The ids of all presets.
pub fn names() -> Vec<PresetId> {
	vec![DEV.into(), LOCAL.into()]
}
