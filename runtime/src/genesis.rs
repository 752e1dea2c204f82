//! The first state of a network, from the few things in which networks differ.

use crate::{config::stake::*, constants::*, *};
use alloc::collections::BTreeMap;
use frame_support::build_struct_json_patch;
use moot_traits::Kind;
use pallet_community::GenesisCommunity;
use pallet_stake::Minimums;

/// The minimum stakes, until the council changes them.
pub const MINIMUM_STAKES: Minimums<Balance> =
	Minimums { host: 1_000 * MOOT, bot: 100 * MOOT, validator: 10_000 * MOOT };

/// What a first validator needs in its account beside its stake.
pub const VALIDATOR_DEPOSITS: Balance =
	StakePrices::get().subject + StakePrices::get().position + EXISTENTIAL_DEPOSIT;

/// One of the first validators.
pub struct Validator {
	/// Its owner.
	pub account: AccountId,
	/// Its session keys.
	pub keys: SessionKeys,
	/// Its stake, which comes from its owner's balance.
	pub stake: Balance,
}

/// The periods, in blocks, that a network for tests wants shorter.
pub struct Periods {
	/// Between changes of the validator set.
	pub session: BlockNumber,
	/// Between rewards.
	pub era: BlockNumber,
	/// From the council's decision to its enactment as Root.
	pub waiting: BlockNumber,
}

impl Default for Periods {
	fn default() -> Self {
		Self { session: HOUR, era: DAY, waiting: 7 * DAY }
	}
}

/// A network at its start.
pub struct Network {
	/// Their subjects get the ids from 0, in this order.
	pub validators: Vec<Validator>,
	/// The council's members.
	pub council: Vec<AccountId>,
	/// The arbiters.
	pub arbiters: Vec<AccountId>,
	/// All the tokens, but for the existential deposits of the chain's own accounts.
	pub balances: Vec<(AccountId, Balance)>,
	/// The communities that exist from the start.
	pub communities: Vec<GenesisCommunity<AccountId, Balance, BlockNumber>>,
	/// The periods.
	pub periods: Periods,
}

impl Network {
	/// The network as a JSON patch of the default genesis.
	pub fn into_patch(self) -> serde_json::Value {
		let Self { validators, council, arbiters, balances, communities, periods } = self;
		let mut balances = BTreeMap::from_iter(balances);
		// The treasury must exist to receive a fee that is below the existential deposit.
		balances.entry(SlashingParams::get().treasury).or_insert(EXISTENTIAL_DEPOSIT);
		let subjects = validators.iter().map(|it| (it.account.clone(), Kind::Validator, it.stake));
		let keys =
			validators.iter().map(|it| (it.account.clone(), it.account.clone(), it.keys.clone()));
		let params = pallet_stake::ParamsOf::<Runtime> {
			minimums: MINIMUM_STAKES,
			withdrawal_delay: 10 * DAY,
			era_length: periods.era,
			era_share: 10,
			reporter: None,
		};
		build_struct_json_patch!(RuntimeGenesisConfig {
			balances: BalancesConfig { balances: Vec::from_iter(balances) },
			stake: StakeConfig { params, subjects: Vec::from_iter(subjects) },
			validators: ValidatorsConfig {
				validators: Vec::from_iter((0..).take(validators.len())),
				session_length: periods.session,
			},
			session: SessionConfig { keys: Vec::from_iter(keys) },
			community: CommunityConfig { communities },
			council: CouncilConfig { members: council },
			arbiters: ArbitersConfig { members: arbiters },
			enactment: EnactmentConfig { waiting_period: periods.waiting },
		})
	}
}
