//! # Stake
//!
//! Lets anyone put tokens behind those who serve the network, and shares rewards among them. Other
//! pallets read the stake through [`Stakes`], and freeze and slash it through [`Slashable`].
//!
//! ## Terms
//!
//! - **Subject**: a host, bot or validator that can be staked on. Its **owner** registered it.
//! - **[`Pool`]**: tokens, and the **shares** that divide them. A subject has an **active** pool,
//!   which earns rewards, and an **unbonding** pool. A slash falls on both.
//! - **[`Position`]**: one staker's shares in one subject's pools.
//! - **Era**: the time over which subjects **score**. At its end a part of the **rewards pool** is
//!   shared by score among those that have their kind's minimum stake.
//! - **Frozen**: nothing is withdrawn from the subject, and its rewards are **withheld**.
//!
//! ## Design
//!
//! A slash or a reward changes a pool's tokens and no position, so its cost does not depend on the
//! number of stakers. All stake is in one account, and a share's price comes from the pool's record
//! alone: a transfer to that account changes no price. Rounding always favours those who stay.
//!
//! An era's rewards are paid within a budget for each block, and the next era ends no sooner than
//! they all are.
//!
//! ## Limitations
//!
//! A position has one withdrawal date, which each `unbond` sets anew. Shares cannot be transferred.

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(not(test), deny(clippy::arithmetic_side_effects, clippy::indexing_slicing))]
#![cfg_attr(not(test), deny(clippy::expect_used, clippy::panic, clippy::unwrap_used))]

extern crate alloc;

pub mod api;
#[cfg(feature = "runtime-benchmarks")]
pub mod benchmarking;
mod freezing;
#[cfg(any(feature = "std", feature = "try-runtime"))]
mod invariants;
mod pool;
mod positions;
mod rewards;
mod subjects;
mod types;
pub mod weights;

#[cfg(test)]
mod tests;

pub use pallet::*;
pub use pool::Pool;
pub use types::*;
pub use weights::WeightInfo;

use alloc::vec::Vec;
use frame_support::{
	PalletId,
	pallet_prelude::*,
	traits::{
		fungible::{Balanced, Inspect, Mutate, MutateHold},
		tokens::{Fortitude, Precision, Preservation},
	},
};
use frame_system::pallet_prelude::*;
use moot_traits::{Kind, Slashable, Stakes, SubjectId, holds};
use sp_runtime::Saturating;

#[allow(clippy::expect_used, reason = "the macro's own code has it")]
#[frame_support::pallet]
pub mod pallet {
	use super::*;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What the stake needs from its runtime.
	#[pallet::config]
	pub trait Config: frame_system::Config {
		/// The token that is staked.
		type Currency: Mutate<Self::AccountId>
			+ Balanced<Self::AccountId>
			+ MutateHold<Self::AccountId, Reason = Self::RuntimeHoldReason>;
		/// The runtime's reasons for holds.
		type RuntimeHoldReason: From<HoldReason>;
		/// Who sets the parameters.
		type AdminOrigin: EnsureOrigin<Self::RuntimeOrigin>;
		/// The accounts of the stake and of the rewards pool come from this.
		#[pallet::constant]
		type PalletId: Get<PalletId>;
		/// The deposits for a subject and for a position.
		#[pallet::constant]
		type Prices: Get<Prices<BalanceOf<Self>>>;
		/// The limits on metadata and scores.
		#[pallet::constant]
		type Limits: Get<Limits>;
		/// The most weight that paying rewards takes in one block.
		#[pallet::constant]
		type PayoutWeight: Get<Weight>;
		/// The weights of calls and hooks.
		type WeightInfo: WeightInfo;
	}

	/// Why the pallet holds funds.
	#[pallet::composite_enum]
	pub enum HoldReason {
		/// The deposits for subjects and positions. The stake itself is not a hold.
		Deposit,
	}

	/// The parameters.
	#[pallet::storage]
	pub type Parameters<T: Config> = StorageValue<_, ParamsOf<T>, ValueQuery>;

	/// The id of the next subject.
	#[pallet::storage]
	pub type NextSubject<T> = StorageValue<_, SubjectId, ValueQuery>;

	/// The registered subjects.
	#[pallet::storage]
	pub type Subjects<T: Config> = StorageMap<_, Twox64Concat, SubjectId, SubjectOf<T>>;

	/// What each subject says of itself, kept apart so that staking does not rewrite it.
	#[pallet::storage]
	pub type Metadata<T> = StorageMap<_, Twox64Concat, SubjectId, StoredMetadata, ValueQuery>;

