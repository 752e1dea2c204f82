//! Articles, and the paragraphs that each view of one shows.

use super::{
	Paging, Snapshot,
	groups::MAX_CANDIDATES,
	messages::{Place, statement},
};
use crate::{
	Result,
	layout::{Layout, Placed},
	lens::{Lens, Votes},
	sql::Sql,
};
use moot_protocol::{
	Activity, CommunityId, Hash, MessageId, Statement, Target,
	views::{Article, Group, Hit, Page, Paragraph, Signed},
	wiki::subject_key,
};
use std::collections::HashMap;

/// Which articles to list.
#[derive(Clone, Debug, Default)]
pub struct ArticleFilter {
	/// Only those on this subject.
	pub subject: Option<String>,
	/// Only the answers to this article or paragraph. With neither, those on any subject.
	pub answering: Option<Target>,
	/// Only those by the member with this handle or address.
	pub author: Option<String>,
}

/// What a group's members have said of an article's paragraphs.
struct Poll<'a> {
	lens: &'a Lens,
	/// For each source, whether it was made in the group by someone who may post there.
	counts: Vec<bool>,
	/// Who has posted or reposted the article to the group.
	posters: Votes,
	votes: HashMap<MessageId, Votes>,
}

fn add(votes: &mut Votes, member: i64, vote: i64) {
	match votes.iter_mut().find(|(voter, _)| *voter == member) {
		Some((_, sum)) => *sum += vote,
		None => votes.push((member, vote)),
	}
}

