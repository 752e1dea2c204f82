//! # Groups
//!
//! Keeps who is in each moderation group, and with what weight, so that all hosts score alike. Votes
//! and articles are signed messages, and never reach the chain.
//!
//! ## Terms
//!
//! - **Group**: members of one community whose votes readers can choose to follow.
//! - **Weight**: what a member's vote counts for. At 0 they may post and have no say. Below 0, readers
//!   do not see their items.
//! - **[`Seat`]**: a member's nickname and weight in a group.
//! - **Heaviest**: the members with the greatest weight. They change the settings, and close the group.
//!
//! ## Design
//!
//! Weight only flows down: nobody gives more than they have, or changes the weight of someone who has
//! as much. A seat with a weight of 0 or below outlasts its member's leaving, so that leaving and
//! joining again is no way off a list. A group closes by itself when its last positive weight goes.
//! Every call costs the same however many members a group has.
//!
//! ## Limitations
//!
//! An unlisted group is only kept out of hosts' lists: the chain's state is public. Members of equal
//! weight cannot remove each other, so a founder who wants to stay in charge gives less than they have.

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(not(test), deny(clippy::arithmetic_side_effects, clippy::indexing_slicing))]
#![cfg_attr(not(test), deny(clippy::expect_used, clippy::panic, clippy::unwrap_used))]

extern crate alloc;

pub mod api;
#[cfg(feature = "runtime-benchmarks")]
pub mod benchmarking;
mod deposits;
#[cfg(any(feature = "std", feature = "try-runtime"))]
mod invariants;
pub mod migrations;
mod nicknames;
mod seats;
mod settings;
mod types;
pub mod weights;

#[cfg(test)]
mod tests;

pub use pallet::*;
pub use types::*;
pub use weights::WeightInfo;

use alloc::vec::Vec;
use frame_support::{pallet_prelude::*, traits::fungible::MutateHold};
use frame_system::pallet_prelude::*;
use moot_traits::{CommunityId, KeyCursor, Members, Ordered, Pots, names::FoldedHash};

#[allow(clippy::expect_used, reason = "the macro's own code has it")]
#[frame_support::pallet]
pub mod pallet {
	use super::*;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(2);

	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What groups need from their runtime.
	#[pallet::config]
	pub trait Config: frame_system::Config {
		/// The runtime's reasons for holds.
		type RuntimeHoldReason: From<HoldReason>;
		/// The token of deposits.
		type Currency: MutateHold<Self::AccountId, Reason = Self::RuntimeHoldReason>;
		/// The member registry.
		type Members: Members<Self::AccountId>;
		/// Pays deposits for members, or `()`.
		type Pots: Pots<Self::AccountId, BalanceOf<Self>>;
		/// The price of each deposit.
		#[pallet::constant]
		type Prices: Get<Prices<BalanceOf<Self>>>;
		/// The limits on names and weights.
		#[pallet::constant]
		type Limits: Get<Limits>;
		/// The weights of calls.
		type WeightInfo: WeightInfo;
	}

	/// Why the pallet holds funds.
	#[pallet::composite_enum]
	pub enum HoldReason {
		/// The deposit for a group or a seat.
		#[codec(index = 0)]
		Deposit,
	}

	/// The id of the next group.
	#[pallet::storage]
	pub type NextGroup<T> = StorageValue<_, GroupId, ValueQuery>;

	/// The groups. A closed one goes with its last seat.
	#[pallet::storage]
	pub type Groups<T: Config> = StorageMap<_, Twox64Concat, GroupId, GroupOf<T>>;

	/// Each group's seats.
	#[pallet::storage]
	pub type Seats<T: Config> =
		StorageDoubleMap<_, Twox64Concat, GroupId, Blake2_128Concat, T::AccountId, SeatOf<T>>;

	/// The nicknames in use, trimmed and with ASCII letters in lower case.
	#[pallet::storage]
	pub type Nicknames<T> =
		StorageDoubleMap<_, Twox64Concat, GroupId, Blake2_128Concat, Nickname, ()>;

