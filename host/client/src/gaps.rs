//! Messages that a sequence shows, and a host lacks.

use crate::{Candidate, Client, Failure, Fault};
use moot_protocol::{
	Activity, MessageId, Statement, Target, Time, receipt,
	views::{Page, Signed},
};
use serde_json::Value;
use std::collections::BTreeSet;

/// The time that a message gets to reach every host.
const GRACE: Time = 30_000;
/// The gaps in one answer that are looked into.
const MAX_GAPS: usize = 4;

fn statement(message: &Value) -> Option<Statement> {
	Statement::read(message.as_object()?).ok()
}

impl Client {
	/// A gap alone proves nothing: the message may never have existed. Another host must have it.
	pub(crate) async fn check_sequences(
		&mut self,
		host: &Candidate,
		answer: &Value,
	) -> Result<(), Failure> {
		let (mut present, mut named) = (BTreeSet::new(), Vec::new());
		receipt::visit_items(answer, &mut |item, object| {
			present.insert(item.content);
			let settled = statement(&object["message"])
				.filter(|it| it.published + GRACE < moot_protocol::now());
			named.extend(settled.and_then(|statement| statement.previous));
		});
		named.retain(|id| !present.contains(&Target::Message(*id)));
		for id in named.into_iter().take(MAX_GAPS) {
			let route = self.route(&format!("/messages/{id}"));
			if self.http.get(&host.url, &route, &[]).await?.body["id"] == id.to_string() {
				continue;
			}
			self.learn_staked().await?;
			for other in &self.hosts {
				if let Ok((found, _)) = self.checked(other, &route, &[]).await
					&& found.body["urn"] == Target::Message(id).to_string()
					&& let Some(missing) = statement(&found.body["message"])
					&& !self.is_deleted(host, id, &missing).await?
				{
					return Err(
						Fault::Withholds(format!("message {id}, which {} has", other.url)).into()
					);
				}
			}
		}
		Ok(())
	}

	/// Whether `host` has the author's deletion of the note that the message makes or edits.
	async fn is_deleted(
		&self,
		host: &Candidate,
		id: MessageId,
		message: &Statement,
	) -> Result<bool, Failure> {
		let note = if let Activity::Update { note, .. } = message.activity { note } else { id };
		let query = [("type", "Delete".into()), ("target", Target::Message(note).to_string())];
		let page: Page<Signed> = serde_json::from_value(
			self.checked(host, &self.route("/messages"), &query).await?.0.body,
		)?;
		let mut deletions = page.items.iter().filter_map(|signed| statement(&signed.message));
		Ok(deletions.any(|it| it.author == message.author && it.activity == Activity::Delete(note)))
	}
}
