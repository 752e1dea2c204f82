//! # Enactment
//!
//! Lets a body such as a council dispatch a call as Root: after a public wait, during which it can
//! cancel, or at once in an emergency. `pallet-scheduler` does the waiting, and gives a call's result
//! in its event `Dispatched`, under the name that [`task_name`] makes of the enactment's id.
//!
//! The scheduler's own calls are no substitute, because they run a call with their caller's origin
//! and at any time that the caller chooses.
//!
//! ## Limitations
//!
//! The wait binds only if [`Config::ScheduleOrigin`] cannot turn itself into
//! [`Config::EmergencyOrigin`] sooner, for instance by changing who is in the body.

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(not(test), deny(clippy::arithmetic_side_effects, clippy::indexing_slicing))]
#![cfg_attr(not(test), deny(clippy::expect_used, clippy::panic, clippy::unwrap_used))]

extern crate alloc;

#[cfg(feature = "runtime-benchmarks")]
pub mod benchmarking;
mod waiting;
pub mod weights;

#[cfg(test)]
mod tests;

pub use pallet::*;
pub use waiting::task_name;
pub use weights::WeightInfo;

use alloc::boxed::Box;
use frame_support::{dispatch::GetDispatchInfo, pallet_prelude::*};
use frame_system::{RawOrigin, pallet_prelude::*};
use sp_runtime::traits::{Dispatchable, Hash};

/// Identifies a scheduled call. Ids are never reused.
pub type EnactmentId = u64;

/// Any call of the runtime.
pub type CallOf<T> = <T as pallet_scheduler::Config>::RuntimeCall;

/// The most bytes of a call that waits. An upgrade waits as its code's hash.
pub const MAX_CALL_BYTES: u32 = 64 * 1_024;

fn bytes_of(call: &impl Encode) -> u32 {
	call.encoded_size().try_into().unwrap_or(u32::MAX)
}

#[allow(clippy::expect_used, reason = "the macro's own code has it")]
#[frame_support::pallet]
pub mod pallet {
	use super::*;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(1);

	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What enactment needs from its runtime.
	#[pallet::config]
	pub trait Config:
		frame_system::Config
		+ pallet_scheduler::Config<BlockNumberProvider = frame_system::Pallet<Self>>
	{
		/// Who schedules and cancels.
		type ScheduleOrigin: EnsureOrigin<OriginFor<Self>>;
		/// Who enacts at once, and sets the waiting period.
		type EmergencyOrigin: EnsureOrigin<OriginFor<Self>>;
		/// The heaviest call that can wait. The scheduler drops a call that it has no room for.
		#[pallet::constant]
		type MaxCallWeight: Get<Weight>;
		/// The weights of calls.
		type WeightInfo: WeightInfo;
	}

	/// The blocks from scheduling a call to enacting it.
	#[pallet::storage]
	pub type WaitingPeriod<T: Config> = StorageValue<_, BlockNumberFor<T>, ValueQuery>;

	/// The id of the next scheduled call.
	#[pallet::storage]
	pub type NextEnactment<T> = StorageValue<_, EnactmentId, ValueQuery>;

	/// The waiting period at genesis.
	#[pallet::genesis_config]
	pub struct GenesisConfig<T: Config> {
		/// The blocks from scheduling a call to enacting it.
		pub waiting_period: BlockNumberFor<T>,
	}

	impl<T: Config> Default for GenesisConfig<T> {
		fn default() -> Self {
			Self { waiting_period: One::one() }
		}
	}

	#[pallet::genesis_build]
	impl<T: Config> BuildGenesisConfig for GenesisConfig<T> {
		fn build(&self) {
			let built = Pallet::<T>::do_set_waiting_period(self.waiting_period);
			assert_eq!(built, Ok(()), "enactment's genesis is invalid");
		}
	}

	/// Everything that is done, or will be, as Root.
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	#[allow(missing_docs, reason = "fields are named as the calls' arguments are")]
	pub enum Event<T: Config> {
		/// A call will be dispatched as Root in the block `due`, or as soon after as there is room.
		Scheduled { enactment: EnactmentId, call: Box<CallOf<T>>, due: BlockNumberFor<T> },
		/// A scheduled call will not be dispatched.
		Cancelled { enactment: EnactmentId },
		/// The call with this hash was dispatched as Root with no wait, and succeeded.
		EnactedNow { call_hash: T::Hash },
		/// The calls that are scheduled from now on wait this many blocks.
		WaitingPeriodSet { blocks: BlockNumberFor<T> },
	}

	#[pallet::error]
	pub enum Error<T> {
		/// No such call is waiting. It may have been enacted or cancelled.
		NotWaiting,
		/// The call has too many bytes to wait. Authorize an upgrade by its hash.
		CallTooLarge,
		/// The call weighs too much to be scheduled.
		CallTooHeavy,
		/// The waiting period must be at least one block.
		PeriodZero,
		/// The chain has run out of ids.
		IdsExhausted,
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn integrity_test() {
			let needed = T::MaxCallWeight::get().saturating_add(Self::scheduler_overhead());
			assert!(T::MaximumWeight::get().all_gte(needed), "the heaviest call would be dropped");
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::do_try_state()
		}
	}

	#[pallet::call(weight = <T as Config>::WeightInfo)]
	impl<T: Config> Pallet<T> {
		/// Has `call` dispatched as Root once the waiting period is over.
		///
		/// For [`Config::ScheduleOrigin`]. Emits [`Event::Scheduled`].
		#[pallet::call_index(0)]
		#[pallet::weight(<T as Config>::WeightInfo::schedule(bytes_of(call)))]
		pub fn schedule(origin: OriginFor<T>, call: Box<CallOf<T>>) -> DispatchResult {
			<T as Config>::ScheduleOrigin::ensure_origin(origin)?;
			Self::do_schedule(call)
		}

		/// Cancels a call that is waiting.
		///
		/// For [`Config::ScheduleOrigin`]. Emits [`Event::Cancelled`].
		#[pallet::call_index(1)]
		pub fn cancel(origin: OriginFor<T>, enactment: EnactmentId) -> DispatchResult {
			<T as Config>::ScheduleOrigin::ensure_origin(origin)?;
			Self::do_cancel(enactment)
		}

		/// Dispatches `call` as Root now, and fails if it does.
		///
		/// For [`Config::EmergencyOrigin`]. Emits [`Event::EnactedNow`].
		#[pallet::call_index(2)]
		#[pallet::weight((
			<T as Config>::WeightInfo::enact_now(bytes_of(call)).saturating_add(call.get_dispatch_info().call_weight),
			DispatchClass::Operational,
		))]
		pub fn enact_now(origin: OriginFor<T>, call: Box<CallOf<T>>) -> DispatchResult {
			T::EmergencyOrigin::ensure_origin(origin)?;
			let call_hash = T::Hashing::hash_of(&call);
			let root = T::PalletsOrigin::from(RawOrigin::Root);
			call.dispatch(root.into()).map_err(|failure| failure.error)?;
			Self::deposit_event(Event::EnactedNow { call_hash });
			Ok(())
		}

		/// Sets the wait for the calls that are scheduled from now on.
		///
		/// For [`Config::EmergencyOrigin`]. Emits [`Event::WaitingPeriodSet`].
		#[pallet::call_index(3)]
		pub fn set_waiting_period(
			origin: OriginFor<T>,
			blocks: BlockNumberFor<T>,
		) -> DispatchResult {
			T::EmergencyOrigin::ensure_origin(origin)?;
			Self::do_set_waiting_period(blocks)
		}
	}
}
