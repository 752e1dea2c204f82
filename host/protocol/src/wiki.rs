//! Articles and their modifications. `docs/wiki.md` has the rules.

use crate::{Hash, MessageId, Target, Unreadable, ids::written_as_text, receipt::blake2};
use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};
use unicode_normalization::UnicodeNormalization;

/// Bytes of a paragraph.
pub const PARAGRAPH_BYTES: usize = 8 * 1_024;
/// The paragraphs that one message places, and the changes in one modification.
pub const PARAGRAPHS: usize = 500;
/// Bytes of a subject or a title.
pub const NAME_BYTES: usize = 200;
/// The articles above one that answers another.
pub const DEPTH: usize = 8;
/// The modifications of one article that a host takes from its clients.
pub const MODIFICATIONS: u32 = 10_000;

/// The same for all ways of writing a subject that differ only in case, spaces or Unicode normal form.
///
/// Hosts store these keys, so a change here needs a migration of their databases.
pub fn subject_key(subject: &str) -> Hash {
	let folded: String = subject.nfd().collect::<String>().to_lowercase().chars().nfc().collect();
	blake2(Vec::from_iter(folded.split_whitespace()).join(" ").as_bytes())
}

/// What an article answers.
#[derive(Clone, Debug, Eq, PartialEq)]
pub enum Question {
	/// A public name.
	Subject(String),
	/// An article, or a paragraph.
	Message(MessageId),
}

/// An article as it was first written.
#[derive(Clone, Debug, Eq, PartialEq)]
pub struct Article {
	/// What it answers.
	pub answers: Question,
	/// Its title, if that is not just its subject.
	pub title: Option<String>,
	/// Its paragraphs in order. Each is a message of its own.
	pub paragraphs: Vec<MessageId>,
	/// Whether to show it under its group's name, while its author has a positive weight there.
	pub as_group: bool,
}

impl Article {
	/// Its subject, if it answers one.
	pub fn subject(&self) -> Option<&str> {
		if let Question::Subject(subject) = &self.answers { Some(subject) } else { None }
	}

	/// The article or paragraph that it answers otherwise.
	pub fn in_reply_to(&self) -> Option<Target> {
		if let Question::Message(id) = self.answers { Some(Target::Message(id)) } else { None }
	}
}

/// A paragraph's place in an article: the message that put it there, and which of that one's it is.
///
/// A place is named by a hash, so no message can refer to a later one, and none can take another's.
#[derive(Clone, Copy, Eq, Hash, Ord, PartialEq, PartialOrd)]
pub struct Slot(pub MessageId, pub u16);

written_as_text!(Slot, "A message's id, a slash, and a number from 0");

impl fmt::Display for Slot {
	fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
		write!(formatter, "{}/{}", self.0, self.1)
	}
}

impl FromStr for Slot {
	type Err = Unreadable;

	fn from_str(text: &str) -> Result<Self, Unreadable> {
		let read = |(id, index): (&str, &str)| Some(Self(id.parse().ok()?, index.parse().ok()?));
		text.split_once('/').and_then(read).ok_or(Unreadable("a slot, such as 0x…/0"))
	}
}

/// One step of a modification. None takes anything away: it only marks.
#[derive(Clone, Debug, Deserialize, Eq, PartialEq, Serialize)]
#[serde(untagged, deny_unknown_fields)]
#[allow(missing_docs, reason = "each variant describes its fields")]
pub enum Change {
	/// Puts paragraphs `after` a slot, or at the start.
	Insert { insert: Vec<MessageId>, after: Option<Slot> },
	/// Marks a slot as replaced `with` paragraphs, which follow it.
	Replace { replace: Slot, with: Vec<MessageId> },
	/// Marks a slot as deleted.
	Delete { delete: Slot },
}

impl Change {
	/// The slot after which its paragraphs go, and those paragraphs.
	pub fn placed(&self) -> (Option<Slot>, &[MessageId]) {
		match self {
			Self::Insert { insert, after } => (*after, insert),
			Self::Replace { replace, with } => (Some(*replace), with),
			Self::Delete { .. } => (None, &[]),
		}
	}

	/// The slot that it marks.
	pub fn marked(&self) -> Option<Slot> {
		match self {
			Self::Insert { .. } => None,
			Self::Replace { replace: slot, .. } | Self::Delete { delete: slot } => Some(*slot),
		}
	}
}
