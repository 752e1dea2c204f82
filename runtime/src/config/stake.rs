//! The prices and limits of stake, and the terms of slashing until the council changes them.

use super::council::{AllOfCouncil, MostArbiters, TwoThirdsOfCouncil};
use crate::{constants::*, weights::Costs, *};
use frame_support::{PalletId, parameter_types, weights::Weight};
use pallet_stake::{Limits, Prices};
use sp_runtime::{Perbill, traits::AccountIdConversion};

parameter_types! {
	pub const StakeId: PalletId = PalletId(*b"moot/stk");
	/// A block scores 1, so the best service scores as much as one validator of 14 does in a day.
	pub const StakeLimits: Limits = Limits { metadata: 1_024, score: 1_000 };
	pub const StakePrices: Prices<Balance> = Prices { subject: MOOT, position: deposit(100) };
	pub PayoutWeight: Weight = Perbill::from_percent(2) * BLOCK_WEIGHT;
	pub SlashingParams: pallet_slashing::ParamsOf<Runtime> = pallet_slashing::Params {
		deposit: 1_000 * MOOT,
		proposer_share: 50,
		lifetime: 30 * DAY,
		// No key controls it. Root spends from it with `balances.force_transfer`.
		treasury: PalletId(*b"moot/tre").into_account_truncating(),
	};
}

impl pallet_stake::Config for Runtime {
	type AdminOrigin = AllOfCouncil;
	type Currency = Balances;
	type Limits = StakeLimits;
	type PalletId = StakeId;
	type PayoutWeight = PayoutWeight;
	type Prices = StakePrices;
	type RuntimeHoldReason = RuntimeHoldReason;
	type WeightInfo = pallet_stake::weights::Measured<Costs>;
}

impl pallet_slashing::Config for Runtime {
	type AdminOrigin = AllOfCouncil;
	type ArbitersOrigin = MostArbiters;
	type Bans = Community;
	type CouncilOrigin = TwoThirdsOfCouncil;
	type Currency = Balances;
	type DefaultParams = SlashingParams;
	type RuntimeHoldReason = RuntimeHoldReason;
	type Stakes = Stake;
	type Unpaid = Stake;
	type WeightInfo = pallet_slashing::weights::Measured<Costs>;
}
