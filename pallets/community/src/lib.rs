//! # Community
//!
//! Keeps each community's members, their voting power, its officers and its pot.
//!
//! The pallet serves one promise: while hostile power is below every quorum, and honest voters are
//! enough to carry a motion on offices, no officers can keep office against them or take power. So
//! an officer's decision changes who may *speak* at once, and who may *vote* only after a delay
//! that is longer than a ballot. Ballots are another pallet's job, which reaches this one through
//! [`Electorate`](moot_traits::Electorate) and [`Executive`](moot_traits::Executive).
//!
//! ## Terms
//!
//! - **Power**: the weight of a member's vote.
//! - **Voting period** and **delay period**: the length of a ballot, and the longer wait of a change.
//! - **New**, **established**: a member before and after the delay period since their admission.
//! - **Officer**: an admittor or an enforcer, for one **term**. Officers take [`Decision`]s.
//! - **Change**: a change of one member's power that was decided and is not yet applied.
//! - **Recall**: a ballot to remove officers for cause. While open it **holds** the changes that
//!   they approved. If it passes, those are **suspended**.
//! - **[`Mandate`]**: an admission or a ban that a ballot decided, and that no officer can undo.
//! - **Pot**: the community's funds, which pay members' fees and deposits up to allowances.
//!
//! ## Design
//!
//! No call visits the members or the changes. A change records how often each of its approvers had
//! been recalled, so a recall suspends any number of changes by raising one counter. A snapshot
//! also only raises a counter: a member's old power is saved when it next changes.
//!
//! Due work waits in one queue per community, and the communities with work take turns within
//! [`Config::QueueWeight`]. Work can run late, and never runs early.
//!
//! ## Limitations
//!
//! State keeps a member's last [`bounds::RETIRED_KEYS`] message keys; older ones are in events. If
//! ballots set one member's power more than [`bounds::CHECKPOINTS`] times while one other ballot is
//! open, the member votes in it with the lowest of their earliest powers.
//!
//! Storage version 1 had no mandates. What a ballot decided under it is known as the ballot's only if
//! the change that it scheduled was still pending at the upgrade.

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(not(test), deny(clippy::arithmetic_side_effects, clippy::indexing_slicing))]
#![cfg_attr(not(test), deny(clippy::expect_used, clippy::panic, clippy::unwrap_used))]

extern crate alloc;

mod allowances;
pub mod api;
mod approvals;
#[cfg(feature = "runtime-benchmarks")]
pub mod benchmarking;
mod content;
mod decisions;
mod delay;
mod deposits;
mod executive;
mod founding;
#[cfg(any(feature = "std", feature = "try-runtime"))]
mod invariants;
mod mandates;
mod members;
pub mod migrations;
mod names;
mod offices;
mod params;
mod pot;
mod power;
mod queue;
mod types;
pub mod weights;

#[cfg(test)]
mod tests;

pub use founding::{Founder, GenesisCommunity};
pub use pallet::*;
pub use params::*;
// These two would otherwise clash with traits of the prelude.
pub use types::{Member, Task, *};
pub use weights::WeightInfo;

use alloc::vec::Vec;
use frame_support::{
	PalletId,
	pallet_prelude::*,
	traits::fungible::{Mutate, MutateHold},
};
use frame_system::pallet_prelude::*;
use moot_traits::{
	CommunityId, KeyCursor, Leads, Office, Ordered, Power, TotalPower, names::FoldedHash,
	text::length,
};

#[allow(clippy::expect_used, reason = "the macro's own code has it")]
#[frame_support::pallet]
pub mod pallet {
	use super::*;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(2);

	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What the pallet needs from its runtime.
	#[pallet::config]
	pub trait Config: frame_system::Config {
		/// The runtime's reasons for holds.
		type RuntimeHoldReason: From<HoldReason>;
		/// The token of deposits and pots.
		type Currency: Mutate<Self::AccountId>
			+ MutateHold<Self::AccountId, Reason = Self::RuntimeHoldReason>;
		/// Keeps the forum leads that communities elect.
		type Leads: Leads<Self::AccountId>;
		/// Pots' accounts derive from this and the community's id, which takes 16 bytes together.
		#[pallet::constant]
		type PalletId: Get<PalletId>;
		/// The price of each deposit.
		#[pallet::constant]
		type Prices: Get<Prices<BalanceOf<Self>>>;
		/// The limits on sizes and counts.
		#[pallet::constant]
		type Limits: Get<Limits<BlockNumberFor<Self>>>;
		/// The blocks in a day. Allowances start afresh at each multiple of it.
		#[pallet::constant]
		type Day: Get<BlockNumberFor<Self>>;
		/// The most weight that due work takes in one block.
		#[pallet::constant]
		type QueueWeight: Get<Weight>;
		/// The weights of calls and hooks.
		type WeightInfo: WeightInfo;

