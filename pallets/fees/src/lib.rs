//! # Fees
//!
//! Lets members take part without tokens, behind the standard payment extension, so that wallets
//! see nothing new.
//!
//! - The pallet is an [`OnChargeTransaction`](pallet_transaction_payment::OnChargeTransaction). It
//!   waives the fee of a **free** call within the member's allowance, takes the fee of a
//!   **sponsored** call from the community's pot, and charges the signer for the rest. A call that
//!   would fail is neither free nor sponsored, and a tip is always the signer's.
//! - [`Ranked`] wraps the payment extension. It puts ballot calls before any tip, within a bounded
//!   share of each block, so that nobody wins a ballot by flooding the chain. Only the council's
//!   calls come before them. It also weighs the payment, and the transaction's bytes.
//! - [`Demand`] sets the price of weight and of bytes by how much of a block was paid for.
//!
//! The runtime's [`Policy`] says which calls are which. A call inside a batch, proxy or multisig is
//! neither free nor ranked, and its fee is the signer's.

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(not(test), deny(clippy::arithmetic_side_effects, clippy::indexing_slicing))]
#![cfg_attr(not(test), deny(clippy::expect_used, clippy::panic, clippy::unwrap_used))]

extern crate alloc;

pub mod api;
#[cfg(feature = "runtime-benchmarks")]
pub mod benchmarking;
mod charge;
mod extension;
mod price;
mod rank;
pub mod weights;

pub use charge::{Charge, Payer};
pub use extension::Ranked;
pub use pallet::*;
pub use price::{ByteFee, Demand};
pub use rank::{BALLOT_PRIORITY, COUNCIL_PRIORITY, behind};
pub use weights::WeightInfo;

use frame_support::{
	pallet_prelude::*,
	traits::{
		NoDrop, OnUnbalanced, SuppressedDrop,
		fungible::{Balanced, Credit, Inspect},
	},
};
use frame_system::pallet_prelude::*;
use moot_traits::{CommunityId, FreeCall, FreeCalls, Pots};
use sp_runtime::{Perbill, transaction_validity::TransactionTag};

/// A runtime's balance.
pub type BalanceOf<T> =
	<<T as Config>::Currency as Inspect<<T as frame_system::Config>::AccountId>>::Balance;

type CreditOf<T> = Credit<<T as frame_system::Config>::AccountId, <T as Config>::Currency>;

/// A part of a block: its weight, and its bytes.
pub type Load = (Weight, u32);

/// What may become of a call, as far as the call itself shows. Its weight follows from this.
#[derive(Clone, Copy, Debug, Default, Eq, PartialEq)]
pub struct Outlook {
	/// Whether a pot may pay for it.
	pub sponsored: bool,
	/// If it may be free, the weight of any trial run that [`Policy::would_succeed`] makes.
	pub free: Option<Weight>,
	/// Whether it may be a ballot call, or a call of the council.
	pub ranked: bool,
}

/// The help with its fee that a call qualifies for, if the allowance is there.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Subsidy<Balance> {
	/// It counts against the signer's free calls in this community.
	Free(CommunityId),
	/// The pot pays, if it also covers the deposit.
	Sponsored {
		/// Whose pot.
		community: CommunityId,
		/// The deposit that the call would take.
		deposit: Balance,
		/// The weight of the call, if state shows it exactly, and a failure takes no more. Only that
		/// is charged, which saves a refund.
		weight: Option<Weight>,
	},
}

/// Sorts a runtime's calls. None of these functions may change state.
pub trait Policy<AccountId, Call, Balance> {
	/// The help that `call` qualifies for.
	fn subsidy(who: &AccountId, call: &Call) -> Option<Subsidy<Balance>>;

	/// Whether a [`Subsidy::Free`] call would succeed now. One that would fail is not free.
	fn would_succeed(who: &AccountId, call: &Call) -> bool;

	/// For a ballot call, names what it achieves. The pool keeps one ranked call of each name.
	fn ballot_tag(who: &AccountId, call: &Call) -> Option<TransactionTag>;

	/// Whether this is a call of the chain's council, from one of its members.
	fn is_council_call(who: &AccountId, call: &Call) -> bool;

	/// What may become of `call`. This reads no state.
	fn outlook(call: &Call) -> Outlook;

