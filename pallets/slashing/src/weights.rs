//! The weights of the pallet's calls.

mod measured;

pub use measured::Measured;

use frame_support::weights::Weight;

/// The weight of each call at its worst, with what the stake does for it.
#[allow(missing_docs, reason = "each function is named for what it weighs")]
pub trait WeightInfo {
	fn propose(uris: u32) -> Weight;
	fn reject(uris: u32) -> Weight;
	fn dismiss(uris: u32) -> Weight;
	fn accept() -> Weight;
	fn amend(uris: u32) -> Weight;
	fn mark_ready() -> Weight;
	fn revert(uris: u32) -> Weight;
	fn execute() -> Weight;
	fn expire() -> Weight;
	fn set_reason() -> Weight;
	fn remove_reason() -> Weight;
	fn set_params() -> Weight;
	fn report_host() -> Weight;
}