		/// The limits on free calls, beside [`Limits::free_calls`].
		fn free_limits() -> FreeLimits {
			FreeLimits::default()
		}
	}

	#[pallet::extra_constants]
	impl<T: Config> Pallet<T> {
		/// The limits on officers' free decisions, and on the bytes of free calls.
		#[pallet::constant_name(FreeLimits)]
		fn free_limits_constant() -> FreeLimits {
			T::free_limits()
		}
	}

	/// Why the pallet holds funds.
	#[pallet::composite_enum]
	pub enum HoldReason {
		/// The deposit for a community, a membership or a ban on content.
		#[codec(index = 0)]
		Deposit,
	}

	/// The id of the next community.
	#[pallet::storage]
	pub type NextCommunity<T> = StorageValue<_, CommunityId, ValueQuery>;

	/// The communities.
	#[pallet::storage]
	pub type Communities<T: Config> = StorageMap<_, Twox64Concat, CommunityId, CommunityOf<T>>;

	/// Communities by name, trimmed and with ASCII letters in lower case.
	#[pallet::storage]
	pub type Names<T> = StorageMap<_, Blake2_128Concat, Name, CommunityId>;

	/// Communities by their folded name, where that differs from their key in [`Names`].
	#[pallet::storage]
	pub type FoldedNames<T> = StorageMap<_, Identity, FoldedHash, CommunityId>;

	/// How far the names of storage version 1 have been entered in [`FoldedNames`], until all are.
	#[pallet::storage]
	pub type NameBackfill<T> = StorageValue<_, KeyCursor>;

	/// Each community's parameters.
	#[pallet::storage]
	pub type Parameters<T: Config> = StorageMap<_, Twox64Concat, CommunityId, ParamsOf<T>>;

	/// Each community's total power and snapshots.
	#[pallet::storage]
	pub type Rolls<T: Config> =
		StorageMap<_, Twox64Concat, CommunityId, Roll<BlockNumberFor<T>>, ValueQuery>;

	/// Everyone who is or was a member.
	#[pallet::storage]
	pub type Members<T: Config> =
		StorageDoubleMap<_, Twox64Concat, CommunityId, Blake2_128Concat, T::AccountId, MemberOf<T>>;

	/// Members by handle.
	#[pallet::storage]
	pub type Handles<T: Config> =
		StorageDoubleMap<_, Twox64Concat, CommunityId, Blake2_128Concat, Handle, T::AccountId>;

	/// Each member's earlier message keys, oldest first.
	#[pallet::storage]
	pub type RetiredKeys<T: Config> = StorageDoubleMap<
		_,
		Twox64Concat,
		CommunityId,
		Blake2_128Concat,
		T::AccountId,
		BoundedVec<RetiredKey, ConstU32<{ bounds::RETIRED_KEYS }>>,
		ValueQuery,
	>;

	/// Each member's earlier powers that an open ballot may still need, oldest first.
	#[pallet::storage]
	pub type Checkpoints<T: Config> = StorageDoubleMap<
		_,
		Twox64Concat,
		CommunityId,
		Blake2_128Concat,
		T::AccountId,
		BoundedVec<Checkpoint<BlockNumberFor<T>>, ConstU32<{ bounds::CHECKPOINTS }>>,
		ValueQuery,
	>;

	/// Each member's one pending change.
	#[pallet::storage]
	pub type Changes<T: Config> =
		StorageDoubleMap<_, Twox64Concat, CommunityId, Blake2_128Concat, T::AccountId, ChangeOf<T>>;

	/// The enforcers whose unban restarted a pending admission, each with their [`Officer::recalls`]
	/// at the time. The admission is tied to them as it is to its admittors.
	#[pallet::storage]
	pub type Restarts<T: Config> = StorageDoubleMap<
		_,
		Twox64Concat,
		CommunityId,
		Blake2_128Concat,
		T::AccountId,
		PerSeat<(T::AccountId, u32)>,
		ValueQuery,
	>;

	/// The admissions and bans that ballots decided. Each belongs to its membership or ban.
	#[pallet::storage]
	pub type Mandates<T: Config> =
		StorageDoubleMap<_, Twox64Concat, CommunityId, Blake2_128Concat, Mandate<T::AccountId>, ()>;

