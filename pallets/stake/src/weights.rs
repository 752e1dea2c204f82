//! The weights of the pallet's calls and hooks.

mod measured;

pub use measured::Measured;

use frame_support::weights::Weight;

/// The weight of each call and step at its worst.
#[allow(missing_docs, reason = "each function is named for what it weighs")]
pub trait WeightInfo {
	fn register() -> Weight;
	fn deposit() -> Weight;
	fn unbond() -> Weight;
	fn withdraw() -> Weight;
	fn set_metadata() -> Weight;
	fn deregister() -> Weight;
	fn report_score() -> Weight;
	fn set_params() -> Weight;
	/// A block in which no era ends and no reward is paid.
	fn check_era() -> Weight;
	/// A block that pays rewards, leaving aside each payment.
	fn end_era() -> Weight;
	/// Paying one subject's reward.
	fn pay() -> Weight;
}
