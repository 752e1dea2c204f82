//! From JSON to a statement, with errors that name the field.

use super::{ACTIVITY_STREAMS, Activity, Invalid, Statement, VERSION};
use crate::{
	MessageId, Target, Time,
	limits::SAFE_INTEGER,
	proof::Document,
	wiki::{self, Article, Change, Question},
};
use serde::{Deserialize, de::DeserializeOwned};
use serde_json::Value;
use std::str::FromStr;

const CONTENT: &str = "the URN of a message, a thread or a post";

/// An object, and the path to it.
struct Fields<'a>(&'a Document, &'static str);

impl<'a> Fields<'a> {
	/// Gives `read` the field, or null if there is none.
	fn get<T>(
		&self,
		name: &str,
		expected: &'static str,
		read: impl FnOnce(&'a Value) -> Option<T>,
	) -> Result<T, Invalid> {
		read(self.0.get(name).unwrap_or(&Value::Null))
			.ok_or_else(|| Invalid::Field(format!("{}{name}", self.1), expected))
	}

	fn text(&self, name: &str) -> Result<String, Invalid> {
		self.get(name, "text that is not blank", |value| short(value, usize::MAX))
	}

	fn message(&self, name: &str) -> Result<MessageId, Invalid> {
		self.get(name, "urn:moot:message:<id>", message)
	}

	fn object(&self) -> Result<Fields<'a>, Invalid> {
		Ok(Fields(self.get("object", "an object", Value::as_object)?, "object."))
	}

