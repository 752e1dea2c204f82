//! Taking hidden text out of the file, and bringing it back after an unban.

use crate::{
	Error, Result, Store,
	sql::{Sql, clamped},
	texts::part,
	writer::{Origin, Writer},
};
use moot_protocol::{
	Account, BlockNumber, CommunityId, Target,
	events::{Block, Event, Forum},
	views::Topic,
};
use std::sync::atomic::Ordering;

/// The texts that one transaction erases. Each takes milliseconds, in which nothing else is written.
const STEP: usize = 32;

/// When hidden text is erased.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Patience {
	/// Once the community's delay period has passed, and while no ballot disputes the ban.
	AfterDelay,
	/// As soon as it is hidden.
	AtOnce,
}

impl Store {
	/// Erases a few texts that are due, and says whether to call again at once.
	pub fn erase(&self, patience: Patience) -> Result<bool> {
		let worked = self.write(|writer| writer.erase_some(patience))?;
		if worked {
			self.0.unscrubbed.store(true, Ordering::Release);
		} else if self.0.unscrubbed.load(Ordering::Acquire) {
			// The log has the pages as they were. A reader can hold this up, and the next call tries again.
			let is_busy = self.0.writer.lock().value("PRAGMA wal_checkpoint(TRUNCATE)", ())?;
			self.0.unscrubbed.store(is_busy != Some(false), Ordering::Release);
		}
		Ok(worked)
	}

	/// A block with erased text that readers may have again, as after an unban. Pass it to [`Self::restore`].
	pub fn wanted(&self) -> Result<Option<BlockNumber>> {
		let sql = "SELECT origin FROM restorations ORDER BY origin LIMIT 1";
		Ok(self.with_reader(|reader| reader.value(sql, ()))?.map(|origin| Origin(origin).block()))
	}

	/// Puts back the erased texts that came from this block.
	pub fn restore(&self, block: &Block) -> Result<()> {
		let range = (Origin::new(block.number, 0).0, Origin::new(block.number + 1, 0).0);
		self.write(|writer| {
			let wanted = writer.rows::<(i64, i64, u8, CommunityId)>(
				"SELECT restorations.origin, text, part, post_texts.community FROM restorations
				JOIN post_texts ON post_texts.id = text JOIN texts ON texts.id = text
				WHERE restorations.origin >= ? AND restorations.origin < ? AND texts.erased AND NOT hidden",
				range,
			)?;
			for (origin, text, part, community) in wanted {
				let at = block
					.events
					.binary_search_by_key(&(origin - range.0), |(index, _)| (*index).into());
				let original = at.ok().and_then(|at| text_in(&block.events[at].1, part));
				writer.restore_text(
					text,
					original.ok_or(Error::Damaged("a text's event"))?.as_bytes(),
				)?;
				writer.announce(community, Topic::Everything, None);
			}
			writer.run("DELETE FROM restorations WHERE origin >= ? AND origin < ?", range).map(drop)
		})
	}
}

fn text_in(event: &Event, part: u8) -> Option<String> {
	let Event::Forum(event) = event else { return None };
	match (event, part) {
		(Forum::ThreadCreated { poll, .. }, part::POLL) => poll.as_ref().map(ToString::to_string),
		(
			Forum::ThreadCreated { title, .. } | Forum::ThreadTitleUpdated { title, .. },
			part::TITLE,
		) => Some(title.clone()),
		(
			Forum::ThreadCreated { text, .. }
			| Forum::PostAdded { text, .. }
			| Forum::PostTextUpdated { text, .. },
			part::POST,
		) => Some(text.clone()),
		_ => None,
	}
}

