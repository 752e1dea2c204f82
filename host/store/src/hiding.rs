//! What readers must not see. Each item carries the verdict, which is renewed when its grounds change.

use crate::{Refusal, Result, sql::Sql, writer::Writer};
use moot_protocol::{
	Account, BlockNumber, CommunityId, Hash, Key, MessageId, Target, Time, limits::TIME_AHEAD,
	views::Topic,
};

/// The kinds of message that their authors can delete, and that a group scores.
pub(crate) const DELETABLE: [&str; 3] = ["Create", "Article", "Paragraph"];

/// How a member stands.
#[derive(Clone, Copy)]
pub(crate) struct Standing {
	pub id: i64,
	pub community: CommunityId,
	pub departed: Option<Time>,
	pub banned: Option<BlockNumber>,
}

/// What the verdict on a message depends on, beside its author's standing.
pub(crate) struct Facts<'a> {
	pub id: MessageId,
	pub sequence: u64,
	pub key: Key,
	pub kind: &'a str,
	pub target: Option<Target>,
	pub published: Time,
}

/// Why a message is not served.
pub(crate) enum Hidden {
	Refused(Refusal),
	/// Its author has deleted the note.
	Withdrawn,
}

impl Writer<'_> {
	pub fn standing(&self, community: CommunityId, account: &Account) -> Result<Option<Standing>> {
		let sql = "SELECT id, departed, banned FROM members WHERE community = ? AND account = ?";
		let row = self.row(sql, (community, account.0))?;
		Ok(row.map(|(id, departed, banned)| Standing { id, community, departed, banned }))
	}

	fn standing_of(&self, id: i64) -> Result<Standing> {
		let row = self.row("SELECT community, departed, banned FROM members WHERE id = ?", [id])?;
		let (community, departed, banned) = row.ok_or(crate::Error::Damaged("a member"))?;
		Ok(Standing { id, community, departed, banned })
	}

	/// The block since which this very content is banned.
	pub fn content_ban(
		&self,
		community: CommunityId,
		target: Target,
	) -> Result<Option<BlockNumber>> {
		let sql = "SELECT block FROM content_bans WHERE community = ? AND target = ?";
		self.value(sql, (community, target.to_string()))
	}

	/// The verdict follows from the chain and from the other messages, and never from their order.
	pub fn judge(&self, author: &Standing, message: &Facts) -> Result<Option<Hidden>> {
		let refused = |refusal| Ok(Some(Hidden::Refused(refusal)));
		if let Some(since) = author.banned {
			return refused(Refusal::AuthorBanned { since });
		}
		let own = Target::Message(message.id);
		let edited = message.target.filter(|_| message.kind == "Update");
		for target in [own].into_iter().chain(edited) {
			if let Some(since) = self.content_ban(author.community, target)? {
				return refused(Refusal::ContentBanned { since });
			}
		}
		let key = self.value(
			"SELECT key FROM keys WHERE member = ? AND ifnull(last_sequence >= ?, 1) ORDER BY id LIMIT 1",
			(author.id, message.sequence),
		)?;
		if key != Some(message.key.0) {
			let since =
				self.value("SELECT ifnull(max(block), 0) FROM keys WHERE member = ?", [author.id])?;
			return refused(Refusal::WrongKey { since: since.unwrap_or(0) });
		}
		if author.departed.is_some_and(|departed| message.published > departed + TIME_AHEAD) {
			return refused(Refusal::Departed);
		}
		let Some(note) = edited.or(DELETABLE.contains(&message.kind).then_some(own)) else {
			return Ok(None);
		};
		let is_deleted = self.exists(
			"SELECT 1 FROM messages INDEXED BY messages_by_target
			WHERE community = ? AND target = ? AND kind = 'Delete' AND author = ? AND NOT hidden",
			(author.community, note.to_string(), author.id),
		)?;
		Ok(is_deleted.then_some(Hidden::Withdrawn))
	}

	/// Judges stored messages again. One that deletes a note is followed by that note.
	fn judge_again(&mut self, texts: Vec<i64>) -> Result<()> {
		for text in texts {
			let row = self.row(
				"SELECT id, author, sequence, key, kind, target, published FROM messages WHERE text = ?",
				[text],
			)?;
			let Some((id, author, sequence, key, kind, target, published)) = row else { continue };
			let (kind, target): (String, Option<String>) = (kind, target);
			let (author, target) =
				(self.standing_of(author)?, target.and_then(|urn| urn.parse().ok()));
			let facts =
				Facts { id: Hash(id), sequence, key: Hash(key), kind: &kind, target, published };
			let hidden = self.judge(&author, &facts)?.is_some();
			if self.run(
				"UPDATE messages SET hidden = ?1 WHERE text = ?2 AND hidden != ?1",
				(hidden, text),
			)? {
				self.stale.entry(author.community).or_default().add(&facts.id);
				if let ("Delete", Some(Target::Message(note))) = (facts.kind, target) {
					self.review_note(author.community, note)?;
				}
			}
		}
		Ok(())
	}

	/// A message, and the edits of it.
	pub fn message_family(&self, community: CommunityId, id: MessageId) -> Result<Vec<i64>> {
		self.column(
			"SELECT text FROM messages WHERE community = ?1 AND id = ?2 UNION ALL
			SELECT text FROM messages WHERE community = ?1 AND target = ?3 AND kind = 'Update'",
			(community, id.0, Target::Message(id).to_string()),
		)
	}

	pub fn review_note(&mut self, community: CommunityId, id: MessageId) -> Result<()> {
		self.judge_again(self.message_family(community, id)?)
	}

	/// Renews the verdicts on a member's messages from this sequence number on.
	pub fn review_messages(&mut self, member: &Standing, from: i64) -> Result<()> {
		let sql = "SELECT text FROM messages WHERE author = ? AND sequence >= ?";
		let texts = self.column(sql, (member.id, from))?;
		if !texts.is_empty() {
			self.announce(member.community, Topic::Everything, None);
		}
		self.judge_again(texts)
	}

	fn review_post(&mut self, author: &Standing, thread: u64, position: u32) -> Result<()> {
		let banned = author.banned.is_some()
			|| self.content_ban(author.community, Target::Post(thread, position))?.is_some();
		let sql =
			"UPDATE posts SET banned = ?1 WHERE thread = ?2 AND position = ?3 AND banned != ?1";
		if self.run(sql, (banned, thread, position))? {
			self.recount.insert(thread);
		}
		Ok(())
	}

	/// Renews the verdicts on all that a ban on `target` covers, after it has begun or ended.
	pub fn review(&mut self, community: CommunityId, target: Target) -> Result<()> {
		self.announce(community, Topic::Everything, None);
		match target {
			Target::Member(account) => {
				let Some(member) = self.standing(community, &account)? else { return Ok(()) };
				let posts =
					self.rows("SELECT thread, position FROM posts WHERE author = ?", [member.id])?;
				for (thread, position) in posts {
					self.review_post(&member, thread, position)?;
				}
				self.review_messages(&member, 0)
			}
			Target::Message(id) => self.review_note(community, id),
			Target::Group(_) => Ok(()),
			Target::Thread(thread) => {
				let banned = self.content_ban(community, target)?.is_some();
				let sql = "UPDATE threads SET banned = ? WHERE id = ? AND community = ?";
				self.run(sql, (banned, crate::sql::clamped(thread), community)).map(drop)
			}
			Target::Post(thread, position) => {
				let sql = "SELECT author FROM posts WHERE thread = ? AND position = ?";
				match self.value(sql, (crate::sql::clamped(thread), position))? {
					// Judged in its author's community, which need not be the one that made the ban.
					Some(author) => self.review_post(&self.standing_of(author)?, thread, position),
					None => Ok(()),
				}
			}
		}
	}
}
