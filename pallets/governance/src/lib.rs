//! # Governance
//!
//! Lets a community's members vote on motions, and enacts those that pass with nobody's help. The
//! voters come from an [`Electorate`], and an [`Executive`] carries out the results.
//!
//! ## Terms
//!
//! - **[`Motion`]**: something that a community can resolve. Its class sets what it needs.
//! - **Ballot**: the vote on one motion. It lasts one voting period, unless it is closed once its
//!   ayes outweigh all the other power, or its proposer withdraws it before anyone else has voted.
//! - **Snapshot**: the thresholds, the total power and each voter's power as a ballot opened.
//! - **Tally**: the count at a ballot's end. The ayes alone must reach the quorum, so a minority
//!   gains nothing by tiring the rest out, and must exceed the approval share of ayes plus nays.
//! - **Rules**: the community's written rules, with a version.
//!
//! ## Design
//!
//! A motion is checked as its ballot opens, by enacting it and undoing that, so the check cannot
//! differ from the enactment. Running counts make a tally's cost independent of the votes, which
//! are swept afterwards with the weight that blocks leave unused.
//!
//! Put this pallet before the electorate's in the runtime, so that a block tallies a recall before
//! it looks at the changes that the recall holds. The other order is safe, and one block slower.
//!
//! ## Limitations
//!
//! Votes are public. A closed ballot lives on in events only.

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(not(test), deny(clippy::arithmetic_side_effects, clippy::indexing_slicing))]
#![cfg_attr(not(test), deny(clippy::expect_used, clippy::panic, clippy::unwrap_used))]

extern crate alloc;

pub mod api;
mod ballots;
#[cfg(feature = "runtime-benchmarks")]
pub mod benchmarking;
#[cfg(any(feature = "std", feature = "try-runtime"))]
mod invariants;
mod motions;
mod tally;
mod types;
pub mod weights;

#[cfg(test)]
mod tests;

pub use motions::{Motion, MotionOf};
pub use pallet::*;
pub use types::*;
pub use weights::WeightInfo;

use alloc::vec::Vec;
use frame_support::{dispatch::WithPostDispatchInfo, pallet_prelude::*};
use frame_system::pallet_prelude::*;
use moot_traits::{Capped, CommunityId, Electorate, Executive, Ordered, Power, Snapshot};

#[allow(clippy::expect_used, reason = "the macro's own code has it")]
#[frame_support::pallet]
pub mod pallet {
	use super::*;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What governance needs from its runtime.
	#[pallet::config]
	pub trait Config: frame_system::Config {
		/// The amounts that a motion can spend.
		type Balance: Parameter + Copy;
		/// The voters.
		type Electorate: Electorate<Self::AccountId, BlockNumberFor<Self>>;
		/// Carries out the motions that pass.
		type Executive: Executive<Self::AccountId, Self::Balance, BlockNumberFor<Self>>;
		/// The limits on sizes and counts.
		#[pallet::constant]
		type Limits: Get<Limits>;
		/// The most weight that tallies take in one block.
		#[pallet::constant]
		type TallyWeight: Get<Weight>;
		/// The weights of calls and hooks.
		type WeightInfo: WeightInfo;
	}

	/// The id of the next ballot.
	#[pallet::storage]
	pub type NextBallot<T> = StorageValue<_, BallotId, ValueQuery>;

	/// The ballots that are not yet tallied.
	#[pallet::storage]
	pub type Ballots<T: Config> = StorageMap<_, Twox64Concat, BallotId, BallotOf<T>>;

	/// Each ballot's motion and rationale, kept apart so that votes do not rewrite them.
	#[pallet::storage]
	pub type Motions<T: Config> =
		StorageMap<_, Twox64Concat, BallotId, (Capped<MotionOf<T>, { bounds::MOTION }>, Rationale)>;

	/// Each member's one open ballot.
	#[pallet::storage]
	pub type OpenBallots<T: Config> =
		StorageDoubleMap<_, Twox64Concat, CommunityId, Blake2_128Concat, T::AccountId, BallotId>;

	/// Each voter's vote, with the power that it counts for.
	#[pallet::storage]
	pub type Votes<T: Config> =
		StorageDoubleMap<_, Twox64Concat, BallotId, Blake2_128Concat, T::AccountId, (Vote, Power)>;

	/// The ballots to tally, in order of their end and then of their id.
	#[pallet::storage]
	pub type Tallies<T> = StorageMap<_, Identity, (Ordered, Ordered), ()>;

	/// Tallied ballots whose votes are still to be swept, in order of id.
	#[pallet::storage]
	pub type Sweeps<T> = StorageMap<_, Identity, Ordered, ()>;

	/// Each community's written rules.
	#[pallet::storage]
	pub type Rules<T> = StorageMap<_, Twox64Concat, CommunityId, WrittenRules>;

