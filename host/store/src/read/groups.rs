//! Groups, and reading through one: by the reader's choice, or by the operator's overlay.

use super::{Paging, Snapshot, messages::Place};
use crate::{
	Result,
	hiding::DELETABLE,
	lens::Lens,
	sql::{Sql, clamped},
};
use moot_protocol::{
	CommunityId, Hash, Target,
	limits::PAGE_ITEMS,
	views::{Group, Hit, Overlay, Page, Score, Seat, Signed, Verdict, Weighed},
	wiki::subject_key,
};

/// The candidates that one page looks at, so that a group which shows little still answers quickly.
pub(super) const MAX_CANDIDATES: u32 = 2_000;

impl Snapshot<'_> {
	/// The audience of a group's id, or of a member's address or `@handle`.
	fn audience(&self, community: CommunityId, name: &str) -> Result<Option<Target>> {
		if let Ok(id) = name.parse() {
			return Ok(Some(Target::Group(id)));
		}
		let member = self.member_id(community, name.trim_start_matches('@'))?;
		member.map(|member| Ok(Target::Member(self.author(member)?.account))).transpose()
	}

	/// From now on, items carry this group's verdict. Says whether the group exists.
	pub fn read_through(&self, community: CommunityId, group: &str) -> Result<bool> {
		let lens =
			self.audience(community, group)?.map(|audience| Lens::of(self, community, audience));
		Ok(lens.transpose()?.flatten().is_some_and(|lens| self.lens.set(lens).is_ok()))
	}

	pub(super) fn verdict(&self, target: Target, author: i64) -> Result<Option<Verdict>> {
		self.lens.get().map(|lens| lens.verdict(self, target, author)).transpose()
	}

	pub(super) fn verdict_on(
		&self,
		community: CommunityId,
		signed: &Signed,
	) -> Result<Option<Verdict>> {
		if self.lens.get().is_none() {
			return Ok(None);
		}
		self.author_of(community, signed.urn)?
			.map_or(Ok(None), |author| self.verdict(signed.urn, author))
	}

	fn author_of(&self, community: CommunityId, target: Target) -> Result<Option<i64>> {
		let post = |thread, position: u32| {
			let sql = "SELECT author FROM posts JOIN threads ON id = thread WHERE thread = ? AND position = ? AND community = ?";
			self.value(sql, (clamped(thread), position, community))
		};
		match target {
			Target::Message(id) => self.value(
				"SELECT author FROM messages WHERE community = ? AND id = ?",
				(community, id.0),
			),
			Target::Thread(thread) => post(thread, 0),
			Target::Post(thread, position) => post(thread, position),
			Target::Member(_) | Target::Group(_) => Ok(None),
		}
	}

	/// The groups that the host follows.
	pub fn overlays(&self) -> Vec<Overlay> {
		let overlay = |lens: &Lens| match lens.audience {
			Target::Group(group) => Some(Overlay { community: lens.community, group }),
			_ => None,
		};
		self.overlays.iter().filter_map(overlay).collect()
	}

	fn overlays_of(&self, community: CommunityId) -> impl Iterator<Item = &Lens> {
		self.overlays.iter().filter(move |lens| lens.community == community)
	}

	/// Whether an overlay has blacklisted `author`, or scores `item` below 0.
	pub(super) fn rejects(
		&self,
		community: CommunityId,
		item: Option<Target>,
		author: i64,
	) -> Result<bool> {
		for lens in self.overlays_of(community) {
			let verdict = item.map(|item| lens.verdict(self, item, author)).transpose()?;
			if lens.blacklists(self, author)? || verdict.is_some_and(|verdict| verdict.score < 0) {
				return Ok(true);
			}
		}
		Ok(false)
	}

	pub(super) fn rejects_thread(&self, community: CommunityId, thread: u64) -> Result<bool> {
		if self.overlays_of(community).next().is_none() {
			return Ok(false);
		}
		let author = self.author_of(community, Target::Thread(thread))?;
		author.map_or(Ok(false), |author| {
			self.rejects(community, Some(Target::Thread(thread)), author)
		})
	}

	/// An edit goes with its note, and a paragraph with the last article that has it.
	pub(super) fn rejects_message(&self, community: CommunityId, text: i64) -> Result<bool> {
		if self.overlays_of(community).next().is_none() {
			return Ok(false);
		}
		let row =
			self.row("SELECT id, author, kind, target FROM messages WHERE text = ?", [text])?;
		let Some::<(_, _, String, Option<String>)>((id, author, kind, target)) = row else {
			return Ok(false);
		};
		let own = Target::Message(Hash(id));
		match kind.as_str() {
			"Update" => self.rejects(community, target.and_then(|urn| urn.parse().ok()), author),
			"Paragraph" => {
				for lens in self.overlays_of(community) {
					if lens.default_score.max(0) + lens.sum(self, &lens.votes(self, own)?)? < 0 {
						return Ok(true);
					}
				}
				let articles = self.articles_with(community, Hash(id))?;
				let served = articles.iter().map(|(article, _)| self.served(community, *article));
				let is_used = served.collect::<Result<Vec<_>>>()?.iter().any(Option::is_some);
				Ok(!is_used && !articles.is_empty() || self.rejects(community, None, author)?)
			}
			kind => self.rejects(community, DELETABLE.contains(&kind).then_some(own), author),
		}
	}

	/// The listed groups, perhaps only those under a subject or with a member, oldest first.
	pub fn groups(
		&self,
		community: CommunityId,
		subject: Option<&str>,
		member: Option<&str>,
		paging: &Paging,
	) -> Result<Page<Group>> {
		let member = member.map(|name| self.member_id(community, name)).transpose()?;
		let ids = self.column(
			"SELECT id FROM groups WHERE community = ?1 AND listed AND id >= ?2 AND ifnull(subject_key = ?3, ?3 IS NULL)
			AND (NOT ?4 OR EXISTS (SELECT 1 FROM seats WHERE group_id = id AND member = ?5 AND nickname IS NOT NULL))
			ORDER BY id LIMIT ?6",
			(community, paging.rising()?, subject.map(|it| subject_key(it).0), member.is_some(), member.flatten(), paging.keys()),
		)?;
		self.page(paging, ids, |id| *id, |id| self.group_of(community, Target::Group(id)))
	}

	/// The group with this id, or the personal one of the member with this address or `@handle`.
	pub fn group(&self, community: CommunityId, name: &str) -> Result<Option<Group>> {
		self.audience(community, name)?
			.map_or(Ok(None), |audience| self.group_of(community, audience))
	}

	pub(super) fn group_of(
		&self,
		community: CommunityId,
		audience: Target,
	) -> Result<Option<Group>> {
		let (id, account) = match audience {
			Target::Group(id) => (Some(id), None),
			Target::Member(account) => (None, Some(account.0)),
			_ => return Ok(None),
		};
		let sql = "SELECT name, kind, default_score, joining_weight, listed, subject, closed, successor,
				(SELECT count(nickname) FROM seats WHERE group_id = id) AS members
			FROM groups WHERE community = ?1 AND id = ?2 UNION ALL
			SELECT handle, 'Personal', 0, NULL, 0, NULL, 0, NULL, 1 FROM members WHERE community = ?1 AND account = ?3";
		self.view(sql, (community, id.map(clamped), account), |row| {
			Ok(Group {
				audience,
				id,
				name: row.get("name")?,
				kind: row.get("kind")?,
				default_score: row.get("default_score")?,
				joining_weight: row.get("joining_weight")?,
				listed: row.get("listed")?,
				subject: row.get("subject")?,
				closed: row.get("closed")?,
				successor: row.get("successor")?,
				members: row.get("members")?,
			})
		})
	}

	/// The seats of the group through which one reads, by handle.
	pub fn seats(&self, paging: &Paging) -> Result<Option<Page<Seat>>> {
		let Some(lens) = self.lens.get() else { return Ok(None) };
		let (group, account) = match lens.audience {
			Target::Member(account) => (None, Some(account.0)),
			Target::Group(group) => (Some(group), None),
			_ => return Ok(None),
		};
		let seats: Vec<(String, _, _, _, _)> = self.rows(
			"SELECT handle, id, nickname, weight, consents FROM seats JOIN members ON id = member WHERE group_id = ?1 AND handle >= ?4
			UNION ALL SELECT handle, id, handle, 1, 0 FROM members WHERE community = ?2 AND account = ?3 ORDER BY 1 LIMIT ?5",
			(group, lens.community, account, paging.start(String::new())?, paging.keys()),
		)?;
		let load = |(_, member, nickname, weight, consents)| {
			Ok(Some(Seat { member: self.author(member)?, nickname, weight, consents }))
		};
		self.page(paging, seats, |seat| seat.0.clone(), load).map(Some)
	}

	/// Why an item that the host serves has its score in the group through which one reads.
	pub fn score(&self, target: Target) -> Result<Option<Score>> {
		let Some(lens) = self.lens.get() else { return Ok(None) };
		let target =
			if let Target::Post(thread, 0) = target { Target::Thread(thread) } else { target };
		let (Some(author), true) =
			(self.author_of(lens.community, target)?, self.shows(lens.community, target)?)
		else {
			return Ok(None);
		};
		self.explain(
			lens,
			lens.default_score,
			&lens.votes(self, target)?,
			lens.blacklists(self, author)?,
		)
		.map(Some)
	}

	pub(super) fn explain(
		&self,
		lens: &Lens,
		base: i64,
		votes: &[(i64, i64)],
		blacklisted: bool,
	) -> Result<Score> {
		let (score, mut weighed) = (base + lens.sum(self, votes)?, Vec::new());
		for &(member, sum) in votes {
			if let Some(weight) =
				lens.weight(self, member)?.filter(|_| weighed.len() < PAGE_ITEMS as usize)
			{
				weighed.push(Weighed { member: self.author(member)?, weight, sum });
			}
		}
		weighed.sort_by(|one, other| one.member.handle.cmp(&other.member.handle));
		Ok(Score {
			base,
			votes: weighed,
			blacklisted,
			verdict: Verdict { score, shows: score > 0 && !blacklisted },
		})
	}

	/// What members have posted or reposted to the group through which one reads, and it shows.
	///
	/// The newest comes first, each by the first time that it was posted there.
	pub fn group_items(&self, paging: &Paging) -> Result<Option<Page<Hit>>> {
		let Some(lens) = self.lens.get() else { return Ok(None) };
		let Place(time, id) = paging.start(Place::LAST)?;
		let mut statement = self.connection.prepare_cached(
			"SELECT published, id, votee FROM messages INDEXED BY messages_as_posts
			WHERE community = ?1 AND audience = ?2 AND vote IS NOT NULL AND kind NOT IN ('Like', 'Dislike')
			AND published <= ?3 AND (published < ?3 OR id <= ?4) AND NOT hidden ORDER BY published DESC, id DESC",
		)?;
		let candidates =
			statement.query_map((lens.community, &lens.urn, time, id.0), |row| row.try_into())?;
		let mut items = Vec::new();
		for (candidate, looked) in candidates.zip(0..) {
			let (published, id, votee): (_, _, String) = candidate?;
			if self.is_full(paging, items.len()) || looked == MAX_CANDIDATES {
				return Ok(Some(Page {
					items,
					next: Some(Place(published, Hash(id)).to_string()),
				}));
			}
			let Ok(target) = votee.parse() else { continue };
			if self.posters(lens, target)?.first().is_some_and(|(_, first)| *first == id) {
				items.extend(self.hit(lens.community, target)?.filter(Hit::shows));
			}
		}
		Ok(Some(Page { items, next: None }))
	}

	/// The group's members who have posted or reposted `target` to it, each with that message, oldest first.
	pub(super) fn posters(&self, lens: &Lens, target: Target) -> Result<Vec<(i64, [u8; 32])>> {
		let rows = self.rows::<(i64, _)>(
			"SELECT author, id FROM messages INDEXED BY messages_as_votes WHERE community = ? AND audience = ? AND votee = ?
			AND vote IS NOT NULL AND vote > 0 AND NOT hidden AND kind != 'Like' ORDER BY published, id",
			(lens.community, &lens.urn, target.to_string()),
		)?;
		let belongs =
			|row: (i64, _)| lens.lets_post(self, row.0).map(|may| may.then_some(row)).transpose();
		rows.into_iter().filter_map(belongs).collect()
	}
}
