//! Signed messages, and the notes and reports that they add up to.

use super::{Paging, Snapshot};
use crate::{Error, Result, sql::Sql};
use moot_protocol::{
	CommunityId, Hash, MessageId, Statement, Target,
	views::{Note, Page, Report, Signed},
};
use serde_json::Value;
use std::{fmt, str::FromStr};

/// Which notes to list.
#[derive(Clone, Debug)]
pub enum NoteFilter {
	/// All, newest first.
	All,
	/// The answers to a message or a post, newest first.
	Answering(Target),
	/// Those by the member with this handle or address, newest first.
	By(String),
	/// Those that answer or mention that member, newest first.
	For(String),
}

/// A place in a list that is ordered by a number, and then by id. It is the same on every host.
pub(super) struct Place(pub i64, pub MessageId);

impl Place {
	pub const LAST: Self = Self(i64::MAX, Hash([0xff; 32]));
}

impl fmt::Display for Place {
	fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
		write!(formatter, "{}-{}", self.0, self.1)
	}
}

impl FromStr for Place {
	type Err = ();

	fn from_str(text: &str) -> Result<Self, ()> {
		let (number, id) = text.split_once('-').ok_or(())?;
		Ok(Self(number.parse().map_err(drop)?, id.parse().map_err(drop)?))
	}
}

pub(super) fn statement(signed: &Signed) -> Result<Statement> {
	let read = signed.message.as_object().and_then(|document| Statement::read(document).ok());
	read.ok_or(Error::Damaged("a message"))
}

