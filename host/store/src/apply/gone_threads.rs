//! Moderation in threads that have left the chain's state.
//!
//! The chain knows only that the signer moderates the category which they named. Whether that
//! category reaches the thread is for the host to check, and an event that fails is ignored.

use crate::{
	Result,
	sql::{Sql, clamped},
	writer::Writer,
};
use moot_protocol::{Account, CommunityId, Target, views::Topic};

impl Writer<'_> {
	/// Moderates the post at `position`, or else the whole thread.
	pub(super) fn moderate_gone(
		&mut self,
		category: u64,
		thread: u64,
		position: Option<u32>,
		moderator: &Account,
		rationale: &str,
	) -> Result<()> {
		let sql =
			"SELECT community, category FROM threads WHERE id = ? AND closed AND action IS NULL";
		let row: Option<(CommunityId, u64)> = self.row(sql, [clamped(thread)])?;
		let Some((community, last_category)) = row else { return Ok(()) };
		if !self.reaches(community, category, last_category)? {
			return Ok(());
		}
		let target = match position {
			None => Target::Thread(thread),
			Some(position) if self.is_unmoderated_reply(thread, position)? => {
				Target::Post(thread, position)
			}
			Some(_) => return Ok(()),
		};
		self.announce(community, Topic::Forum, Some(Target::Thread(thread)));
		self.remove(community, target, Some((moderator, rationale)))
	}

	/// Whether the moderators of `category` have authority over a thread in `last_category`.
	fn reaches(&self, community: CommunityId, category: u64, last_category: u64) -> Result<bool> {
		self.exists(
			"WITH RECURSIVE ancestry (id) AS (
				SELECT ?3 UNION SELECT parent FROM categories JOIN ancestry USING (id) WHERE parent IS NOT NULL
			)
			SELECT 1 FROM categories WHERE id = ?2 AND community = ?1
			AND (id IN ancestry OR (SELECT removal FROM categories WHERE id = ?3) < ?4)",
			(community, clamped(category), last_category, self.origin.0),
		)
	}

	fn is_unmoderated_reply(&self, thread: u64, position: u32) -> Result<bool> {
		self.exists(
			"SELECT 1 FROM posts WHERE thread = ? AND position = ? AND position > 0 AND action IS NULL",
			(thread, position),
		)
	}
}
