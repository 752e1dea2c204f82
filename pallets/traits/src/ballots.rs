//! What a ballot needs from a community: who votes, and a way to carry out the result.

use crate::{CommunityId, Percentage, Power, TotalPower};
use frame_support::{Parameter, dispatch::DispatchResult, weights::Weight};
use serde::{Deserialize, Serialize};

/// An elected office.
#[frame_support::stored]
#[derive(Copy, Deserialize, Serialize)]
pub enum Office {
	/// Admits members and grants power.
	Admittor,
	/// Bans members and content.
	Enforcer,
	/// Runs the forum.
	Lead,
}

/// A class of motions with a threshold of its own.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Class {
	/// Elections and removals.
	Offices,
	/// The written rules.
	Rules,
	/// Everything else.
	Parameters,
}

/// What a motion needs in order to pass.
#[frame_support::stored]
#[derive(Copy, Deserialize, Serialize)]
pub struct Threshold {
	/// The ayes alone must reach this share of the total power: 1 to 100.
	pub quorum: Percentage,
	/// The ayes must exceed this share of ayes plus nays: 50 to 99.
	pub approval: Percentage,
}

impl Threshold {
	/// Whether both shares are in range.
	pub fn is_valid(&self) -> bool {
		(1..=100).contains(&self.quorum) && (50..=99).contains(&self.approval)
	}

	/// The fewest ayes that make the quorum, out of `total`.
	pub fn quorum_of(&self, total: TotalPower) -> TotalPower {
		let needed = u128::from(total).saturating_mul(self.quorum.into()).div_ceil(100);
		needed.try_into().unwrap_or(TotalPower::MAX)
	}

	/// Whether these votes carry a motion.
	pub fn is_met(&self, ayes: TotalPower, nays: TotalPower, total: TotalPower) -> bool {
		let cast = u128::from(ayes).saturating_add(nays.into());
		ayes >= self.quorum_of(total)
			&& u128::from(ayes).saturating_mul(100) > cast.saturating_mul(self.approval.into())
	}

	/// Whether these ayes carry a motion even if all the other power votes against it.
	pub fn is_assured(&self, ayes: TotalPower, total: TotalPower) -> bool {
		self.is_met(ayes, total.saturating_sub(ayes), total)
	}
}

/// Numbers a community's snapshots in the order in which they were taken.
pub type SnapshotId = u64;

/// A community as it was when a ballot opened.
#[frame_support::stored(no_skip_type_params)]
#[derive(Copy)]
pub struct Snapshot<BlockNumber> {
	/// Names the snapshot to [`Electorate::power_at`].
	pub id: SnapshotId,
	/// The power of all members together.
	pub total_power: TotalPower,
	/// What the motion needs.
	pub threshold: Threshold,
	/// The first block in which nobody can vote.
	pub ends: BlockNumber,
}

/// The voters of each community.
pub trait Electorate<AccountId, BlockNumber> {
	/// The power that `who` has now.
	fn power(community: CommunityId, who: &AccountId) -> Power;

	/// Fixes everybody's power for one voting period, at a constant cost.
	fn snapshot(community: CommunityId, class: Class) -> Option<Snapshot<BlockNumber>>;

	/// The power that `who` had at a snapshot whose voting period has not ended.
	fn power_at(community: CommunityId, who: &AccountId, snapshot: SnapshotId) -> Power;
}

/// The terms of a motion to remove officers.
#[derive(Debug)]
pub struct Removal<'a, AccountId> {
	/// The office that they leave, and that their successors take.
	pub office: Office,
	/// Who is removed.
	pub accounts: &'a [AccountId],
	/// Whether this is a recall, which also suspends their pending changes.
	pub for_cause: bool,
	/// Who takes their place.
	pub successors: &'a [AccountId],
}

/// What a motion asks of the [`Executive`], as far as its weight depends on that.
#[derive(Debug)]
#[allow(missing_docs, reason = "each variant is named for a function of the executive")]
pub enum Work<'a, Decision> {
	Elect,
	Remove { accounts: u32, successors: u32 },
	SetParams,
	SetPower,
	Spend,
	Decide(&'a Decision),
}

/// Carries out what a community has voted for. The caller undoes the writes of a call that fails.
pub trait Executive<AccountId, Balance, BlockNumber> {
	/// A community's parameters.
	type Params: Parameter;
	/// Something that an officer can decide.
	type Decision: Parameter;

	/// Seats `who`.
	fn elect(community: CommunityId, office: Office, who: &AccountId) -> DispatchResult;

	/// Checks a removal as its ballot opens. A recall starts to hold the officers' changes.
	fn open_removal(
		community: CommunityId,
		removal: &Removal<AccountId>,
		snapshot: &Snapshot<BlockNumber>,
	) -> DispatchResult;

	/// Lifts what [`Self::open_removal`] held, whatever the ballot's outcome.
	fn close_removal(community: CommunityId, removal: &Removal<AccountId>, snapshot: SnapshotId);

	/// Removes the officers. A successor who no longer fits is left out. A recall never fails.
	fn remove(community: CommunityId, removal: &Removal<AccountId>) -> DispatchResult;

	/// Replaces the parameters.
	fn set_params(community: CommunityId, params: &Self::Params) -> DispatchResult;

	/// Sets a member's power at once.
	fn set_power(community: CommunityId, who: &AccountId, power: Power) -> DispatchResult;

	/// Pays from the pot.
	fn spend(community: CommunityId, to: &AccountId, amount: Balance) -> DispatchResult;

	/// Takes an officer's decision. `proposer` pays any deposit that the pot cannot.
	fn decide(
		community: CommunityId,
		proposer: &AccountId,
		decision: &Self::Decision,
	) -> DispatchResult;

	/// The most that `work` weighs, whether it is checked or carried out.
	fn weight(work: Work<Self::Decision>) -> Weight;

	/// The most that any work weighs, if it names no more than this many `accounts`.
	fn max_weight(accounts: u32) -> Weight;
}

#[cfg(test)]
mod tests {
	use super::*;

	const HALF: Threshold = Threshold { quorum: 50, approval: 50 };

	#[test]
	fn the_ayes_alone_make_the_quorum_rounded_up() {
		assert!(HALF.is_met(3, 0, 6));
		assert!(!HALF.is_met(3, 0, 7));
		assert!(!HALF.is_met(2, 1, 6));
	}

	#[test]
	fn a_tie_at_one_half_fails() {
		assert!(!HALF.is_met(3, 3, 6));
		assert!(HALF.is_met(3, 2, 6));
	}

	#[test]
	fn the_largest_totals_do_not_overflow() {
		let max = TotalPower::MAX;
		assert!(HALF.is_met(max / 2 + 1, max / 2, max));
		assert!(!HALF.is_met(max / 2, 0, max));
	}
}