	/// The id of the next term.
	#[pallet::storage]
	pub type NextTerm<T> = StorageValue<_, TermId, ValueQuery>;

	/// The terms in each office. One that has run out stays until the queue reaches it.
	#[pallet::storage]
	pub type Terms<T: Config> = StorageDoubleMap<
		_,
		Twox64Concat,
		CommunityId,
		Twox64Concat,
		Office,
		PerSeat<TermOf<T>>,
		ValueQuery,
	>;

	/// Everyone who holds or held an office.
	#[pallet::storage]
	pub type Officers<T: Config> = StorageDoubleMap<
		_,
		Twox64Concat,
		CommunityId,
		Blake2_128Concat,
		T::AccountId,
		Officer,
		ValueQuery,
	>;

	/// The open recalls against each officer, in the order of their ballots' snapshots.
	#[pallet::storage]
	pub type Recalls<T: Config> = StorageDoubleMap<
		_,
		Blake2_128Concat,
		(CommunityId, T::AccountId),
		Identity,
		Ordered,
		Recall<BlockNumberFor<T>>,
	>;

	/// The approvals of each decision that is not yet taken, by its hash, oldest first.
	#[pallet::storage]
	pub type Approvals<T: Config> = StorageDoubleMap<
		_,
		Twox64Concat,
		CommunityId,
		Identity,
		DecisionHash,
		PerSeat<ApprovalOf<T>>,
		ValueQuery,
	>;

	/// The content that hosts must not serve.
	#[pallet::storage]
	pub type BannedContent<T: Config> =
		StorageDoubleMap<_, Twox64Concat, CommunityId, Blake2_128Concat, Content, ContentBanOf<T>>;

	/// Each community's queue of work, in order of the block from which it is due.
	#[pallet::storage]
	pub type Queues<T: Config> = StorageNMap<
		_,
		(
			NMapKey<Twox64Concat, CommunityId>,
			NMapKey<Identity, Ordered>,
			NMapKey<Blake2_128Concat, Task<T::AccountId>>,
		),
		(),
	>;

	/// The communities with queued work, in the order of their turns.
	#[pallet::storage]
	pub type Turns<T> = StorageMap<_, Identity, Turn, CommunityId>;

	/// Each community's place in [`Turns`].
	#[pallet::storage]
	pub type TurnOf<T> = StorageMap<_, Twox64Concat, CommunityId, Turn>;

	/// The ticket of the next turn.
	#[pallet::storage]
	pub type NextTicket<T> = StorageValue<_, u64, ValueQuery>;

	/// What each member has used of their allowances, on the last day that they used any.
	#[pallet::storage]
	pub type MemberUsage<T: Config> = StorageDoubleMap<
		_,
		Twox64Concat,
		CommunityId,
		Blake2_128Concat,
		T::AccountId,
		Daily<Used<BalanceOf<T>>, BlockNumberFor<T>>,
	>;

	/// Each officer's free decisions, on the last day that they took any.
	#[pallet::storage]
	pub type DecisionUsage<T: Config> = StorageDoubleMap<
		_,
		Twox64Concat,
		CommunityId,
		Blake2_128Concat,
		T::AccountId,
		Daily<u32, BlockNumberFor<T>>,
	>;

	/// The free decisions of all of a community's officers, on the last day that they took any.
	#[pallet::storage]
	pub type CommunityDecisionUsage<T: Config> =
		StorageMap<_, Twox64Concat, CommunityId, Daily<u32, BlockNumberFor<T>>>;

	/// Each member's free bytes, in the last week that they used any, under that week's first day.
	#[pallet::storage]
	pub type ByteUsage<T: Config> = StorageDoubleMap<
		_,
		Twox64Concat,
		CommunityId,
		Blake2_128Concat,
		T::AccountId,
		Daily<u32, BlockNumberFor<T>>,
	>;

	/// What each pot has spent on members, on the last day that it spent anything.
	#[pallet::storage]
	pub type PotUsage<T: Config> =
		StorageMap<_, Twox64Concat, CommunityId, Daily<Spent<BalanceOf<T>>, BlockNumberFor<T>>>;

	/// The communities at genesis.
	#[pallet::genesis_config]
	#[derive(frame_support::DefaultNoBound)]
	pub struct GenesisConfig<T: Config> {
		/// Founded in this order, from id 0. The founders' balances must exist by then.
		pub communities: Vec<GenesisCommunity<T::AccountId, BalanceOf<T>, BlockNumberFor<T>>>,
	}

