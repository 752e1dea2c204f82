//! The runtime API that says where each open ballot stands.

use crate::*;
use codec::Codec;
use moot_traits::{Page, TotalPower};

/// Where a ballot stands.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub struct BallotView<AccountId, BlockNumber, Motion> {
	/// Its id.
	pub id: BallotId,
	/// Its community, proposer, end, thresholds and votes so far.
	pub ballot: Ballot<AccountId, BlockNumber>,
	/// What it is about.
	pub motion: Motion,
	/// Why it was opened.
	pub rationale: Vec<u8>,
	/// The ayes that make its quorum.
	pub quorum: TotalPower,
	/// Whether it would pass if it ended now.
	pub passing: bool,
}

/// One account's part in a ballot.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub struct VoterView {
	/// The power with which it can vote now, which is 0 once the ballot has ended.
	pub power: Power,
	/// The vote that it has cast.
	pub vote: Option<Vote>,
}

sp_api::decl_runtime_apis! {
	/// Says where ballots stand. To get the next page, pass a page's `next` as `start`.
	pub trait GovernanceApi<AccountId, BlockNumber, Motion>
	where
		AccountId: Codec,
		BlockNumber: Codec,
		Motion: Codec,
	{
		/// A community's open ballots, paged by proposer.
		fn ballots(community: CommunityId, start: Option<AccountId>, limit: u32)
			-> Page<BallotView<AccountId, BlockNumber, Motion>, AccountId>;

		/// One open ballot.
		fn ballot(ballot: BallotId) -> Option<BallotView<AccountId, BlockNumber, Motion>>;

		/// An account's power and vote in an open ballot.
		fn voter(ballot: BallotId, account: AccountId) -> VoterView;

		/// A community's written rules.
		fn rules(community: CommunityId) -> Option<WrittenRules>;
	}
}

type BallotViewOf<T> =
	BallotView<<T as frame_system::Config>::AccountId, BlockNumberFor<T>, MotionOf<T>>;

impl<T: Config> Pallet<T> {
	/// Answers [`GovernanceApi::ballots`].
	pub fn ballots(
		community: CommunityId,
		start: Option<T::AccountId>,
		limit: u32,
	) -> Page<BallotViewOf<T>, T::AccountId> {
		Page::of_prefix::<OpenBallots<T>, _, _>(community, start, limit, |proposer| {
			Self::ballot(OpenBallots::<T>::get(community, proposer)?)
		})
	}

	/// Answers [`GovernanceApi::ballot`].
	pub fn ballot(id: BallotId) -> Option<BallotViewOf<T>> {
		let ballot = Ballots::<T>::get(id)?;
		let (motion, rationale) = Motions::<T>::get(id)?;
		Some(BallotView {
			id,
			motion: motion.into_inner(),
			rationale: rationale.into(),
			quorum: ballot.snapshot.threshold.quorum_of(ballot.snapshot.total_power),
			passing: ballot.is_passing(),
			ballot,
		})
	}

	/// Answers [`GovernanceApi::voter`].
	pub fn voter(id: BallotId, account: T::AccountId) -> VoterView {
		VoterView {
			power: Self::check_vote(&account, id).map_or(0, |(_, power)| power),
			vote: Votes::<T>::get(id, account).map(|(vote, _)| vote),
		}
	}
}
