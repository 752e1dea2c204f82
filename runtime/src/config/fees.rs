//! What calls cost, and which of them are free, sponsored or ranked.

use super::Db;
use crate::{constants::*, *};
use codec::Encode;
use frame_support::{
	dispatch::GetDispatchInfo,
	parameter_types,
	traits::{ConstU8, ConstU128, tokens::imbalance::SplitTwoWays},
	weights::{ConstantMultiplier, IdentityFee, Weight},
};
use moot_traits::{CommunityId, counted::storage};
use pallet_community::Call::{decide, leave, resign, retract, set_message_key};
use pallet_fees::{Policy, Subsidy};
use pallet_forum::Call::{delete_posts, delete_thread};
use pallet_governance::{
	Ballots,
	Call::{close, open, vote},
};
use pallet_transaction_payment::{Multiplier, TargetedFeeAdjustment};
use sp_runtime::{
	FixedPointNumber, Perbill, Perquintill, traits::Dispatchable,
	transaction_validity::TransactionTag,
};

parameter_types! {
	/// Fees rise while blocks are fuller than this, and fall while they are emptier.
	pub const TargetFullness: Perquintill = Perquintill::from_percent(25);
	/// Under full blocks the fee for weight doubles about every 90 minutes.
	pub Responsiveness: Multiplier = Multiplier::saturating_from_rational(1, 1_000);
	/// Quiet times do not make a flood cheaper.
	pub const LeastMultiplier: Multiplier = Multiplier::from_u32(1);
	pub const GreatestMultiplier: Multiplier = Multiplier::from_u32(1_000_000);
	pub const RankedShare: Perbill = Perbill::from_percent(25);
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
	// Four fifths go to the rewards pool, and one to the treasury.
	type Collector = SplitTwoWays<Balance, pallet_stake::CreditOf<Self>, Stake, Slashing, 4, 1>;
	type Currency = Balances;
	type FreeCalls = Community;
	type Policy = MootPolicy;
	type Pots = Community;
	type RankedShare = RankedShare;
}

/// What membership means is free, and the forum can be sponsored.
pub struct MootPolicy;

/// The community of a call that is free for any member there.
fn free_in(call: &RuntimeCall) -> Option<CommunityId> {
	match call {
		RuntimeCall::Governance(vote { ballot, .. } | close { ballot }) => {
			Ballots::<Runtime>::get(ballot).map(|ballot| ballot.community)
		}
		RuntimeCall::Governance(open { community, .. })
		| RuntimeCall::Community(
			decide { community, .. }
			| retract { community, .. }
			| resign { community, .. }
			| leave { community }
			| set_message_key { community, .. },
		) => Some(*community),
		_ => None,
	}
}

fn returns_deposit(call: &pallet_forum::Call<Runtime>) -> bool {
	matches!(call, delete_thread { .. } | delete_posts { .. })
}

impl Policy<AccountId, RuntimeCall, Balance> for MootPolicy {
	fn subsidy(who: &AccountId, call: &RuntimeCall) -> Option<Subsidy<Balance>> {
		let RuntimeCall::Forum(call) = call else { return free_in(call).map(Subsidy::Free) };
		let (community, deposit) = Forum::quote(call)?;
		// With no token and no sponsor, a banned or departed member could never free a deposit.
		Some(if returns_deposit(call) && Balances::free_balance(who) == 0 {
			Subsidy::Free(community)
		} else {
			Subsidy::Sponsored { community, deposit }
		})
	}

	fn would_succeed(who: &AccountId, call: &RuntimeCall) -> bool {
		match call {
			RuntimeCall::Governance(vote { ballot, .. }) => {
				Governance::check_vote(who, *ballot).is_ok()
			}
			RuntimeCall::Governance(close { ballot }) => Governance::is_overdue(*ballot),
			_ => {
				let origin = RuntimeOrigin::signed(who.clone());
				moot_traits::dry_run(|| {
					call.clone().dispatch(origin).map_err(|failure| failure.error)
				})
				.is_ok()
			}
		}
	}

	fn ballot_tag(who: &AccountId, call: &RuntimeCall) -> Option<TransactionTag> {
		match call {
			RuntimeCall::Governance(open { community, .. }) => {
				Some((b"open", who, community).encode())
			}
			RuntimeCall::Governance(call @ vote { .. }) => Some((b"vote", who, call).encode()),
			RuntimeCall::Governance(close { ballot }) => Some((b"close", ballot).encode()),
			_ => None,
		}
	}

	fn is_council_call(who: &AccountId, call: &RuntimeCall) -> bool {
		matches!(call, RuntimeCall::Council(_)) && Council::is_member(who)
	}

	fn weight(call: &RuntimeCall) -> Weight {
		// A trial run touches the call's own keys and commits nothing, so the two that a block
		// makes weigh no more than the call.
		let with_trials =
			|weight: Weight| weight.saturating_add(call.get_dispatch_info().call_weight);
		let free_allowance = storage::<Db>(2, 1);
		// The pot's account, the parameters and both allowances.
		let sponsorship = storage::<Db>(4, 3);
		match call {
			RuntimeCall::Forum(call) if returns_deposit(call) => with_trials(sponsorship),
			RuntimeCall::Forum(_) => sponsorship,
			RuntimeCall::Governance(vote { .. } | close { .. }) => free_allowance,
			_ if free_in(call).is_some() => with_trials(free_allowance),
			_ => Weight::zero(),
		}
	}
}
