//! The example runtime of `docs/architecture.md`, as the first release printed it. It must go on
//! compiling unchanged, so `released.rs` is never edited.

#![allow(missing_docs, reason = "the runtime macros write public items without any")]

use frame_support::{
	assert_ok, derive_impl, parameter_types, traits::ConstU32, weights::constants::RocksDbWeight,
};
use pallet_forum::{Custody, Limits, Prices};
use sp_runtime::BuildStorage;

type AccountId = u64;
type Header = sp_runtime::generic::Header<u32, sp_runtime::traits::BlakeTwo256>;
type Block =
	sp_runtime::generic::Block<Header, frame_system::mocking::MockUncheckedExtrinsic<Runtime>>;

frame_support::construct_runtime!(
	pub enum Runtime {
		System: frame_system,
		Timestamp: pallet_timestamp,
		Balances: pallet_balances,
		Forum: pallet_forum,
	}
);

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Runtime {
	type AccountData = pallet_balances::AccountData<u64>;
	type Block = Block;
}

#[derive_impl(pallet_timestamp::config_preludes::TestDefaultConfig)]
impl pallet_timestamp::Config for Runtime {}

#[derive_impl(pallet_balances::config_preludes::TestDefaultConfig)]
impl pallet_balances::Config for Runtime {
	type AccountStore = System;
}

parameter_types! {
	pub const ForumLimits: Limits = Limits {
		depth: 1,
		subcategories: 1,
		categories: 1,
		moderators: 1,
		stickies: 1,
		threads: 1,
		posts: 2,
		title: 9,
		description: 9,
		rationale: 9,
		text: 9,
		revisions: 1,
		alternatives: 2,
		batch: 1,
	};
	pub const ForumPrices: Prices<u64> = Prices { category: 3, thread: 2, post: 1, byte: 0 };
}

include!("released.rs");

#[test]
fn the_manual_prints_the_example_that_compiles() {
	assert!(include_str!("../../../../docs/architecture.md").contains(include_str!("released.rs")));
}

#[test]
fn anyone_opens_a_thread_in_the_example_runtime_at_their_own_expense() {
	let mut genesis = RuntimeGenesisConfig::default();
	genesis.balances.balances = vec![(1, 100), (2, 100)];
	genesis.forum.leads = vec![(0, 1)];
	sp_io::TestExternalities::new(genesis.build_storage().unwrap()).execute_with(|| {
		let (lead, stranger) = (RuntimeOrigin::signed(1), RuntimeOrigin::signed(2));
		assert_ok!(Forum::create_category(
			lead,
			0,
			None,
			"Talk".into(),
			"All".into(),
			Custody::Light
		));
		assert_ok!(Forum::create_thread(stranger, 0, "Hello".into(), "First".into(), None));
		assert_eq!(Balances::free_balance(2), 97);
	});
}
