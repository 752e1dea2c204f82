//! # Validators
//!
//! Tells `pallet-session` who validates, scores their blocks, and hands their offences on to be
//! slashed.
//!
//! ## Terms
//!
//! - **[`Validator`]**: a subject of the validator kind. Its owner sets its session keys.
//! - **Approved**: named by the council. An approval lasts until the validator leaves, is removed,
//!   equivocates, or is under the minimum stake at a border.
//! - **Border**: the block in which one session ends and the next begins. Each border plans the set
//!   for the session after the one that it begins.
//! - **Seated**: in this session's set, or in the one that is planned.
//!
//! ## Design
//!
//! The set moves toward the approved by less than a third of itself at each border, or by one, and is
//! never empty. Only `replace` changes it whole.
//!
//! The pallet keeps the keys of recent sessions and is its own [`KeyOwnerProofSystem`].
//! `pallet_session::historical` proves from the keys that are set for the future, so a validator
//! that has rotated its keys could equivocate with the old ones and not be reported.
//!
//! ## Wiring
//!
//! Give this pallet to `pallet-session` as its manager and as `ShouldEndSession`, and to
//! `pallet-authorship` as its handler. In the runtime it comes after the stake and the authorship,
//! and before the session. Filter out `session.purge_keys`, with which validators could empty the
//! set: [`Pallet::purge_keys`] takes its place.

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(not(test), deny(clippy::arithmetic_side_effects, clippy::indexing_slicing))]
#![cfg_attr(not(test), deny(clippy::expect_used, clippy::panic, clippy::unwrap_used))]

extern crate alloc;

mod approvals;
#[cfg(feature = "runtime-benchmarks")]
pub mod benchmarking;
mod finality;
#[cfg(any(feature = "std", feature = "try-runtime"))]
mod invariants;
mod offences;
mod sessions;
mod types;
pub mod weights;

#[cfg(test)]
mod tests;

pub use finality::{Finality, Stall};
pub use pallet::*;
pub use types::*;
pub use weights::WeightInfo;

use alloc::vec::Vec;
use frame_support::{
	pallet_prelude::*,
	traits::{KeyOwnerProofSystem, tokens::Balance},
};
use frame_system::pallet_prelude::*;
use moot_traits::{Offences, Stakes, SubjectId, text::length};
use sp_runtime::Saturating;
use sp_staking::SessionIndex;

#[allow(clippy::expect_used, reason = "the macro's own code has it")]
#[frame_support::pallet]
pub mod pallet {
	use super::*;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What the pallet needs from its runtime.
	#[pallet::config]
	pub trait Config:
		frame_system::Config
		+ pallet_session::Config<
			ValidatorId = <Self as frame_system::Config>::AccountId,
			Keys: MaxEncodedLen,
		>
	{
		/// An amount of stake.
		type Balance: Balance;
		/// The subjects and their stake.
		type Stakes: Stakes<Self::AccountId, Self::Balance>;
		/// Slashes equivocations.
		type Offences: Offences<Self::AccountId>;
		/// The finality that follows the set.
		type Finality: Finality<BlockNumberFor<Self>>;
		/// Who approves and removes validators.
		type CouncilOrigin: EnsureOrigin<Self::RuntimeOrigin>;
		/// Who replaces the whole set, and sets the length of sessions, which bounds how fast it changes.
		type EmergencyOrigin: EnsureOrigin<Self::RuntimeOrigin>;
		/// The most validators. It bounds stored types, so lowering it needs a migration.
		#[pallet::constant]
		type MaxValidators: Get<u32>;
		/// For how many sessions an offence can be reported, its own included.
		#[pallet::constant]
		type HistoryDepth: Get<SessionIndex>;
		/// The weights of calls.
		type WeightInfo: WeightInfo;
	}

	/// The approved validators, the earliest first.
	#[pallet::storage]
	pub type Approved<T: Config> = StorageValue<_, Set<T>, ValueQuery>;

	/// The next session's validators.
	#[pallet::storage]
	pub type Planned<T: Config> = StorageValue<_, Set<T>, ValueQuery>;

	/// The validators of this session and of recent ones, with the keys that they used.
	#[pallet::storage]
	pub type Sessions<T: Config> =
		StorageMap<_, Twox64Concat, SessionIndex, KeyedSet<T>, ValueQuery>;

	/// The blocks in a session.
	#[pallet::storage]
	pub type SessionLength<T: Config> = StorageValue<_, BlockNumberFor<T>, ValueQuery>;

	/// The block in which the next session begins.
	#[pallet::storage]
	pub type NextBorder<T: Config> = StorageValue<_, BlockNumberFor<T>, ValueQuery>;

	/// Set only during `replace`, which plans the approved whatever the set was.
	#[pallet::storage]
	pub(crate) type Replacing<T> = StorageValue<_, bool, ValueQuery>;

	/// The first validators.
	#[pallet::genesis_config]
	pub struct GenesisConfig<T: Config> {
		/// Their subjects, which have the minimum stake. Their keys are in the session's genesis.
		pub validators: Vec<SubjectId>,
		/// The blocks in a session.
		pub session_length: BlockNumberFor<T>,
	}

	impl<T: Config> Default for GenesisConfig<T> {
		fn default() -> Self {
			Self { validators: Vec::new(), session_length: One::one() }
		}
	}

