//! # Slashing
//!
//! Takes a complaint against a staked subject from evidence to a slash, and slashes at once the
//! [`Offences`] that prove themselves. The stake is any [`Slashable`].
//!
//! ## Terms
//!
//! - **Proposal**: a complaint with evidence. Its subject is frozen for as long as it is open.
//! - **[`Reason`]**: a kind of wrong, with its [`Tier`] and its [`Penalty`].
//! - **[`Receipt`]**: a host's signed word on what it served. One for a banned item is an offence.
//! - **Arbiters**: those who review proposals.
//! - **Slasher**: who can execute a proposal. For a minor reason that is the arbiters or the council,
//!   and for a major one the council alone.
//!
//! ```text
//! propose ─▶ Created ─accept─▶ InReview ─mark_ready─▶ Ready ─execute─▶ Executed
//!              ├─reject─▶ Rejected  │ ⟲ amend           │
//!              └─dismiss─▶ Dismissed └─────revert───────┴─▶ Reverted
//! ```
//!
//! Anyone can `expire` an open proposal whose time is up.
//!
//! ## Design
//!
//! The stake, the reason and the parameters are read as a slash is executed. No slash takes more than
//! [`MAX_SLASH`] of the stake. The proposer gets at most half of what the subject's owner lost, so an
//! owner gains nothing by reporting themselves through another account. A payout that fails goes to
//! the treasury, and failing that to [`Config::Unpaid`], so none can block a slash.
//!
//! ## Limitations
//!
//! The chain checks the form of evidence, not that it exists. State has a proposal's first evidence
//! only; later evidence, and closed proposals, live on in events. Nothing limits how many minor
//! slashes the arbiters execute, so the stake is only as safe as a majority of them is honest.

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(not(test), deny(clippy::arithmetic_side_effects, clippy::indexing_slicing))]
#![cfg_attr(not(test), deny(clippy::expect_used, clippy::panic, clippy::unwrap_used))]

extern crate alloc;

pub mod api;
#[cfg(feature = "runtime-benchmarks")]
pub mod benchmarking;
mod evidence;
#[cfg(any(feature = "std", feature = "try-runtime"))]
mod invariants;
mod penalties;
mod proposals;
mod receipts;
mod settings;
mod types;
pub mod weights;

#[cfg(test)]
mod tests;

pub use pallet::*;
pub use penalties::MAX_SLASH;
pub use receipts::{MAX_PATH, Receipt};
pub use settings::{reason_id, standard_reasons};
pub use types::*;
pub use weights::WeightInfo;

use alloc::{string::String, vec::Vec};
use frame_support::{
	pallet_prelude::*,
	traits::{
		OnUnbalanced,
		fungible::{Balanced, BalancedHold, Inspect, MutateHold},
	},
};
use frame_system::pallet_prelude::*;
use moot_traits::{Bans, Content, Offences, Slashable, Stakes, SubjectId, holds, text::length};
use sp_runtime::Saturating;

#[allow(clippy::expect_used, reason = "the macro's own code has it")]
#[frame_support::pallet]
pub mod pallet {
	use super::*;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What slashing needs from its runtime.
	#[pallet::config]
	pub trait Config: frame_system::Config {
		/// The token of deposits and of the stake.
		type Currency: Balanced<Self::AccountId>
			+ BalancedHold<Self::AccountId>
			+ MutateHold<Self::AccountId, Reason = Self::RuntimeHoldReason>;
		/// The runtime's reasons for holds.
		type RuntimeHoldReason: From<HoldReason>;
		/// The subjects and their stake.
		type Stakes: Slashable<Self::AccountId, BalanceOf<Self>, Credit = CreditOf<Self>>;
		/// What hosts must not serve, or `()`.
		type Bans: Bans<Self::AccountId, BlockNumberFor<Self>>;
		/// The arbiters.
		type ArbitersOrigin: EnsureOrigin<Self::RuntimeOrigin>;
		/// The council.
		type CouncilOrigin: EnsureOrigin<Self::RuntimeOrigin>;
		/// Who sets the reasons and the parameters, and so where slashed stake goes.
		type AdminOrigin: EnsureOrigin<Self::RuntimeOrigin>;
		/// Takes what the treasury's account cannot.
		type Unpaid: OnUnbalanced<CreditOf<Self>>;
		/// The parameters until genesis or the council sets others.
		type DefaultParams: Get<ParamsOf<Self>>;
		/// The weights of calls.
		type WeightInfo: WeightInfo;
	}

