//! The worst case of each call.

#![allow(missing_docs, reason = "each benchmark is named for its weight")]
#![allow(clippy::arithmetic_side_effects, clippy::indexing_slicing, reason = "no chain runs this")]

use crate::*;
use alloc::vec;
use frame_benchmarking::v2::*;
use moot_traits::benchmarking::origin;
use pallet_scheduler::Lookup;

/// Leaves room for the bytes around a remark's text.
const LONGEST: u32 = MAX_CALL_BYTES - 8;

/// The shortest remark that the scheduler keeps as a preimage, and not in its agenda.
const SHORTEST: u32 = 128;

fn remark<T: Config>(bytes: u32) -> Box<CallOf<T>> {
	Box::new(frame_system::Call::<T>::remark { remark: vec![0; bytes as usize] }.into())
}

/// Fills the agenda but for one place, with the longest calls that it holds itself, and returns
/// the next id.
fn crowd<T: Config>() -> Result<EnactmentId, DispatchError> {
	(1..T::MaxScheduledPerBlock::get())
		.try_for_each(|_| Pallet::<T>::do_schedule(remark::<T>(SHORTEST - 8)))?;
	Ok(NextEnactment::<T>::get())
}

#[benchmarks]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn schedule(b: Linear<SHORTEST, LONGEST>) -> Result<(), BenchmarkError> {
		let (id, call) = (crowd::<T>()?, remark::<T>(b));
		let origin = origin::<_, <T as Config>::ScheduleOrigin>()?;
		#[extrinsic_call]
		_(origin as OriginFor<T>, call);
		assert!(Lookup::<T>::contains_key(task_name(id)));
		Ok(())
	}

	#[benchmark]
	fn cancel() -> Result<(), BenchmarkError> {
		let id = crowd::<T>()?;
		Pallet::<T>::do_schedule(remark::<T>(LONGEST))?;
		let origin = origin::<_, <T as Config>::ScheduleOrigin>()?;
		#[extrinsic_call]
		_(origin as OriginFor<T>, id);
		assert!(!Lookup::<T>::contains_key(task_name(id)));
		Ok(())
	}

	#[benchmark]
	fn enact_now(b: Linear<0, LONGEST>) -> Result<(), BenchmarkError> {
		let (origin, call) = (origin::<_, T::EmergencyOrigin>()?, remark::<T>(b));
		let call_hash = T::Hashing::hash_of(&call);
		#[extrinsic_call]
		_(origin as OriginFor<T>, call);
		frame_system::Pallet::<T>::assert_last_event(Event::<T>::EnactedNow { call_hash }.into());
		Ok(())
	}

	#[benchmark]
	fn set_waiting_period() -> Result<(), BenchmarkError> {
		let (origin, blocks) =
			(origin::<_, T::EmergencyOrigin>()?, WaitingPeriod::<T>::get() + One::one());
		#[extrinsic_call]
		_(origin as OriginFor<T>, blocks);
		assert_eq!(WaitingPeriod::<T>::get(), blocks);
		Ok(())
	}
}