	/// What a [`Subsidy::Free`] call takes from its signer's allowances. This reads no state.
	fn free_call(_call: &Call) -> FreeCall {
		FreeCall::default()
	}

	/// Whether a [`Subsidy::Sponsored`] call would succeed now. A pot pays for none that would fail.
	fn passes_preflight(_who: &AccountId, _call: &Call) -> bool {
		true
	}

	/// The most that [`Self::passes_preflight`] weighs for `call`. This reads no state.
	fn preflight_weight(_call: &Call) -> Weight {
		Weight::zero()
	}
}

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
	pub trait Config: frame_system::Config {
		/// The token of fees.
		type Currency: Balanced<Self::AccountId>;
		/// Takes each block's fees and tips, at its end.
		type Collector: OnUnbalanced<Credit<Self::AccountId, Self::Currency>>;
		/// Sorts the calls.
		type Policy: Policy<Self::AccountId, Self::RuntimeCall, BalanceOf<Self>>;
		/// Members' allowances of free calls.
		type FreeCalls: FreeCalls<Self::AccountId>;
		/// Communities' pots.
		type Pots: Pots<Self::AccountId, BalanceOf<Self>>;
		/// The most of a block's weight, and of its length, that ballot calls take. The council's
		/// ranked calls take at most as much again, so that one of its members cannot shut ballots out.
		#[pallet::constant]
		type RankedShare: Get<Perbill>;

		/// The weights of payments and of the hook.
		type WeightInfo: WeightInfo;
	}

	/// The weight and the bytes that ballot calls have taken of this block. It is never committed.
	#[pallet::storage]
	#[pallet::whitelist_storage]
	pub type BallotLoad<T> = StorageValue<_, Load, ValueQuery>;

	/// The same for the council's ranked calls.
	#[pallet::storage]
	#[pallet::whitelist_storage]
	pub type CouncilLoad<T> = StorageValue<_, Load, ValueQuery>;

	/// The same for the calls that nobody paid for.
	#[pallet::storage]
	#[pallet::whitelist_storage]
	pub type FreeLoad<T> = StorageValue<_, Load, ValueQuery>;

	/// Whether the pool is checking a transaction that waits behind others of its signer. It is never
	/// committed.
	#[pallet::storage]
	#[pallet::whitelist_storage]
	pub(crate) type IsWaiting<T> = StorageValue<_, bool, ValueQuery>;

	/// The fees and tips of this block so far. It is never committed.
	#[pallet::storage]
	#[pallet::whitelist_storage]
	pub(crate) type Collected<T: Config> = StorageValue<_, NoDrop<CreditOf<T>>>;

	/// Corrections to `TransactionFeePaid`, which names the signer whoever paid.
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	#[allow(missing_docs, reason = "each variant describes its fields")]
	pub enum Event<T: Config> {
		/// Nobody paid: the call was one of the free calls of `account` in `community`.
		FeeWaived { community: CommunityId, account: T::AccountId },
		/// The pot of `community` paid the `fee` for `account`.
		FeeSponsored { community: CommunityId, account: T::AccountId, fee: BalanceOf<T> },
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn on_initialize(_: BlockNumberFor<T>) -> Weight {
			T::WeightInfo::settle()
		}

		fn on_finalize(_: BlockNumberFor<T>) {
			BallotLoad::<T>::kill();
			CouncilLoad::<T>::kill();
			FreeLoad::<T>::kill();
			if let Some(fees) = Collected::<T>::take() {
				T::Collector::on_unbalanced(fees.into_inner());
			}
		}

		fn integrity_test() {
			let share = T::RankedShare::get();
			assert!(
				!share.is_zero() && share < Perbill::from_percent(50),
				"ranked calls get no room, or all"
			);
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::do_try_state()
		}
	}
}

#[cfg(any(feature = "std", feature = "try-runtime"))]
impl<T: Config> Pallet<T> {
	/// Checks that ranked calls have kept within their shares of the block.
	pub fn do_try_state() -> DispatchResult {
		let loads = [BallotLoad::<T>::get(), CouncilLoad::<T>::get()];
		ensure!(loads.into_iter().all(Self::fits_share), "ranked calls exceed their share");
		Ok(())
	}
}