	/// Why the pallet holds funds.
	#[pallet::composite_enum]
	pub enum HoldReason {
		/// The deposit for a proposal that the arbiters have not yet looked at.
		Proposal,
	}

	/// The parameters.
	#[pallet::storage]
	pub type Parameters<T: Config> = StorageValue<_, ParamsOf<T>, ValueQuery, T::DefaultParams>;

	/// The reasons, each under the Keccak-256 of its name.
	#[pallet::storage]
	pub type Reasons<T> = StorageMap<_, Identity, ReasonId, Reason>;

	/// The id of the next proposal.
	#[pallet::storage]
	pub type NextProposal<T> = StorageValue<_, ProposalId, ValueQuery>;

	/// The open proposals.
	#[pallet::storage]
	pub type Proposals<T: Config> = StorageMap<_, Twox64Concat, ProposalId, ProposalOf<T>>;

	/// The offences that proved themselves and have been slashed. Each was paid for by its slash.
	#[pallet::storage]
	pub type SlashedOffences<T> =
		StorageDoubleMap<_, Twox64Concat, SubjectId, Blake2_128Concat, [u8; 32], ()>;

	/// The reasons and parameters at genesis.
	#[pallet::genesis_config]
	pub struct GenesisConfig<T: Config> {
		/// The parameters.
		pub params: ParamsOf<T>,
		/// Each reason's name, tier and penalty. It must have the names of [`standard_reasons`].
		pub reasons: Vec<(String, Tier, Penalty)>,
	}

	impl<T: Config> Default for GenesisConfig<T> {
		fn default() -> Self {
			Self { params: T::DefaultParams::get(), reasons: standard_reasons() }
		}
	}

	#[pallet::genesis_build]
	impl<T: Config> BuildGenesisConfig for GenesisConfig<T> {
		fn build(&self) {
			assert_eq!(Pallet::<T>::build_genesis(self), Ok(()), "slashing's genesis is invalid");
		}
	}

	/// Everything that happens to proposals, reasons and parameters.
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	#[allow(missing_docs, reason = "fields are named as the calls' arguments are")]
	pub enum Event<T: Config> {
		/// A proposal was created, and its subject frozen.
		Proposed {
			proposal: ProposalId,
			proposer: T::AccountId,
			subject: SubjectId,
			reason: ReasonId,
			evidence: Evidence,
			deposit: BalanceOf<T>,
			expires: BlockNumberFor<T>,
		},
		/// The arbiters closed a proposal as made in bad faith, and its deposit went to the treasury.
		Rejected { proposal: ProposalId, evidence: Evidence },
		/// The arbiters found no case, and returned the deposit.
		Dismissed { proposal: ProposalId, evidence: Evidence },
		/// The arbiters took a proposal into review, and returned the deposit.
		Accepted { proposal: ProposalId },
		/// A proposal has a new subject or reason.
		Amended { proposal: ProposalId, subject: SubjectId, reason: ReasonId, evidence: Evidence },
		/// A proposal awaits its slasher.
		MarkedReady { proposal: ProposalId },
		/// A proposal in review, or ready, was closed with no slash.
		Reverted { proposal: ProposalId, evidence: Evidence },
		/// A proposal's subject lost `slashed`. The proposer got `reward`, and the treasury the rest.
		Executed {
			proposal: ProposalId,
			subject: SubjectId,
			slashed: BalanceOf<T>,
			reward: BalanceOf<T>,
		},
		/// A proposal ran out of time.
		Expired { proposal: ProposalId },
		/// An offence proved itself. The reporter got `reward`, and the treasury the rest of `slashed`.
		OffenceSlashed {
			subject: SubjectId,
			reason: ReasonId,
			offence: [u8; 32],
			reporter: Option<T::AccountId>,
			slashed: BalanceOf<T>,
			reward: BalanceOf<T>,
		},
		/// A reason was added or changed.
		ReasonSet { reason: ReasonId, name: Vec<u8>, tier: Tier, penalty: Penalty },
		/// A reason is gone.
		ReasonRemoved { reason: ReasonId },
		/// The parameters changed.
		ParamsSet { params: ParamsOf<T> },
	}