	/// Each staker's shares in each subject.
	#[pallet::storage]
	pub type Positions<T: Config> =
		StorageDoubleMap<_, Twox64Concat, SubjectId, Blake2_128Concat, T::AccountId, PositionOf<T>>;

	/// The era in which subjects score now.
	#[pallet::storage]
	pub type CurrentEra<T: Config> = StorageValue<_, Era<BlockNumberFor<T>>, ValueQuery>;

	/// The scores of this era, and those of the last that are not yet paid for.
	#[pallet::storage]
	pub type Scores<T> =
		StorageDoubleMap<_, Twox64Concat, EraIndex, Twox64Concat, SubjectId, u32, ValueQuery>;

	/// The last era's rewards, while they are being paid.
	#[pallet::storage]
	pub type CurrentPayout<T: Config> = StorageValue<_, Payout<BalanceOf<T>>>;

	/// The stake at genesis. It also gives the pallet's two accounts the existential deposit.
	#[pallet::genesis_config]
	#[derive(frame_support::DefaultNoBound)]
	pub struct GenesisConfig<T: Config> {
		/// The parameters.
		pub params: ParamsOf<T>,
		/// Each subject's owner, kind, and stake from the owner's balance. Ids run from 0.
		pub subjects: Vec<(T::AccountId, Kind, BalanceOf<T>)>,
	}

	#[pallet::genesis_build]
	impl<T: Config> BuildGenesisConfig for GenesisConfig<T> {
		fn build(&self) {
			assert_eq!(Pallet::<T>::build_genesis(self), Ok(()), "the stake's genesis is invalid");
		}
	}

	/// Everything that happens to subjects and their stake.
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	#[allow(missing_docs, reason = "fields are named as the calls' arguments are")]
	pub enum Event<T: Config> {
		/// A subject was registered.
		Registered { subject: SubjectId, owner: T::AccountId, kind: Kind, metadata: Vec<u8> },
		/// A subject has new metadata.
		MetadataSet { subject: SubjectId, metadata: Vec<u8> },
		/// A subject is gone.
		Deregistered { subject: SubjectId },
		/// A staker bought active shares.
		Deposited {
			subject: SubjectId,
			staker: T::AccountId,
			amount: BalanceOf<T>,
			shares: BalanceOf<T>,
		},
		/// A staker's active shares began to unbond. All that the staker has unbonding in the
		/// subject can be withdrawn from the block `withdrawable_at`.
		Unbonded {
			subject: SubjectId,
			staker: T::AccountId,
			shares: BalanceOf<T>,
			amount: BalanceOf<T>,
			withdrawable_at: BlockNumberFor<T>,
		},
		/// A staker took unbonded tokens out.
		Withdrawn { subject: SubjectId, staker: T::AccountId, amount: BalanceOf<T> },
		/// The reporter scored a host's or a bot's service.
		ScoreReported { era: EraIndex, subject: SubjectId, score: u32 },
		/// An era ended, and `rewards` will be shared over a total of `score`.
		EraEnded { era: EraIndex, rewards: BalanceOf<T>, score: u64 },
		/// A reward was added to a subject's active stake.
		Rewarded { subject: SubjectId, amount: BalanceOf<T> },
		/// A frozen subject's reward was set aside.
		RewardWithheld { subject: SubjectId, amount: BalanceOf<T> },
		/// Withheld rewards went back to the rewards pool.
		RewardsForfeited { subject: SubjectId, amount: BalanceOf<T> },
		/// A subject's first freeze began.
		Frozen { subject: SubjectId },
		/// A subject's last freeze ended.
		Thawed { subject: SubjectId },
		/// A subject's pools lost these amounts.
		Slashed { subject: SubjectId, active: BalanceOf<T>, unbonding: BalanceOf<T> },
		/// The parameters changed.
		ParamsSet { params: ParamsOf<T> },
	}

	#[pallet::error]
	pub enum Error<T> {
		/// There is no such subject.
		SubjectNotFound,
		/// Only the subject's owner can do this.
		NotOwner,
		/// The metadata is too long.
		MetadataTooLong,
		/// The account cannot spare this much.
		InsufficientBalance,
		/// The amount is zero, or too small to be worth a share.
		AmountTooSmall,
		/// A share costs so much that rounding would lose more than the existential deposit.
		AmountNotInWholeShares,
		/// The account has fewer active shares in this subject.
		NotEnoughShares,
		/// The account has nothing unbonding in this subject.
		NothingUnbonding,
		/// The withdrawal delay is not over yet.
		StillUnbonding,
		/// The subject is frozen while a proposal to slash it is open.
		SubjectFrozen,
		/// The subject takes no new stake while it has rewards withheld.
		RewardsWithheld,
		/// Slashes have left under a billionth of the subject's stake. Register a new subject.
		SubjectRuined,
		/// Somebody still has shares in the subject.
		SubjectHasStake,
		/// Only the reporter can send a score.
		NotReporter,
		/// A validator scores by the blocks that it authors.
		ValidatorNotScored,
		/// The score is above the limit.
		ScoreTooHigh,
		/// The subject has less than its kind's minimum stake.
		BelowMinimumStake,
		/// The era's length and the withdrawal delay must each be at least one block.
		PeriodZero,
		/// The part of the rewards pool that an era pays must be from 0 to 100 percent.
		ShareOutOfRange,
		/// The chain has run out of ids, or the subject out of shares.
		Overflow,
		/// A host keeps the key that it has. For another key, register another subject.
		HostKeyFixed,
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn on_initialize(now: BlockNumberFor<T>) -> Weight {
			Self::serve_eras(now)
		}

