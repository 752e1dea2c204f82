//! Groups, their scores, and the wiki.

use super::{Author, Signed};
use crate::{Target, wiki::Slot};

views! {
	/// A moderation group.
	pub struct Group {
		/// Its name in messages: that of its member, if it is a personal one.
		pub audience: Target,
		/// Its id, unless it is a personal one.
		pub id: Option<u64>,
		/// Its name, or its member's handle.
		pub name: String,
		/// `Public`, `Moderated`, `ReadOnly` or `Personal`.
		pub kind: String,
		/// The score of an item on which nobody has voted.
		pub default_score: i64,
		/// The weight of those who join by themselves, if anyone may.
		pub joining_weight: Option<i64>,
		/// Whether hosts list it.
		pub listed: bool,
		/// The subject under which it is found.
		pub subject: Option<String>,
		/// Whether it takes no more changes.
		pub closed: bool,
		/// The group that its readers should follow instead.
		pub successor: Option<u64>,
		/// Its present members.
		pub members: u32,
	}

	/// A member's place in a group.
	pub struct Seat {
		/// The member.
		pub member: Author,
		/// Their name there, unless they have left.
		pub nickname: Option<String>,
		/// What their vote counts for.
		pub weight: i64,
		/// Whether they consent to the group's being listed.
		pub consents: bool,
	}

	/// What the group through which one reads makes of an item.
	#[derive(Copy)]
	pub struct Verdict {
		/// Its score.
		pub score: i64,
		/// Whether that is above 0, and its author's weight is not negative.
		pub shows: bool,
	}

	/// Why an item has its score.
	pub struct Score {
		/// The group's default score, or 0 for a paragraph that gets none.
		pub base: i64,
		/// The first 500 members who have voted on it.
		pub votes: Vec<Weighed>,
		/// Whether its author's weight is negative.
		pub blacklisted: bool,
		/// What that comes to.
		pub verdict: Verdict,
	}

	/// One member's votes on an item.
	pub struct Weighed {
		/// The member.
		pub member: Author,
		/// Their weight in the group. Only a positive one counts.
		pub weight: i64,
		/// The sum of their votes. It counts as -1, 0 or 1.
		pub sum: i64,
	}

	/// An article, without its paragraphs.
	pub struct Article {
		/// The message that made it.
		pub signed: Signed,
		/// Its title.
		pub title: Option<String>,
		/// The subject that it answers.
		pub subject: Option<String>,
		/// The article or paragraph that it answers instead.
		pub in_reply_to: Option<Target>,
		/// The group in which it was written.
		pub audience: Target,
		/// Its author's nickname there, or the group's name, or else their handle.
		pub byline: String,
		/// When its author says that they wrote it.
		pub published: i64,
		/// Its modifications, in all groups.
		pub modifications: u32,
		/// The articles that answer it.
		pub replies: u32,
		/// The first 20 listed groups that have reposted it.
		pub reposted_in: Vec<Group>,
		/// What the group through which one reads makes of it.
		pub verdict: Option<Verdict>,
	}

	/// A paragraph in an article.
	pub struct Paragraph {
		/// Its place.
		pub slot: Slot,
		/// The message that has its text, and names who wrote it.
		pub signed: Signed,
		/// Its text, in Markdown.
		pub content: String,
		/// Whether it shows in the view that was asked for.
		pub shows: bool,
		/// Why, in the wiki view.
		pub score: Option<Score>,
		/// The articles that answer it.
		pub replies: u32,
	}
}