	#[pallet::error]
	pub enum Error<T> {
		/// There is no such proposal.
		ProposalNotFound,
		/// The proposal has been closed.
		ProposalClosed,
		/// The proposal is not in a state from which this step leads.
		WrongState,
		/// The proposal's time is not up yet.
		NotExpired,
		/// Only the arbiters can do this.
		NotArbiters,
		/// Only the arbiters or the council can do this.
		NotSlasher,
		/// The reason is major, so only the council can do this.
		WrongTier,
		/// There is no such subject.
		SubjectNotFound,
		/// The subject has no stake to slash.
		NoStake,
		/// The proposer owns the subject.
		OwnSubject,
		/// There is no such reason. A reason's id is the Keccak-256 of its name.
		UnknownReason,
		/// This step needs evidence: at least one IPFS URI.
		EvidenceMissing,
		/// Evidence is at most 5 URIs.
		TooMuchEvidence,
		/// A URI is longer than 200 bytes.
		UriTooLong,
		/// Evidence is `ipfs://` or `/ipfs/`, a CID and perhaps a path, in ASCII with no spaces.
		NotIpfsUri,
		/// The account cannot spare the deposit.
		InsufficientBalance,
		/// The offence has been slashed already.
		AlreadySlashed,
		/// Text must be valid UTF-8.
		InvalidUtf8,
		/// The reason's name is blank.
		NameBlank,
		/// The reason's name is too long.
		NameTooLong,
		/// Offences that prove themselves are slashed for this reason, so it must stay.
		ReasonRequired,
		/// A penalty is from 1 to 100 percent, and the proposer's share from 0 to 100.
		ShareOutOfRange,
		/// A proposal's lifetime must be at least one block.
		LifetimeZero,
		/// The chain has run out of ids.
		IdsExhausted,
		/// The subject is not a host with a key.
		NoHostKey,
		/// The host's key did not sign this receipt.
		ReceiptNotSigned,
		/// The path does not lead from the item to the receipt's root.
		ItemNotInReceipt,
		/// The item was not banned at the receipt's block, or that ban has ended.
		ItemNotBanned,
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn integrity_test() {
			let checked = Self::check_params(&T::DefaultParams::get());
			assert_eq!(checked, Ok(()), "the default parameters are invalid");
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::do_try_state()
		}
	}

	#[pallet::call(weight = <T as Config>::WeightInfo)]
	impl<T: Config> Pallet<T> {
		/// Proposes to slash a subject that has stake, and freezes it.
		///
		/// For anyone but its owner, against a deposit. Emits [`Event::Proposed`].
		#[pallet::call_index(0)]
		#[pallet::weight(T::WeightInfo::propose(length(evidence)))]
		pub fn propose(
			origin: OriginFor<T>,
			subject: SubjectId,
			reason: ReasonId,
			evidence: Evidence,
		) -> DispatchResult {
			Self::do_propose(ensure_signed(origin)?, subject, reason, evidence)
		}

		/// Closes a new proposal as made in bad faith, or too poorly. The treasury gets its deposit.
		///
		/// For the arbiters. Emits [`Event::Rejected`].
		#[pallet::call_index(1)]
		#[pallet::weight(T::WeightInfo::reject(length(evidence)))]
		pub fn reject(
			origin: OriginFor<T>,
			proposal: ProposalId,
			evidence: Evidence,
		) -> DispatchResult {
			Self::ensure_arbiters(origin)?;
			Self::do_reject(proposal, evidence)
		}

		/// Closes a new proposal that was made in good faith and has no case. Returns its deposit.
		///
		/// For the arbiters. Emits [`Event::Dismissed`].
		#[pallet::call_index(2)]
		#[pallet::weight(T::WeightInfo::dismiss(length(evidence)))]
		pub fn dismiss(
			origin: OriginFor<T>,
			proposal: ProposalId,
			evidence: Evidence,
		) -> DispatchResult {
			Self::ensure_arbiters(origin)?;
			Self::do_dismiss(proposal, evidence)
		}

