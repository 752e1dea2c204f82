//! A runtime with groups and the least registry, and short ways to act in it.

use crate::{self as pallet_groups, *};
use frame_support::{parameter_types, weights::constants::ParityDbWeight};
use moot_traits::Standing;
use sp_runtime::BuildStorage;

pub const BANNED: u128 = 8;
pub const OUTSIDER: u128 = 9;
pub const PUBLIC: Kind = Kind::Public { weight: 1, default_score: 0 };

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Balances: pallet_balances,
		Judges: pallet_groups,
	}
);

moot_testing::configure_accounts!(balance: u64, existential_deposit: 1);

parameter_types! {
	pub const Sizes: Limits = Limits { name: 8, nickname: 4, weight: 9 };
	pub const Tariff: Prices<u64> = Prices { group: 10, seat: 3 };
}

/// Accounts up to [`BANNED`] are in every community.
pub struct Registry;

impl Members<u128> for Registry {
	fn exists(_: CommunityId) -> bool {
		true
	}

	fn standing(_: CommunityId, who: &u128) -> Standing {
		match *who {
			..BANNED => Standing::Member,
			BANNED => Standing::Banned,
			_ => Standing::Outsider,
		}
	}
}

impl Config for Test {
	type Currency = Balances;
	type Limits = Sizes;
	type Members = Registry;
	type Pots = ();
	type Prices = Tariff;
	type RuntimeHoldReason = RuntimeHoldReason;
	type WeightInfo = weights::Measured<ParityDbWeight>;
}

pub fn send(who: u128, call: Call<Test>) -> DispatchResult {
	moot_testing::dispatch(RuntimeOrigin::signed(who), RuntimeCall::from(call))
}

pub fn settings(kind: Kind, listed: bool) -> Settings<Vec<u8>> {
	Settings { name: "readers".into(), kind, listed, subject: None }
}

pub fn nick(who: u128) -> Vec<u8> {
	format!("n{who}").into()
}

pub fn add(who: u128, account: u128, weight: i32) -> DispatchResult {
	send(who, Call::add_member { group: 0, account, nickname: nick(account), weight })
}

pub fn enter(who: u128) -> DispatchResult {
	send(who, Call::join { group: 0, nickname: nick(who) })
}

pub fn weight_of(who: u128) -> Option<i32> {
	Seats::<Test>::get(0, who).map(|seat| seat.weight)
}

/// Runs `test` with the unlisted public group 0, whose founder 1 has a weight of 5. Then checks the invariants.
pub fn run(test: impl FnOnce()) {
	let mut genesis = RuntimeGenesisConfig::default();
	genesis.balances.balances = (1..=OUTSIDER).map(|who| (who, 1_000)).collect();
	sp_io::TestExternalities::new(genesis.build_storage().unwrap()).execute_with(|| {
		System::set_block_number(1);
		send(
			1,
			Call::create {
				community: 0,
				settings: settings(PUBLIC, false),
				nickname: nick(1),
				weight: 5,
			},
		)
		.unwrap();
		test();
		Judges::do_try_state().unwrap();
	});
}
