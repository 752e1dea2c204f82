//! What the generated weights are made of.

use core::marker::PhantomData;
use frame_support::{
	traits::Get,
	weights::{RuntimeDbWeight, Weight},
};

/// Turns what a benchmark measured into a weight.
///
/// A database's costs, such as `ParityDbWeight`, do this with no margin. [`Margin`] adds one.
pub trait Costs {
	/// The weight of code that ran for this long, and read and wrote this many keys.
	fn weight(picoseconds: u64, reads: u64, writes: u64) -> Weight;
}

impl<Db: Get<RuntimeDbWeight>> Costs for Db {
	fn weight(picoseconds: u64, reads: u64, writes: u64) -> Weight {
		Db::get().reads_writes(reads, writes).saturating_add(Weight::from_parts(picoseconds, 0))
	}
}

/// The costs `Db`, with each measured time taken at `PERCENT` percent.
pub struct Margin<Db, const PERCENT: u64>(PhantomData<Db>);

impl<Db: Costs, const PERCENT: u64> Costs for Margin<Db, PERCENT> {
	fn weight(picoseconds: u64, reads: u64, writes: u64) -> Weight {
		Db::weight(picoseconds.saturating_mul(PERCENT).div_ceil(100), reads, writes)
	}
}

#[cfg(test)]
mod tests {
	use super::*;
	use frame_support::weights::constants::ParityDbWeight;

	#[test]
	fn a_margin_stretches_the_time_and_leaves_the_database_alone() {
		assert_eq!(
			Margin::<ParityDbWeight, 250>::weight(1_001, 2, 3),
			ParityDbWeight::get().reads_writes(2, 3) + Weight::from_parts(2_503, 0)
		);
	}
}
