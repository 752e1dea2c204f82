//! The forum's limits and prices.

use crate::{constants::*, weights::Costs, *};
use frame_support::{parameter_types, traits::ConstU32};
use pallet_forum::{Limits, Prices};

parameter_types! {
	pub const ForumLimits: Limits = Limits {
		depth: 6,
		subcategories: 50,
		categories: 500,
		moderators: 20,
		stickies: 20,
		threads: 1_000_000,
		posts: 100_000,
		title: 300,
		description: 2_000,
		rationale: 1_000,
		text: 64 * 1_024,
		revisions: 1_000,
		alternatives: 20,
		batch: 100,
	};
	pub const ForumPrices: Prices<Balance> = Prices {
		category: deposit(3_900),
		thread: deposit(600),
		post: deposit(200),
		byte: BYTE_DEPOSIT,
	};
}

impl pallet_forum::Config for Runtime {
	type Currency = Balances;
	type LeadOrigin = frame_system::EnsureRoot<AccountId>;
	type Limits = ForumLimits;
	type Members = Community;
	type PostLifetime = ConstU32<{ 30 * DAY }>;
	type Pots = Community;
	type Prices = ForumPrices;
	type RuntimeHoldReason = RuntimeHoldReason;
	type Time = Timestamp;
	type Treasury = Slashing;
	type WeightInfo = pallet_forum::weights::Measured<Costs>;
}
