//! A connection to a node.

use crate::{Error, Result, missing};
use jsonrpsee::ws_client::{PingConfig, WsClientBuilder};
use moot_protocol::{BlockNumber, Hash};
use serde::{Deserialize, de::DeserializeOwned};
use serde_json::{Value, json};
use std::{ops::RangeInclusive, time::Duration};
use subxt::rpcs::{
	self, RpcClient,
	client::{RpcParams, RpcSubscription},
};
use tokio::time::timeout;

/// How long to go without news from a node before asking it.
const QUIET: Duration = Duration::from_secs(6);

/// A connection to a node. Once it is lost, it stays lost.
#[derive(Clone)]
pub struct Node {
	pub(crate) rpc: RpcClient,
	/// The hash of its chain's first block.
	pub genesis: Hash,
}

impl From<rpcs::Error> for Error {
	fn from(error: rpcs::Error) -> Self {
		match error {
			rpcs::Error::User(rpcs::UserError { code, message, data }) => {
				let detail = data.and_then(|data| serde_json::from_str::<String>(data.get()).ok());
				Self::Rpc { code, message: detail.unwrap_or(message) }
			}
			rpcs::Error::Client(error) => Self::Unreachable(error.to_string()),
			other => Self::Unreadable(other.to_string()),
		}
	}
}

fn params(values: &[Value]) -> Result<RpcParams> {
	let mut params = RpcParams::new();
	values.iter().try_for_each(|value| params.push(value))?;
	Ok(params)
}

pub(crate) fn to_hex(bytes: &[u8]) -> String {
	format!("0x{}", hex::encode(bytes))
}

/// Bytes as a node writes them. A block's events are megabytes of this, and subxt reads a digit at a time.
#[derive(Deserialize)]
struct Bytes(#[serde(with = "const_hex")] Vec<u8>);

/// A block's header, as far as it matters here.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Header {
	pub parent_hash: Hash,
	number: String,
}

impl Header {
	pub fn number(&self) -> Result<BlockNumber> {
		BlockNumber::from_str_radix(self.number.trim_start_matches("0x"), 16)
			.map_err(|_| missing("block number"))
	}
}

/// News of finalized blocks.
pub(crate) struct Heads(RpcSubscription<Value>);

impl Heads {
	/// Waits until there may be a new one.
	pub async fn wait(&mut self) -> Result<()> {
		match timeout(QUIET, self.0.next()).await {
			Ok(None) => Err(Error::Unreachable("it closed the connection".into())),
			_ => Ok(()),
		}
	}
}

impl Node {
	/// Connects to the node at a `ws://` or `wss://` URL.
	pub async fn connect(url: &str) -> Result<Self> {
		if !url.starts_with("ws://") && !url.starts_with("wss://") {
			return Err(Error::Address);
		}
		let client = WsClientBuilder::new()
			.max_response_size(128 << 20)
			.enable_ws_ping(PingConfig::new())
			.build(url)
			.await
			.map_err(|error| Error::Unreachable(format!("{url}: {error}")))?;
		let node = Self { rpc: RpcClient::new(client), genesis: Hash::default() };
		Ok(Self { genesis: node.hash(0).await?, ..node })
	}

	pub(crate) async fn request<T: DeserializeOwned>(
		&self,
		method: &str,
		values: &[Value],
	) -> Result<T> {
		Ok(self.rpc.request(method, params(values)?).await?)
	}

	pub(crate) async fn subscribe(
		&self,
		[start, stop]: [&str; 2],
		values: &[Value],
	) -> Result<RpcSubscription<Value>> {
		Ok(self.rpc.subscribe(start, params(values)?, stop).await?)
	}

	pub(crate) async fn header(&self, hash: Hash) -> Result<Header> {
		self.request("chain_getHeader", &[json!(hash)]).await
	}

