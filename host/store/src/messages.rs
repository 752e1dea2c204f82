//! Storing signed messages.

use crate::{
	Result, Store,
	hiding::{Facts, Hidden},
	sql::Sql,
	texts::part,
	words,
	writer::Writer,
};
use moot_protocol::{
	Activity, BlockNumber, CommunityId, Message, MessageId, Target, views::Topic, wiki::subject_key,
};

/// A message, and how it came.
#[derive(Clone, Copy)]
pub struct Arrival<'a> {
	/// The message.
	pub message: &'a Message,
	/// Whether another host passed it on. It may then be from the time before its author left.
	pub is_relayed: bool,
	/// Whether it counts against its author's rate.
	pub is_rated: bool,
}

/// What became of an acceptable message.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Stored {
	/// It is new.
	New {
		/// The message that it names as its previous one, if the host lacks that.
		gap: Option<MessageId>,
	},
	/// The host has it already, or has its author's deletion of it.
	Known,
}

/// Why a message is not acceptable as the chain stands.
#[derive(Clone, Copy, Debug, Eq, PartialEq, thiserror::Error)]
#[allow(
	missing_docs,
	reason = "each has its sentence; `since` is the block of the ban or the last key"
)]
pub enum Refusal {
	#[error("this host does not serve the message's community")]
	UnknownCommunity,
	#[error("the author is not a member of this community, as of this host's last finalized block")]
	UnknownAuthor,
	#[error("the author has left this community")]
	Departed,
	#[error("the author is banned from this community")]
	AuthorBanned { since: BlockNumber },
	#[error("the enforcers have banned this message, or the note that it edits")]
	ContentBanned { since: BlockNumber },
	#[error("the key that signed is not the author's message key for this sequence number")]
	WrongKey { since: BlockNumber },
	#[error("the author is sending faster than this host allows")]
	TooFast,
	#[error("there is no such open group in this community")]
	UnknownGroup,
	#[error("the author is not in that group, or has a negative weight there")]
	NotInGroup,
	#[error("the article does not appear in that group; repost it there first")]
	ArticleNotInGroup,
	#[error("the article has 10,000 modifications already; write a new one from its paragraphs")]
	ArticleFull,
	#[error("an article can have at most 8 articles above it")]
	TooDeep,
	#[error("1,000 of the author's messages are waiting already for what they concern")]
	TooManyEarly,
}

impl Store {
	/// Stores the acceptable messages in one transaction, and gives a verdict on each.
	///
	/// `within_rate` is asked last, and only of a new one, so that nobody can use up another's rate.
	pub fn add(
		&self,
		arrivals: &[Arrival],
		mut within_rate: impl FnMut(&Message) -> bool,
	) -> Result<Vec<Result<Stored, Refusal>>> {
		self.write_texts(|writer| {
			arrivals.iter().map(|it| writer.add(it, &mut within_rate)).collect()
		})
	}
}

/// Whether the host has this message, served or hidden.
pub(crate) fn holds(database: &impl Sql, community: CommunityId, id: &MessageId) -> Result<bool> {
	database.exists("SELECT 1 FROM messages WHERE community = ? AND id = ?", (community, id.0))
}

impl Writer<'_> {
	fn add(
		&mut self,
		&Arrival { message, is_relayed, is_rated }: &Arrival,
		within_rate: &mut impl FnMut(&Message) -> bool,
	) -> Result<Result<Stored, Refusal>> {
		let (statement, community) = (&message.statement, message.statement.community);
		let Some(author) = self.standing(community, &statement.author)? else {
			let is_served = self.follows(community)?;
			return Ok(Err(if is_served {
				Refusal::UnknownAuthor
			} else {
				Refusal::UnknownCommunity
			}));
		};
		let facts = Facts {
			id: message.id,
			sequence: statement.sequence,
			key: message.key,
			kind: statement.activity.kind(),
			target: statement.activity.target(),
			published: statement.published,
		};
		match self.judge(&author, &facts)? {
			Some(Hidden::Refused(refusal)) => return Ok(Err(refusal)),
			Some(Hidden::Withdrawn) => return Ok(Ok(Stored::Known)),
			None if holds(self, community, &message.id)? => return Ok(Ok(Stored::Known)),
			None if author.departed.is_some() && !is_relayed => return Ok(Err(Refusal::Departed)),
			None => {}
		}
		let awaits = self.awaited(message)?;
		if let Some(refusal) =
			self.check_audience(message, author.id, is_relayed, awaits.is_some())?
		{
			return Ok(Err(refusal));
		}
		if is_rated && !within_rate(message) {
			return Ok(Err(Refusal::TooFast));
		}
		let text = self.insert(message, author.id, &facts)?;
		self.file_in_wiki(message, (text, author.id), awaits)?;
		let gap = match statement.previous {
			Some(previous) if !holds(self, community, &previous)? => Some(previous),
			_ => None,
		};
		Ok(Ok(Stored::New { gap }))
	}

	fn insert(&mut self, message: &Message, author: i64, facts: &Facts) -> Result<i64> {
		let (activity, community) = (&message.statement.activity, message.statement.community);
		let has_words = activity.content().is_some() || matches!(activity, Activity::Article(_));
		let part = if has_words { part::NOTE } else { part::OTHER_MESSAGE };
		let text = self.add_message_text(community, part, &message.canonical)?;
		let Facts { id, sequence, key, kind, target, published } = *facts;
		let urn = |target: Option<Target>| target.map(|it| it.to_string());
		let (votee, vote) = message.vote().unzip();
		let subject = if let Activity::Article(article) = activity {
			article.subject().map(subject_key)
		} else {
			None
		};
		self.run(
			"INSERT INTO messages VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 0)",
			(
				text,
				community,
				id.0,
				author,
				sequence,
				key.0,
				kind,
				urn(target),
				published,
				urn(message.statement.audience),
				urn(votee),
				vote,
				message.statement.context.map(|id| id.0),
				subject.map(|key| key.0),
			),
		)?;
		self.stale.entry(community).or_default().add(&id);
		self.announce(community, Topic::Messages, target);
		match activity {
			Activity::Create { content, .. } => words::mentions(content).try_for_each(|handle| {
				let sql = "INSERT OR IGNORE INTO mentions VALUES (?, ?, ?)";
				self.run(sql, (text, community, handle)).map(drop)
			}),
			Activity::Delete(note) => {
				self.review_note(community, *note)?;
				self.schedule_erasure(community, Target::Message(*note))
			}
			_ => Ok(()),
		}
		.map(|()| text)
	}
}
