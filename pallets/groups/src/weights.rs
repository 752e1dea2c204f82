//! The weights of the pallet's calls.

mod measured;

pub use measured::Measured;

use frame_support::weights::Weight;

/// The weight of each call at its worst.
#[allow(missing_docs, reason = "each function is named for what it weighs")]
pub trait WeightInfo {
	fn create() -> Weight;
	fn join() -> Weight;
	fn add_member() -> Weight;
	fn set_weight() -> Weight;
	fn remove_member() -> Weight;
	fn rename() -> Weight;
	fn leave() -> Weight;
	fn consent() -> Weight;
	fn set_settings() -> Weight;
	fn close() -> Weight;
	/// Indexing one nickname of storage version 1. Renaming does more, and stands in for it.
	fn backfill_nickname() -> Weight {
		Self::rename()
	}
}
