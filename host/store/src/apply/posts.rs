//! Threads and their posts.

use super::categories::{Action, archiving};
use crate::{Error, Result, sql::Sql, texts::part, words, writer::Writer};
use moot_protocol::{
	Account, CommunityId, Target,
	events::{Forum, Forum::*},
	views::Topic,
};
use serde_json::Value;

impl Writer<'_> {
	/// A thread's community, and whether the thread is banned.
	fn thread(&self, thread: u64) -> Result<Option<(CommunityId, bool)>> {
		self.row("SELECT community, banned FROM threads WHERE id = ?", [thread])
	}

	pub(super) fn open_thread(
		&self,
		community: CommunityId,
		(category, thread): (u64, u64),
		title: &str,
		poll: Option<&Value>,
	) -> Result<bool> {
		let add = |part, text: &str| self.add_post_text(community, (thread, 0), (part, 0), text);
		let title = add(part::TITLE, title)?;
		let poll = poll.map(|poll| add(part::POLL, &poll.to_string())).transpose()?;
		// An enforcer can name an id that is still to come.
		let banned = self.content_ban(community, Target::Thread(thread))?.is_some();
		self.run(
			"INSERT INTO threads (id, community, category, title, poll, banned) VALUES (?, ?, ?, ?, ?, ?)",
			(thread, community, category, title, poll, banned),
		)
	}

	pub(super) fn add_post(
		&mut self,
		thread: u64,
		position: u32,
		author: &Account,
		text: &str,
		editable: bool,
		reply_to: Option<u32>,
	) -> Result<()> {
		let Some((community, in_banned)) = self.thread(thread)? else { return Ok(()) };
		self.announce(community, Topic::Forum, Some(Target::Thread(thread)));
		let author = self.standing(community, author)?.ok_or(Error::Damaged("a post's author"))?;
		let banned = self.content_ban(community, Target::Post(thread, position))?.is_some();
		let stored = self.add_post_text(community, (thread, position), (part::POST, 0), text)?;
		self.run(
			"INSERT INTO posts (thread, position, author, origin, created, text, reply_to, editable, banned)
			VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
			(thread, position, author.id, self.origin.0, self.time, stored, reply_to, editable, banned),
		)?;
		if banned || in_banned {
			self.schedule_erasure(community, Target::Post(thread, position))?;
		}
		if !banned {
			let growth = self.grown.entry(thread).or_default();
			(growth.posts, growth.last) = (growth.posts + 1, (position, self.origin, self.time));
		}
		self.give_notice(community, (thread, position), author.id, text, reply_to)
	}

	fn give_notice(
		&self,
		community: CommunityId,
		(thread, position): (u64, u32),
		author: i64,
		text: &str,
		reply_to: Option<u32>,
	) -> Result<()> {
		let answered = reply_to.map(|to| {
			self.value("SELECT author FROM posts WHERE thread = ? AND position = ?", (thread, to))
		});
		let mentioned = words::mentions(text).map(|handle| {
			self.value(
				"SELECT id FROM members WHERE community = ? AND handle = ?",
				(community, handle),
			)
		});
		for member in answered.into_iter().chain(mentioned) {
			if let Some(member) = member?.filter(|member: &i64| *member != author) {
				let sql = "INSERT OR IGNORE INTO notices VALUES (?, ?, ?, ?)";
				self.run(sql, (member, self.origin.0, thread, position))?;
			}
		}
		Ok(())
	}

	/// Stores a later text of a post. The chain takes edits of banned content, and those are erased too.
	fn revise(
		&self,
		community: CommunityId,
		place: (u64, u32),
		version: (u8, u32),
		text: &str,
	) -> Result<i64> {
		let stored = self.add_post_text(community, place, version, text)?;
		if self.exists("SELECT 1 FROM post_texts WHERE id = ? AND hidden", [stored])? {
			self.schedule_erasure(community, Target::Post(place.0, place.1))?;
		}
		Ok(stored)
	}

	/// Leaves a placeholder, for a moderator with their rationale or else for the author.
	pub(super) fn remove(
		&mut self,
		community: CommunityId,
		target: Target,
		by: Option<(&Account, &str)>,
	) -> Result<()> {
		let action = by.map(|_| self.origin.0);
		let event = match target {
			Target::Post(thread, position) => {
				// In a gone thread, an author can still hide a post after its moderation, which stands.
				let sql = "UPDATE posts SET removed = 1, editable = 0, action = ifnull(action, ?)
					WHERE thread = ? AND position = ?";
				self.run(sql, (action, thread, position))?;
				self.recount.insert(thread);
				"PostModerated"
			}
			Target::Thread(thread) => {
				self.run(
					"UPDATE threads SET removed = 1, closed = 1, action = ? WHERE id = ?",
					(action, thread),
				)?;
				"ThreadModerated"
			}
			_ => return Ok(()),
		};
		if let Some((moderator, rationale)) = by {
			let (target, detail) = (Some(target), Some(rationale));
			self.log(community, Action { event, moderator, target, category: None, detail })?;
		}
		self.schedule_erasure(community, target)
	}

	pub(super) fn thread_event(&mut self, thread: u64, event: &Forum) -> Result<()> {
		if let PostAdded { position, author, text, editable, reply_to, .. } = event {
			return self.add_post(thread, *position, author, text, *editable, *reply_to);
		}
		let Some((community, _)) = self.thread(thread)? else { return Ok(()) };
		let whole = Target::Thread(thread);
		self.announce(community, Topic::Forum, Some(whole));
		let action = |event, moderator| Action {
			event,
			moderator,
			target: Some(whole),
			category: None,
			detail: None,
		};
		match event {
			ThreadTitleUpdated { title, .. } => {
				let title = self.revise(community, (thread, 0), (part::TITLE, 0), title)?;
				self.run("UPDATE threads SET title = ? WHERE id = ?", (title, thread))?;
			}
			ThreadMoved { category, moderator, .. } => {
				self.run("UPDATE threads SET category = ? WHERE id = ?", (category, thread))?;
				self.log(
					community,
					Action { category: Some(*category), ..action("ThreadMoved", moderator) },
				)?;
			}
			ThreadArchived { archived, moderator, .. } => {
				self.run("UPDATE threads SET archived = ? WHERE id = ?", (archived, thread))?;
				let detail = Some(archiving(*archived));
				self.log(community, Action { detail, ..action("ThreadArchived", moderator) })?;
			}
			ThreadDeleted { hidden, .. } => {
				self.run("UPDATE threads SET closed = 1 WHERE id = ?", [thread])?;
				// The title and the poll go with the opening post. The replies are not the author's to hide.
				if *hidden {
					self.remove(community, Target::Post(thread, 0), None)?;
				}
			}
			ThreadModerated { moderator, rationale, .. } => {
				self.remove(community, whole, Some((moderator, rationale)))?;
			}
			PostTextUpdated { position, revision, text, .. } => {
				let text =
					self.revise(community, (thread, *position), (part::POST, *revision), text)?;
				self.run(
					"UPDATE posts SET text = ? WHERE thread = ? AND position = ?",
					(text, thread, position),
				)?;
			}
			PostReacted { position, member, value, .. } => {
				self.run(
					"INSERT OR IGNORE INTO reactions SELECT ?, ?, ?, id, ? FROM members WHERE community = ? AND account = ?",
					(thread, position, value, self.origin.0, community, member.0),
				)?;
			}
			PostDeleted { position, hidden: true, .. } => {
				self.remove(community, Target::Post(thread, *position), None)?;
			}
			PostDeleted { position, .. } => {
				self.run(
					"UPDATE posts SET editable = 0 WHERE thread = ? AND position = ?",
					(thread, position),
				)?;
			}
			PostModerated { position, moderator, rationale, .. } => {
				self.remove(
					community,
					Target::Post(thread, *position),
					Some((moderator, rationale)),
				)?;
			}
			PollVoted { member, alternative, .. } => {
				self.run(
					"INSERT OR IGNORE INTO poll_votes VALUES (?, ?, ?)",
					(thread, member.0, alternative),
				)?;
			}
			_ => {}
		}
		Ok(())
	}
}
