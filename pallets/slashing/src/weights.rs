//! The weights of the pallet's calls and hooks.

use crate::bounds;
use core::marker::PhantomData;
use frame_support::weights::Weight;
use moot_traits::counted::{Costs, bytes, storage};

const EVIDENCE: u32 = bounds::URIS * bounds::URI;

/// The weight of each call at its worst, with what `pallet-stake` does for it.
#[allow(missing_docs, reason = "each function is named for what it weighs")]
pub trait WeightInfo {
	fn propose() -> Weight;
	fn reject() -> Weight;
	fn dismiss() -> Weight;
	fn accept() -> Weight;
	fn amend() -> Weight;
	fn mark_ready() -> Weight;
	fn revert() -> Weight;
	fn execute() -> Weight;
	fn expire() -> Weight;
	fn set_reason() -> Weight;
	fn remove_reason() -> Weight;
	fn set_params() -> Weight;
}

/// Weights counted from storage reads and writes, at the database costs `Db`. They are not measured.
pub struct Counted<Db>(PhantomData<Db>);

impl<Db: Costs> WeightInfo for Counted<Db> {
	fn propose() -> Weight {
		storage::<Db>(7, 5).saturating_add(bytes(EVIDENCE))
	}

	fn reject() -> Weight {
		storage::<Db>(8, 7).saturating_add(bytes(EVIDENCE))
	}

	fn dismiss() -> Weight {
		storage::<Db>(6, 6).saturating_add(bytes(EVIDENCE))
	}

	fn accept() -> Weight {
		storage::<Db>(3, 3)
	}

	fn amend() -> Weight {
		storage::<Db>(7, 5).saturating_add(bytes(EVIDENCE))
	}

	fn mark_ready() -> Weight {
		storage::<Db>(1, 1)
	}

	fn revert() -> Weight {
		storage::<Db>(5, 4).saturating_add(bytes(EVIDENCE))
	}

	fn execute() -> Weight {
		storage::<Db>(10, 6)
	}

	fn expire() -> Weight {
		storage::<Db>(6, 6)
	}

	fn set_reason() -> Weight {
		storage::<Db>(0, 1)
	}

	fn remove_reason() -> Weight {
		storage::<Db>(1, 1)
	}

	fn set_params() -> Weight {
		storage::<Db>(0, 1)
	}
}
