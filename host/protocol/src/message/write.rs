//! From a statement to JSON.

use super::{ACTIVITY_STREAMS, Activity, Statement, VERSION};
use crate::{Target, date, proof::Document};
use serde_json::{Value, json};

const DATA_INTEGRITY: &str = "https://w3id.org/security/data-integrity/v2";

/// An object of those fields that are not null.
fn object<const N: usize>(fields: [(&str, Value); N]) -> Document {
	fields
		.into_iter()
		.filter(|(_, value)| !value.is_null())
		.map(|(name, value)| (name.into(), value))
		.collect()
}

impl Activity {
	fn write(&self) -> Document {
		let (target, content) = (json!(self.target()), ("content", json!(self.content())));
		let with =
			|kind: &str, inner: Document| object([("type", kind.into()), ("object", inner.into())]);
		match self {
			Self::Create { .. } => {
				with("Create", object([("type", "Note".into()), content, ("inReplyTo", target)]))
			}
			Self::Update { .. } => {
				with("Update", object([("type", "Note".into()), content, ("id", target)]))
			}
			Self::Paragraph(_) => with("Create", object([("type", "Paragraph".into()), content])),
			Self::Article(article) => with(
				"Create",
				object([
					("type", "Article".into()),
					("subject", json!(article.subject())),
					("inReplyTo", target),
					("name", json!(article.title)),
					("paragraphs", json!(article.paragraphs)),
					("asGroup", json!(article.as_group.then_some(true))),
				]),
			),
			Self::Modification { changes, .. } => object([
				("type", "Add".into()),
				("target", target),
				("object", json!({"type": "Modification", "changes": changes})),
			]),
			Self::Flag { reason, .. } => {
				object([("type", "Flag".into()), ("object", target), ("content", json!(reason))])
			}
			_ => object([("type", self.kind().into()), ("object", target)]),
		}
	}
}

impl Statement {
	pub(super) fn write(&self) -> Document {
		let mut document = object([
			("@context", json!([ACTIVITY_STREAMS, DATA_INTEGRITY])),
			("version", json!(VERSION)),
			("chain", json!(self.chain)),
			("community", json!(self.community)),
			("actor", json!(Target::Member(self.author))),
			("sequence", json!(self.sequence)),
			("previous", json!(self.previous)),
			("published", json!(date(self.published))),
			("audience", json!(self.audience)),
			("context", json!(self.context.map(Target::Message))),
		]);
		document.extend(self.activity.write());
		document
	}
}