impl Writer<'_> {
	fn schedule(
		&self,
		community: CommunityId,
		target: Target,
		is_ban: bool,
		by: &[Account],
	) -> Result<()> {
		self.run(
			"INSERT INTO erasures (community, target, is_ban, due, approvers)
			SELECT id, ?, ?, ? + (params ->> 'delayPeriod'), ? FROM communities WHERE id = ?
			ON CONFLICT DO UPDATE SET due = excluded.due, approvers = excluded.approvers, suspended = 0
			WHERE suspended",
			(target.to_string(), is_ban, self.block(), serde_json::to_string(by)?, community),
		)
		.map(drop)
	}

	/// For text that was moderated or withdrawn, or that came under a standing ban.
	pub fn schedule_erasure(&self, community: CommunityId, target: Target) -> Result<()> {
		self.schedule(community, target, false, &[])
	}

	/// Repeating a ban keeps its date, unless a recall of one of its `approvers` has suspended it.
	///
	/// A ballot has no approvers. A ban that it repeats becomes the ballot's, which no recall suspends.
	pub fn schedule_ban(
		&self,
		community: CommunityId,
		target: Target,
		approvers: &[Account],
	) -> Result<()> {
		self.schedule(community, target, true, approvers)?;
		if approvers.is_empty() {
			let sql = "UPDATE erasures SET approvers = '[]' WHERE community = ? AND target = ? AND is_ban";
			self.run(sql, (community, target.to_string()))?;
		}
		Ok(())
	}

	/// Calls off the erasure for a ban that has ended, and asks for what is erased already.
	pub fn lift_ban(&self, community: CommunityId, target: Target) -> Result<()> {
		let sql = "DELETE FROM erasures WHERE community = ? AND target = ? AND is_ban";
		self.run(sql, (community, target.to_string()))?;
		self.run(
			"INSERT OR IGNORE INTO restorations SELECT origin, id FROM post_texts
			WHERE community = ? AND erased AND thread IS NOT NULL AND NOT hidden",
			[community],
		)
		.map(drop)
	}

	fn erase_some(&mut self, patience: Patience) -> Result<bool> {
		let at_once = patience == Patience::AtOnce;
		let due = self.row::<(CommunityId, String, bool)>(
			"SELECT community, target, is_ban FROM erasures WHERE due <= ?1 AND (?2 OR NOT suspended AND NOT EXISTS (
				SELECT 1 FROM disputes WHERE community = erasures.community AND is_ban AND iif(
					is_recall,
					target IN (SELECT 'urn:moot:member:' || value FROM json_each(approvers)),
					target = erasures.target
				)
			)) ORDER BY due LIMIT 1",
			(if at_once { i64::MAX } else { self.block().into() }, at_once),
		)?;
		let Some((community, urn, is_ban)) = due else { return Ok(false) };
		let target = urn.parse().map_err(|_| Error::Damaged("a target"))?;
		let texts = self.hidden_texts(community, target, is_ban)?;
		if !texts.is_empty() {
			self.index_all()?;
		}
		for text in texts.iter().take(STEP) {
			self.erase_text(*text)?;
			// With its row gone, a message is fetched like any other that the host lacks.
			for sql in [
				"DELETE FROM messages WHERE text = ?",
				"DELETE FROM early WHERE message = ?",
				"DELETE FROM mentions WHERE message = ?",
				"DELETE FROM placements WHERE message = ?",
			] {
				self.run(sql, [text])?;
			}
		}
		if texts.len() < STEP {
			let sql = "DELETE FROM erasures WHERE community = ? AND target = ? AND is_ban = ?";
			self.run(sql, (community, urn, is_ban))?;
		}
		Ok(true)
	}

	/// At least [`STEP`] of the texts under `target` that are hidden and not erased, or else all.
	fn hidden_texts(
		&self,
		community: CommunityId,
		target: Target,
		is_ban: bool,
	) -> Result<Vec<i64>> {
		let in_thread = |thread, first, last| {
			self.column(
				"SELECT id FROM post_texts WHERE thread = ? AND position BETWEEN ? AND ? AND community = ?
				AND hidden AND NOT erased LIMIT ?",
				(clamped(thread), first, last, community, STEP),
			)
		};
		match target {
			Target::Group(_) => Ok(Vec::new()),
			Target::Thread(thread) => in_thread(thread, 0, u32::MAX),
			Target::Post(thread, position) => in_thread(thread, position, position),
			// A stranger's `Delete` must not hasten the erasure of what only a ban hides.
			Target::Message(id) => self.column(
				"SELECT text FROM messages WHERE hidden AND text IN (SELECT value FROM json_each(?)) AND (? OR author IN (
					SELECT author FROM messages INDEXED BY messages_by_target WHERE community = ? AND target = ? AND kind = 'Delete'
				))",
				(serde_json::to_string(&self.message_family(community, id)?)?, is_ban, community, target.to_string()),
			),
			Target::Member(account) => self.column(
				"SELECT text FROM messages WHERE author = ?1 AND hidden UNION ALL
				SELECT id FROM post_texts WHERE author = ?1 AND hidden AND NOT erased LIMIT ?2",
				(self.standing(community, &account)?.map(|member| member.id), STEP),
			),
		}
	}
}
