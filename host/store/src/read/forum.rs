//! Categories, threads and posts. What is banned is left out, and what is removed leaves a placeholder.

use super::{Paging, Snapshot};
use crate::{
	Result,
	sql::{Sql, clamped, json},
	texts::part,
};
use moot_protocol::{
	Account, CommunityId, Hash, Target,
	views::{
		Action, Category, Cause, Page, Poll, PollVote, Post, Reaction, ReactionCount, Revision,
		Thread, Withheld,
	},
};
use rusqlite::Row;

fn withheld(cause: Cause) -> Withheld {
	Withheld { cause, moderator: None, rationale: None }
}

impl Snapshot<'_> {
	/// The categories that readers see. A parent comes before its subcategories.
	pub fn categories(&self, community: CommunityId, paging: &Paging) -> Result<Page<Category>> {
		let ids = self.column(
			"SELECT id FROM categories WHERE community = ? AND id >= ? AND NOT is_deleted ORDER BY id LIMIT ?",
			(community, paging.rising()?, paging.keys()),
		)?;
		self.page_of(paging, ids, |id| {
			self.view("SELECT * FROM categories WHERE id = ?", [id], |row| {
				let moderators =
					self.column("SELECT account FROM moderators WHERE category = ?", [id])?;
				Ok(Category {
					id: row.get("id")?,
					parent: row.get("parent")?,
					title: row.get("title")?,
					description: row.get("description")?,
					custody: row.get("custody")?,
					archived: row.get("is_archived")?,
					threads: row.get("threads")?,
					posts: row.get("posts")?,
					moderators: self
						.all_named(community, moderators.into_iter().map(Account).collect())?,
					stickies: self.column(
						"SELECT value FROM json_each(?) JOIN threads ON threads.id = value WHERE listed ORDER BY key",
						[row.get::<_, String>("stickies")?],
					)?,
				})
			})
		})
	}

	/// The threads of the community or of one category, with the last active first.
	pub fn threads(
		&self,
		community: CommunityId,
		category: Option<u64>,
		paging: &Paging,
	) -> Result<Page<Thread>> {
		let (start, keys) = (paging.falling()?, paging.keys());
		let found: Vec<(i64, u64)> = match category {
			Some(category) => self.rows(
				"SELECT last_origin, id FROM threads WHERE category = ? AND listed AND last_origin <= ?
				ORDER BY last_origin DESC LIMIT ?",
				(clamped(category), start, keys),
			),
			None => self.rows(
				"SELECT last_origin, threads.id FROM threads CROSS JOIN categories ON categories.id = category
				WHERE threads.community = ? AND listed AND last_origin <= ? AND NOT is_deleted
				ORDER BY last_origin DESC LIMIT ?",
				(community, start, keys),
			),
		}?;
		self.page(paging, found, |key| key.0, |(_, id)| self.thread(community, id))
	}

	/// The placeholder for a row of threads or of posts, if that is removed.
	fn removal(&self, community: CommunityId, row: &Row) -> Result<Option<Withheld>> {
		let Some(action) = row.get::<_, Option<i64>>("action")? else {
			return Ok(row.get::<_, bool>("removed")?.then(|| withheld(Cause::Hidden)));
		};
		self.view("SELECT moderator, detail FROM actions WHERE origin = ?", [action], |action| {
			let moderator = Some(self.named(community, action.get("moderator")?)?);
			Ok(Withheld { cause: Cause::Moderated, moderator, rationale: action.get("detail")? })
		})
	}

	/// One thread. A banned or hidden opening post takes the title and the poll, and leaves the replies.
	pub fn thread(&self, community: CommunityId, id: u64) -> Result<Option<Thread>> {
		let sql = "SELECT threads.*, is_archived, author, created, posts.banned AS opening_banned,
			posts.removed AS opening_hidden FROM threads
			JOIN categories ON categories.id = category JOIN posts ON thread = threads.id AND position = 0
			WHERE threads.id = ? AND threads.community = ? AND NOT is_deleted AND NOT threads.banned
			AND (threads.posts > 0 OR NOT posts.banned)";
		if self.rejects_thread(community, id)? {
			return Ok(None);
		}
		self.view(sql, (clamped(id), community), |row| {
			let is_banned: bool = row.get("opening_banned")?;
			let removal = self.removal(community, row)?;
			let posts: u32 = if removal.is_some() { 0 } else { row.get("posts")? };
			let (last_position, active) = match posts {
				0 => (0, row.get("created")?),
				_ => (row.get("last_position")?, row.get("last_time")?),
			};
			let is_hidden: bool = row.get("opening_hidden")?;
			let cause = removal
				.or(is_hidden.then(|| withheld(Cause::Hidden)))
				.or(is_banned.then(|| withheld(Cause::Banned)));
			let title = if cause.is_none() { self.text(row.get("title")?)? } else { None };
			let poll = row.get::<_, Option<i64>>("poll")?.filter(|_| title.is_some());
			Ok(Thread {
				id,
				urn: Target::Thread(id),
				category: row.get("category")?,
				author: (!is_banned).then(|| self.author(row.get("author")?)).transpose()?,
				withheld: cause.or(title.is_none().then(|| withheld(Cause::Restoring))),
				title,
				created: row.get("created")?,
				active,
				posts,
				last_position,
				archived: row.get("archived")? || row.get("is_archived")?,
				closed: row.get("closed")?,
				poll: poll.map(|text| self.poll(id, text)).transpose()?.flatten(),
				verdict: self.verdict(Target::Thread(id), row.get("author")?)?,
			})
		})
	}

	fn poll(&self, thread: u64, text: i64) -> Result<Option<Poll>> {
		let Some(text) = self.text(text)? else { return Ok(None) };
		let mut poll: Poll = serde_json::from_str(&text)?;
		poll.votes = vec![0; poll.alternatives.len()];
		let sql =
			"SELECT alternative, count(*) FROM poll_votes WHERE thread = ? GROUP BY alternative";
		for (alternative, count) in self.rows::<(usize, u32)>(sql, [thread])? {
			poll.votes.get_mut(alternative).into_iter().for_each(|votes| *votes = count);
		}
		Ok(Some(poll))
	}

	/// Whether readers may see the thread's posts.
	fn shows_posts(&self, community: CommunityId, thread: u64) -> Result<bool> {
		let is_shown = self.exists(
			"SELECT 1 FROM threads JOIN categories ON categories.id = category WHERE threads.id = ?
			AND threads.community = ? AND NOT is_deleted AND NOT banned AND NOT removed",
			(clamped(thread), community),
		)?;
		Ok(is_shown && !self.rejects_thread(community, thread)?)
	}

	/// The votes in a thread's poll, by account.
	pub fn poll_votes(
		&self,
		community: CommunityId,
		thread: u64,
		paging: &Paging,
	) -> Result<Option<Page<PollVote>>> {
		if self.thread(community, thread)?.is_none() {
			return Ok(None);
		}
		let votes: Vec<([u8; 32], _)> = self.rows(
			"SELECT account, alternative FROM poll_votes WHERE thread = ? AND account >= ? ORDER BY account LIMIT ?",
			(thread, paging.start(Hash::default())?.0, paging.keys()),
		)?;
		let load = |(account, alternative)| {
			Ok(Some(PollVote { member: self.named(community, account)?, alternative }))
		};
		self.page(paging, votes, |vote| Hash(vote.0), load).map(Some)
	}

	/// A thread's posts in order. The cursor is a position.
	pub fn posts(
		&self,
		community: CommunityId,
		thread: u64,
		paging: &Paging,
	) -> Result<Option<Page<Post>>> {
		if self.thread(community, thread)?.is_none() {
			return Ok(None);
		}
		let positions = self.column(
			"SELECT position FROM posts WHERE ? AND thread = ? AND position >= ? AND NOT banned ORDER BY position LIMIT ?",
			(self.shows_posts(community, thread)?, thread, paging.rising()?, paging.keys()),
		)?;
		self.page(paging, positions, |at| *at, |at| self.load_post(community, thread, at)).map(Some)
	}

	/// One post.
	pub fn post(&self, community: CommunityId, thread: u64, position: u32) -> Result<Option<Post>> {
		if self.shows_posts(community, thread)? {
			self.load_post(community, thread, position)
		} else {
			Ok(None)
		}
	}

	fn load_post(
		&self,
		community: CommunityId,
		thread: u64,
		position: u32,
	) -> Result<Option<Post>> {
		let sql = "SELECT author, text, reply_to, editable, revision, created, time, removed, action
			FROM posts JOIN texts ON texts.id = text WHERE posts.thread = ? AND posts.position = ? AND NOT banned";
		// An opening post stands and falls with its thread.
		let scored =
			if position == 0 { Target::Thread(thread) } else { Target::Post(thread, position) };
		let post = self.view(sql, (thread, position), |row| {
			if self.rejects(community, Some(scored), row.get("author")?)? {
				return Ok(None);
			}
			let removal = self.removal(community, row)?;
			let text = if removal.is_none() { self.text(row.get("text")?)? } else { None };
			let reactions = self.rows(
				"SELECT value, count(*) AS count FROM reactions JOIN members ON members.id = member
				WHERE ? AND thread = ? AND position = ? AND banned IS NULL
				GROUP BY value ORDER BY count DESC, value LIMIT 20",
				(text.is_some(), thread, position),
			)?;
			Ok(Some(Post {
				verdict: self.verdict(scored, row.get("author")?)?,
				urn: Target::Post(thread, position),
				thread,
				position,
				author: self.author(row.get("author")?)?,
				withheld: removal.or(text.is_none().then(|| withheld(Cause::Restoring))),
				text,
				reply_to: row.get("reply_to")?,
				editable: row.get("editable")?,
				revision: row.get("revision")?,
				created: row.get("created")?,
				edited: row.get("time")?,
				reactions: reactions
					.into_iter()
					.map(|(value, count)| ReactionCount { value, count })
					.collect(),
			}))
		});
		post.map(Option::flatten)
	}

	/// The texts of a post, oldest first. A placeholder has none.
	pub fn revisions(
		&self,
		community: CommunityId,
		(thread, position): (u64, u32),
		paging: &Paging,
	) -> Result<Option<Page<Revision>>> {
		let Some(Post { urn, author, text, .. }) = self.post(community, thread, position)? else {
			return Ok(None);
		};
		let found: Vec<(u32, i64, _)> = self.rows(
			"SELECT revision, id, time FROM texts WHERE ? AND thread = ? AND position = ? AND part = ? AND revision >= ?
			ORDER BY id LIMIT ?",
			(text.is_some(), thread, position, part::POST, paging.rising()?, paging.keys()),
		)?;
		let load = |(revision, id, time)| {
			Ok(self.text(id)?.map(|text| Revision {
				urn,
				author: author.clone(),
				revision,
				text,
				time,
			}))
		};
		self.page(paging, found, |key| key.0, load).map(Some)
	}

	/// Who reacted to a post, in order.
	pub fn reactions(
		&self,
		community: CommunityId,
		(thread, position): (u64, u32),
		paging: &Paging,
	) -> Result<Option<Page<Reaction>>> {
		let Some(post) = self.post(community, thread, position)? else { return Ok(None) };
		let found: Vec<(i64, _, _)> = self.rows(
			"SELECT origin, member, value FROM reactions JOIN members ON members.id = member
			WHERE ? AND thread = ? AND position = ? AND banned IS NULL AND origin >= ? ORDER BY origin LIMIT ?",
			(post.text.is_some(), thread, position, paging.rising()?, paging.keys()),
		)?;
		let load = |(_, member, value)| Ok(Some(Reaction { member: self.author(member)?, value }));
		self.page(paging, found, |key| key.0, load).map(Some)
	}

	/// What moderators have done, newest first.
	pub fn actions(&self, community: CommunityId, paging: &Paging) -> Result<Page<Action>> {
		let origins = self.column(
			"SELECT origin FROM actions WHERE community = ? AND origin <= ? ORDER BY origin DESC LIMIT ?",
			(community, paging.falling()?, paging.keys()),
		)?;
		self.page_of(paging, origins, |origin| {
			self.view(
				"SELECT *, json_quote(target) AS urn FROM actions WHERE origin = ?",
				[origin],
				|row| {
					Ok(Action {
						event: row.get("event")?,
						moderator: self.named(community, row.get("moderator")?)?,
						target: json(row, "urn")?,
						category: row.get("category")?,
						detail: row.get("detail")?,
						time: row.get("time")?,
					})
				},
			)
		})
	}
}