	/// Everything that happens to ballots and rules.
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	#[allow(missing_docs, reason = "fields are named as the calls' arguments are")]
	pub enum Event<T: Config> {
		/// A ballot opened.
		BallotOpened {
			ballot: BallotId,
			community: CommunityId,
			proposer: T::AccountId,
			motion: MotionOf<T>,
			rationale: Vec<u8>,
			snapshot: Snapshot<BlockNumberFor<T>>,
		},
		/// A member voted, in place of any vote that they had cast.
		Voted { ballot: BallotId, voter: T::AccountId, vote: Vote, power: Power },
		/// A ballot was tallied. If it passed, `MotionEnacted` or `MotionFailed` follows.
		BallotClosed { ballot: BallotId, community: CommunityId, tally: Tally, passed: bool },
		/// A motion took effect.
		MotionEnacted { ballot: BallotId },
		/// A motion passed and changed nothing, because it no longer fits.
		MotionFailed { ballot: BallotId, error: DispatchError },
		/// A community has new written rules.
		RulesSet { community: CommunityId, version: u32, text: Vec<u8> },
		/// A proposer withdrew their ballot. A `BallotClosed` follows, in which it has not passed.
		BallotWithdrawn { ballot: BallotId },
	}

	#[pallet::error]
	pub enum Error<T> {
		/// There is no such community.
		CommunityNotFound,
		/// There is no such ballot, or it has been tallied.
		BallotNotFound,
		/// Only a member with voting power can open a ballot.
		NoPower,
		/// The account had no voting power when this ballot opened.
		NoPowerAtOpening,
		/// The member has a ballot open in this community already.
		BallotAlreadyOpen,
		/// The ballot's voting period is over.
		VotingEnded,
		/// The ballot's voting period is not over yet, and its ayes do not decide it.
		VotingNotEnded,
		/// Text must be valid UTF-8.
		InvalidUtf8,
		/// The rationale is blank.
		RationaleBlank,
		/// The rationale is too long.
		RationaleTooLong,
		/// The rules are blank.
		RulesBlank,
		/// The rules are too long.
		RulesTooLong,
		/// The motion names too many accounts.
		TooManyAccounts,
		/// The motion is too large to store.
		MotionTooLarge,
		/// The chain has run out of ids.
		IdsExhausted,
		/// Only its proposer can withdraw a ballot.
		NotProposer,
		/// A ballot cannot be withdrawn once another member has voted.
		OthersHaveVoted,
		/// A recall cannot be withdrawn.
		RecallNotWithdrawable,
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn on_initialize(now: BlockNumberFor<T>) -> Weight {
			Self::serve_tallies(now)
		}

		fn on_idle(_: BlockNumberFor<T>, spare: Weight) -> Weight {
			Self::sweep(spare)
		}

		fn integrity_test() {
			assert!(T::Limits::get().fit_bounds(), "a limit is zero or above its stored bound");
			let least = Self::heaviest_tally().saturating_add(T::WeightInfo::next_tally());
			assert!(T::TallyWeight::get().all_gte(least), "the heaviest tally would never run");
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::do_try_state()
		}
	}

	#[pallet::call(weight = <T as Config>::WeightInfo)]
	impl<T: Config> Pallet<T> {
		/// Opens a ballot on a motion that could take effect now. Opening is not a vote.
		///
		/// For a member with power, banned or not, who has no other ballot open in the community.
		/// Emits [`Event::BallotOpened`].
		#[pallet::call_index(0)]
		#[pallet::weight(Pallet::<T>::motion_weight(motion, T::WeightInfo::open))]
		pub fn open(
			origin: OriginFor<T>,
			community: CommunityId,
			motion: MotionOf<T>,
			rationale: Vec<u8>,
		) -> DispatchResult {
			Self::do_open(ensure_signed(origin)?, community, motion, rationale)
		}

		/// Casts a vote, or changes it, before the ballot's end.
		///
		/// For anyone who had power when the ballot opened. Emits [`Event::Voted`].
		#[pallet::call_index(1)]
		pub fn vote(origin: OriginFor<T>, ballot: BallotId, vote: Vote) -> DispatchResult {
			Self::do_vote(ensure_signed(origin)?, ballot, vote)
		}

		/// Tallies a ballot that has ended, or one whose ayes reach the quorum and exceed the approval
		/// share of all the power, so that no further vote can defeat it.
		///
		/// For anyone. Emits [`Event::BallotClosed`].
		#[pallet::call_index(2)]
		#[pallet::weight(Pallet::<T>::heaviest_tally())]
		pub fn close(origin: OriginFor<T>, ballot: BallotId) -> DispatchResultWithPostInfo {
			ensure_signed(origin)?;
			// Members race to close a decided ballot, and those who lose have only looked at it.
			let weight = Self::do_close(ballot)
				.map_err(|error| error.with_weight(T::WeightInfo::close(0)))?;
			Ok(Some(weight).into())
		}

		/// Withdraws a ballot in which no other member has voted, unless it is a recall.
		///
		/// For its proposer. Emits [`Event::BallotWithdrawn`] and [`Event::BallotClosed`].
		#[pallet::call_index(3)]
		pub fn withdraw(origin: OriginFor<T>, ballot: BallotId) -> DispatchResult {
			Self::do_withdraw(&ensure_signed(origin)?, ballot)
		}
	}
}