	/// The object, which must have this type.
	fn only(&self, kind: &'static str) -> Result<Fields<'a>, Invalid> {
		let object = self.object()?;
		object.get("type", kind, |found| (found == kind).then_some(())).map(|()| object)
	}

	/// What a `Create` makes. `self` is its object.
	fn creation(&self) -> Result<Activity, Invalid> {
		const KINDS: &str = "Note, Article or Paragraph";
		Ok(match self.get("type", KINDS, Value::as_str)? {
			"Note" => Activity::Create {
				in_reply_to: self.get("inReplyTo", CONTENT, optional(content))?,
				content: self.text("content")?,
			},
			"Paragraph" => {
				let text = |value| short(value, wiki::PARAGRAPH_BYTES);
				Activity::Paragraph(self.get(
					"content",
					"text of at most 8 KiB that is not blank",
					text,
				)?)
			}
			"Article" => Activity::Article(self.article()?),
			_ => return Err(Invalid::Field("object.type".into(), KINDS)),
		})
	}

	fn article(&self) -> Result<Article, Invalid> {
		const NAME: &str = "text of at most 200 bytes that is not blank";
		let name = |value: &Value| short(value, wiki::NAME_BYTES);
		let answers = match self.get("inReplyTo", "urn:moot:message:<id>", optional(message))? {
			Some(id) => self
				.get("subject", "left out beside `inReplyTo`", Value::as_null)
				.map(|()| Question::Message(id))?,
			None => Question::Subject(self.get("subject", NAME, name)?),
		};
		Ok(Article {
			answers,
			title: self.get("name", NAME, optional(name))?,
			paragraphs: self.get("paragraphs", "a list of 1 to 500 messages' ids", list)?,
			as_group: self
				.get("asGroup", "true or false", optional(Value::as_bool))?
				.unwrap_or(false),
		})
	}

	fn activity(&self) -> Result<Activity, Invalid> {
		const KINDS: &str = "Create, Update, Delete, Like, Dislike, Announce, Undo, Flag or Add";
		Ok(match self.get("type", KINDS, Value::as_str)? {
			"Create" => self.object()?.creation()?,
			"Update" => {
				let note = self.only("Note")?;
				Activity::Update { note: note.message("id")?, content: note.text("content")? }
			}
			"Delete" => Activity::Delete(self.message("object")?),
			"Like" => Activity::Like(self.get("object", CONTENT, content)?),
			"Dislike" => Activity::Dislike(self.get("object", CONTENT, content)?),
			"Announce" => Activity::Announce(self.get("object", CONTENT, content)?),
			"Undo" => Activity::Undo(self.message("object")?),
			"Flag" => Activity::Flag {
				target: self.get("object", "the URN of content, a member or a group", parsed)?,
				reason: self.text("content")?,
			},
			"Add" => {
				const CHANGES: &str =
					"a list of 1 to 500 changes that place at most 500 paragraphs";
				let placed = |changes: &Vec<Change>| {
					changes.iter().map(|change| change.placed().1.len()).sum::<usize>()
				};
				let changes =
					|value| list(value).filter(|changes| placed(changes) <= wiki::PARAGRAPHS);
				let changes = self.only("Modification")?.get("changes", CHANGES, changes)?;
				Activity::Modification { article: self.message("target")?, changes }
			}
			_ => return Err(Invalid::Field("type".into(), KINDS)),
		})
	}

	fn audience(&self, activity: &Activity) -> Result<Option<Target>, Invalid> {
		use Activity::*;
		const GROUP: &str = "urn:moot:group:<id>, or a member's URN for their personal group";
		let group =
			|value: &Value| parsed(value).filter(|target: &Target| target.content().is_none());
		match activity {
			Dislike(_) | Article(_) | Modification { .. } => {
				self.get("audience", GROUP, group).map(Some)
			}
			Create { .. } | Like(_) | Announce(_) => self.get("audience", GROUP, optional(group)),
			_ => self.get("audience", "left out of such a message", Value::as_null).map(|()| None),
		}
	}
}

fn short(value: &Value, bytes: usize) -> Option<String> {
	value.as_str().filter(|text| text.len() <= bytes && !text.trim().is_empty()).map(Into::into)
}

fn list<Item: DeserializeOwned>(value: &Value) -> Option<Vec<Item>> {
	value.as_array().filter(|items| (1..=wiki::PARAGRAPHS).contains(&items.len()))?;
	Vec::deserialize(value).ok()
}

fn parsed<T: FromStr>(value: &Value) -> Option<T> {
	value.as_str()?.parse().ok()
}

fn optional<T>(read: impl Fn(&Value) -> Option<T>) -> impl Fn(&Value) -> Option<Option<T>> {
	move |value| if value.is_null() { Some(None) } else { read(value).map(Some) }
}

fn message(value: &Value) -> Option<MessageId> {
	if let Target::Message(id) = parsed(value)? { Some(id) } else { None }
}

fn content(value: &Value) -> Option<Target> {
	parsed(value).filter(|target: &Target| target.content().is_some())
}

fn time(value: &Value) -> Option<Time> {
	let date = chrono::DateTime::parse_from_rfc3339(value.as_str()?).ok()?;
	Some(date.timestamp_millis()).filter(|time| *time >= 0)
}

impl Statement {
	/// Reads what a message says, and leaves its proof unchecked.
	pub fn read(document: &Document) -> Result<Self, Invalid> {
		let fields = Fields(document, "");
		fields.get("version", "1", |version| (version == VERSION).then_some(()))?;
		fields.get("@context", "a list that starts with ActivityStreams' context", |context| {
			(context.get(0)? == ACTIVITY_STREAMS).then_some(())
		})?;
		fields.get("id", "left out: a message's id is its hash", Value::as_null)?;
		let sequence = fields.get("sequence", "a whole number from 1", |value| {
			value.as_u64().filter(|sequence| (1..=SAFE_INTEGER).contains(sequence))
		})?;
		let previous =
			fields.get("previous", "a message's id, or null in a first one", |value| {
				optional(parsed)(value).filter(|previous| sequence > 1 || previous.is_none())
			})?;
		let activity = fields.activity()?;
		Ok(Self {
			chain: fields.get("chain", "the genesis hash: 0x and 64 hex digits", parsed)?,
			community: fields
				.get("community", "a community's id", |id| id.as_u64()?.try_into().ok())?,
			author: fields.get("actor", "urn:moot:member:<address>", |actor| {
				match parsed(actor)? {
					Target::Member(account) => Some(account),
					_ => None,
				}
			})?,
			sequence,
			previous,
			published: fields.get("published", "a date from 1970 on, as in RFC 3339", time)?,
			audience: fields.audience(&activity)?,
			context: fields.get("context", "urn:moot:message:<id>", optional(message))?,
			activity,
		})
	}
}