	/// The keys of [`Nicknames`] by their folded form, where that differs from the key.
	#[pallet::storage]
	pub type FoldedNicknames<T> =
		StorageDoubleMap<_, Twox64Concat, GroupId, Identity, FoldedHash, Nickname>;

	/// How far the nicknames of storage version 1 have been entered in [`FoldedNicknames`], until all
	/// are.
	#[pallet::storage]
	pub type NicknameBackfill<T> = StorageValue<_, KeyCursor>;

	/// How many seats have each positive weight, from the greatest weight down.
	#[pallet::storage]
	pub type Ranks<T> = StorageDoubleMap<_, Twox64Concat, GroupId, Identity, Ordered, u32>;

	/// Everything that happens to groups.
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	#[allow(missing_docs, reason = "fields are named as the calls' arguments are")]
	pub enum Event<T: Config> {
		/// A group was created. A `SeatSet` follows for its founder.
		Created { group: GroupId, community: CommunityId, settings: Settings<Vec<u8>> },
		/// A group's settings were replaced.
		SettingsSet { group: GroupId, settings: Settings<Vec<u8>> },
		/// A seat is new or has changed. It has no `nickname` if its member has left.
		SeatSet {
			group: GroupId,
			account: T::AccountId,
			nickname: Option<Vec<u8>>,
			weight: i32,
			consents: bool,
		},
		/// A seat is gone.
		SeatRemoved { group: GroupId, account: T::AccountId },
		/// A group takes no more changes. Its readers are pointed to its `successor`.
		Closed { group: GroupId, successor: Option<GroupId> },
	}

	#[pallet::error]
	pub enum Error<T> {
		/// There is no such group.
		GroupNotFound,
		/// The group is closed.
		GroupClosed,
		/// The account is not a member of this community.
		NotMember,
		/// The member is banned from speaking in this community.
		Banned,
		/// The account is not in this group.
		NotInGroup,
		/// The account is in this group already.
		AlreadyInGroup,
		/// Only its members can add someone to a read-only group.
		NotOpenToJoin,
		/// Only a member with a positive weight may do this.
		NoWeight,
		/// Only the group's heaviest members may do this.
		NotHeaviest,
		/// Nobody can give more weight than they have themselves.
		WeightAboveOwn,
		/// That member's weight is not lower than yours.
		NotLighter,
		/// The weight or the default score is beyond the chain's limit.
		WeightOutOfRange,
		/// A founder's weight, a public group's joining weight and a moderated group's default score must be above 0.
		MustBePositive,
		/// Text must be valid UTF-8.
		InvalidUtf8,
		/// The name, or the subject, is blank.
		NameBlank,
		/// The name, or the subject, is too long.
		NameTooLong,
		/// The nickname is blank.
		NicknameBlank,
		/// The nickname is too long.
		NicknameTooLong,
		/// Someone else in this group has that nickname.
		NicknameTaken,
		/// Only a listed group can name a subject.
		SubjectNeedsListing,
		/// An unlisted group is listed only once every member has consented.
		ConsentMissing,
		/// A successor is another open group of the same community.
		BadSuccessor,
		/// The balance is too low for the deposit.
		InsufficientBalance,
		/// The chain has run out of ids.
		IdsExhausted,
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn on_idle(_: BlockNumberFor<T>, spare: Weight) -> Weight {
			let step = T::WeightInfo::backfill_nickname();
			moot_traits::backfill::<NicknameBackfill<T>>(spare, step, Self::backfill_nickname)
		}

		fn integrity_test() {
			assert!(T::Limits::get().fit_bounds(), "a limit is zero or above its stored bound");
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::do_try_state()
		}
	}

	#[pallet::call(weight = <T as Config>::WeightInfo)]
	impl<T: Config> Pallet<T> {
		/// Creates a group, with the signer as its first member, at this `weight`.
		///
		/// For a member of the community, against a deposit. Emits [`Event::Created`].
		#[pallet::call_index(0)]
		pub fn create(
			origin: OriginFor<T>,
			community: CommunityId,
			settings: Settings<Vec<u8>>,
			nickname: Vec<u8>,
			weight: i32,
		) -> DispatchResult {
			Self::do_create(&ensure_signed(origin)?, community, settings, &nickname, weight)
		}

