//! The allowances of free calls: a member's calls and an officer's decisions by the day, and the
//! bytes of long calls by the week.

use crate::*;
use moot_traits::{FreeCall, FreeCalls};
use sp_runtime::{Saturating, traits::CheckedDiv};

const DAYS_IN_A_WEEK: u32 = 7;

type DailyOf<T, Tally> = Daily<Tally, BlockNumberFor<T>>;

impl<T: Config> Pallet<T> {
	/// The part of a stored tally that belongs to the present period of this many `days`.
	fn in_period<Tally: Default>(
		days: u32,
		stored: Option<DailyOf<T, Tally>>,
	) -> DailyOf<T, Tally> {
		let length = T::Day::get().saturating_mul(days.into());
		let day = Self::now().checked_div(&length).unwrap_or_default().saturating_mul(days.into());
		stored.filter(|stored| stored.day == day).unwrap_or(Daily { day, tally: Tally::default() })
	}

	/// Today's part of a stored tally.
	pub(crate) fn today<Tally: Default>(stored: Option<DailyOf<T, Tally>>) -> DailyOf<T, Tally> {
		Self::in_period(1, stored)
	}

	/// Adds `amount` to a stored count for the present period of this many `days`.
	fn count(days: u32, stored: &mut Option<DailyOf<T, u32>>, amount: u32) {
		let mut used = Self::in_period(days, stored.take());
		used.tally.saturating_accrue(amount);
		*stored = Some(used);
	}

	pub(crate) fn note_usage(
		community: CommunityId,
		who: &T::AccountId,
		note: impl FnOnce(&mut Used<BalanceOf<T>>),
	) {
		let mut used = Self::today(MemberUsage::<T>::get(community, who));
		note(&mut used.tally);
		MemberUsage::<T>::insert(community, who, used);
	}

	/// The free decisions that `who` has left today. Only someone who has held an office has any.
	pub(crate) fn decisions_left(community: CommunityId, who: &T::AccountId) -> u32 {
		if !Officers::<T>::contains_key(community, who) {
			return 0;
		}
		let limits = T::free_limits();
		let own = Self::today(DecisionUsage::<T>::get(community, who)).tally;
		let all = Self::today(CommunityDecisionUsage::<T>::get(community)).tally;
		limits.decisions.saturating_sub(own).min(limits.community_decisions.saturating_sub(all))
	}

	/// The bytes that `who` has left this week, for the part of each free call that counts.
	pub(crate) fn bytes_left(community: CommunityId, who: &T::AccountId) -> u32 {
		let used = Self::in_period(DAYS_IN_A_WEEK, ByteUsage::<T>::get(community, who)).tally;
		T::free_limits().weekly_bytes.saturating_sub(used)
	}

	fn counted_bytes(call: FreeCall) -> u32 {
		call.bytes.saturating_sub(T::free_limits().call_bytes)
	}
}

/// Neither a ban nor leaving ends these allowances: both still vote in the ballots that count them.
impl<T: Config> FreeCalls<T::AccountId> for Pallet<T> {
	fn remaining(community: CommunityId, who: &T::AccountId) -> u32 {
		if !Members::<T>::contains_key(community, who) {
			return 0;
		}
		let used = Self::today(MemberUsage::<T>::get(community, who)).tally;
		T::Limits::get().free_calls.saturating_sub(used.free_calls)
	}

	fn note_used(community: CommunityId, who: &T::AccountId) {
		Self::note_usage(community, who, |used| used.free_calls.saturating_inc());
	}

	fn covers(community: CommunityId, who: &T::AccountId, call: FreeCall) -> bool {
		let calls_left = if call.is_decision {
			Self::decisions_left(community, who)
		} else {
			Self::remaining(community, who)
		};
		let bytes = Self::counted_bytes(call);
		calls_left > 0 && (bytes == 0 || bytes <= Self::bytes_left(community, who))
	}

	fn note_call(community: CommunityId, who: &T::AccountId, call: FreeCall) {
		if call.is_decision {
			DecisionUsage::<T>::mutate(community, who, |used| Self::count(1, used, 1));
			CommunityDecisionUsage::<T>::mutate(community, |used| Self::count(1, used, 1));
		} else {
			Self::note_used(community, who);
		}
		let bytes = Self::counted_bytes(call);
		if bytes > 0 {
			ByteUsage::<T>::mutate(community, who, |used| Self::count(DAYS_IN_A_WEEK, used, bytes));
		}
	}
}
