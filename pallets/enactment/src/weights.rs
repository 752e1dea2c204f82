//! The weights of the pallet's calls and hooks.

use crate::MAX_CALL_BYTES;
use core::marker::PhantomData;
use frame_support::weights::Weight;
use moot_traits::counted::{Costs, bytes, storage};

/// The weight of each call at its worst, with what the scheduler does for it.
#[allow(missing_docs, reason = "each function is named for what it weighs")]
pub trait WeightInfo {
	fn schedule() -> Weight;
	fn cancel() -> Weight;
	/// Leaves aside the call that is enacted.
	fn enact_now() -> Weight;
	fn set_waiting_period() -> Weight;
}

/// Weights counted from storage reads and writes, at the database costs `Db`. They are not measured.
pub struct Counted<Db>(PhantomData<Db>);

impl<Db: Costs> WeightInfo for Counted<Db> {
	fn schedule() -> Weight {
		storage::<Db>(6, 5).saturating_add(bytes(MAX_CALL_BYTES))
	}

	fn cancel() -> Weight {
		storage::<Db>(4, 5)
	}

	fn enact_now() -> Weight {
		storage::<Db>(1, 0).saturating_add(bytes(MAX_CALL_BYTES))
	}

	fn set_waiting_period() -> Weight {
		storage::<Db>(0, 1)
	}
}
