//! What a message can do.

use crate::{
	MessageId, Target,
	wiki::{Article, Change},
};

/// What a message does.
#[derive(Clone, Debug, Eq, PartialEq)]
#[allow(missing_docs, reason = "each variant describes its fields")]
pub enum Activity {
	/// Makes a note with this `content`, perhaps `in_reply_to` a message or a post.
	Create { content: String, in_reply_to: Option<Target> },
	/// Gives the author's own `note` new `content`.
	Update { note: MessageId, content: String },
	/// Withdraws the author's own note, article or paragraph.
	Delete(MessageId),
	/// Likes a message, thread or post. In a group, it is a vote of +1.
	Like(Target),
	/// A vote of -1 in a group.
	Dislike(Target),
	/// Passes a message, thread or post on to readers. In a group, it is a repost.
	Announce(Target),
	/// Takes back the author's own `Like`, `Announce` or `Flag`. It has no effect on a group's votes.
	Undo(MessageId),
	/// Reports `target` to the enforcers, for this `reason`.
	Flag { target: Target, reason: String },
	/// Makes a paragraph with this text, for articles to place.
	Paragraph(String),
	/// Makes an article.
	Article(Article),
	/// Adds `changes` to an `article`.
	Modification { article: MessageId, changes: Vec<Change> },
}

impl Activity {
	/// Its ActivityStreams type, or for the wiki's messages that of its object.
	pub fn kind(&self) -> &'static str {
		match self {
			Self::Create { .. } => "Create",
			Self::Update { .. } => "Update",
			Self::Delete(_) => "Delete",
			Self::Like(_) => "Like",
			Self::Dislike(_) => "Dislike",
			Self::Announce(_) => "Announce",
			Self::Undo(_) => "Undo",
			Self::Flag { .. } => "Flag",
			Self::Paragraph(_) => "Paragraph",
			Self::Article(_) => "Article",
			Self::Modification { .. } => "Modification",
		}
	}

	/// What it acts on or answers.
	pub fn target(&self) -> Option<Target> {
		match self {
			Self::Create { in_reply_to, .. } => *in_reply_to,
			Self::Update { note: id, .. }
			| Self::Modification { article: id, .. }
			| Self::Delete(id)
			| Self::Undo(id) => Some(Target::Message(*id)),
			Self::Like(target)
			| Self::Dislike(target)
			| Self::Announce(target)
			| Self::Flag { target, .. } => Some(*target),
			Self::Paragraph(_) => None,
			Self::Article(article) => article.in_reply_to(),
		}
	}

	/// The text of the note or the paragraph that it makes or changes.
	pub fn content(&self) -> Option<&str> {
		match self {
			Self::Create { content, .. }
			| Self::Update { content, .. }
			| Self::Paragraph(content) => Some(content),
			_ => None,
		}
	}

	/// The paragraphs that it places, in the order of their slots.
	pub fn paragraphs(&self) -> Vec<MessageId> {
		match self {
			Self::Article(article) => article.paragraphs.clone(),
			Self::Modification { changes, .. } => {
				changes.iter().flat_map(|change| change.placed().1).copied().collect()
			}
			_ => Vec::new(),
		}
	}
}
