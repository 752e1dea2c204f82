//! Fetching finalized blocks' events, and decoding each with the runtime that ran it.

use crate::{Error, Node, Record, Result, Runtime, missing};
use codec::Decode;
use moot_protocol::{
	BlockNumber, Hash,
	events::{Block, Event},
};
use serde_json::{Map, Value};
use subxt::ext::frame_decode::storage::encode_storage_key_prefix as key;

/// The code with which a node refuses to send a large answer.
const OVERSIZED: i32 = -32008;

/// A block as the node has it.
pub(crate) struct Fetched {
	number: BlockNumber,
	hash: Hash,
	pub events: Vec<u8>,
	time: Vec<u8>,
	/// Names the version of the runtime that ran the block.
	version: Vec<u8>,
}

/// Gives the node's refusal to read a block's state its meaning.
pub(crate) fn explain(error: Error, block: BlockNumber) -> Error {
	match error {
		Error::Rpc { code: OVERSIZED, .. } => Error::Oversized(block),
		Error::Rpc { message, .. }
			if ["discarded", "UnknownBlock"].iter().any(|it| message.contains(it)) =>
		{
			Error::Pruned(block)
		}
		other => other,
	}
}

pub(crate) async fn fetch(node: Node, number: BlockNumber, hash: Hash) -> Result<Fetched> {
	let keys =
		[key("System", "Events"), key("Timestamp", "Now"), key("System", "LastRuntimeUpgrade")];
	let values = node.storage(&keys.each_ref().map(|key| &key[..]), hash).await;
	let values = values.map_err(|error| explain(error, number))?;
	let [events, time, version] = values.try_into().map_err(|_| missing("events"))?;
	Ok(Fetched { number, hash, events, time, version })
}

/// Keeps the runtime from one block to the next.
#[derive(Default)]
pub(crate) struct Decoder(Option<(Vec<u8>, Runtime)>);

fn is_upgrade(pallet: &str, name: &str) -> bool {
	(pallet, name) == ("System", "CodeUpdated")
}

fn typed(Record { index, pallet, name, fields }: Record) -> Result<(u32, Event)> {
	let wrap = |name, value| Value::Object(Map::from_iter([(name, value)]));
	Ok((index, serde_json::from_value(wrap(pallet, wrap(name, fields)))?))
}

impl Decoder {
	pub async fn decode(&mut self, node: &Node, fetched: Fetched) -> Result<Block> {
		let Fetched { number, hash, events, time, version } = fetched;
		let runtime = match self.0.take() {
			Some((known, runtime)) if known == version => runtime,
			// The parent's: the block that brings an upgrade has the new code in its state, and ran the old.
			_ => {
				let parent = node.header(hash).await?.parent_hash;
				Runtime::at(node, parent).await.map_err(|error| explain(error, number - 1))?
			}
		};
		let mut records = runtime.events(&events, |_, pallet, name| {
			Event::is_known(pallet, name) || is_upgrade(pallet, name)
		})?;
		// New code need not have a new version.
		if records.extract_if(.., |record| is_upgrade(&record.pallet, &record.name)).count() == 0 {
			self.0 = Some((version, runtime));
		}
		let events = records.into_iter().map(typed).collect::<Result<_>>()?;
		Ok(Block { number, hash, time: i64::decode(&mut &time[..])?, events })
	}
}
