//! What the pallet needs from a finality gadget such as GRANDPA.

/// Where finality has stopped, as the nodes that are left see it.
#[frame_support::stored(no_skip_type_params)]
#[derive(Copy)]
pub struct Stall<BlockNumber> {
	/// The highest block that any of them has finalized.
	pub finalized: BlockNumber,
	/// The id of the set in which they vote. The runtime's own is ahead by each change that it has
	/// announced since the stall, none of which took effect.
	pub set_id: u64,
	/// The blocks to wait before the new set takes over: more than any fork is long.
	pub delay: BlockNumber,
}

/// The finality that follows the validator set. Use `()` where there is none.
pub trait Finality<BlockNumber> {
	/// Whether a change of set is under way, during which another would be lost.
	fn is_changing() -> bool;

	/// Forgets the changes that the stall left unfinished, and has the next border force its set in.
	fn restart(stall: Stall<BlockNumber>);
}

impl<BlockNumber> Finality<BlockNumber> for () {
	fn is_changing() -> bool {
		false
	}

	fn restart(_: Stall<BlockNumber>) {}
}