		fn integrity_test() {
			assert!(T::Limits::get().metadata <= bounds::METADATA, "metadata would not fit");
			let least = T::WeightInfo::end_era().saturating_add(T::WeightInfo::pay());
			assert!(T::PayoutWeight::get().all_gte(least), "no reward would ever be paid");
			assert!(Self::stake_account() != Self::rewards_account(), "account ids are too short");
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::do_try_state()
		}
	}

	#[pallet::call(weight = <T as Config>::WeightInfo)]
	impl<T: Config> Pallet<T> {
		/// Registers a subject that the signer owns. Of its `metadata`, the chain reads only a host's key.
		///
		/// For anyone, against a deposit. Emits [`Event::Registered`].
		#[pallet::call_index(0)]
		pub fn register(origin: OriginFor<T>, kind: Kind, metadata: Vec<u8>) -> DispatchResult {
			Self::do_register(ensure_signed(origin)?, kind, metadata).map(drop)
		}

		/// Stakes `amount` on a subject, for shares at their present price.
		///
		/// For anyone, unless the subject has rewards withheld. A new position also takes a small
		/// deposit. Emits [`Event::Deposited`].
		#[pallet::call_index(1)]
		pub fn deposit(
			origin: OriginFor<T>,
			subject: SubjectId,
			amount: BalanceOf<T>,
		) -> DispatchResult {
			Self::do_deposit(ensure_signed(origin)?, subject, amount)
		}

		/// Starts the withdrawal delay for `shares`, and starts it again for all that the signer
		/// has unbonding in the subject. They earn nothing more, and can still be slashed.
		///
		/// For a staker, also while the subject is frozen. Emits [`Event::Unbonded`].
		#[pallet::call_index(2)]
		pub fn unbond(
			origin: OriginFor<T>,
			subject: SubjectId,
			shares: BalanceOf<T>,
		) -> DispatchResult {
			Self::do_unbond(ensure_signed(origin)?, subject, shares)
		}

		/// Takes out all that the signer has unbonded, unless the subject is frozen.
		///
		/// For a staker, after the withdrawal delay. Emits [`Event::Withdrawn`].
		#[pallet::call_index(3)]
		pub fn withdraw(origin: OriginFor<T>, subject: SubjectId) -> DispatchResult {
			Self::do_withdraw(ensure_signed(origin)?, subject)
		}

		/// Replaces a subject's metadata. A host's key must stay the same.
		///
		/// For its owner. Emits [`Event::MetadataSet`].
		#[pallet::call_index(4)]
		pub fn set_metadata(
			origin: OriginFor<T>,
			subject: SubjectId,
			metadata: Vec<u8>,
		) -> DispatchResult {
			Self::do_set_metadata(&ensure_signed(origin)?, subject, metadata)
		}

		/// Removes a subject in which nobody has shares, and returns its deposit.
		///
		/// For its owner. Emits [`Event::Deregistered`].
		#[pallet::call_index(5)]
		pub fn deregister(origin: OriginFor<T>, subject: SubjectId) -> DispatchResult {
			Self::do_deregister(&ensure_signed(origin)?, subject)
		}

		/// Sets a host's or a bot's score for this era, in place of any earlier one.
		///
		/// For the reporter that the parameters name. Emits [`Event::ScoreReported`].
		#[pallet::call_index(6)]
		pub fn report_score(
			origin: OriginFor<T>,
			subject: SubjectId,
			score: u32,
		) -> DispatchResult {
			Self::do_report_score(ensure_signed(origin)?, subject, score)
		}

		/// Replaces the parameters. What is unbonding keeps its date.
		///
		/// For [`Config::AdminOrigin`]. Emits [`Event::ParamsSet`].
		#[pallet::call_index(7)]
		pub fn set_params(origin: OriginFor<T>, params: ParamsOf<T>) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::do_set_params(params)
		}
	}
}
