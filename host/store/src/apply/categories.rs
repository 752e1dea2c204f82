//! The lead, categories, and the log of what moderators do.

use crate::{Result, sql::Sql, writer::Writer};
use moot_protocol::{
	Account, CommunityId, Target,
	events::{Forum, Forum::*},
	views::Topic,
};

/// An entry for the log.
pub(super) struct Action<'a> {
	pub event: &'static str,
	pub moderator: &'a Account,
	pub target: Option<Target>,
	pub category: Option<u64>,
	pub detail: Option<&'a str>,
}

pub(super) fn archiving(archived: bool) -> &'static str {
	if archived { "archived" } else { "reopened" }
}

impl Writer<'_> {
	pub(super) fn forum_event(&mut self, event: &Forum) -> Result<()> {
		let community = match event {
			LeadSet { community, .. }
			| CategoryCreated { community, .. }
			| ThreadCreated { community, .. } => self.follows(*community)?.then_some(*community),
			CategoryEdited { category, .. }
			| CategoryUpdated { category, .. }
			| CategoryRemoved { category, .. }
			| ModeratorSet { category, .. }
			| StickiesSet { category, .. } => {
				self.value("SELECT community FROM categories WHERE id = ?", [category])?
			}
			ThreadTitleUpdated { thread, .. }
			| ThreadMoved { thread, .. }
			| ThreadArchived { thread, .. }
			| ThreadDeleted { thread, .. }
			| ThreadModerated { thread, .. }
			| PostAdded { thread, .. }
			| PostTextUpdated { thread, .. }
			| PostReacted { thread, .. }
			| PostDeleted { thread, .. }
			| PostModerated { thread, .. }
			| PollVoted { thread, .. } => return self.thread_event(*thread, event),
			GoneThreadModerated { category, thread, moderator, rationale } => {
				return self.moderate_gone(*category, *thread, None, moderator, rationale);
			}
			GonePostModerated { category, thread, position, moderator, rationale } => {
				return self.moderate_gone(
					*category,
					*thread,
					Some(*position),
					moderator,
					rationale,
				);
			}
		};
		let Some(community) = community else { return Ok(()) };
		self.announce(community, Topic::Forum, None);
		self.category_event(community, event)
	}

	pub(super) fn log(&self, community: CommunityId, action: Action) -> Result<bool> {
		let Action { event, moderator, target, category, detail } = action;
		let target = target.map(|target| target.to_string());
		self.run(
			"INSERT INTO actions VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
			(self.origin.0, community, event, moderator.0, target, category, detail, self.time),
		)
	}

	fn category_event(&mut self, community: CommunityId, event: &Forum) -> Result<()> {
		let action = |event, moderator, category: &u64| Action {
			event,
			moderator,
			target: None,
			category: Some(*category),
			detail: None,
		};
		match event {
			LeadSet { new, .. } => {
				self.run("DELETE FROM terms WHERE community = ? AND office = 'Lead'", [community])?;
				if let Some(lead) = new {
					let sql = "INSERT INTO terms VALUES (?, 'Lead', ?, ?, NULL)";
					self.run(sql, (community, lead.0, self.block()))?;
				}
				self.announce(community, Topic::Governance, None);
			}
			CategoryCreated { category, parent, title, description, custody, .. } => {
				self.run(
					"INSERT INTO categories (id, community, parent, custody, title, description)
					VALUES (?, ?, ?, ?, ?, ?)",
					(category, community, parent, custody, title, description),
				)?;
			}
			CategoryEdited { category, moderator, title, description } => {
				self.run(
					"UPDATE categories SET title = ifnull(?, title), description = ifnull(?, description) WHERE id = ?",
					(title, description, category),
				)?;
				self.log(community, action("CategoryEdited", moderator, category))?;
			}
			CategoryUpdated { category, moderator, archived, deleted } => {
				self.run(
					"UPDATE categories SET archived = ifnull(?, archived), deleted = ifnull(?, deleted) WHERE id = ?",
					(archived, deleted, category),
				)?;
				self.hand_down_status(community)?;
				let deleting = deleted.map(|deleted| if deleted { "deleted" } else { "undeleted" });
				let detail = deleting.or(archived.map(archiving));
				self.log(
					community,
					Action { detail, ..action("CategoryUpdated", moderator, category) },
				)?;
			}
			// Threads that their authors deleted can still be in it, and go from sight with it.
			CategoryRemoved { category, moderator } => {
				let sql = "UPDATE categories SET deleted = 1, removal = ? WHERE id = ?";
				self.run(sql, (self.origin.0, category))?;
				self.run("DELETE FROM moderators WHERE category = ?", [category])?;
				self.hand_down_status(community)?;
				self.log(community, action("CategoryRemoved", moderator, category))?;
			}
			ModeratorSet { category, member, assigned: true } => {
				self.run("INSERT OR IGNORE INTO moderators VALUES (?, ?)", (category, member.0))?;
			}
			ModeratorSet { category, member, assigned: false } => {
				self.run(
					"DELETE FROM moderators WHERE category = ? AND account = ?",
					(category, member.0),
				)?;
			}
			StickiesSet { category, threads } => {
				let sql = "UPDATE categories SET stickies = ? WHERE id = ?";
				self.run(sql, (serde_json::to_string(threads)?, category))?;
			}
			ThreadCreated { category, thread, author, title, text, poll, .. } => {
				self.open_thread(community, (*category, *thread), title, poll.as_ref())?;
				self.add_post(*thread, 0, author, text, true, None)?;
			}
			_ => {}
		}
		Ok(())
	}

	fn hand_down_status(&mut self, community: CommunityId) -> Result<bool> {
		self.announce(community, Topic::Everything, None);
		self.run(
			"WITH RECURSIVE status (id, archived, deleted) AS (
				SELECT id, archived, deleted FROM categories WHERE community = ?1 AND parent IS NULL UNION ALL
				SELECT child.id, child.archived OR status.archived, child.deleted OR status.deleted
				FROM status JOIN categories AS child ON child.community = ?1 AND child.parent = status.id
			)
			UPDATE categories SET is_archived = status.archived, is_deleted = status.deleted
			FROM status WHERE status.id = categories.id",
			[community],
		)
	}
}
