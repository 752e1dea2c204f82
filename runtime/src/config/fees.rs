//! What calls cost, and which of them are free, sponsored or ranked.

use crate::{constants::*, *};
use codec::{Encode, MaxEncodedLen};
use frame_support::{
	dispatch::GetDispatchInfo,
	parameter_types,
	traits::{ConstU8, ConstU128, tokens::imbalance::SplitTwoWays},
	weights::{IdentityFee, Weight},
};
use moot_traits::{CommunityId, FreeCall};
use pallet_community::Call::{decide, leave, resign, retract, set_message_key};
use pallet_fees::{ByteFee, Demand, Outlook, Policy, Subsidy};
use pallet_forum::Call::{delete_posts, delete_thread};
use pallet_governance::{
	Ballots,
	Call::{close, open, vote, withdraw},
};
use pallet_transaction_payment::Multiplier;
use sp_runtime::{
	DispatchResult, FixedPointNumber, Perbill, Perquintill, SaturatedConversion,
	traits::Dispatchable, transaction_validity::TransactionTag,
};

parameter_types! {
	/// Fees rise while blocks are fuller than this, and fall while they are emptier.
	pub const TargetFullness: Perquintill = Perquintill::from_percent(25);
	/// Under full blocks the fee doubles about every 90 minutes.
	pub Responsiveness: Multiplier = Multiplier::saturating_from_rational(1, 1_000);
	pub const GreatestMultiplier: Multiplier = Multiplier::from_u32(1_000_000);
	pub const RankedShare: Perbill = Perbill::from_percent(25);
}

impl pallet_transaction_payment::Config for Runtime {
	type FeeMultiplierUpdate = Demand<Self, TargetFullness, Responsiveness, GreatestMultiplier>;
	type LengthToFee = ByteFee<Self, ConstU128<BYTE_FEE>>;
	type OnChargeTransaction = Fees;
	type OperationalFeeMultiplier = ConstU8<5>;
	type RuntimeEvent = RuntimeEvent;
	// `pallet_fees::Ranked` weighs the payment.
	type WeightInfo = ();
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
	type WeightInfo = weights::Payments;
}

/// What membership means is free, and the forum and groups can be sponsored.
pub struct MootPolicy;

/// The community of a call that is free for any member there.
fn free_in(call: &RuntimeCall) -> Option<CommunityId> {
	match call {
		RuntimeCall::Governance(vote { ballot, .. } | close { ballot } | withdraw { ballot }) => {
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

/// Runs a call for its result alone.
pub(crate) fn try_call(who: AccountId, call: RuntimeCall) -> DispatchResult {
	moot_traits::dry_run(|| {
		call.dispatch(RuntimeOrigin::signed(who)).map(drop).map_err(|failure| failure.error)
	})
}

fn returns_deposit(call: &pallet_forum::Call<Runtime>) -> bool {
	matches!(call, delete_thread { .. } | delete_posts { .. })
}

impl Policy<AccountId, RuntimeCall, Balance> for MootPolicy {
	fn subsidy(who: &AccountId, call: &RuntimeCall) -> Option<Subsidy<Balance>> {
		if let RuntimeCall::Groups(call) = call {
			let (community, deposit) = Groups::quote(call)?;
			return Some(Subsidy::Sponsored { community, deposit, weight: None });
		}
		let RuntimeCall::Forum(call) = call else { return free_in(call).map(Subsidy::Free) };
		let pallet_forum::Quote { community, deposit, weight } = Forum::quote(call)?;
		// With no token and no sponsor, a banned or departed member could never free a deposit.
		Some(if returns_deposit(call) && Balances::free_balance(who) == 0 {
			Subsidy::Free(community)
		} else {
			Subsidy::Sponsored { community, deposit, weight }
		})
	}

	fn would_succeed(who: &AccountId, call: &RuntimeCall) -> bool {
		match call {
			RuntimeCall::Governance(vote { ballot, .. }) => {
				Governance::check_vote(who, *ballot).is_ok()
			}
			RuntimeCall::Governance(close { ballot }) => Governance::awaits_closing(*ballot),
			_ => try_call(who.clone(), call.clone()).is_ok(),
		}
	}

	fn ballot_tag(who: &AccountId, call: &RuntimeCall) -> Option<TransactionTag> {
		match call {
			RuntimeCall::Governance(open { community, .. }) => {
				Some((b"open", who, community).encode())
			}
			RuntimeCall::Governance(call @ vote { .. }) => Some((b"vote", who, call).encode()),
			RuntimeCall::Governance(close { ballot }) if Governance::is_overdue(*ballot) => {
				Some((b"close", ballot).encode())
			}
			// With one tag for all, a recalled officer could keep others' early closes out of the pool,
			// by a close of their own that waits behind a slow transaction.
			RuntimeCall::Governance(call @ (close { .. } | withdraw { .. })) => {
				Some((b"end", who, call).encode())
			}
			_ => None,
		}
	}

	fn is_council_call(who: &AccountId, call: &RuntimeCall) -> bool {
		matches!(call, RuntimeCall::Council(_)) && Council::is_member(who)
	}

	fn outlook(call: &RuntimeCall) -> Outlook {
		let trial = || Some(call.get_dispatch_info().call_weight);
		let plain = Outlook::default();
		match call {
			RuntimeCall::Forum(call) if returns_deposit(call) => {
				Outlook { sponsored: true, free: trial(), ..plain }
			}
			RuntimeCall::Forum(_) | RuntimeCall::Groups(_) => Outlook { sponsored: true, ..plain },
			RuntimeCall::Governance(vote { .. } | close { .. }) => {
				Outlook { free: Some(Weight::zero()), ranked: true, ..plain }
			}
			RuntimeCall::Governance(_) => Outlook { free: trial(), ranked: true, ..plain },
			RuntimeCall::Council(_) => Outlook { ranked: true, ..plain },
			_ if free_in(call).is_some() => Outlook { free: trial(), ..plain },
			_ => plain,
		}
	}

	fn free_call(call: &RuntimeCall) -> FreeCall {
		let counting =
			|bytes: usize| FreeCall { is_decision: false, bytes: bytes.saturated_into() };
		match call {
			RuntimeCall::Community(decide { .. } | retract { .. }) => {
				FreeCall { is_decision: true, ..counting(call.encoded_size()) }
			}
			// Whatever else a member without tokens has sent this week, they can recall a whole office.
			RuntimeCall::Governance(open { motion, rationale, .. }) if motion.is_recall() => {
				let further = motion.accounts().saturating_sub(pallet_community::bounds::SEATS);
				let names = (further as usize).saturating_mul(AccountId::max_encoded_len());
				counting(rationale.len().saturating_add(names))
			}
			RuntimeCall::Governance(open { .. }) | RuntimeCall::Forum(delete_posts { .. }) => {
				counting(call.encoded_size())
			}
			// The other free calls have a fixed length, of under 100 bytes.
			_ => FreeCall::default(),
		}
	}

	fn passes_preflight(who: &AccountId, call: &RuntimeCall) -> bool {
		match call {
			RuntimeCall::Forum(call) => Forum::preflight(who, call).is_ok(),
			_ => try_call(who.clone(), call.clone()).is_ok(),
		}
	}

	fn preflight_weight(call: &RuntimeCall) -> Weight {
		match call {
			RuntimeCall::Forum(call) => Forum::preflight_weight(call),
			_ => call.get_dispatch_info().call_weight,
		}
	}
}
