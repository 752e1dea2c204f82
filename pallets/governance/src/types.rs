//! What governance stores, and how a runtime configures it.

use frame_support::{BoundedVec, traits::ConstU32};
use frame_system::pallet_prelude::BlockNumberFor;
use moot_traits::{CommunityId, Snapshot, TotalPower};

/// The bounds of stored types. Raising one is safe; lowering one needs a migration.
pub mod bounds {
	/// Bytes of a rationale.
	pub const RATIONALE: u32 = 4_096;
	/// Bytes of a community's rules.
	pub const RULES: u32 = 32 * 1_024;
	/// Bytes of an encoded motion.
	pub const MOTION: u32 = RULES + 16;
	/// Officers and successors named in a removal.
	pub const ACCOUNTS: u32 = 128;
}

/// Identifies a ballot. Ids are never reused.
pub type BallotId = u64;
/// A stored rationale.
pub type Rationale = BoundedVec<u8, ConstU32<{ bounds::RATIONALE }>>;
/// A runtime's [`Ballot`].
pub type BallotOf<T> = Ballot<<T as frame_system::Config>::AccountId, BlockNumberFor<T>>;

/// Limits on the ballots that open from now on.
#[frame_support::stored]
#[derive(Copy)]
pub struct Limits {
	/// Bytes of a rationale.
	pub rationale: u32,
	/// Bytes of a community's rules.
	pub rules: u32,
	/// Officers and successors named in a removal.
	pub accounts: u32,
}

impl Limits {
	pub(crate) fn fit_bounds(&self) -> bool {
		(1..=bounds::RATIONALE).contains(&self.rationale)
			&& (1..=bounds::RULES).contains(&self.rules)
			&& (1..=bounds::ACCOUNTS).contains(&self.accounts)
	}
}

/// A member's answer to a motion.
#[frame_support::stored]
#[derive(Copy)]
pub enum Vote {
	/// For it.
	Aye,
	/// Against it.
	Nay,
	/// Neither. It counts toward nothing, and withdraws an earlier vote.
	Abstain,
}

/// The power behind each answer.
#[frame_support::stored]
#[derive(Copy, Default)]
pub struct Tally {
	/// For the motion.
	pub ayes: TotalPower,
	/// Against it.
	pub nays: TotalPower,
	/// Neither.
	pub abstentions: TotalPower,
}

impl Tally {
	/// The power of all who have voted.
	pub(crate) fn cast(&self) -> TotalPower {
		self.ayes.saturating_add(self.nays).saturating_add(self.abstentions)
	}

	pub(crate) fn count_mut(&mut self, vote: Vote) -> &mut TotalPower {
		match vote {
			Vote::Aye => &mut self.ayes,
			Vote::Nay => &mut self.nays,
			Vote::Abstain => &mut self.abstentions,
		}
	}
}

/// A ballot that is not yet tallied.
#[frame_support::stored(no_skip_type_params)]
pub struct Ballot<AccountId, BlockNumber> {
	/// Its community.
	pub community: CommunityId,
	/// Who opened it.
	pub proposer: AccountId,
	/// The community as it opened, and its end.
	pub snapshot: Snapshot<BlockNumber>,
	/// The votes so far.
	pub tally: Tally,
}

impl<AccountId, BlockNumber> Ballot<AccountId, BlockNumber> {
	/// Whether the votes so far carry the motion.
	pub fn is_passing(&self) -> bool {
		self.snapshot.threshold.is_met(self.tally.ayes, self.tally.nays, self.snapshot.total_power)
	}

	/// Whether the ayes so far carry the motion even if all the other power votes against it.
	pub fn is_decided(&self) -> bool {
		self.snapshot.threshold.is_assured(self.tally.ayes, self.snapshot.total_power)
	}
}

/// A community's written rules.
#[frame_support::stored]
pub struct WrittenRules {
	/// Counts the texts that the community has adopted, from 1.
	pub version: u32,
	/// The current text.
	pub text: BoundedVec<u8, ConstU32<{ bounds::RULES }>>,
}
