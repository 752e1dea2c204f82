//! Weights that are counted from storage accesses, for pallets that have no measured ones.

use frame_support::{
	traits::Get,
	weights::{RuntimeDbWeight, Weight, constants::WEIGHT_REF_TIME_PER_NANOS},
};

/// The cost of a database read and write, such as `ParityDbWeight`.
pub trait Costs: Get<RuntimeDbWeight> {}

impl<Db: Get<RuntimeDbWeight>> Costs for Db {}

/// Allowed for the computation around each access.
const PER_ACCESS: u64 = 5_000 * WEIGHT_REF_TIME_PER_NANOS;

/// Allowed for checking, hashing and copying a byte of text.
const PER_BYTE: u64 = 20 * WEIGHT_REF_TIME_PER_NANOS;

/// The weight of code that reads and writes this many keys.
pub fn storage<Db: Costs>(reads: u64, writes: u64) -> Weight {
	let computation = reads.saturating_add(writes).saturating_mul(PER_ACCESS);
	Db::get().reads_writes(reads, writes).saturating_add(Weight::from_parts(computation, 0))
}

/// The weight of handling this much text.
pub fn bytes(count: u32) -> Weight {
	Weight::from_parts(PER_BYTE.saturating_mul(count.into()), 0)
}

/// The weight of code that reads and writes this many keys for each of `count` items.
pub fn each<Db: Costs>(count: u32, reads: u64, writes: u64) -> Weight {
	storage::<Db>(reads, writes).saturating_mul(count.into())
}
