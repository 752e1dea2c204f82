//! The weights of the pallet's calls and hooks.

use crate::bounds;
use core::marker::PhantomData;
use frame_support::weights::Weight;
use moot_traits::counted::{Costs, bytes, storage};

/// The weight of each call and step at its worst.
#[allow(missing_docs, reason = "each function is named for what it weighs")]
pub trait WeightInfo {
	fn register() -> Weight;
	fn deposit() -> Weight;
	fn unbond() -> Weight;
	fn withdraw() -> Weight;
	fn set_metadata() -> Weight;
	fn deregister() -> Weight;
	fn report_score() -> Weight;
	fn set_params() -> Weight;
	/// A block in which no era ends and no reward is paid.
	fn check_era() -> Weight;
	/// A block that pays rewards, leaving aside each payment.
	fn end_era() -> Weight;
	/// Paying one subject's reward.
	fn pay() -> Weight;
}

/// Weights counted from storage reads and writes, at the database costs `Db`. They are not measured.
pub struct Counted<Db>(PhantomData<Db>);

impl<Db: Costs> WeightInfo for Counted<Db> {
	fn register() -> Weight {
		storage::<Db>(3, 5).saturating_add(bytes(bounds::METADATA))
	}

	fn deposit() -> Weight {
		storage::<Db>(5, 5)
	}

	fn unbond() -> Weight {
		storage::<Db>(5, 4)
	}

	fn withdraw() -> Weight {
		storage::<Db>(5, 5)
	}

	fn set_metadata() -> Weight {
		storage::<Db>(1, 1).saturating_add(bytes(bounds::METADATA))
	}

	fn deregister() -> Weight {
		storage::<Db>(3, 4)
	}

	fn report_score() -> Weight {
		storage::<Db>(4, 2)
	}

	fn set_params() -> Weight {
		storage::<Db>(0, 1)
	}

	fn check_era() -> Weight {
		storage::<Db>(3, 0)
	}

	fn end_era() -> Weight {
		storage::<Db>(4, 2)
	}

	fn pay() -> Weight {
		storage::<Db>(5, 4)
	}
}
