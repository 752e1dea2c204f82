//! The limits and prices of moderation groups.

use crate::{constants::*, weights::Costs, *};
use frame_support::parameter_types;
use pallet_groups::{Limits, Prices};

parameter_types! {
	pub const GroupLimits: Limits = Limits { name: 100, nickname: 32, weight: 1_000 };
	/// A seat has three keys: its own, its nickname's, and perhaps one that counts its weight.
	pub const GroupPrices: Prices<Balance> = Prices { group: deposit(300), seat: deposit(400) };
}

impl pallet_groups::Config for Runtime {
	type Currency = Balances;
	type Limits = GroupLimits;
	type Members = Community;
	type Pots = Community;
	type Prices = GroupPrices;
	type RuntimeHoldReason = RuntimeHoldReason;
	type WeightInfo = pallet_groups::weights::Measured<Costs>;
}