		/// Takes a new proposal into review, and returns its deposit.
		///
		/// For the arbiters. Emits [`Event::Accepted`].
		#[pallet::call_index(3)]
		pub fn accept(origin: OriginFor<T>, proposal: ProposalId) -> DispatchResult {
			Self::ensure_arbiters(origin)?;
			Self::do_accept(proposal)
		}

		/// Changes the subject or the reason of a proposal in review. The freeze moves with the blame.
		///
		/// For the arbiters. Emits [`Event::Amended`].
		#[pallet::call_index(4)]
		#[pallet::weight(T::WeightInfo::amend(length(evidence)))]
		pub fn amend(
			origin: OriginFor<T>,
			proposal: ProposalId,
			subject: SubjectId,
			reason: ReasonId,
			evidence: Evidence,
		) -> DispatchResult {
			Self::ensure_arbiters(origin)?;
			Self::do_amend(proposal, subject, reason, evidence)
		}

		/// Ends a proposal's review, and hands it to its slasher.
		///
		/// For the arbiters. Emits [`Event::MarkedReady`].
		#[pallet::call_index(5)]
		pub fn mark_ready(origin: OriginFor<T>, proposal: ProposalId) -> DispatchResult {
			Self::ensure_arbiters(origin)?;
			Self::do_mark_ready(proposal)
		}

		/// Closes a proposal with no slash.
		///
		/// For the arbiters while it is in review, and for its slasher once it is ready. Emits
		/// [`Event::Reverted`].
		#[pallet::call_index(6)]
		#[pallet::weight(T::WeightInfo::revert(length(evidence)))]
		pub fn revert(
			origin: OriginFor<T>,
			proposal: ProposalId,
			evidence: Evidence,
		) -> DispatchResult {
			Self::do_revert(origin, proposal, evidence)
		}

		/// Slashes the subject of a ready proposal, and pays the proposer and the treasury.
		///
		/// For its slasher. Emits [`Event::Executed`].
		#[pallet::call_index(7)]
		pub fn execute(origin: OriginFor<T>, proposal: ProposalId) -> DispatchResult {
			Self::do_execute(origin, proposal)
		}

		/// Closes an open proposal whose time is up, and returns its deposit if that is still held.
		///
		/// For anyone. Emits [`Event::Expired`].
		#[pallet::call_index(8)]
		pub fn expire(origin: OriginFor<T>, proposal: ProposalId) -> DispatchResult {
			ensure_signed(origin)?;
			Self::do_expire(proposal)
		}

		/// Adds a reason, or changes the one with this name. Open proposals follow the change.
		///
		/// For [`Config::AdminOrigin`]. Emits [`Event::ReasonSet`].
		#[pallet::call_index(9)]
		pub fn set_reason(
			origin: OriginFor<T>,
			name: Vec<u8>,
			tier: Tier,
			penalty: Penalty,
		) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::do_set_reason(name, tier, penalty)
		}

		/// Removes a reason. An open proposal for it can no longer be executed.
		///
		/// For [`Config::AdminOrigin`]. Emits [`Event::ReasonRemoved`].
		#[pallet::call_index(10)]
		pub fn remove_reason(origin: OriginFor<T>, reason: ReasonId) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::do_remove_reason(reason)
		}

		/// Replaces the parameters. Open proposals keep their deposits and their expiry.
		///
		/// For [`Config::AdminOrigin`]. Emits [`Event::ParamsSet`].
		#[pallet::call_index(11)]
		pub fn set_params(origin: OriginFor<T>, params: ParamsOf<T>) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::do_set_params(params)
		}

		/// Slashes a host that signed for `content` by `author` under a ban that still stands. `path`
		/// leads from that item to the receipt's root.
		///
		/// For anyone, once for each host and item. Emits [`Event::OffenceSlashed`].
		#[pallet::call_index(12)]
		pub fn report_host(
			origin: OriginFor<T>,
			receipt: Receipt<BlockNumberFor<T>>,
			signature: [u8; 64],
			content: Content,
			author: T::AccountId,
			path: BoundedVec<[u8; 32], ConstU32<MAX_PATH>>,
		) -> DispatchResult {
			let reporter = ensure_signed(origin)?;
			Self::slash(
				&Self::prove(&receipt, signature, (content, &author), &path)?,
				Some(reporter),
			)
		}
	}
}
