//! Signed messages, and what they add up to.

use super::{Author, Verdict};
use crate::{Hash, Target};
use serde_json::Value;

views! {
	/// A message as its author signed it.
	pub struct Signed {
		/// Its id.
		pub id: Hash,
		/// Its name in messages and receipts.
		pub urn: Target,
		/// Who signed it.
		pub author: Author,
		/// Whether another message of theirs has the same sequence number.
		pub forked: bool,
		/// The message.
		pub message: Value,
	}

	/// A note, with its last edit applied.
	pub struct Note {
		/// The message that made it.
		pub create: Signed,
		/// The message that last changed it.
		pub update: Option<Signed>,
		/// Its current text.
		pub content: String,
		/// What it answers.
		pub in_reply_to: Option<Target>,
		/// When its author says that they wrote it.
		pub published: i64,
		/// The members who like it.
		pub likes: u32,
		/// The members who passed it on.
		pub announces: u32,
		/// The notes that answer it.
		pub replies: u32,
		/// What the group through which one reads makes of it.
		pub verdict: Option<Verdict>,
	}

	/// A member's report to the enforcers.
	pub struct Report {
		/// The message that made it.
		pub flag: Signed,
		/// What it reports.
		pub target: Target,
		/// Why.
		pub reason: String,
		/// When its author says that they wrote it.
		pub published: i64,
		/// Whether the target has since been banned, moderated or withdrawn.
		pub settled: bool,
	}

	/// A host's word that it has stored a message.
	pub struct Acknowledgement {
		/// The message's id.
		pub id: Hash,
		/// Its name in messages and receipts.
		pub urn: Target,
	}
}
