//! A runtime with sessions, and short ways to act in it. Account `n` owns subject `n` and key `n`.

use crate::{self as pallet_validators, *};
use frame_support::{
	PalletId, parameter_types,
	traits::{ConstU32, ConstU128},
	weights::constants::ParityDbWeight,
};
use frame_system::{EnsureNever, EnsureRoot};
use moot_traits::Kind;
use pallet_stake::{Limits, Prices};
use sp_runtime::{BuildStorage, testing::UintAuthorityId, traits::ConvertInto};

pub const STAKE: u128 = 1_000;
pub const LENGTH: u64 = 5;
/// A staked host.
pub const HOST: SubjectId = 12;

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Balances: pallet_balances,
		Stake: pallet_stake,
		Slashing: pallet_slashing,
		Validators: pallet_validators,
		Session: pallet_session,
	}
);

sp_runtime::impl_opaque_keys! {
	#[derive(MaxEncodedLen)]
	pub struct Keys {
		pub key: UintAuthorityId,
	}
}

moot_testing::configure_accounts!(balance: u128, existential_deposit: 5);

parameter_types! {
	pub const Id: PalletId = PalletId(*b"test/stk");
	pub const StakeLimits: Limits = Limits { metadata: 0, score: 0 };
	pub const Tariff: Prices<u128> = Prices { subject: 1, position: 1 };
	pub const Budget: Weight = Weight::MAX;
	pub const Terms: pallet_slashing::ParamsOf<Test> =
		pallet_slashing::Params { deposit: 0, proposer_share: 50, lifetime: 1, treasury: 99 };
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
	type AdminOrigin = EnsureNever<()>;
	type ArbitersOrigin = EnsureNever<()>;
	type Bans = ();
	type CouncilOrigin = EnsureNever<()>;
	type Currency = Balances;
	type DefaultParams = Terms;
	type RuntimeHoldReason = RuntimeHoldReason;
	type Stakes = Stake;
	type Unpaid = ();
	type WeightInfo = pallet_slashing::weights::Measured<()>;
}

impl pallet_session::Config for Test {
	type Currency = Balances;
	type DisablingStrategy = ();
	type KeyDeposit = ConstU128<1>;
	type Keys = Keys;
	type NextSessionRotation = ();
	type RuntimeEvent = RuntimeEvent;
	type SessionHandler = pallet_session::TestSessionHandler;
	type SessionManager = Validators;
	type ShouldEndSession = Validators;
	type ValidatorId = u128;
	type ValidatorIdOf = ConvertInto;
	type WeightInfo = ();
}

impl Config for Test {
	type Balance = u128;
	type CouncilOrigin = EnsureRoot<u128>;
	type EmergencyOrigin = EnsureRoot<u128>;
	type Finality = ();
	type HistoryDepth = ConstU32<4>;
	type MaxValidators = ConstU32<10>;
	type Offences = Slashing;
	type Stakes = Stake;
	type WeightInfo = weights::Measured<ParityDbWeight>;
}

pub fn keys(number: u128) -> Keys {
	Keys { key: UintAuthorityId(number as u64) }
}

/// Runs `test` at block 1, then checks the invariants. Validators 0 to 11 have just the minimum
/// stake, all but the last have keys, and the first `seated` validate.
pub fn run(seated: SubjectId, test: impl FnOnce()) {
	let mut genesis = RuntimeGenesisConfig::default();
	genesis.balances.balances = (0..=12).map(|who| (who, 1_000_000)).collect();
	genesis.stake.params.minimums.validator = STAKE;
	genesis.stake.params.era_length = 999;
	genesis.stake.subjects =
		(0..12).map(|who| (who, Kind::Validator, STAKE)).chain([(12, Kind::Host, STAKE)]).collect();
	genesis.validators =
		GenesisConfig { validators: (0..seated).collect(), session_length: LENGTH };
	genesis.session.keys = (0..11).map(|who| (who, who, keys(who))).collect();
	sp_io::TestExternalities::new(genesis.build_storage().unwrap()).execute_with(|| {
		System::set_block_number(1);
		test();
		Validators::do_try_state().unwrap();
		Stake::do_try_state().unwrap();
	});
}

pub fn send(who: u128, call: impl Into<RuntimeCall>) -> DispatchResult {
	moot_testing::dispatch(RuntimeOrigin::signed(who), call.into())
}

pub fn council(call: Call<Test>) -> DispatchResult {
	moot_testing::dispatch(RuntimeOrigin::root(), RuntimeCall::from(call))
}

pub fn approve(subject: SubjectId) -> DispatchResult {
	council(Call::approve { subject })
}

pub fn go_to(block: u64) {
	for next in System::block_number() + 1..=block {
		System::set_block_number(next);
		moot_testing::weighed(|| Ok(Validators::on_initialize(next))).unwrap();
		assert_eq!(Session::on_initialize(next), Weight::zero(), "a border took the whole block");
		Validators::do_try_state().unwrap();
	}
}

/// Begins the next session, and returns its validators.
pub fn next_session() -> Vec<u128> {
	go_to(NextBorder::<Test>::get());
	Session::validators()
}
