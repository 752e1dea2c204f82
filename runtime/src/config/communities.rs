//! The limits and prices of communities and their ballots.

use crate::{constants::*, weights::Costs, *};
use frame_support::{PalletId, parameter_types, traits::ConstU32, weights::Weight};
use pallet_community::{Limits, Prices};
use sp_runtime::Perbill;

parameter_types! {
	pub const Pots: PalletId = PalletId(*b"moot/pot");
	pub const CommunityLimits: Limits<BlockNumber> = Limits {
		name: 100,
		reason: 1_000,
		founders: 500,
		seats: 16,
		delay_period: 365 * DAY,
		approvals: 1_000,
		free_content_bans: 1_000,
		free_calls: 50,
	};
	pub const CommunityPrices: Prices<Balance> = Prices {
		community: 100 * MOOT,
		membership: 800 * MILLIMOOT,
		identity: 200 * MILLIMOOT,
		content_ban: deposit(100),
	};
	pub const BallotLimits: pallet_governance::Limits =
		pallet_governance::Limits { rationale: 2_000, rules: 16 * 1_024, accounts: 64 };
	/// Tallies get this, and other due work as much again, beside the share of members' calls.
	pub DueWork: Weight = Perbill::from_percent(10) * BLOCK_WEIGHT;
}

impl pallet_community::Config for Runtime {
	type Currency = Balances;
	type Day = ConstU32<DAY>;
	type Leads = Forum;
	type Limits = CommunityLimits;
	type PalletId = Pots;
	type Prices = CommunityPrices;
	type QueueWeight = DueWork;
	type RuntimeHoldReason = RuntimeHoldReason;
	type WeightInfo = pallet_community::weights::Measured<Costs>;
}

impl pallet_governance::Config for Runtime {
	type Balance = Balance;
	type Electorate = Community;
	type Executive = Community;
	type Limits = BallotLimits;
	type TallyWeight = DueWork;
	type WeightInfo = pallet_governance::weights::Measured<Costs>;
}
