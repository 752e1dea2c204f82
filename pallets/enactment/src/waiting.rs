//! Calls that wait in the scheduler.

use crate::*;
use frame_support::traits::{
	QueryPreimage, StorePreimage,
	schedule::{
		DispatchTime, HARD_DEADLINE,
		v3::{Named, TaskName},
	},
};
use pallet_scheduler::{Lookup, Pallet as Scheduler, WeightInfo as _};
use sp_runtime::Saturating;

const PREFIX: &[u8; 24] = b"enactment/..............";

/// The scheduler's name for an enactment: `enactment/`, dots, and the id in 8 big-endian bytes.
pub fn task_name(id: EnactmentId) -> TaskName {
	let mut bytes = PREFIX.iter().copied().chain(id.to_be_bytes());
	core::array::from_fn(|_| bytes.next().unwrap_or_default())
}

impl<T: Config> Pallet<T> {
	/// The most that the scheduler spends in a block before it dispatches its first call.
	pub(crate) fn scheduler_overhead() -> Weight {
		type Of<T> = <T as pallet_scheduler::Config>::WeightInfo;
		Of::<T>::service_agendas_base()
			.saturating_add(Of::<T>::service_agenda_base(T::MaxScheduledPerBlock::get()))
			.saturating_add(Of::<T>::service_task_fetched(MAX_CALL_BYTES))
			.saturating_add(Of::<T>::service_task_named())
			.saturating_add(Of::<T>::execute_dispatch_unsigned())
	}

	pub(crate) fn do_set_waiting_period(blocks: BlockNumberFor<T>) -> DispatchResult {
		ensure!(!blocks.is_zero(), Error::<T>::PeriodZero);
		WaitingPeriod::<T>::put(blocks);
		Self::deposit_event(Event::WaitingPeriodSet { blocks });
		Ok(())
	}

	pub(crate) fn do_schedule(call: Box<CallOf<T>>) -> DispatchResult {
		ensure!(bytes_of(&call) <= MAX_CALL_BYTES, Error::<T>::CallTooLarge);
		let weight = call.get_dispatch_info().call_weight;
		ensure!(weight.all_lte(T::MaxCallWeight::get()), Error::<T>::CallTooHeavy);
		let id = NextEnactment::<T>::get();
		NextEnactment::<T>::put(id.checked_add(1).ok_or(Error::<T>::IdsExhausted)?);

		let due =
			frame_system::Pallet::<T>::block_number().saturating_add(WaitingPeriod::<T>::get());
		let is_first_copy = !T::Preimages::is_requested(&T::Hashing::hash_of(&call));
		let stored = T::Preimages::bound((*call).clone())?;
		let (when, root) = (DispatchTime::At(due), RawOrigin::Root.into());
		<Scheduler<T> as Named<_, _, _>>::schedule_named(
			task_name(id),
			when,
			None,
			HARD_DEADLINE,
			root,
			stored.clone(),
		)?;
		// Storing a call for the first time counts as a request, and the scheduler gives up only its own.
		if is_first_copy {
			T::Preimages::drop(&stored);
		}
		Self::deposit_event(Event::Scheduled { enactment: id, call, due });
		Ok(())
	}

	pub(crate) fn do_cancel(id: EnactmentId) -> DispatchResult {
		ensure!(Lookup::<T>::contains_key(task_name(id)), Error::<T>::NotWaiting);
		// The scheduler's call removes the stored preimage, which its trait's function does not.
		Scheduler::<T>::cancel_named(RawOrigin::Root.into(), task_name(id))?;
		Self::deposit_event(Event::Cancelled { enactment: id });
		Ok(())
	}

	/// Checks that there is a wait, and that each waiting call has an id that is taken, and decodes.
	#[cfg(any(feature = "std", feature = "try-runtime"))]
	pub fn do_try_state() -> DispatchResult {
		ensure!(!WaitingPeriod::<T>::get().is_zero(), "there is no waiting period");
		let next = task_name(NextEnactment::<T>::get());
		for task in pallet_scheduler::Agenda::<T>::iter_values().flatten().flatten() {
			let Some(name) = task.maybe_id.filter(|name| name.starts_with(PREFIX)) else {
				continue;
			};
			ensure!(name < next, "an enactment's id is not taken yet");
			ensure!(
				T::Preimages::peek(&task.call).is_ok(),
				"a waiting call is lost, or does not decode"
			);
		}
		Ok(())
	}
}