		/// Joins a public or moderated group. Someone who left with a weight of 0 or below has it again.
		///
		/// For a member of the community, against a deposit. Emits [`Event::SeatSet`].
		#[pallet::call_index(1)]
		pub fn join(origin: OriginFor<T>, group: GroupId, nickname: Vec<u8>) -> DispatchResult {
			Self::do_join(&ensure_signed(origin)?, group, &nickname)
		}

		/// Adds a member of the community, with no more `weight` than the signer has.
		///
		/// For a member with a positive weight, against a deposit. Emits [`Event::SeatSet`].
		#[pallet::call_index(2)]
		pub fn add_member(
			origin: OriginFor<T>,
			group: GroupId,
			account: T::AccountId,
			nickname: Vec<u8>,
			weight: i32,
		) -> DispatchResult {
			Self::do_add_member(&ensure_signed(origin)?, group, &account, &nickname, weight)
		}

		/// Gives a lighter member another `weight`, up to the signer's own.
		///
		/// For a member with a positive weight. Emits [`Event::SeatSet`].
		#[pallet::call_index(3)]
		pub fn set_weight(
			origin: OriginFor<T>,
			group: GroupId,
			account: T::AccountId,
			weight: i32,
		) -> DispatchResult {
			Self::do_set_weight(&ensure_signed(origin)?, group, &account, weight)
		}

		/// Removes a lighter member's seat, and returns its deposit.
		///
		/// For a member with a positive weight. In a closed group, also for whoever paid for the
		/// seat. Emits [`Event::SeatRemoved`].
		#[pallet::call_index(4)]
		// A closed group goes with its last seat, as it does when that seat's member leaves.
		#[pallet::weight(T::WeightInfo::remove_member().max(T::WeightInfo::leave()))]
		pub fn remove_member(
			origin: OriginFor<T>,
			group: GroupId,
			account: T::AccountId,
		) -> DispatchResult {
			Self::do_remove_member(&ensure_signed(origin)?, group, &account)
		}

		/// Gives the signer another nickname.
		///
		/// For a member of the group. Emits [`Event::SeatSet`].
		#[pallet::call_index(5)]
		pub fn rename(origin: OriginFor<T>, group: GroupId, nickname: Vec<u8>) -> DispatchResult {
			Self::do_rename(&ensure_signed(origin)?, group, &nickname)
		}

		/// Leaves a group. While that is open, a weight of 0 or below stays, with its deposit.
		///
		/// For a member of the group, always. Emits [`Event::SeatRemoved`] or [`Event::SeatSet`].
		#[pallet::call_index(6)]
		pub fn leave(origin: OriginFor<T>, group: GroupId) -> DispatchResult {
			Self::do_leave(&ensure_signed(origin)?, group)
		}

		/// Gives or withdraws the signer's consent to the group's being listed.
		///
		/// For a member of the group. Emits [`Event::SeatSet`].
		#[pallet::call_index(7)]
		pub fn consent(origin: OriginFor<T>, group: GroupId, consents: bool) -> DispatchResult {
			Self::do_consent(&ensure_signed(origin)?, group, consents)
		}

		/// Replaces the settings. To list an unlisted group, all other members must have consented.
		///
		/// For the heaviest members. Emits [`Event::SettingsSet`].
		#[pallet::call_index(8)]
		pub fn set_settings(
			origin: OriginFor<T>,
			group: GroupId,
			settings: Settings<Vec<u8>>,
		) -> DispatchResult {
			Self::do_set_settings(&ensure_signed(origin)?, group, settings)
		}

		/// Closes a group for good, and perhaps names its `successor`.
		///
		/// For the heaviest members. Emits [`Event::Closed`].
		#[pallet::call_index(9)]
		pub fn close(
			origin: OriginFor<T>,
			group: GroupId,
			successor: Option<GroupId>,
		) -> DispatchResult {
			Self::do_close(&ensure_signed(origin)?, group, successor)
		}
	}
}
