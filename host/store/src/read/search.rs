//! Lists of posts from many threads: by their words, their author, or whom they address.

use super::{Paging, Snapshot};
use crate::{
	Result,
	sql::Sql,
	texts::{index_row, index_rows},
	words,
};
use moot_protocol::{
	CommunityId, Hash, Target,
	views::{Hit, Page},
};

/// The matches that one page looks at. Old revisions and hidden text are among them.
const MAX_MATCHES: usize = 5_000;

impl Snapshot<'_> {
	/// The posts, titles, notes and paragraphs with every word of `query`, newest first.
	///
	/// Call [`Store::index`](crate::Store::index) first. A ranking by relevance would have to read
	/// every match, and so would grow with the community.
	pub fn search(
		&self,
		community: CommunityId,
		query: &str,
		paging: &Paging,
	) -> Result<Page<Hit>> {
		let (rows, mut items) = (index_rows(community), Vec::new());
		let start = index_row(community, paging.falling()?.clamp(0, rows.end() - rows.start()));
		let Some(query) = words::query(query) else { return Ok(Page { items, next: None }) };
		let mut statement = self.connection.prepare_cached(
			"SELECT rowid - ?2 FROM search WHERE search MATCH ?1 AND rowid BETWEEN ?2 AND ?3 ORDER BY rowid DESC",
		)?;
		for (looked, text) in
			statement.query_map((&query, rows.start(), start), |row| row.get(0))?.enumerate()
		{
			let text: i64 = text?;
			let is_full = self.is_full(paging, items.len());
			let target = match self.current_owner(community, text)? {
				Some(Target::Post(thread, 0))
					if self.matched_before(community, thread, text, &query)? =>
				{
					None
				}
				owner => owner,
			};
			if looked == MAX_MATCHES || is_full && target.is_some() {
				return Ok(Page { items, next: Some(text.to_string()) });
			}
			items.extend(target.map(|target| self.hit(community, target)).transpose()?.flatten());
		}
		Ok(Page { items, next: None })
	}

	/// Whether the newer of a thread's title and its opening post matches too, and `text` is the older.
	fn matched_before(
		&self,
		community: CommunityId,
		thread: u64,
		text: i64,
		query: &str,
	) -> Result<bool> {
		let sql = "SELECT max(title, text) FROM threads JOIN posts ON thread = threads.id AND position = 0
			WHERE threads.id = ?";
		let Some(newer) = self.value(sql, [thread])?.filter(|newer| *newer != text) else {
			return Ok(false);
		};
		self.exists(
			"SELECT 1 FROM search WHERE search MATCH ? AND rowid = ?",
			(query, index_row(community, newer)),
		)
	}

	/// The post whose current text or title this is, or the note that it makes or edits.
	fn current_owner(&self, community: CommunityId, text: i64) -> Result<Option<Target>> {
		let post = self.row(
			"SELECT thread, position FROM texts JOIN posts USING (thread, position) JOIN threads ON threads.id = thread
			WHERE texts.id = ?1 AND ?1 IN (posts.text, threads.title)",
			[text],
		)?;
		if let Some((thread, position)) = post {
			return Ok(Some(Target::Post(thread, position)));
		}
		let message = self.row::<(_, Option<String>)>(
			"SELECT id, iif(kind = 'Update', target, NULL) FROM messages WHERE text = ? AND community = ? AND NOT hidden",
			(text, community),
		)?;
		let Some((id, edited)) = message else { return Ok(None) };
		let note = match edited.and_then(|urn| urn.parse().ok()) {
			Some(Target::Message(note)) => note,
			_ => Hash(id),
		};
		let is_current = self.last_edit(community, note)?.unwrap_or(note) == Hash(id);
		Ok(is_current.then_some(Target::Message(note)))
	}

	/// Nothing for a placeholder.
	pub(crate) fn hit(&self, community: CommunityId, target: Target) -> Result<Option<Hit>> {
		Ok(match target {
			Target::Message(id) => match self.note(community, id)? {
				None => self.wiki_hit(community, id)?,
				note => Some(Hit { note, ..Hit::default() }),
			},
			Target::Thread(thread) => self.hit(community, Target::Post(thread, 0))?,
			Target::Post(thread, position) => match self.post(community, thread, position)? {
				Some(post) if post.withheld.is_none() => Some(Hit {
					thread: self.thread(community, thread)?,
					post: Some(post),
					..Hit::default()
				}),
				_ => None,
			},
			Target::Member(_) | Target::Group(_) => None,
		})
	}

	fn member_hits(
		&self,
		sql: &'static str,
		community: CommunityId,
		member: &str,
		paging: &Paging,
	) -> Result<Option<Page<Hit>>> {
		let Some(member) = self.member_id(community, member)? else { return Ok(None) };
		let found: Vec<(i64, _, _)> = self.rows(sql, (member, paging.falling()?, paging.keys()))?;
		let load = |(_, thread, position)| self.hit(community, Target::Post(thread, position));
		self.page(paging, found, |key| key.0, load).map(Some)
	}

	/// A member's posts, newest first.
	pub fn posts_by(
		&self,
		community: CommunityId,
		member: &str,
		paging: &Paging,
	) -> Result<Option<Page<Hit>>> {
		let sql = "SELECT origin, thread, position FROM posts WHERE author = ? AND origin <= ? AND NOT banned
			ORDER BY origin DESC LIMIT ?";
		self.member_hits(sql, community, member, paging)
	}

	/// The posts that answer or mention a member, newest first.
	pub fn posts_for(
		&self,
		community: CommunityId,
		member: &str,
		paging: &Paging,
	) -> Result<Option<Page<Hit>>> {
		let sql = "SELECT origin, thread, position FROM notices WHERE member = ? AND origin <= ?
			ORDER BY origin DESC LIMIT ?";
		self.member_hits(sql, community, member, paging)
	}
}