	#[pallet::genesis_build]
	impl<T: Config> BuildGenesisConfig for GenesisConfig<T> {
		fn build(&self) {
			assert_eq!(
				Pallet::<T>::build_genesis(self),
				Ok(()),
				"the validators' genesis is invalid"
			);
		}
	}

	/// Everything that happens to approvals and to the set.
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	#[allow(missing_docs, reason = "fields are named as the calls' arguments are")]
	pub enum Event<T: Config> {
		/// The council approved a validator.
		Approved { subject: SubjectId, account: T::AccountId },
		/// A validator's approval ended. It leaves the set as soon as the set can change.
		ApprovalEnded { subject: SubjectId, cause: Cause },
		/// These, and no others, are approved, and validate from the next block.
		Replaced { subjects: Vec<SubjectId>, stall: Option<Stall<BlockNumberFor<T>>> },
		/// The set will be these from the start of `session`.
		SetPlanned { session: SessionIndex, subjects: Vec<SubjectId> },
		/// Sessions have this many blocks.
		SessionLengthSet { blocks: BlockNumberFor<T> },
	}

	#[pallet::error]
	pub enum Error<T> {
		/// There is no such subject.
		SubjectNotFound,
		/// The subject is a host or a bot.
		NotValidator,
		/// The subject has less than a validator's minimum stake.
		BelowMinimumStake,
		/// The subject's owner has set no session keys.
		NoSessionKeys,
		/// The validator is approved already, or is named twice.
		AlreadyApproved,
		/// The subject's owner validates with another subject.
		OwnerHasValidator,
		/// The validator is not approved.
		NotApproved,
		/// There would be too many validators.
		TooManyValidators,
		/// There must be at least one validator.
		NoValidators,
		/// The account is approved or seated, and needs its keys.
		KeysInUse,
		/// The stall names a block that is not in the past.
		StallNotPast,
		/// A session must have at least one block.
		PeriodZero,
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn on_initialize(now: BlockNumberFor<T>) -> Weight {
			Self::serve_border(now)
		}

		fn integrity_test() {
			assert!(T::MaxValidators::get() >= 2, "a sole validator could not be succeeded");
			assert!(T::HistoryDepth::get() >= 1, "this session's validators would be forgotten");
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::do_try_state()
		}
	}

	#[pallet::call(weight = <T as Config>::WeightInfo)]
	impl<T: Config> Pallet<T> {
		/// Approves a validator that has the minimum stake, and whose owner has set session keys.
		///
		/// For the council. Emits [`Event::Approved`].
		#[pallet::call_index(0)]
		pub fn approve(origin: OriginFor<T>, subject: SubjectId) -> DispatchResult {
			T::CouncilOrigin::ensure_origin(origin)?;
			Self::do_approve(subject)
		}

		/// Ends a validator's approval.
		///
		/// For the council. Emits [`Event::ApprovalEnded`].
		#[pallet::call_index(1)]
		pub fn remove(origin: OriginFor<T>, subject: SubjectId) -> DispatchResult {
			T::CouncilOrigin::ensure_origin(origin)?;
			Ok(Self::end_approval(|validator| validator.subject == subject, Cause::Removed)?)
		}

		/// Ends the approval of the signer's validator. Keep its node running until it is out.
		///
		/// For its owner. Emits [`Event::ApprovalEnded`].
		#[pallet::call_index(2)]
		pub fn leave(origin: OriginFor<T>) -> DispatchResult {
			let who = ensure_signed(origin)?;
			Ok(Self::end_approval(|validator| validator.account == who, Cause::Left)?)
		}

		/// Removes the signer's session keys, and returns their deposit.
		///
		/// For an account that is neither approved nor seated.
		#[pallet::call_index(3)]
		pub fn purge_keys(origin: OriginFor<T>) -> DispatchResult {
			let who = ensure_signed(origin.clone())?;
			ensure!(Self::subject_of(&who).is_none(), Error::<T>::KeysInUse);
			pallet_session::Pallet::<T>::purge_keys(origin)
		}

		/// Makes these the only approved validators, and the whole set from the next block.
		///
		/// If finality has stalled, the old set cannot finalize its own replacement: give `stall` to
		/// force the new one in.
		///
		/// For [`Config::EmergencyOrigin`]. Emits [`Event::Replaced`].
		#[pallet::call_index(4)]
		#[pallet::weight(<T as Config>::WeightInfo::replace(length(subjects)))]
		pub fn replace(
			origin: OriginFor<T>,
			subjects: Vec<SubjectId>,
			stall: Option<Stall<BlockNumberFor<T>>>,
		) -> DispatchResult {
			T::EmergencyOrigin::ensure_origin(origin)?;
			Self::do_replace(subjects, stall)
		}

		/// Sets the length of sessions. This one ends no later than that many blocks from now.
		///
		/// For [`Config::EmergencyOrigin`]. Emits [`Event::SessionLengthSet`].
		#[pallet::call_index(5)]
		pub fn set_session_length(
			origin: OriginFor<T>,
			blocks: BlockNumberFor<T>,
		) -> DispatchResult {
			T::EmergencyOrigin::ensure_origin(origin)?;
			Self::do_set_session_length(blocks)
		}
	}
}