impl Snapshot<'_> {
	/// Articles, newest first. Through a group, only those that it shows, so the first answers its subject.
	pub fn articles(
		&self,
		community: CommunityId,
		filter: &ArticleFilter,
		paging: &Paging,
	) -> Result<Option<Page<Article>>> {
		let author =
			filter.author.as_ref().map(|name| self.member_id(community, name)).transpose()?;
		if author == Some(None) {
			return Ok(None);
		}
		let Place(time, id) = paging.start(Place::LAST)?;
		let wide = Paging { limit: MAX_CANDIDATES, ..paging.clone() };
		let places = match &filter.subject {
			Some(subject) => self.rows(
				"SELECT published, id FROM messages INDEXED BY messages_by_subject WHERE community = ?1 AND subject = ?2
				AND published <= ?3 AND (published < ?3 OR id <= ?4) AND NOT hidden ORDER BY published DESC, id DESC LIMIT ?5",
				(community, subject_key(subject).0, time, id.0, wide.keys()),
			)?,
			None => self.places((community, "Article"), filter.answering, &wide)?,
		};
		let mut items = Vec::new();
		for ((published, id), looked) in places.into_iter().zip(0..) {
			if self.is_full(paging, items.len()) || looked == MAX_CANDIDATES {
				return Ok(Some(Page {
					items,
					next: Some(Place(published, Hash(id)).to_string()),
				}));
			}
			let sql = "SELECT author FROM messages WHERE community = ? AND id = ? AND target IS ? AND author = ifnull(?, author)";
			let Some(by) = self.value(
				sql,
				(community, id, filter.answering.map(|it| it.to_string()), author.flatten()),
			)?
			else {
				continue;
			};
			if self.verdict(Target::Message(Hash(id)), by)?.is_none_or(|verdict| verdict.shows) {
				items.extend(self.article(community, Hash(id))?);
			}
		}
		Ok(Some(Page { items, next: None }))
	}

	/// One article.
	pub fn article(&self, community: CommunityId, id: MessageId) -> Result<Option<Article>> {
		let Some(signed) = self.message(community, id)? else { return Ok(None) };
		let Statement {
			activity: Activity::Article(article),
			audience: Some(audience),
			published,
			..
		} = statement(&signed)?
		else {
			return Ok(None);
		};
		let group = if let Target::Group(group) = audience {
			Some(crate::sql::clamped(group))
		} else {
			None
		};
		let byline: Option<Option<String>> = self.value(
			"SELECT iif(? AND weight > 0, name, nickname) FROM seats JOIN groups ON groups.id = group_id
			JOIN members ON members.id = member WHERE group_id = ? AND members.community = ? AND account = ?",
			(article.as_group, group, community, signed.author.account.0),
		)?;
		Ok(Some(Article {
			subject: article.subject().map(Into::into),
			in_reply_to: article.in_reply_to(),
			title: article.title,
			audience,
			byline: byline.flatten().unwrap_or_else(|| signed.author.handle.clone()),
			published,
			modifications: self.count(community, signed.urn, "Modification")?,
			replies: self.count(community, signed.urn, "Article")?,
			reposted_in: self.reposters(community, signed.urn)?,
			verdict: self.verdict_on(community, &signed)?,
			signed,
		}))
	}

	fn reposters(&self, community: CommunityId, article: Target) -> Result<Vec<Group>> {
		let groups = self.column(
			"SELECT DISTINCT groups.id FROM messages INDEXED BY messages_by_target
			JOIN groups ON audience LIKE 'urn:moot:group:%' AND groups.id = CAST(substr(audience, 16) AS INTEGER)
			JOIN seats ON group_id = groups.id AND member = author
			WHERE messages.community = ? AND target = ? AND messages.kind = 'Announce' AND NOT hidden AND listed AND weight >= 0
			ORDER BY groups.id LIMIT 20",
			(community, article.to_string()),
		)?;
		groups
			.into_iter()
			.filter_map(|id| self.group_of(community, Target::Group(id)).transpose())
			.collect()
	}

	/// An article's modifications in all groups, newest first.
	pub fn history(
		&self,
		community: CommunityId,
		article: MessageId,
		paging: &Paging,
	) -> Result<Option<Page<Signed>>> {
		let list =
			|| self.messages(community, "Modification", Some(Target::Message(article)), paging);
		self.article_row(community, article)?.map(|_| list()).transpose()
	}

	fn article_row(&self, community: CommunityId, article: MessageId) -> Result<Option<i64>> {
		let Some((text, ..)) = self.served(community, article)? else { return Ok(None) };
		self.value("SELECT text FROM messages WHERE text = ? AND kind = 'Article'", [text])
	}

	fn poll_of<'a>(&self, lens: &'a Lens, article: MessageId, layout: &Layout) -> Result<Poll<'a>> {
		let counts = layout.sources.iter().enumerate().map(|(at, source)| {
			Ok(at == 0
				|| source.audience == Some(lens.audience) && lens.lets_post(self, source.author)?)
		});
		let mut posters = Vec::from_iter(
			self.posters(lens, Target::Message(article))?
				.into_iter()
				.map(|(member, _)| (member, 1)),
		);
		posters.sort();
		posters.dedup();
		let mut votes = HashMap::<_, Votes>::new();
		let cast = self.rows::<(String, _, _)>(
			"SELECT votee, author, sum(vote) FROM messages INDEXED BY messages_by_context
			WHERE community = ? AND context = ? AND audience = ? AND vote IS NOT NULL AND NOT hidden GROUP BY votee, author",
			(lens.community, article.0, &lens.urn),
		)?;
		for (votee, member, sum) in cast {
			if let Ok(Target::Message(paragraph)) = votee.parse() {
				votes.entry(paragraph).or_default().push((member, sum));
			}
		}
		Ok(Poll { lens, counts: counts.collect::<Result<_>>()?, posters, votes })
	}

	/// A slot's base score, and each member's votes on it. To place it is a vote of +1, and to mark it one of -1.
	fn weigh(
		&self,
		poll: &Poll,
		layout: &Layout,
		placed: &Placed,
		votes: &mut Votes,
	) -> Result<i64> {
		let (placer, mut has_default) =
			(layout.sources[placed.source].author, poll.counts[placed.source]);
		votes.clear();
		match placed.source {
			0 => votes.extend(&poll.posters),
			_ => votes.extend(has_default.then_some((placer, 1))),
		}
		let markers = placed
			.marks
			.iter()
			.filter(|source| poll.counts[**source])
			.map(|source| layout.sources[*source].author);
		for (at, marker) in markers.clone().enumerate() {
			if !markers.clone().take(at).any(|earlier| earlier == marker) {
				add(votes, marker, -1);
				has_default &= marker != placer && poll.lens.weight(self, marker)? <= Some(0);
			}
		}
		poll.votes
			.get(&placed.paragraph)
			.into_iter()
			.flatten()
			.for_each(|(member, sum)| add(votes, *member, *sum));
		Ok(if has_default { poll.lens.default_score } else { 0 })
	}

	/// For each slot, whether it shows. A paragraph that would show twice does so where it was last put.
	fn showing(&self, layout: &Layout, poll: Option<&Poll>) -> Result<Vec<bool>> {
		let (by, mut votes) = (|source: &usize| layout.sources[*source].author, Votes::new());
		let (mut shown, mut last) = (vec![false; layout.slots.len()], HashMap::<_, usize>::new());
		for (at, placed) in layout.slots.iter().enumerate() {
			let shows = match poll {
				Some(poll) => {
					self.weigh(poll, layout, placed, &mut votes)? + poll.lens.sum(self, &votes)? > 0
						&& !poll.lens.blacklists(self, by(&placed.source))?
				}
				None => {
					by(&placed.source) == by(&0)
						&& !placed.marks.iter().any(|source| by(source) == by(&0))
				}
			};
			if shows {
				let kept = last.entry(placed.paragraph).or_insert(at);
				*kept = if layout.slots[*kept].source < placed.source { at } else { *kept };
			}
		}
		last.into_values().for_each(|at| shown[at] = true);
		Ok(shown)
	}

	fn paragraph(
		&self,
		community: CommunityId,
		layout: &Layout,
		poll: Option<&Poll>,
		at: usize,
		shows: bool,
	) -> Result<Option<Paragraph>> {
		let placed = &layout.slots[at];
		let Some(signed) = self.message(community, placed.paragraph)? else { return Ok(None) };
		let Activity::Paragraph(content) = statement(&signed)?.activity else { return Ok(None) };
		let score = poll.map(|poll| {
			let mut votes = Votes::new();
			let base = self.weigh(poll, layout, placed, &mut votes)?;
			let writer =
				self.served(community, placed.paragraph)?.map_or(0, |(_, author, _)| author);
			let blacklisted = poll.lens.blacklists(self, writer)?
				|| poll.lens.blacklists(self, layout.sources[placed.source].author)?;
			self.explain(poll.lens, base, &votes, blacklisted)
		});
		let (score, replies) = (score.transpose()?, self.count(community, signed.urn, "Article")?);
		let shows = shows && score.as_ref().is_none_or(|score| !score.blacklisted);
		Ok(Some(Paragraph { slot: placed.slot, signed, content, shows, score, replies }))
	}

	/// The paragraphs of an article for which `wanted` holds, by their id and whether they show.
	fn select(
		&self,
		(community, article): (CommunityId, MessageId),
		lens: Option<&Lens>,
		paging: &Paging,
		wanted: impl Fn(MessageId, bool) -> bool,
	) -> Result<Option<Page<Paragraph>>> {
		let Some(text) = self.article_row(community, article)? else { return Ok(None) };
		let layout = self.layouts.of(self, community, article, text)?;
		let poll = lens.map(|lens| self.poll_of(lens, article, &layout)).transpose()?;
		let shown = self.showing(&layout, poll.as_ref())?;
		let places = (paging.start(0)?..shown.len())
			.filter(|at| wanted(layout.slots[*at].paragraph, shown[*at]));
		let load = |at| {
			let found = self.paragraph(community, &layout, poll.as_ref(), at, shown[at])?;
			Ok(found.filter(|it| wanted(it.signed.id, it.shows)))
		};
		self.page(paging, places.take(paging.keys() as usize).collect(), |at| *at, load).map(Some)
	}

	/// The paragraphs that show, in order, or else `all` that the article has ever had.
	///
	/// Through a group, its votes decide. Otherwise the modifications of the article's author do.
	pub fn paragraphs(
		&self,
		community: CommunityId,
		article: MessageId,
		all: bool,
		paging: &Paging,
	) -> Result<Option<Page<Paragraph>>> {
		self.select((community, article), self.lens.get(), paging, |_, shows| shows || all)
	}

	/// The articles that have had a paragraph, each with the group in which it was put there.
	pub(super) fn articles_with(
		&self,
		community: CommunityId,
		paragraph: MessageId,
	) -> Result<Vec<(MessageId, String)>> {
		let rows = self.rows(
			"SELECT article, audience FROM placements CROSS JOIN messages ON text = message
			WHERE paragraph = ? AND community = ? AND NOT hidden ORDER BY published, id LIMIT 8",
			(paragraph.0, community),
		)?;
		Ok(rows.into_iter().map(|(article, audience)| (Hash(article), audience)).collect())
	}

	/// An article; or a paragraph, in an article that shows it. Without a group to read through, that is
	/// by its author's view or by that of the group in which the paragraph was put there.
	pub(super) fn wiki_hit(&self, community: CommunityId, id: MessageId) -> Result<Option<Hit>> {
		if let article @ Some(_) = self.article(community, id)? {
			return Ok(Some(Hit { article, ..Hit::default() }));
		}
		for (article, audience) in self.articles_with(community, id)? {
			let own = audience
				.parse()
				.map_or(Ok(None), |audience| Lens::of(self, community, audience))?;
			let views =
				self.lens.get().map_or_else(|| vec![None, own.as_ref()], |lens| vec![Some(lens)]);
			for lens in views {
				let page = self.select(
					(community, article),
					lens,
					&Paging { cursor: None, limit: 1 },
					|it, shows| shows && it == id,
				)?;
				if let paragraph @ Some(_) = page.and_then(|page| page.items.into_iter().next()) {
					return Ok(Some(Hit {
						article: self.article(community, article)?,
						paragraph,
						..Hit::default()
					}));
				}
			}
		}
		Ok(None)
	}
}
