//! Fetching finalized blocks' events, and decoding each with the runtime that ran it.

use crate::{Error, Node, Record, Result, Runtime, missing};
use codec::{Compact, Decode};
use moot_protocol::{
	BlockNumber, Hash,
	events::{Block, Event},
};
use serde_json::{Map, Value};
use std::ops::RangeInclusive;
use subxt::ext::frame_decode::storage::encode_storage_key_prefix as key;

/// The code with which a node refuses to send a large answer.
const OVERSIZED: i32 = -32008;
/// The code with which a node refuses an RPC method that it does not have.
const UNKNOWN_METHOD: i32 = -32601;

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

/// The result of asking for a block in one request.
pub(crate) enum Prefetched {
	Whole(Fetched),
	/// The block's events do not fit one answer.
	Oversized(BlockNumber, Hash),
}

/// Asks for a block in one request. Several of these can run at once, each bounded by the size of an answer.
pub(crate) async fn prefetch(node: Node, number: BlockNumber, hash: Hash) -> Result<Prefetched> {
	let keys =
		[key("System", "Events"), key("Timestamp", "Now"), key("System", "LastRuntimeUpgrade")];
	let values = match node.storage(&keys.each_ref().map(|key| &key[..]), hash).await {
		Err(Error::Rpc { code: OVERSIZED, .. }) => return Ok(Prefetched::Oversized(number, hash)),
		values => values.map_err(|error| explain(error, number))?,
	};
	let [events, time, version] = values.try_into().map_err(|_| missing("events"))?;
	Ok(Prefetched::Whole(Fetched { number, hash, events, time, version }))
}

impl Prefetched {
	/// The whole block. One that is oversized is now read in parts.
	pub async fn complete(self, node: &Node) -> Result<Fetched> {
		match self {
			Self::Whole(fetched) => Ok(fetched),
			Self::Oversized(number, hash) => {
				fetch_in_parts(node, number, hash).await.map_err(|error| match error {
					Error::Rpc { code: UNKNOWN_METHOD, .. } => Error::Oversized(number),
					other => explain(other, number),
				})
			}
		}
	}
}

async fn fetch_in_parts(node: &Node, number: BlockNumber, hash: Hash) -> Result<Fetched> {
	let keys = [key("Timestamp", "Now"), key("System", "LastRuntimeUpgrade")];
	let values = node.storage(&keys.each_ref().map(|key| &key[..]), hash).await?;
	let [time, version] = values.try_into().map_err(|_| missing("time"))?;
	Ok(Fetched { number, hash, events: node.events_in_parts(hash).await?, time, version })
}

pub(crate) async fn fetch(node: Node, number: BlockNumber, hash: Hash) -> Result<Fetched> {
	prefetch(node.clone(), number, hash).await?.complete(&node).await
}

/// The `spec_version` of the runtime that ran a block.
async fn spec_version(node: &Node, number: BlockNumber) -> Result<u32> {
	let (upgrade, hash) = (key("System", "LastRuntimeUpgrade"), node.hash(number).await?);
	let stored = node.storage(&[&upgrade[..]], hash).await;
	let stored = stored.map_err(|error| explain(error, number))?.concat();
	Ok(Compact::<u32>::decode(&mut &stored[..])?.0)
}

/// The first block of `range` that was run by this version of the runtime, or by a later one.
pub(crate) async fn first_run_by(
	node: &Node,
	version: u32,
	range: RangeInclusive<BlockNumber>,
) -> Result<Option<BlockNumber>> {
	let (mut low, mut high) = range.into_inner();
	if low > high || spec_version(node, high).await? < version {
		return Ok(None);
	}
	while low < high {
		let middle = low.midpoint(high);
		if spec_version(node, middle).await? < version {
			low = middle + 1;
		} else {
			high = middle;
		}
	}
	Ok(Some(low))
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