	pub(crate) async fn heads(&self) -> Result<Heads> {
		let methods = ["chain_subscribeFinalizedHeads", "chain_unsubscribeFinalizedHeads"];
		self.subscribe(methods, &[]).await.map(Heads)
	}

	/// A block's extrinsics, in hex.
	pub(crate) async fn extrinsics(&self, hash: Hash) -> Result<Vec<String>> {
		let mut answer: Value = self.request("chain_getBlock", &[json!(hash)]).await?;
		let extrinsics = answer.pointer_mut("/block/extrinsics").map(Value::take);
		Ok(serde_json::from_value(extrinsics.ok_or_else(|| missing("such block"))?)?)
	}

	/// The newest block, which need not be final.
	pub async fn best(&self) -> Result<Hash> {
		self.request("chain_getBlockHash", &[]).await
	}

	/// The newest finalized block.
	pub async fn finalized(&self) -> Result<(BlockNumber, Hash)> {
		let hash = self.request("chain_getFinalizedHead", &[]).await?;
		Ok((self.header(hash).await?.number()?, hash))
	}

	/// The hash of a block that is not above the newest.
	pub async fn hash(&self, number: BlockNumber) -> Result<Hash> {
		self.request::<Option<_>>("chain_getBlockHash", &[json!(number)])
			.await?
			.ok_or(Error::Pruned(number))
	}

	pub(crate) async fn hashes(
		&self,
		numbers: RangeInclusive<BlockNumber>,
	) -> Result<Vec<(BlockNumber, Hash)>> {
		let hashes: Vec<Option<Hash>> =
			self.request("chain_getBlockHash", &[json!(Vec::from_iter(numbers.clone()))]).await?;
		numbers
			.zip(hashes)
			.map(|(number, hash)| Ok((number, hash.ok_or(Error::Pruned(number))?)))
			.collect()
	}

	/// Calls a runtime API with encoded arguments.
	pub(crate) async fn call(&self, name: &str, arguments: &[u8], at: Hash) -> Result<Vec<u8>> {
		Ok(self
			.request::<Bytes>("state_call", &[json!(name), json!(to_hex(arguments)), json!(at)])
			.await?
			.0)
	}

	/// The values under these keys, each empty if there is none.
	pub(crate) async fn storage(&self, keys: &[&[u8]], at: Hash) -> Result<Vec<Vec<u8>>> {
		#[derive(Deserialize)]
		struct Found {
			changes: Vec<(Bytes, Option<Bytes>)>,
		}
		let asked = [keys.iter().map(|key| to_hex(key)).collect(), json!(at)];
		let [Found { mut changes }] = self.request("state_queryStorageAt", &asked).await?;
		let mut take = |key: &[u8]| changes.iter_mut().find(|(found, _)| found.0 == key)?.1.take();
		Ok(keys.iter().map(|key| take(key).map(|value| value.0).unwrap_or_default()).collect())
	}

	/// A block's encoded events, in parts that each fit an answer.
	pub(crate) async fn events_in_parts(&self, block: Hash) -> Result<Vec<u8>> {
		#[derive(Deserialize)]
		struct Part {
			size: u32,
			bytes: Bytes,
		}
		let mut events: Vec<u8> = Vec::new();
		loop {
			let asked = [json!(block), json!(events.len())];
			let Part { size, bytes: Bytes(part) } = self.request("moot_eventsPart", &asked).await?;
			events.extend_from_slice(&part);
			if events.len() >= size as usize {
				return Ok(events);
			}
			if part.is_empty() {
				return Err(missing("further part of a block's events"));
			}
		}
	}

	/// The first thousand keys with this prefix.
	pub(crate) async fn keys(&self, prefix: &[u8], at: Hash) -> Result<Vec<Vec<u8>>> {
		let asked = [json!(to_hex(prefix)), json!(1_000), Value::Null, json!(at)];
		let keys: Vec<Bytes> = self.request("state_getKeysPaged", &asked).await?;
		Ok(keys.into_iter().map(|key| key.0).collect())
	}
}
