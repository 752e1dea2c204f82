//! Signed messages: ActivityStreams activities with a proof. `docs/messages.md` has the format.

mod activity;
mod read;
mod write;

pub use activity::Activity;

use crate::{
	Account, CommunityId, Hash, Key, MessageId, SigningKey, Target, Time, json,
	limits::MESSAGE_BYTES, proof,
};
use serde_json::Value;
use sha2::{Digest, Sha256};

/// The JSON-LD context of ActivityStreams.
pub const ACTIVITY_STREAMS: &str = "https://www.w3.org/ns/activitystreams";

/// The version of the format.
const VERSION: u64 = 1;

/// What a message says.
#[derive(Clone, Debug, Eq, PartialEq)]
pub struct Statement {
	/// The hash of the chain's genesis block.
	pub chain: Hash,
	/// The community.
	pub community: CommunityId,
	/// The member who speaks.
	pub author: Account,
	/// Counts their messages in the community, from 1.
	pub sequence: u64,
	/// Their message before this one.
	pub previous: Option<MessageId>,
	/// When they wrote it, by their own clock.
	pub published: Time,
	/// The group to which it is posted, or in which it votes. A member stands for their personal one.
	pub audience: Option<Target>,
	/// The article that has the paragraph which it votes on or answers.
	pub context: Option<MessageId>,
	/// What it does.
	pub activity: Activity,
}

/// A message whose signature holds. Only the chain can say whether the key is the author's.
#[derive(Clone, Debug, Eq, PartialEq)]
pub struct Message {
	/// The hash of `canonical`.
	pub id: MessageId,
	/// The whole message, with its proof, in canonical form.
	pub canonical: String,
	/// The key that signed it.
	pub key: Key,
	/// What it says.
	pub statement: Statement,
}

/// Why bytes are not a message.
#[derive(Clone, Debug, Eq, PartialEq, thiserror::Error)]
pub enum Invalid {
	/// There are too many.
	#[error("the message is larger than {} KiB", MESSAGE_BYTES >> 10)]
	TooLarge,
	/// They are not the JSON that a message may be.
	#[error("the message is not valid JSON: {0}")]
	Json(String),
	/// A field is missing or has the wrong form.
	#[error("`{0}` must be {1}")]
	Field(String, &'static str),
	/// The form is right and the signature wrong.
	#[error("{}", proof::Fault::Signature)]
	Signature,
}

impl From<proof::Fault> for Invalid {
	fn from(fault: proof::Fault) -> Self {
		match fault {
			proof::Fault::Field(field, expected) => Self::Field(field, expected),
			proof::Fault::Signature => Self::Signature,
		}
	}
}

fn within_limit(bytes: usize) -> Result<(), Invalid> {
	if bytes <= MESSAGE_BYTES { Ok(()) } else { Err(Invalid::TooLarge) }
}

impl Message {
	/// Reads a message, in canonical form or not, and checks its signature.
	pub fn verify(bytes: &[u8]) -> Result<Self, Invalid> {
		within_limit(bytes.len())?;
		let value = json::parse(bytes).map_err(|error| Invalid::Json(error.to_string()))?;
		let Value::Object(document) = value else {
			return Err(Invalid::Json("expected an object".into()));
		};
		let (statement, canonical) = (Statement::read(&document)?, json::canonical(&document));
		within_limit(canonical.len())?;
		let key = proof::verify(document)?;
		Ok(Self { id: Self::id_of(canonical.as_bytes()), canonical, key, statement })
	}

	/// What it votes on in its audience, and its vote. To post or to repost is a vote of +1.
	pub fn vote(&self) -> Option<(Target, i8)> {
		let (target, vote) = match self.statement.activity {
			Activity::Create { .. } | Activity::Article(_) => (Target::Message(self.id), 1),
			Activity::Like(target) | Activity::Announce(target) => (target, 1),
			Activity::Dislike(target) => (target, -1),
			_ => return None,
		};
		let votee =
			if let Target::Post(thread, 0) = target { Target::Thread(thread) } else { target };
		self.statement.audience.and(Some((votee, vote)))
	}

	/// The id of the message with this canonical form.
	pub fn id_of(canonical: &[u8]) -> MessageId {
		Hash(Sha256::digest(canonical).into())
	}
}

impl Statement {
	/// Signs it. Refuses what no host would read.
	pub fn sign(self, key: &SigningKey) -> Result<Message, Invalid> {
		let mut document = self.write();
		let statement = Self::read(&document)?;
		proof::sign(&mut document, key);
		let canonical = json::canonical(&document);
		within_limit(canonical.len())?;
		let id = Message::id_of(canonical.as_bytes());
		Ok(Message { id, canonical, key: proof::public(key), statement })
	}
}
