//! What calls cost, and which of them are free, sponsored or ranked.

use super::{Db, ToTreasury};
use crate::{constants::*, *};
use frame_support::{
	dispatch::GetDispatchInfo,
	parameter_types,
	traits::{ConstU8, ConstU128},
	weights::{ConstantMultiplier, IdentityFee, Weight},
};
use moot_traits::{CommunityId, counted::storage};
use pallet_community::Call::{decide, leave, retract, set_message_key};
use pallet_fees::{Policy, Subsidy};
use pallet_governance::Call::{close, open, vote};
use pallet_transaction_payment::{Multiplier, TargetedFeeAdjustment};
use sp_runtime::{FixedPointNumber, Perbill, Perquintill, traits::Dispatchable};

parameter_types! {
	/// Fees rise while blocks are fuller than this, and fall while they are emptier.
	pub const TargetFullness: Perquintill = Perquintill::from_percent(25);
	/// Under full blocks the fee for weight doubles about every 90 minutes.
	pub Responsiveness: Multiplier = Multiplier::saturating_from_rational(1, 1_000);
	/// Quiet times do not make a flood cheaper.
	pub const LeastMultiplier: Multiplier = Multiplier::from_u32(1);
	pub const GreatestMultiplier: Multiplier = Multiplier::from_u32(1_000_000);
	pub const BallotShare: Perbill = Perbill::from_percent(25);
}

impl pallet_transaction_payment::Config for Runtime {
	type FeeMultiplierUpdate = TargetedFeeAdjustment<
		Self,
		TargetFullness,
		Responsiveness,
		LeastMultiplier,
		GreatestMultiplier,
	>;
	type LengthToFee = ConstantMultiplier<Balance, ConstU128<BYTE_FEE>>;
	type OnChargeTransaction = Fees;
	type OperationalFeeMultiplier = ConstU8<5>;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = pallet_transaction_payment::weights::SubstrateWeight<Self>;
	// A second of weight costs one token.
	type WeightToFee = IdentityFee<Balance>;
}

impl pallet_fees::Config for Runtime {
	type BallotShare = BallotShare;
	type Collector = ToTreasury;
	type Currency = Balances;
	type FreeCalls = Community;
	type Policy = MootPolicy;
	type Pots = Community;
}

/// What membership means is free, and the forum can be sponsored.
pub struct MootPolicy;

/// The community of a free call that only a trial run can check.
fn checked_by_trial(call: &RuntimeCall) -> Option<CommunityId> {
	match call {
		RuntimeCall::Governance(open { community, .. })
		| RuntimeCall::Community(
			decide { community, .. }
			| retract { community, .. }
			| leave { community }
			| set_message_key { community, .. },
		) => Some(*community),
		_ => None,
	}
}

/// The community of a free call, if the call would succeed.
fn free_in(who: &AccountId, call: &RuntimeCall) -> Option<CommunityId> {
	if let RuntimeCall::Governance(vote { ballot, .. }) = call {
		return Governance::check_vote(who, *ballot).ok().map(|(ballot, _)| ballot.community);
	}
	let community = checked_by_trial(call)?;
	let origin = RuntimeOrigin::signed(who.clone());
	let trial = || call.clone().dispatch(origin).map_err(|failure| failure.error);
	moot_traits::dry_run(trial).ok().map(|_| community)
}

impl Policy<AccountId, RuntimeCall, Balance> for MootPolicy {
	fn subsidy(who: &AccountId, call: &RuntimeCall) -> Option<Subsidy<Balance>> {
		match call {
			RuntimeCall::Forum(call) => Forum::quote(call)
				.map(|(community, deposit)| Subsidy::Sponsored { community, deposit }),
			_ => free_in(who, call).map(Subsidy::Free),
		}
	}

	fn is_ballot_call(call: &RuntimeCall) -> bool {
		matches!(call, RuntimeCall::Governance(_))
	}

	fn ballot_community(who: &AccountId, call: &RuntimeCall) -> Option<CommunityId> {
		match call {
			RuntimeCall::Governance(close { ballot }) => {
				Governance::check_close(*ballot).ok().map(|ballot| ballot.community)
			}
			RuntimeCall::Governance(_) => free_in(who, call),
			_ => None,
		}
	}

	fn weight(call: &RuntimeCall) -> Weight {
		match call {
			// The pot's account, the parameters and both allowances.
			RuntimeCall::Forum(_) => storage::<Db>(4, 3),
			RuntimeCall::Governance(vote { .. }) => storage::<Db>(1, 1),
			// Two trial runs. They touch the call's own keys and commit nothing, so together they
			// weigh no more than the call.
			_ if checked_by_trial(call).is_some() => {
				storage::<Db>(2, 1).saturating_add(call.get_dispatch_info().call_weight)
			}
			_ => Weight::zero(),
		}
	}
}
