//! The weights of the pallet's calls and hooks.

use core::marker::PhantomData;
use frame_support::weights::Weight;
use moot_traits::counted::{Costs, each, storage};

/// The weight of each call and step at its worst, with what the stake and the session do for it.
#[allow(missing_docs, reason = "each function is named for what it weighs")]
pub trait WeightInfo {
	fn approve() -> Weight;
	fn remove() -> Weight;
	fn leave() -> Weight;
	fn purge_keys() -> Weight;
	/// Leaves aside the border that it makes.
	fn replace(validators: u32) -> Weight;
	fn set_session_length() -> Weight;
	/// Looking for a border, and scoring a block's author.
	fn block() -> Weight;
	/// Beginning a session, for Aura and GRANDPA too.
	fn border(validators: u32) -> Weight;
}

/// Weights counted from storage reads and writes, at the database costs `Db`. They are not measured.
pub struct Counted<Db>(PhantomData<Db>);

impl<Db: Costs> WeightInfo for Counted<Db> {
	fn approve() -> Weight {
		storage::<Db>(7, 1)
	}

	fn remove() -> Weight {
		storage::<Db>(1, 1)
	}

	fn leave() -> Weight {
		storage::<Db>(1, 1)
	}

	fn purge_keys() -> Weight {
		storage::<Db>(8, 6)
	}

	fn replace(validators: u32) -> Weight {
		storage::<Db>(5, 6).saturating_add(each::<Db>(validators, 2, 0))
	}

	fn set_session_length() -> Weight {
		storage::<Db>(1, 2)
	}

	fn block() -> Weight {
		storage::<Db>(9, 3)
	}

	fn border(validators: u32) -> Weight {
		storage::<Db>(20, 20).saturating_add(each::<Db>(validators, 2, 0))
	}
}