	#[pallet::genesis_build]
	impl<T: Config> BuildGenesisConfig for GenesisConfig<T> {
		fn build(&self) {
			for community in &self.communities {
				let refusal = Pallet::<T>::found_at_genesis(community).err().map(<&str>::from);
				assert_eq!(refusal, None, "cannot found the community {:?}", community.name);
			}
		}
	}

	/// Everything that happens to a community, its members and its officers.
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	#[allow(missing_docs, reason = "fields are named as the calls' arguments are")]
	pub enum Event<T: Config> {
		/// A community was founded. A `TermStarted` or `LeadSet` follows for each officer.
		Founded {
			community: CommunityId,
			founder: T::AccountId,
			name: Vec<u8>,
			params: ParamsOf<T>,
			members: Vec<Founder<T::AccountId>>,
			officers: Vec<(Office, T::AccountId)>,
		},
		/// A community's parameters were replaced.
		ParamsSet { community: CommunityId, params: ParamsOf<T> },
		/// Someone joined by themselves, and is established from the block `established`.
		Joined {
			community: CommunityId,
			account: T::AccountId,
			handle: Vec<u8>,
			key: Option<MessageKey>,
			established: BlockNumberFor<T>,
		},
		/// Someone was admitted, and may speak. Their power is a pending change.
		Admitted {
			community: CommunityId,
			account: T::AccountId,
			handle: Vec<u8>,
			power: Power,
			key: Option<MessageKey>,
		},
		/// A member left.
		Left { community: CommunityId, account: T::AccountId },
		/// A new member was expelled.
		Expelled { community: CommunityId, account: T::AccountId },
		/// A member may not speak, and all that they wrote is hidden.
		Banned { community: CommunityId, account: T::AccountId, reason: Vec<u8> },
		/// A member may speak again.
		Unbanned { community: CommunityId, account: T::AccountId },
		/// Hosts must not serve this content.
		ContentBanned { community: CommunityId, content: Content },
		/// Hosts may serve this content again.
		ContentUnbanned { community: CommunityId, content: Content },
		/// A member's messages after `last_sequence` are signed with `key`.
		MessageKeySet {
			community: CommunityId,
			account: T::AccountId,
			key: MessageKey,
			last_sequence: u64,
		},
		/// A term began. It runs until the block `ends`, if that is set.
		TermStarted {
			community: CommunityId,
			office: Office,
			account: T::AccountId,
			ends: Option<BlockNumberFor<T>>,
		},
		/// A term ended.
		TermEnded { community: CommunityId, office: Office, account: T::AccountId, end: TermEnd },
		/// A recall passed. Every pending change that `account` approved is suspended from now.
		Recalled { community: CommunityId, account: T::AccountId },
		/// An officer proposed or approved a decision that needs more approvals.
		DecisionApproved {
			community: CommunityId,
			officer: T::AccountId,
			decision: DecisionOf<T>,
			expires: BlockNumberFor<T>,
		},
		/// An officer withdrew their approval.
		DecisionRetracted { community: CommunityId, officer: T::AccountId, decision: DecisionOf<T> },
		/// A decision took effect. It has no approvers if a ballot took it.
		DecisionTaken {
			community: CommunityId,
			decision: DecisionOf<T>,
			approvers: Vec<T::AccountId>,
		},
		/// A member will have `power` from the block `deadline`.
		ChangeScheduled {
			community: CommunityId,
			account: T::AccountId,
			kind: ChangeKind,
			power: Power,
			deadline: BlockNumberFor<T>,
			approvers: Vec<T::AccountId>,
		},
		/// A ban stopped a new member's admission.
		ChangeStopped { community: CommunityId, account: T::AccountId },
		/// A change came due under an open recall, and waits at least until the block `until`.
		ChangeHeld { community: CommunityId, account: T::AccountId, until: BlockNumberFor<T> },
		/// A change came due and was not applied, because a recall had suspended it.
		ChangeSuspended { community: CommunityId, account: T::AccountId },
		/// A change was cancelled or replaced.
		ChangeCancelled { community: CommunityId, account: T::AccountId },
		/// A change was dropped, because it would have left the community without any power.
		ChangeDropped { community: CommunityId, account: T::AccountId },
		/// A change was applied.
		ChangeApplied { community: CommunityId, account: T::AccountId, kind: ChangeKind },
		/// A member's power changed.
		PowerChanged {
			community: CommunityId,
			account: T::AccountId,
			power: Power,
			total_power: TotalPower,
		},
		/// Someone paid into a pot.
		Funded { community: CommunityId, account: T::AccountId, amount: BalanceOf<T> },
		/// A ballot paid out of a pot.
		Spent { community: CommunityId, to: T::AccountId, amount: BalanceOf<T> },
	}

