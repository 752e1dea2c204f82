//! The names by which messages and answers point at things.

use crate::{Account, MessageId, Unreadable, ids::written_as_text};
use std::{fmt, str::FromStr};

/// Something in a community, written as a URN.
#[derive(Clone, Copy, Eq, Hash, Ord, PartialEq, PartialOrd)]
pub enum Target {
	/// `urn:moot:message:<id>`
	Message(MessageId),
	/// `urn:moot:thread:<thread>`
	Thread(u64),
	/// `urn:moot:post:<thread>:<position>`
	Post(u64, u32),
	/// `urn:moot:member:<address>`
	Member(Account),
	/// `urn:moot:group:<group>`
	Group(u64),
}

written_as_text!(Target, "The URN of a message, a thread, a post, a member or a group");

impl fmt::Display for Target {
	fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
		match self {
			Self::Message(id) => write!(formatter, "urn:moot:message:{id}"),
			Self::Thread(thread) => write!(formatter, "urn:moot:thread:{thread}"),
			Self::Post(thread, position) => write!(formatter, "urn:moot:post:{thread}:{position}"),
			Self::Group(group) => write!(formatter, "urn:moot:group:{group}"),
			Self::Member(account) => write!(formatter, "urn:moot:member:{account}"),
		}
	}
}

/// A number in its one decimal spelling, so that equal targets are equal text.
fn number<Number: FromStr + ToString>(text: &str) -> Option<Number> {
	text.parse().ok().filter(|number: &Number| number.to_string() == text)
}

fn read(text: &str) -> Option<Target> {
	Some(match text.strip_prefix("urn:moot:")?.split_once(':')? {
		("message", id) => Target::Message(id.parse().ok()?),
		("thread", thread) => Target::Thread(number(thread)?),
		("post", place) => {
			let (thread, position) = place.split_once(':')?;
			Target::Post(number(thread)?, number(position)?)
		}
		("group", group) => Target::Group(number(group)?),
		("member", account) => Target::Member(account.parse().ok()?),
		_ => return None,
	})
}

impl FromStr for Target {
	type Err = Unreadable;

	fn from_str(text: &str) -> Result<Self, Unreadable> {
		read(text).ok_or(Unreadable("a URN such as urn:moot:message:0x… or urn:moot:post:7:0"))
	}
}

#[cfg(test)]
mod tests {
	use super::*;
	use crate::Hash;

	#[test]
	fn a_target_has_one_spelling() {
		let (message, member) = (Target::Message(Hash([7; 32])), Target::Member(Account([7; 32])));
		for target in [message, member, Target::Thread(u64::MAX), Target::Post(0, 10)] {
			assert_eq!(target.to_string().parse(), Ok(target));
		}
		for text in ["thread:01", "thread:+1", "post:1", "post:1:2:3", "thread:1 ", "note:1"] {
			assert!(format!("urn:moot:{text}").parse::<Target>().is_err(), "{text}");
		}
	}
}
