//! A runtime with the stake alone, and short ways to act in it.

use crate::{self as pallet_stake, *};
use frame_support::{parameter_types, weights::constants::ParityDbWeight};
use frame_system::EnsureRoot;
use sp_runtime::BuildStorage;

pub const RICH: u128 = 1_000_000;
pub const REPORTER: u128 = 9;
pub const DELAY: u64 = 5;
pub const ERA: u64 = 10;

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Balances: pallet_balances,
		Stake: pallet_stake,
	}
);

moot_testing::configure_accounts!(balance: u128, existential_deposit: 5);

parameter_types! {
	pub const Id: PalletId = PalletId(*b"test/stk");
	pub const StakeLimits: Limits = Limits { metadata: 8, score: 100 };
	pub const Tariff: Prices<u128> = Prices { subject: 7, position: 3 };
	/// Enough for four payments.
	pub Budget: Weight = Weights::end_era() + Weights::pay() * 4;
}

type Weights = <Test as Config>::WeightInfo;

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

pub fn params() -> ParamsOf<Test> {
	let minimums = Minimums { host: 100, bot: 10, validator: 1_000 };
	Params {
		minimums,
		withdrawal_delay: DELAY,
		era_length: ERA,
		era_share: 50,
		reporter: Some(REPORTER),
	}
}

/// Runs `test` at block 1, with account 1 the owner of the unstaked host 0, then checks the invariants.
pub fn run(test: impl FnOnce()) {
	let mut genesis = RuntimeGenesisConfig::default();
	genesis.balances.balances = (1..=9).map(|who| (who, RICH)).collect();
	genesis.stake.params = params();
	sp_io::TestExternalities::new(genesis.build_storage().unwrap()).execute_with(|| {
		System::set_block_number(1);
		let issuance = Balances::total_issuance();
		register(Kind::Host);
		test();
		Stake::do_try_state().unwrap();
		assert_eq!(Balances::total_issuance(), issuance);
	});
}

pub fn send(who: u128, call: Call<Test>) -> DispatchResult {
	moot_testing::dispatch(RuntimeOrigin::signed(who), RuntimeCall::from(call))
}

pub fn set_params(params: ParamsOf<Test>) -> DispatchResult {
	moot_testing::dispatch(RuntimeOrigin::root(), RuntimeCall::from(Call::set_params { params }))
}

pub fn go_to(block: u64) {
	for next in System::block_number() + 1..=block {
		System::set_block_number(next);
		moot_testing::weighed(|| Ok(Stake::on_initialize(next))).unwrap();
	}
}

pub fn register(kind: Kind) -> SubjectId {
	send(1, Call::register { kind, metadata: "about".into() }).unwrap();
	NextSubject::<Test>::get() - 1
}

pub fn deposit(who: u128, subject: SubjectId, amount: u128) -> DispatchResult {
	send(who, Call::deposit { subject, amount })
}

pub fn unbond(who: u128, subject: SubjectId, shares: u128) -> DispatchResult {
	send(who, Call::unbond { subject, shares })
}

pub fn withdraw(who: u128, subject: SubjectId) -> DispatchResult {
	send(who, Call::withdraw { subject })
}

pub fn score(subject: SubjectId, score: u32) -> DispatchResult {
	send(REPORTER, Call::report_score { subject, score })
}

pub fn give(account: u128, amount: u128) {
	Balances::transfer(&8, &account, amount, Preservation::Preserve).unwrap();
}

/// Slashes into account 7, and returns what the owner lost.
pub fn slash(subject: SubjectId, amount: u128) -> u128 {
	let slash = Stake::slash(subject, amount).unwrap();
	Balances::resolve(&7, slash.credit).unwrap();
	slash.owner_loss
}

/// What a staker has active and unbonding in host 0.
pub fn worth(who: u128) -> (u128, u128) {
	Stake::position(0, who).map_or((0, 0), |position| (position.active, position.unbonding))
}

pub fn active(subject: SubjectId) -> u128 {
	Stake::staked(subject).unwrap().active
}

/// Ends an era in which host 0 alone scores, and earns `amount`.
pub fn reward(amount: u128) {
	give(Stake::rewards_account(), 2 * amount - Stake::rewards_pool());
	score(0, 1).unwrap();
	go_to(CurrentEra::<Test>::get().started + ERA);
}
