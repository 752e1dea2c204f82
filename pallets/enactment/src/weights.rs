//! The weights of the pallet's calls.

mod measured;

pub use measured::Measured;

use frame_support::weights::Weight;

/// The weight of each call at its worst, with what the scheduler does for it.
#[allow(missing_docs, reason = "each function is named for what it weighs")]
pub trait WeightInfo {
	fn schedule(call_bytes: u32) -> Weight;
	fn cancel() -> Weight;
	/// Leaves aside the call that is enacted.
	fn enact_now(call_bytes: u32) -> Weight;
	fn set_waiting_period() -> Weight;
}
