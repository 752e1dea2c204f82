//! The weights of the pallet's calls and of its due work.

mod measured;

pub use measured::Measured;

use frame_support::weights::Weight;

/// The weight of each call, decision, motion and task at its worst.
#[allow(missing_docs, reason = "each function is named for what it weighs")]
pub trait WeightInfo {
	fn found(members: u32, officers: u32) -> Weight;
	fn join() -> Weight;
	fn leave() -> Weight;
	fn set_message_key() -> Weight;
	/// The call `decide`, leaving aside the decision itself.
	fn decide(approvers: u32) -> Weight;
	fn retract() -> Weight;
	fn resign() -> Weight;
	fn fund() -> Weight;
	fn admit(approvers: u32) -> Weight;
	fn grant(approvers: u32) -> Weight;
	fn expel() -> Weight;
	fn ban(approvers: u32) -> Weight;
	fn disenfranchise(approvers: u32) -> Weight;
	fn unban(approvers: u32) -> Weight;
	fn ban_content() -> Weight;
	fn unban_content() -> Weight;
	fn elect() -> Weight;
	fn open_removal(accounts: u32, successors: u32) -> Weight;
	/// Closing a removal, and enacting it.
	fn remove(accounts: u32, successors: u32) -> Weight;
	fn set_params() -> Weight;
	fn set_power() -> Weight;
	fn spend() -> Weight;
	/// Finding the next community in line, and putting it back.
	fn turn() -> Weight;
	fn mature(approvers: u32) -> Weight;
	fn expire_approvals(approvals: u32) -> Weight;
	fn end_terms() -> Weight;
	/// Indexing one name of storage version 1. Joining reads and writes more, and stands in for it.
	fn backfill_name() -> Weight {
		Self::join()
	}
}
