//! Categories, threads and posts.

use super::{Article, Author, Note, Paragraph, Verdict};
use crate::Target;

views! {
	/// A category.
	pub struct Category {
		/// Its id.
		pub id: u64,
		/// The category above it.
		pub parent: Option<u64>,
		/// Its title.
		pub title: String,
		/// What it is for.
		pub description: String,
		/// `Record` or `Light`.
		pub custody: String,
		/// Whether it, or one above it, is archived.
		pub archived: bool,
		/// The threads that it lists.
		pub threads: u64,
		/// The posts that those show.
		pub posts: u64,
		/// The members assigned to it.
		pub moderators: Vec<Author>,
		/// The threads that it shows first.
		pub stickies: Vec<u64>,
	}

	/// A thread.
	pub struct Thread {
		/// Its id.
		pub id: u64,
		/// Its name in messages and receipts.
		pub urn: Target,
		/// Where it is, or where it was when it left the chain's state.
		pub category: u64,
		/// Who opened it, unless they or their opening post are banned.
		pub author: Option<Author>,
		/// Its title, unless that is withheld.
		pub title: Option<String>,
		/// When it was opened.
		pub created: i64,
		/// When the last post that it shows was added.
		pub active: i64,
		/// The posts that it shows.
		pub posts: u32,
		/// The position of the last of them.
		pub last_position: u32,
		/// Whether it, or its category, is archived.
		pub archived: bool,
		/// Whether it has left the chain's state, and takes no more posts.
		pub closed: bool,
		/// Its poll.
		pub poll: Option<Poll>,
		/// Why its title and poll are missing.
		pub withheld: Option<Withheld>,
		/// What the group through which one reads makes of it.
		pub verdict: Option<Verdict>,
	}

	/// A poll.
	pub struct Poll {
		/// The question.
		pub description: String,
		/// The answers.
		pub alternatives: Vec<String>,
		/// The votes for each.
		#[serde(default)]
		pub votes: Vec<u32>,
		/// The first block in which nobody can vote.
		pub deadline: u32,
	}

	/// A vote in a poll.
	pub struct PollVote {
		/// The voter.
		pub member: Author,
		/// Their answer, from 0.
		pub alternative: u32,
	}

	/// A post, or its placeholder.
	pub struct Post {
		/// Its name in messages and receipts.
		pub urn: Target,
		/// Its thread.
		pub thread: u64,
		/// Its place there.
		pub position: u32,
		/// Who wrote it.
		pub author: Author,
		/// Its current text, unless that is withheld.
		pub text: Option<String>,
		/// The position of the post that it answers.
		pub reply_to: Option<u32>,
		/// Whether its author can edit it.
		pub editable: bool,
		/// Counts its edits.
		pub revision: u32,
		/// When it was added.
		pub created: i64,
		/// When its current text was written.
		pub edited: i64,
		/// Its 20 commonest reactions.
		pub reactions: Vec<ReactionCount>,
		/// Why its text is missing.
		pub withheld: Option<Withheld>,
		/// What the group through which one reads makes of it.
		pub verdict: Option<Verdict>,
	}

	/// Stands in the place of text.
	pub struct Withheld {
		/// Why.
		pub cause: Cause,
		/// Who moderated it.
		pub moderator: Option<Author>,
		/// Their reasons.
		pub rationale: Option<String>,
	}

	/// Why text is missing.
	#[derive(Copy, Eq)]
	pub enum Cause {
		/// A moderator removed it.
		Moderated,
		/// Its author hid it.
		Hidden,
		/// A thread's opening post is banned, and others' replies remain.
		Banned,
		/// It was erased under a ban that has ended, and is being fetched from the chain.
		Restoring,
	}

	/// One text of a post.
	pub struct Revision {
		/// The post.
		pub urn: Target,
		/// Who wrote it.
		pub author: Author,
		/// Its number, from 0.
		pub revision: u32,
		/// The text.
		pub text: String,
		/// When it was written.
		pub time: i64,
	}

	/// How many members gave a post one reaction.
	pub struct ReactionCount {
		/// The reaction.
		pub value: u32,
		/// The members.
		pub count: u32,
	}

	/// A member's reaction to a post.
	pub struct Reaction {
		/// The member.
		pub member: Author,
		/// The reaction.
		pub value: u32,
	}

	/// Something that a moderator did.
	pub struct Action {
		/// The name of the chain's event, such as `PostModerated`.
		pub event: String,
		/// Who did it.
		pub moderator: Author,
		/// The thread or post that it concerns.
		pub target: Option<Target>,
		/// The category that it concerns, or that a thread moved to.
		pub category: Option<u64>,
		/// What became `archived`, `reopened`, `deleted` or `undeleted`, or else the moderator's rationale.
		pub detail: Option<String>,
		/// When.
		pub time: i64,
	}

	/// A post with its thread, a note, or an article.
	#[derive(Default)]
	pub struct Hit {
		/// The thread of the post.
		pub thread: Option<Thread>,
		/// The post.
		pub post: Option<Post>,
		/// The note.
		pub note: Option<Note>,
		/// The article.
		pub article: Option<Article>,
		/// The paragraph of it that a search has found.
		pub paragraph: Option<Paragraph>,
	}
}

impl Hit {
	/// Whether the group through which one reads shows it.
	pub fn shows(&self) -> bool {
		let verdicts = [
			self.post.as_ref().and_then(|it| it.verdict),
			self.note.as_ref().and_then(|it| it.verdict),
			self.article.as_ref().and_then(|it| it.verdict),
		];
		verdicts.into_iter().flatten().all(|verdict| verdict.shows)
	}
}
