//! Messages against their signatures, and notes and reports against their messages.

use super::{Witness, forged};
use crate::Failure;
use moot_protocol::{
	Account, Activity, Message, MessageId, Statement, Target,
	views::{Article, Note, Paragraph, Report, Signed},
};
use serde::Deserialize;
use serde_json::{Value, json};

/// The chain keeps this many of a member's earlier keys.
const RETIRED_KEYS: usize = 32;

impl Witness {
	pub(super) async fn check_message(
		&mut self,
		id: MessageId,
		author: Account,
		object: &Value,
	) -> Result<(), Failure> {
		let message = Message::verify(object["message"].to_string().as_bytes());
		let Message { id: actual, key, statement, .. } =
			message.map_err(|fault| forged(format!("message {id}: {fault}")))?;
		let place = (self.state.node.genesis, self.community, author);
		if actual != id
			|| object["id"] != json!(id)
			|| (statement.chain, statement.community, statement.author) != place
		{
			return Err(forged(format!("message {id} is not the one that it is said to be")));
		}
		let member = self.member(author).await?;
		let retired = member["retiredKeys"].as_array().map_or(&[][..], Vec::as_slice);
		let signer =
			retired.iter().position(|old| old["lastSequence"].as_u64() >= Some(statement.sequence));
		let may_be_forgotten = signer == Some(0) && retired.len() == RETIRED_KEYS;
		if signer.map_or(&member["key"], |at| &retired[at]["key"]) != &json!(key)
			&& !may_be_forgotten
		{
			return Err(forged(format!("message {id} is not signed with its author's key")));
		}
		Ok(())
	}
}

/// A message's statement. Every well-formed `Signed` is an item, whose signature has been checked.
fn statement(signed: &Signed) -> Option<Statement> {
	Statement::read(
		signed.message.as_object().filter(|_| signed.urn == Target::Message(signed.id))?,
	)
	.ok()
}

fn is_true_note(note: &Note) -> Option<bool> {
	let Statement {
		activity: Activity::Create { content, in_reply_to }, author, published, ..
	} = statement(&note.create)?
	else {
		return None;
	};
	let content = match &note.update {
		None => content,
		Some(update) => {
			let edit = statement(update)
				.filter(|edit| edit.author == author && edit.activity.kind() == "Update")?;
			edit.activity
				.content()
				.filter(|_| edit.activity.target() == Some(note.create.urn))?
				.into()
		}
	};
	Some((&content, in_reply_to, published) == (&note.content, note.in_reply_to, note.published))
}

fn is_true_report(report: &Report) -> Option<bool> {
	Some(
		statement(&report.flag)?.activity
			== Activity::Flag { target: report.target, reason: report.reason.clone() },
	)
}

fn is_true_article(view: &Article) -> Option<bool> {
	let Activity::Article(article) = statement(&view.signed)?.activity else { return None };
	Some(
		(&article.title, article.subject(), article.in_reply_to())
			== (&view.title, view.subject.as_deref(), view.in_reply_to),
	)
}

fn is_true_paragraph(view: &Paragraph) -> Option<bool> {
	Some(statement(&view.signed)?.activity == Activity::Paragraph(view.content.clone()))
}

/// Checks that each note, report, article and paragraph says what its messages do.
pub(super) fn check_summaries(value: &Value) -> Result<(), Failure> {
	let is_true = match value {
		Value::Array(list) => return list.iter().try_for_each(check_summaries),
		Value::Object(fields) if fields.contains_key("create") => {
			is_true_note(&Note::deserialize(value)?)
		}
		Value::Object(fields) if fields.contains_key("flag") => {
			is_true_report(&Report::deserialize(value)?)
		}
		Value::Object(fields) if fields.contains_key("slot") => {
			is_true_paragraph(&Paragraph::deserialize(value)?)
		}
		Value::Object(fields) if fields.contains_key("signed") => {
			is_true_article(&Article::deserialize(value)?)
		}
		Value::Object(fields) if !fields.contains_key("message") => {
			return fields.values().try_for_each(check_summaries);
		}
		_ => Some(true),
	};
	if is_true == Some(true) {
		Ok(())
	} else {
		Err(forged("text that its signed messages do not bear out"))
	}
}
