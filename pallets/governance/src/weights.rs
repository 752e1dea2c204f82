//! The weights of the pallet's calls and hooks.

mod measured;

pub use measured::Measured;

use frame_support::weights::Weight;

/// The weight of each call at its worst, leaving aside what the executive does for a motion.
#[allow(missing_docs, reason = "each function is named for what it weighs")]
pub trait WeightInfo {
	fn open(motion_bytes: u32) -> Weight;
	fn vote() -> Weight;
	fn close(motion_bytes: u32) -> Weight;
	/// Closing the largest ballot does more, and stands in for it.
	fn withdraw() -> Weight {
		Self::close(crate::bounds::MOTION)
	}
	/// Looking at the head of the queue of tallies.
	fn next_tally() -> Weight;
	fn sweep_step() -> Weight;
}
