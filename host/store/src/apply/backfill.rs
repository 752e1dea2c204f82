//! Applies the events of runtime version 2 that a host skipped while its database had format 1.
//!
//! They can be applied late, because no event of version 1 undoes them or depends on them.

use crate::{Result, Store, sql::Sql, writer::Origin};
use moot_protocol::{
	BlockNumber,
	events::{Block, Event, Forum, Governance},
};
use std::ops::RangeInclusive;

impl Store {
	/// The blocks that may have skipped events. Pass those that version 2 ran to [`Self::backfill`].
	pub fn backfill_range(&self) -> Result<Option<RangeInclusive<BlockNumber>>> {
		let sql = "SELECT first_block, last_block FROM backfill";
		let row: Option<(BlockNumber, BlockNumber)> =
			self.with_reader(|reader| reader.row(sql, ()))?;
		Ok(row.map(|(first, last)| first..=last))
	}

	/// Applies the skipped events of these blocks, and moves the range's start past them.
	pub fn backfill(&self, blocks: &[Block]) -> Result<()> {
		self.write(|writer| {
			let cursor = writer.origin;
			for block in blocks {
				writer.time = block.time;
				for (index, event) in &block.events {
					writer.origin = Origin::new(block.number, *index);
					match event {
						Event::Forum(
							event @ (Forum::GoneThreadModerated { .. }
							| Forum::GonePostModerated { .. }),
						) => writer.forum_event(event)?,
						// Format 1 had `BallotClosed`, but did not keep its block.
						Event::Governance(Governance::BallotClosed { ballot, .. }) => {
							writer.note_early_close(*ballot)?;
						}
						Event::Governance(event @ Governance::BallotWithdrawn { .. }) => {
							writer.governance_event(event)?;
						}
						_ => {}
					}
				}
				writer.run("UPDATE backfill SET first_block = ? + 1", [block.number])?;
			}
			// The commit publishes the writer's block as the host's.
			writer.origin = cursor;
			Ok(())
		})
	}

	/// Records that no block is left to read again.
	pub fn end_backfill(&self) -> Result<()> {
		self.write(|writer| writer.run("DELETE FROM backfill", ()).map(drop))
	}
}
