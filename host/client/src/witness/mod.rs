//! Holds an answer against the chain's state at the block that the answer names.

mod forum;
mod messages;

use crate::{Failure, Fault, http::Answer};
use moot_chain::{Node, State};
use moot_protocol::{
	Account, BlockNumber, CommunityId, Hash, Target,
	events::Content,
	receipt::{self, Item, Receipt, SignedReceipt, Tree},
};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::collections::BTreeMap;

/// The items that the chain judges in one call.
const BATCH: usize = 500;

/// Proof that a host served a banned item: the arguments of `slashing.report_host`.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Offence {
	/// What the host signed.
	pub receipt: Receipt,
	/// Its signature.
	pub signature: String,
	/// The item.
	pub content: Content,
	/// The item's author.
	pub author: Account,
	/// The way from the item to the receipt's root.
	pub path: Vec<Hash>,
}

pub(crate) struct Witness {
	state: State,
	block: BlockNumber,
	community: CommunityId,
	members: BTreeMap<Account, Value>,
}

fn forged(what: impl std::fmt::Display) -> Failure {
	Fault::Forges(what.to_string()).into()
}

/// Whether the object is well formed, wherever it says that it is content.
fn is_whole(value: &Value) -> bool {
	match value {
		Value::Array(list) => list.iter().all(is_whole),
		Value::Object(fields) => {
			let has_content =
				["text", "title", "poll", "message"].iter().any(|name| !value[name].is_null());
			let is_item = !value["author"].is_null() && value["withheld"].is_null();
			(is_item || !has_content || value["urn"].is_null())
				&& fields.iter().all(|(name, value)| name == "message" || is_whole(value))
		}
		_ => true,
	}
}

impl Witness {
	pub async fn at(
		node: &Node,
		block: BlockNumber,
		community: CommunityId,
	) -> Result<Self, Failure> {
		let hash = match node.hash(block).await {
			Err(moot_chain::Error::Pruned(_)) => {
				return Err(forged(format!("block {block}, which the node does not have")));
			}
			hash => hash?,
		};
		Ok(Self { state: State::at(node, hash).await?, block, community, members: BTreeMap::new() })
	}

	async fn member(&mut self, account: Account) -> Result<&Value, Failure> {
		if !self.members.contains_key(&account) {
			let member = self
				.state
				.ask("CommunityApi", "member", &[json!(self.community), json!(account)])
				.await?;
			self.members.insert(account, member);
		}
		Ok(&self.members[&account])
	}

	/// Those of `items` that are banned.
	async fn banned(&self, items: &[Item]) -> Result<Vec<Item>, Failure> {
		let mut banned = Vec::new();
		for batch in items.chunks(BATCH) {
			let named =
				batch.iter().map(|item| Some(json!([item.content.content()?, item.author])));
			let named = named
				.collect::<Option<Value>>()
				.ok_or_else(|| forged("a member in the place of content"))?;
			let since =
				self.state.ask("CommunityApi", "bans", &[json!(self.community), named]).await?;
			banned.extend(
				batch.iter().zip(0..).filter(|(_, at)| !since[at].is_null()).map(|(item, _)| *item),
			);
		}
		Ok(banned)
	}

	/// The receipt of a host that answers as `subject`. Its stake vouches for nothing without one.
	async fn receipt<'a>(
		&self,
		answer: &'a Answer,
		tree: &Tree,
		subject: u64,
	) -> Result<&'a SignedReceipt, Failure> {
		let view = self.state.ask("StakeApi", "subject", &[json!(subject)]).await?;
		let key = view["metadata"].as_str().and_then(receipt::read_listing).map(|(key, _)| key);
		let expected =
			Receipt { subject, community: self.community, block: self.block, root: tree.root() };
		let holds = |signed: &&SignedReceipt| {
			signed.receipt == expected
				&& key.is_some_and(|key| signed.is_signed_by(&self.state.node.genesis, &key))
		};
		answer
			.receipt
			.as_ref()
			.filter(holds)
			.ok_or_else(|| forged(format!("no valid receipt as subject {subject}")))
	}

	pub async fn check(&mut self, answer: &Answer, subject: Option<u64>) -> Result<(), Failure> {
		if !is_whole(&answer.body) {
			return Err(forged("content in a placeholder"));
		}
		let (mut items, mut objects) = (Vec::new(), Vec::new());
		receipt::visit_items(&answer.body, &mut |item, object| {
			items.push(item);
			objects.push(object);
		});
		let Some(tree) = Tree::of(&answer.body) else { return Ok(()) };
		let signed = match subject {
			Some(subject) => Some(self.receipt(answer, &tree, subject).await),
			None => None,
		};
		if let Some(item) = self.banned(&items).await?.first() {
			let offence = signed.and_then(Result::ok).and_then(
				|SignedReceipt { receipt, signature, .. }| {
					let (content, path) = (item.content.content()?, tree.path(item)?);
					Some(Offence {
						receipt: *receipt,
						signature: signature.clone(),
						content,
						author: item.author,
						path,
					})
				},
			);
			return Err(Fault::ServesBanned(item.content, offence.map(Box::new)).into());
		}
		for (item, object) in items.into_iter().zip(objects) {
			if self.member(item.author).await?["handle"] != object["author"]["handle"] {
				return Err(forged(format!("the name of the author of {}", item.content)));
			}
			match item.content {
				Target::Message(id) => self.check_message(id, item.author, object).await?,
				Target::Thread(id) => self.check_thread(id, object).await?,
				Target::Post(thread, position) => self.check_post(thread, position, object).await?,
				Target::Member(_) | Target::Group(_) => {}
			}
		}
		messages::check_summaries(&answer.body)?;
		signed.transpose().map(drop)
	}
}
