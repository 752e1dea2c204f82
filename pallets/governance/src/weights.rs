//! The weights of the pallet's calls and hooks.

use crate::bounds;
use core::marker::PhantomData;
use frame_support::weights::Weight;
use moot_traits::counted::{Costs, bytes, storage};

/// The weight of each call at its worst, leaving aside what the executive does for a motion.
#[allow(missing_docs, reason = "each function is named for what it weighs")]
pub trait WeightInfo {
	fn open() -> Weight;
	fn vote() -> Weight;
	fn close() -> Weight;
	/// Looking at the head of the queue of tallies.
	fn next_tally() -> Weight;
	fn sweep_step() -> Weight;
}

/// Weights counted from storage reads and writes, at the database costs `Db`. They are not measured.
pub struct Counted<Db>(PhantomData<Db>);

impl<Db: Costs> WeightInfo for Counted<Db> {
	fn open() -> Weight {
		storage::<Db>(6, 6).saturating_add(bytes(bounds::MOTION))
	}

	fn vote() -> Weight {
		storage::<Db>(4, 2)
	}

	fn close() -> Weight {
		storage::<Db>(3, 6).saturating_add(bytes(bounds::MOTION))
	}

	fn next_tally() -> Weight {
		storage::<Db>(2, 0)
	}

	fn sweep_step() -> Weight {
		storage::<Db>(2, 1)
	}
}
