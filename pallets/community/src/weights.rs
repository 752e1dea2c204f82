//! The weights of the pallet's calls and of its due work.

use crate::bounds;
use core::marker::PhantomData;
use frame_support::weights::Weight;
use moot_traits::counted::{Costs, each, storage};

/// The weight of each call and each task at its worst.
#[allow(missing_docs, reason = "each function is named for what it weighs")]
pub trait WeightInfo {
	fn found(members: u32, officers: u32) -> Weight;
	fn join() -> Weight;
	fn leave() -> Weight;
	fn set_message_key() -> Weight;
	fn decide(approvers: u32) -> Weight;
	fn retract() -> Weight;
	fn resign() -> Weight;
	fn fund() -> Weight;
	/// Checking or enacting a removal that names this many officers and successors.
	fn remove(accounts: u32) -> Weight;
	/// Finding the next community in line, and putting it back.
	fn turn() -> Weight;
	fn mature(approvers: u32) -> Weight;
	fn expire_approvals(approvals: u32) -> Weight;
	fn end_terms() -> Weight;
}

/// Weights counted from storage reads and writes, at the database costs `Db`. They are not measured.
pub struct Counted<Db>(PhantomData<Db>);

impl<Db: Costs> Counted<Db> {
	/// Moving a task, and with it the community's turn.
	fn requeue() -> Weight {
		storage::<Db>(2, 6)
	}

	/// Looking up and untying the approvers of a change that is replaced.
	fn untie() -> Weight {
		each::<Db>(bounds::SEATS, 3, 1)
	}
}

impl<Db: Costs> WeightInfo for Counted<Db> {
	fn found(members: u32, officers: u32) -> Weight {
		storage::<Db>(4, 7)
			.saturating_add(each::<Db>(members, 3, 3))
			.saturating_add(Self::remove(officers))
	}

	fn join() -> Weight {
		storage::<Db>(6, 5)
	}

	fn leave() -> Weight {
		let offices = Self::resign().saturating_mul(2);
		storage::<Db>(8, 9).saturating_add(Self::untie()).saturating_add(offices)
	}

	fn set_message_key() -> Weight {
		storage::<Db>(2, 2)
	}

	fn decide(approvers: u32) -> Weight {
		storage::<Db>(14, 13)
			.saturating_add(Self::requeue())
			.saturating_add(Self::untie())
			.saturating_add(each::<Db>(approvers, 1, 1))
	}

	fn retract() -> Weight {
		storage::<Db>(3, 2).saturating_add(Self::requeue())
	}

	fn resign() -> Weight {
		storage::<Db>(2, 1).saturating_add(Self::requeue())
	}

	fn fund() -> Weight {
		storage::<Db>(3, 2)
	}

	fn remove(accounts: u32) -> Weight {
		let offices = Self::resign().saturating_mul(2);
		storage::<Db>(3, 2).saturating_add(offices).saturating_add(each::<Db>(accounts, 2, 4))
	}

	fn turn() -> Weight {
		storage::<Db>(5, 4)
	}

	fn mature(approvers: u32) -> Weight {
		storage::<Db>(5, 5).saturating_add(each::<Db>(approvers, 3, 1))
	}

	fn expire_approvals(approvals: u32) -> Weight {
		storage::<Db>(2, 3).saturating_add(each::<Db>(approvals, 1, 1))
	}

	fn end_terms() -> Weight {
		storage::<Db>(2, 3)
	}
}
