//! The weights of paying for a transaction, and of the pallet's hook.

mod measured;

pub use measured::Measured;

use frame_support::weights::Weight;

/// The weight of each way to pay, from before a call to after it. None includes a trial run
/// or a refund.
#[allow(missing_docs, reason = "each function is named for what it weighs")]
pub trait WeightInfo {
	/// A call that no subsidy applies to.
	fn signer_pays() -> Weight;
	/// A call that a pot could sponsor, if it were not empty.
	fn pot_is_empty() -> Weight;
	/// This also covers a pot that has funds and declines.
	fn pot_pays() -> Weight;
	fn nobody_pays() -> Weight;
	/// Returning the fee for weight that a call did not use.
	fn refund() -> Weight;
	/// Finding room for a ranked call in its share of the block.
	fn take_share() -> Weight;
	/// What a block does with any call's bytes: decoding, hashing, and keeping them in an event and
	/// in state.
	fn carry(bytes: u32) -> Weight;
	/// Passing a block's fees on, and setting the next block's price.
	fn settle() -> Weight;
	/// What a free call adds if it is an officer's decision, or its bytes count. Until it is
	/// measured, paying from a pot stands in for it.
	fn meter_free_call() -> Weight {
		Self::pot_pays()
	}
}
