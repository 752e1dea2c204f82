//! A runtime with stake and slashing.

use crate as pallet_slashing;
use frame_support::{
	PalletId, ord_parameter_types, parameter_types,
	weights::{Weight, constants::ParityDbWeight},
};
use frame_system::{EnsureRoot, EnsureSignedBy};
use pallet_stake::{Limits, Minimums, Prices};
use sp_runtime::BuildStorage;

pub const OWNER: u128 = 1;
pub const PROPOSER: u128 = 5;
pub const ARBITERS: u128 = 7;
pub const COUNCIL: u128 = 8;
pub const TREASURY: u128 = 9;
pub const RICH: u128 = 1_000_000_000;
pub const DEPOSIT: u128 = 1_000;
pub const LIFETIME: u64 = 30;
pub const DELAY: u64 = 10;

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Balances: pallet_balances,
		Stake: pallet_stake,
		Slashing: pallet_slashing,
	}
);

moot_testing::configure_accounts!(balance: u128, existential_deposit: 5);

parameter_types! {
	pub const Id: PalletId = PalletId(*b"test/stk");
	pub const StakeLimits: Limits = Limits { metadata: 0, score: 9 };
	pub const Tariff: Prices<u128> = Prices { subject: 0, position: 0 };
	pub const Budget: Weight = Weight::MAX;
	pub const Terms: crate::ParamsOf<Test> =
		crate::Params { deposit: DEPOSIT, proposer_share: 50, lifetime: LIFETIME, treasury: TREASURY };
}

ord_parameter_types! {
	pub const Arbiters: u128 = ARBITERS;
	pub const Council: u128 = COUNCIL;
}

impl pallet_stake::Config for Test {
	type AdminOrigin = EnsureRoot<u128>;
	type Currency = Balances;
	type Limits = StakeLimits;
	type PalletId = Id;
	type PayoutWeight = Budget;
	type Prices = Tariff;
	type RuntimeHoldReason = RuntimeHoldReason;
	type WeightInfo = pallet_stake::weights::Measured<ParityDbWeight>;
}

impl pallet_slashing::Config for Test {
	type AdminOrigin = EnsureSignedBy<Council, u128>;
	type ArbitersOrigin = EnsureSignedBy<Arbiters, u128>;
	type Bans = ();
	type CouncilOrigin = EnsureSignedBy<Council, u128>;
	type Currency = Balances;
	type DefaultParams = Terms;
	type RuntimeHoldReason = RuntimeHoldReason;
	type Stakes = Stake;
	type Unpaid = Stake;
	type WeightInfo = pallet_slashing::weights::Measured<ParityDbWeight>;
}

/// Runs `test` at block 1 with a host for each of `stakes`, all [`OWNER`]'s, then checks the invariants.
pub fn run_with(stakes: &[u128], test: impl FnOnce()) {
	let mut genesis = RuntimeGenesisConfig::default();
	genesis.balances.balances = (1..=9).map(|who| (who, RICH)).collect();
	genesis.stake.subjects =
		stakes.iter().map(|stake| (OWNER, moot_traits::Kind::Host, *stake)).collect();
	genesis.stake.params = pallet_stake::Params {
		minimums: Minimums { host: 100, ..Default::default() },
		withdrawal_delay: DELAY,
		era_length: 7,
		era_share: 30,
		reporter: Some(COUNCIL),
	};
	sp_io::TestExternalities::new(genesis.build_storage().unwrap()).execute_with(|| {
		System::set_block_number(1);
		let issuance = Balances::total_issuance();
		test();
		Stake::do_try_state().unwrap();
		Slashing::do_try_state().unwrap();
		assert_eq!(Balances::total_issuance(), issuance, "tokens were made or lost");
	});
}

/// Hosts 0 and 1 have 1,000 each.
pub fn run(test: impl FnOnce()) {
	run_with(&[1_000, 1_000], test);
}