	#[pallet::error]
	pub enum Error<T> {
		/// There is no such community.
		CommunityNotFound,
		/// Text must be valid UTF-8.
		InvalidUtf8,
		/// The name is blank.
		NameBlank,
		/// The name is too long.
		NameTooLong,
		/// Another community has this name.
		NameTaken,
		/// The reason is blank.
		ReasonBlank,
		/// The reason is too long.
		ReasonTooLong,
		/// A handle has 3 to 32 characters, from a-z, 0-9, _ and -.
		HandleMalformed,
		/// Another member has, or had, this handle.
		HandleTaken,
		/// A returning member keeps the handle that they had.
		HandleChanged,
		/// A returning member keeps their message key, until they set a new one themselves.
		KeyNotReplaceable,
		/// The old key's last sequence number is lower than that of the key before it.
		SequenceTooLow,
		/// A community cannot be founded with this many members.
		TooManyFounders,
		/// The voting period must be at least one block.
		VotingPeriodZero,
		/// The delay period must be longer than the voting period.
		DelayNotAboveVotingPeriod,
		/// The delay period is longer than the chain allows.
		DelayTooLong,
		/// An office cannot have this many seats.
		TooManySeats,
		/// A rule must ask for at least one approval, and for no more than the office has seats.
		RuleOutOfRange,
		/// A term must be at least one block.
		TermZero,
		/// A quorum is 1 to 100 percent, an approval share 50 to 99, and any other share 0 to 100.
		ShareOutOfRange,
		/// The office has more sitting officers than it would have seats.
		SeatsOccupied,
		/// The balance is too low for the deposit or payment.
		InsufficientBalance,
		/// The pot does not have that much to spend.
		PotTooLow,
		/// The amount must be above zero.
		AmountZero,
		/// This community takes members only through its admittors.
		EnrolmentGated,
		/// The account is a member already.
		AlreadyMember,
		/// The account is not a member of this community.
		NotMember,
		/// The account is banned.
		Banned,
		/// The account is not banned.
		NotBanned,
		/// The community would be left with no voting power at all.
		LastPower,
		/// The community's parameters do not let an admittor give this power.
		PowerNotAllowed,
		/// A grant must raise the member's power.
		PowerNotRaised,
		/// The member has no power to lose.
		NoPower,
		/// The member has a pending change already.
		ChangePending,
		/// Only a new member can be expelled.
		MemberEstablished,
		/// Only a ballot can remove someone who holds an office.
		MemberInOffice,
		/// The content is not banned.
		ContentNotBanned,
		/// The account does not hold this office.
		NotOfficer,
		/// The account holds this office already.
		AlreadyInOffice,
		/// The office has no vacant seat.
		NoVacantSeat,
		/// A removal must name at least one account.
		NobodyNamed,
		/// A removal names an account twice.
		NamedTwice,
		/// Someone who is recalled for cause cannot be a successor.
		SuccessorRecalled,
		/// The officer has approved this decision already.
		AlreadyApproved,
		/// The officer has not approved this decision, or the approval has expired.
		NotApproved,
		/// The officer has too many approvals that wait for others.
		TooManyApprovals,
		/// The chain has run out of ids.
		IdsExhausted,
		/// A ballot decided this ban, so only a ballot can lift it.
		BannedByBallot,
		/// A ballot admitted this member, so only a ballot can expel them.
		AdmittedByBallot,
		/// An enforcer cannot lift their own ban alone.
		OwnBan,
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn on_initialize(now: BlockNumberFor<T>) -> Weight {
			Self::serve_queues(now)
		}

		fn on_idle(_: BlockNumberFor<T>, spare: Weight) -> Weight {
			let step = T::WeightInfo::backfill_name();
			moot_traits::backfill::<NameBackfill<T>>(spare, step, Self::backfill_name)
		}

		fn integrity_test() {
			assert!(T::Limits::get().fit_bounds(), "a limit is zero or above its stored bound");
			assert!(!T::Day::get().is_zero(), "a day has no blocks");
			assert!(
				Self::pot(0) != Self::pot(1 << 24),
				"accounts are too short to tell pots apart"
			);
			let least =
				T::WeightInfo::turn().saturating_mul(2).saturating_add(Self::heaviest_task());
			assert!(T::QueueWeight::get().all_gte(least), "the heaviest task would never run");
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::do_try_state()
		}
	}

