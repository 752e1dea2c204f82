//! A runtime with no communities pallet and no ballots: the forum needs neither.

use crate as pallet_forum;
use frame_support::{
	Twox64Concat, derive_impl, parameter_types, storage_alias,
	traits::{ConstU64, tokens::imbalance::ResolveTo},
	weights::constants::ParityDbWeight,
};
use moot_traits::{CommunityId, Standing};
use sp_runtime::BuildStorage;

pub const LEAD: u64 = 1;
pub const MODERATOR: u64 = 2;
pub const ANN: u64 = 3;
pub const BEN: u64 = 4;
pub const OUTSIDER: u64 = 5;
pub const POT: u64 = 90;
pub const TREASURY: u64 = 99;

pub const FUNDS: u64 = 1_000_000;
pub const EXISTENTIAL: u64 = 10;
pub const CATEGORY: u64 = 1_000;
pub const THREAD: u64 = 300;
pub const POST: u64 = 100;
pub const LIFETIME: u64 = 20;

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		Forum: pallet_forum,
	}
);

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Test {
	type AccountData = pallet_balances::AccountData<u64>;
	type Block = frame_system::mocking::MockBlock<Test>;
}

#[derive_impl(pallet_timestamp::config_preludes::TestDefaultConfig)]
impl pallet_timestamp::Config for Test {}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Test {
	type AccountStore = System;
	type ExistentialDeposit = ConstU64<EXISTENTIAL>;
}

const LIMITS: pallet_forum::Limits = pallet_forum::Limits {
	depth: 6,
	subcategories: 3,
	categories: 10,
	moderators: 2,
	stickies: 2,
	threads: 4,
	posts: 300,
	title: 8,
	description: 12,
	rationale: 10,
	text: 40,
	revisions: 3,
	alternatives: 3,
	batch: 4,
};
const PRICES: pallet_forum::Prices<u64> =
	pallet_forum::Prices { category: CATEGORY, thread: THREAD, post: POST, byte: 1 };

parameter_types! {
	pub static Policy: pallet_forum::Limits = LIMITS;
	pub static Tariff: pallet_forum::Prices<u64> = PRICES;
	/// What the pot will still spend.
	pub static Allowance: u64 = 0;
	pub const Treasury: u64 = TREASURY;
}

/// Whether each member is banned.
#[storage_alias]
type Roster = StorageMap<Registry, Twox64Concat, (CommunityId, u64), bool>;

pub struct Registry;

impl Registry {
	pub fn set(community: CommunityId, who: u64, standing: Standing) {
		let banned = (standing != Standing::Outsider).then_some(standing == Standing::Banned);
		Roster::set((community, who), banned);
	}
}

impl moot_traits::Members<u64> for Registry {
	fn exists(community: CommunityId) -> bool {
		community < 2
	}

	fn standing(community: CommunityId, who: &u64) -> Standing {
		match Roster::get((community, who)) {
			None => Standing::Outsider,
			Some(true) => Standing::Banned,
			Some(false) => Standing::Member,
		}
	}
}

impl moot_traits::Pots<u64, u64> for Registry {
	fn account(_: CommunityId) -> Option<u64> {
		Some(POT)
	}

	fn allowance(_: CommunityId, _: &u64) -> Option<u64> {
		Some(Allowance::get())
	}

	fn note_spent(_: CommunityId, _: &u64, amount: u64) {
		Allowance::mutate(|left| *left -= amount);
	}
}

impl pallet_forum::Config for Test {
	type Currency = Balances;
	type LeadOrigin = frame_system::EnsureRoot<u64>;
	type Limits = Policy;
	type Members = Registry;
	type PostLifetime = ConstU64<LIFETIME>;
	type Pots = Registry;
	type Prices = Tariff;
	type RuntimeHoldReason = RuntimeHoldReason;
	type Time = Timestamp;
	type Treasury = ResolveTo<Treasury, Balances>;
	type WeightInfo = pallet_forum::weights::Measured<ParityDbWeight>;
}

pub fn go_to(block: u64) {
	System::set_block_number(block);
	pallet_timestamp::Now::<Test>::put(block * 6_000);
}

/// Runs `test` at block 1 of two communities with the same members, then checks the invariants.
pub fn run(test: impl FnOnce()) {
	let funded = [LEAD, MODERATOR, ANN, BEN, OUTSIDER, POT, TREASURY].map(|who| (who, FUNDS));
	let balances = pallet_balances::GenesisConfig { balances: funded.into(), ..Default::default() };
	let genesis = RuntimeGenesisConfig { balances, ..Default::default() };
	Policy::set(LIMITS);
	Tariff::set(PRICES);
	Allowance::set(0);
	sp_io::TestExternalities::new(genesis.build_storage().unwrap()).execute_with(|| {
		for community in [0, 1] {
			for who in [LEAD, MODERATOR, ANN, BEN] {
				Registry::set(community, who, Standing::Member);
			}
		}
		let forum = pallet_forum::GenesisConfig::<Test> { leads: vec![(0, LEAD), (1, LEAD)] };
		frame_support::traits::BuildGenesisConfig::build(&forum);
		go_to(1);
		let issuance = Balances::total_issuance();
		test();
		Forum::do_try_state().unwrap();
		assert_eq!(Balances::total_issuance(), issuance, "tokens were made or lost");
	});
}