impl Snapshot<'_> {
	pub(super) fn message_page<Item>(
		&self,
		paging: &Paging,
		places: Vec<(i64, [u8; 32])>,
		load: impl Fn(MessageId) -> Result<Option<Item>>,
	) -> Result<Page<Item>> {
		self.page(
			paging,
			places,
			|(number, id)| Place(*number, Hash(*id)),
			|(_, id)| load(Hash(id)),
		)
	}

	/// The text, the author and the sequence number of a message that the host serves.
	pub(super) fn served(
		&self,
		community: CommunityId,
		id: MessageId,
	) -> Result<Option<(i64, i64, i64)>> {
		let row = self.row::<(i64, i64, i64)>(
			"SELECT text, author, sequence FROM messages WHERE community = ? AND id = ? AND NOT hidden",
			(community, id.0),
		)?;
		Ok(match row {
			Some((text, ..)) if self.rejects_message(community, text)? => None,
			row => row,
		})
	}

	pub(crate) fn canonical(
		&self,
		community: CommunityId,
		id: MessageId,
	) -> Result<Option<String>> {
		self.served(community, id)?.map_or(Ok(None), |(text, ..)| self.text(text))
	}

	/// One message, as it was signed.
	pub fn message(&self, community: CommunityId, id: MessageId) -> Result<Option<Signed>> {
		let Some((text, author, sequence)) = self.served(community, id)? else { return Ok(None) };
		let message: Value =
			serde_json::from_str(&self.text(text)?.ok_or(Error::Damaged("a message"))?)?;
		let forked = self.exists(
			"SELECT 1 FROM messages WHERE author = ? AND sequence = ? AND text != ? AND NOT hidden",
			(author, sequence, text),
		)?;
		Ok(Some(Signed {
			id,
			urn: Target::Message(id),
			author: self.author(author)?,
			forked,
			message,
		}))
	}

	/// A member's messages, with the highest sequence number first.
	pub fn outbox(
		&self,
		community: CommunityId,
		member: &str,
		paging: &Paging,
	) -> Result<Option<Page<Signed>>> {
		let Some(author) = self.member_id(community, member)? else { return Ok(None) };
		let Place(sequence, id) = paging.start(Place::LAST)?;
		let places = self.rows(
			"SELECT sequence, id FROM messages WHERE author = ?1 AND sequence <= ?2 AND (sequence < ?2 OR id <= ?3)
			AND NOT hidden ORDER BY sequence DESC, id DESC LIMIT ?4",
			(author, sequence, id.0, paging.keys()),
		)?;
		self.message_page(paging, places, |id| self.message(community, id)).map(Some)
	}

	/// The messages of one type, perhaps only those that act on `target`, newest first.
	pub(super) fn places(
		&self,
		(community, kind): (CommunityId, &str),
		target: Option<Target>,
		paging: &Paging,
	) -> Result<Vec<(i64, [u8; 32])>> {
		let Place(time, id) = paging.start(Place::LAST)?;
		let sql = match target {
			Some(_) => {
				"SELECT published, id FROM messages INDEXED BY messages_by_target
				WHERE community = ?1 AND kind = ?2 AND published <= ?3 AND (published < ?3 OR id <= ?4)
				AND NOT hidden AND target = ?6 ORDER BY published DESC, id DESC LIMIT ?5"
			}
			None => {
				"SELECT published, id FROM messages INDEXED BY messages_by_date
				WHERE community = ?1 AND kind = ?2 AND published <= ?3 AND (published < ?3 OR id <= ?4)
				AND NOT hidden AND ?6 IS NULL ORDER BY published DESC, id DESC LIMIT ?5"
			}
		};
		self.rows(
			sql,
			(community, kind, time, id.0, paging.keys(), target.map(|it| it.to_string())),
		)
	}

	/// Notes. There is no list for a member who does not exist.
	pub fn notes(
		&self,
		community: CommunityId,
		filter: &NoteFilter,
		paging: &Paging,
	) -> Result<Option<Page<Note>>> {
		let places = match filter {
			NoteFilter::All => self.places((community, "Create"), None, paging)?,
			NoteFilter::Answering(target) => {
				self.places((community, "Create"), Some(*target), paging)?
			}
			NoteFilter::By(member) | NoteFilter::For(member) => {
				let Some(member) = self.member_id(community, member)? else { return Ok(None) };
				let sql = if matches!(filter, NoteFilter::By(_)) {
					"SELECT published, id FROM messages INDEXED BY messages_by_author
					WHERE author = ?1 AND kind = 'Create' AND NOT hidden AND (published, id) <= (?2, ?3)
					ORDER BY published DESC, id DESC LIMIT ?4"
				} else {
					"SELECT published, id FROM messages NOT INDEXED WHERE text IN (
						SELECT message FROM members JOIN mentions USING (community, handle) WHERE members.id = ?1
						UNION SELECT reply.text FROM messages AS own INDEXED BY messages_by_author
						CROSS JOIN messages AS reply INDEXED BY messages_by_target
						ON reply.community = own.community AND reply.kind = 'Create'
						AND reply.target = 'urn:moot:message:0x' || lower(hex(own.id))
						WHERE own.author = ?1 AND NOT own.hidden
					) AND author != ?1 AND NOT hidden AND (published, id) <= (?2, ?3)
					ORDER BY published DESC, id DESC LIMIT ?4"
				};
				let Place(time, id) = paging.start(Place::LAST)?;
				self.rows(sql, (member, time, id.0, paging.keys()))?
			}
		};
		self.message_page(paging, places, |id| self.note(community, id)).map(Some)
	}

	/// Of the edits of a note by its own author, the one with the highest sequence number, and then id.
	pub(super) fn last_edit(
		&self,
		community: CommunityId,
		note: MessageId,
	) -> Result<Option<MessageId>> {
		let edit = self.value(
			"SELECT id FROM messages INDEXED BY messages_by_target
			WHERE community = ?1 AND target = ?2 AND kind = 'Update' AND NOT hidden
			AND author = (SELECT author FROM messages WHERE community = ?1 AND id = ?3 AND kind = 'Create')
			ORDER BY sequence DESC, id DESC LIMIT 1",
			(community, Target::Message(note).to_string(), note.0),
		)?;
		Ok(edit.map(Hash))
	}

	/// One note.
	pub fn note(&self, community: CommunityId, id: MessageId) -> Result<Option<Note>> {
		let Some(create) = self.message(community, id)? else { return Ok(None) };
		let Statement { activity, published, .. } = statement(&create)?;
		let Some(first) = activity.content().filter(|_| activity.kind() == "Create") else {
			return Ok(None);
		};
		let urn = create.urn.to_string();
		let update = self
			.last_edit(community, id)?
			.map(|edit| self.message(community, edit))
			.transpose()?
			.flatten();
		let edited = update.as_ref().map(statement).transpose()?;
		Ok(Some(Note {
			content: edited
				.as_ref()
				.and_then(|edit| edit.activity.content())
				.unwrap_or(first)
				.into(),
			in_reply_to: activity.target(),
			published,
			likes: self.supporters(community, &urn, "Like")?,
			announces: self.supporters(community, &urn, "Announce")?,
			replies: self.count(community, create.urn, "Create")?,
			verdict: self.verdict_on(community, &create)?,
			create,
			update,
		}))
	}

	/// The messages of this kind that answer or act on `target`.
	pub(super) fn count(&self, community: CommunityId, target: Target, kind: &str) -> Result<u32> {
		let sql = "SELECT count(*) FROM messages INDEXED BY messages_by_target
			WHERE community = ? AND target = ? AND kind = ? AND NOT hidden";
		Ok(self.value(sql, (community, target.to_string(), kind))?.unwrap_or(0))
	}

	/// The members with a message of this kind on `urn` that they have not undone.
	fn supporters(&self, community: CommunityId, urn: &str, kind: &str) -> Result<u32> {
		let sql = "SELECT count(DISTINCT author) FROM messages INDEXED BY messages_by_target
			WHERE community = ? AND target = ? AND kind = ? AND audience IS NULL AND NOT hidden AND NOT EXISTS (
				SELECT 1 FROM messages AS undo INDEXED BY messages_by_target
				WHERE undo.community = messages.community AND undo.kind = 'Undo' AND undo.author = messages.author
				AND undo.target = 'urn:moot:message:0x' || lower(hex(messages.id)) AND NOT undo.hidden
			)";
		Ok(self.value(sql, (community, urn, kind))?.unwrap_or(0))
	}

	/// The message, unless its author has undone it.
	fn standing_message(&self, community: CommunityId, id: MessageId) -> Result<Option<Signed>> {
		let Some(signed) = self.message(community, id)? else { return Ok(None) };
		let is_undone = self.exists(
			"SELECT 1 FROM messages INDEXED BY messages_by_target JOIN members ON members.id = author
			WHERE messages.community = ? AND target = ? AND kind = 'Undo' AND account = ? AND NOT hidden",
			(community, signed.urn.to_string(), signed.author.account.0),
		)?;
		Ok((!is_undone).then_some(signed))
	}

	/// The messages of one type that their authors have not undone, newest first.
	pub fn messages(
		&self,
		community: CommunityId,
		kind: &str,
		target: Option<Target>,
		paging: &Paging,
	) -> Result<Page<Signed>> {
		let places = self.places((community, kind), target, paging)?;
		self.message_page(paging, places, |id| self.standing_message(community, id))
	}

	/// The reports that their authors have not taken back, newest first.
	pub fn reports(&self, community: CommunityId, paging: &Paging) -> Result<Page<Report>> {
		self.message_page(paging, self.places((community, "Flag"), None, paging)?, |id| {
			let Some(flag) = self.standing_message(community, id)? else { return Ok(None) };
			let Statement { activity, published, .. } = statement(&flag)?;
			let moot_protocol::Activity::Flag { target, reason } = activity else {
				return Ok(None);
			};
			Ok(Some(Report {
				flag,
				target,
				reason,
				published,
				settled: !self.shows(community, target)?,
			}))
		})
	}

	pub(super) fn shows(&self, community: CommunityId, target: Target) -> Result<bool> {
		Ok(match target {
			Target::Message(id) => self.served(community, id)?.is_some(),
			Target::Group(id) => {
				self.group(community, &id.to_string())?.is_some_and(|it| !it.closed)
			}
			Target::Thread(id) => {
				self.thread(community, id)?.is_some_and(|it| it.withheld.is_none())
			}
			Target::Post(thread, at) => {
				self.post(community, thread, at)?.is_some_and(|it| it.withheld.is_none())
			}
			Target::Member(account) => {
				self.member(community, &account.to_string())?.is_some_and(|it| it.ban.is_none())
			}
		})
	}
}