	#[pallet::call(weight = <T as Config>::WeightInfo)]
	impl<T: Config> Pallet<T> {
		/// Founds a community. Its first `members` are established, and have their power, at once.
		///
		/// For anyone, against a deposit for the community and for each member. Emits
		/// [`Event::Founded`].
		#[pallet::call_index(0)]
		#[pallet::weight(T::WeightInfo::found(length(members), length(officers)))]
		pub fn found(
			origin: OriginFor<T>,
			name: Vec<u8>,
			params: ParamsOf<T>,
			members: Vec<Founder<T::AccountId>>,
			officers: Vec<(Office, T::AccountId)>,
		) -> DispatchResult {
			let founder = ensure_signed(origin)?;
			ensure!(length(&members) <= T::Limits::get().founders, Error::<T>::TooManyFounders);
			Self::do_found(founder, name, params, members, officers)
		}

		/// Joins a community whose enrolment is open, with speech and no power.
		///
		/// For anyone who is not banned there, against a deposit. Emits [`Event::Joined`].
		#[pallet::call_index(1)]
		pub fn join(
			origin: OriginFor<T>,
			community: CommunityId,
			handle: Vec<u8>,
			key: Option<MessageKey>,
		) -> DispatchResult {
			Self::do_join(ensure_signed(origin)?, community, handle, key)
		}

		/// Gives up membership, power and office. The handle, the keys and any ban remain.
		///
		/// For a member, unless they have all the power. Emits [`Event::Left`].
		#[pallet::call_index(2)]
		pub fn leave(origin: OriginFor<T>, community: CommunityId) -> DispatchResult {
			Self::do_leave(ensure_signed(origin)?, community)
		}

		/// Replaces the ed25519 key that signs the member's messages off the chain.
		///
		/// For a member. `last_sequence` is the last number that the old key signed, and 0 if there
		/// was none. Emits [`Event::MessageKeySet`].
		#[pallet::call_index(3)]
		pub fn set_message_key(
			origin: OriginFor<T>,
			community: CommunityId,
			key: MessageKey,
			last_sequence: u64,
		) -> DispatchResult {
			Self::do_set_message_key(ensure_signed(origin)?, community, key, last_sequence)
		}

		/// Proposes or approves a decision, which takes effect once the office's rule is met.
		///
		/// For a sitting officer of the decision's office. Emits [`Event::DecisionApproved`], or
		/// [`Event::DecisionTaken`] and the decision's own events.
		#[pallet::call_index(4)]
		#[pallet::weight(Pallet::<T>::decide_weight(decision, bounds::SEATS))]
		pub fn decide(
			origin: OriginFor<T>,
			community: CommunityId,
			decision: DecisionOf<T>,
		) -> DispatchResultWithPostInfo {
			Ok(Some(Self::do_decide(ensure_signed(origin)?, community, decision)?).into())
		}

		/// Withdraws an approval of a decision that has not been taken.
		///
		/// For the officer who gave it. Emits [`Event::DecisionRetracted`].
		#[pallet::call_index(5)]
		pub fn retract(
			origin: OriginFor<T>,
			community: CommunityId,
			decision: DecisionOf<T>,
		) -> DispatchResult {
			Self::do_retract(ensure_signed(origin)?, community, decision)
		}

		/// Ends one's own term. The changes that one approved go on, and can still be recalled.
		///
		/// For a sitting officer or lead. Emits [`Event::TermEnded`].
		#[pallet::call_index(6)]
		pub fn resign(
			origin: OriginFor<T>,
			community: CommunityId,
			office: Office,
		) -> DispatchResult {
			let who = ensure_signed(origin)?;
			Self::params(community)?;
			ensure!(
				Self::vacate(community, office, &who, TermEnd::Resigned),
				Error::<T>::NotOfficer
			);
			Ok(())
		}

		/// Gives `amount` to a community's pot.
		///
		/// For anyone. Emits [`Event::Funded`].
		#[pallet::call_index(7)]
		pub fn fund(
			origin: OriginFor<T>,
			community: CommunityId,
			#[pallet::compact] amount: BalanceOf<T>,
		) -> DispatchResult {
			Self::do_fund(ensure_signed(origin)?, community, amount)
		}
	}
}
