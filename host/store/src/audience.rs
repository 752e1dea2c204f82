//! What a host asks of a message to a group or of the wiki, and what it notes of one.
//!
//! Most of these checks are made only of a client's message, to tell its author that it would have no
//! effect. Another host's is taken as it is, or the order of arrival would matter. Readers never rely
//! on them: a message that does not belong counts for nothing.

use crate::{Refusal, Result, lens::Lens, messages::holds, sql::Sql, writer::Writer};
use moot_protocol::{Activity, CommunityId, Hash, Message, MessageId, Statement, Target, wiki};

/// The votes and modifications of one member that can wait for what they concern.
const MAX_EARLY: u32 = 1_000;

impl Writer<'_> {
	/// The message that a vote or a modification concerns, if that is still to come.
	pub fn awaited(&self, message: &Message) -> Result<Option<MessageId>> {
		let Statement { community, audience, context, activity, .. } = &message.statement;
		let is_answer = matches!(activity, Activity::Create { .. } | Activity::Article(_));
		let (Some(_), Some(Target::Message(target)), false) =
			(audience, activity.target(), is_answer)
		else {
			return Ok(None);
		};
		let id = context.unwrap_or(target);
		let urn = Target::Message(id);
		let has_come = holds(self, *community, &id)?
			|| self.content_ban(*community, urn)?.is_some()
			|| self.exists(
				"SELECT 1 FROM messages WHERE community = ? AND target = ? AND kind = 'Delete'",
				(community, urn.to_string()),
			)?;
		Ok((!has_come).then_some(id))
	}

	pub fn check_audience(
		&self,
		message: &Message,
		author: i64,
		is_relayed: bool,
		is_early: bool,
	) -> Result<Option<Refusal>> {
		let Statement { community, audience: Some(audience), context, ref activity, .. } =
			message.statement
		else {
			return Ok(None);
		};
		if is_early
			&& self.value("SELECT count(*) FROM early WHERE author = ?", [author])?
				>= Some(MAX_EARLY)
		{
			return Ok(Some(Refusal::TooManyEarly));
		}
		if is_relayed {
			return Ok(None);
		}
		let Some(lens) = Lens::of(self, community, audience)? else {
			return Ok(Some(Refusal::UnknownGroup));
		};
		if let Target::Group(group) = audience {
			if self.exists("SELECT 1 FROM groups WHERE id = ? AND closed", [group])? {
				return Ok(Some(Refusal::UnknownGroup));
			}
			if self.exists(
				"SELECT 1 FROM seats WHERE group_id = ? AND member = ? AND nickname IS NULL",
				(group, author),
			)? {
				return Ok(Some(Refusal::NotInGroup));
			}
		}
		match activity {
			_ if !lens.lets_post(self, author)? => Ok(Some(Refusal::NotInGroup)),
			Activity::Modification { article, .. } if !is_early => {
				self.check_modification(&lens, *article)
			}
			Activity::Article(wiki::Article {
				answers: wiki::Question::Message(parent), ..
			}) => Ok((self.depth(community, context.unwrap_or(*parent))? > wiki::DEPTH)
				.then_some(Refusal::TooDeep)),
			_ => Ok(None),
		}
	}

	fn check_modification(&self, lens: &Lens, article: MessageId) -> Result<Option<Refusal>> {
		let (community, target) = (lens.community, Target::Message(article));
		let sql = "SELECT author FROM messages WHERE community = ? AND id = ? AND kind = 'Article' AND NOT hidden";
		let verdict = self
			.value(sql, (community, article.0))?
			.map(|author| lens.verdict(self, target, author));
		if !verdict.transpose()?.is_some_and(|verdict| verdict.shows) {
			return Ok(Some(Refusal::ArticleNotInGroup));
		}
		let sql = "SELECT count(*) FROM messages WHERE community = ? AND target = ? AND kind = 'Modification' AND NOT hidden";
		Ok((self.value(sql, (community, target.to_string()))? >= Some(wiki::MODIFICATIONS))
			.then_some(Refusal::ArticleFull))
	}

	/// The articles from `id` up, counted as far as one past the limit.
	fn depth(&self, community: CommunityId, mut id: MessageId) -> Result<usize> {
		for depth in 1..=wiki::DEPTH {
			let sql = "SELECT context, target FROM messages WHERE community = ? AND id = ?";
			let (context, target): (Option<_>, Option<String>) =
				self.row(sql, (community, id.0))?.unwrap_or_default();
			match (context, target.and_then(|urn| urn.parse().ok())) {
				(Some(article), Some(_)) => id = Hash(article),
				(None, Some(Target::Message(article))) => id = article,
				_ => return Ok(depth),
			}
		}
		Ok(wiki::DEPTH + 1)
	}

	pub fn file_in_wiki(
		&self,
		message: &Message,
		(text, author): (i64, i64),
		awaits: Option<MessageId>,
	) -> Result<()> {
		self.run("DELETE FROM early WHERE awaits = ?", [message.id.0])?;
		if let Some(awaits) = awaits {
			self.run("INSERT INTO early VALUES (?, ?, ?)", (text, author, awaits.0))?;
		}
		let activity = &message.statement.activity;
		let article = if let Activity::Modification { article, .. } = activity {
			*article
		} else {
			message.id
		};
		activity.paragraphs().into_iter().try_for_each(|paragraph| {
			self.run(
				"INSERT OR IGNORE INTO placements VALUES (?, ?, ?)",
				(text, paragraph.0, article.0),
			)
			.map(drop)
		})
	}
}
