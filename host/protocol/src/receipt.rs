//! A host's signed word on what it served. `docs/light-clients.md` has the format.

use crate::{Account, BlockNumber, CommunityId, Hash, Key, SigningKey, Target, proof};
use blake2::{Blake2b, Digest, digest::consts::U32};
use codec::Encode;
use ed25519_dalek::Signer;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::collections::BTreeSet;

/// The HTTP header that carries a receipt, as JSON.
pub const HEADER: &str = "moot-receipt";

/// The first word of a host's metadata on the chain.
const LISTING: &str = "moot-host/1";

/// The metadata with which a host is registered.
pub fn listing(key: &Key, url: &str) -> String {
	format!("{LISTING} {key} {url}")
}

/// The key and the URL in a host's metadata.
pub fn read_listing(metadata: &str) -> Option<(Key, &str)> {
	let (key, url) = metadata.strip_prefix(LISTING)?.strip_prefix(' ')?.split_once(' ')?;
	Some((key.parse().ok()?, url))
}

/// BLAKE2b-256, the chain's hash.
pub fn blake2(bytes: &[u8]) -> Hash {
	Hash(Blake2b::<U32>::digest(bytes).into())
}

/// A piece of content in an answer.
#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub struct Item {
	/// A message, a thread or a post.
	pub content: Target,
	/// Who wrote it.
	pub author: Account,
}

/// Calls `visit` with each object of an answer that carries content: one that has a `urn` and an
/// `author`, and is no placeholder.
pub fn visit_items<'a>(answer: &'a Value, visit: &mut impl FnMut(Item, &'a Value)) {
	match answer {
		Value::Array(list) => list.iter().for_each(|value| visit_items(value, visit)),
		Value::Object(fields) => {
			let content = answer["urn"].as_str().and_then(|urn| urn.parse().ok());
			let author = answer["author"]["account"].as_str().and_then(|text| text.parse().ok());
			if let (Some(content), Some(author), true) =
				(content, author, answer["withheld"].is_null())
			{
				visit(Item { content, author }, answer);
			}
			// A member can put anything into a message, also what looks like a banned item.
			let own = fields.iter().filter(|(name, _)| *name != "message");
			own.for_each(|(_, value)| visit_items(value, visit));
		}
		_ => {}
	}
}

impl Item {
	fn leaf(&self) -> Hash {
		let content = match self.content {
			Target::Message(id) => (0u8, id).encode(),
			Target::Thread(thread) => (1u8, thread).encode(),
			Target::Post(thread, position) => (2u8, thread, position).encode(),
			Target::Member(_) | Target::Group(_) => Vec::new(),
		};
		blake2(&[&[0][..], &content, &self.author.0].concat())
	}
}

/// The Merkle tree over the items of an answer.
pub struct Tree {
	/// The leaves in order, and then each level above them.
	levels: Vec<Vec<Hash>>,
}

impl Tree {
	/// The tree of an answer, if that has any items.
	pub fn of(answer: &Value) -> Option<Self> {
		let mut leaves = BTreeSet::new();
		visit_items(answer, &mut |item, _| _ = leaves.insert(item.leaf()));
		let above = |level: &Vec<Hash>| {
			let join = |pair: &[Hash]| match pair {
				[left, right] => blake2(&(1u8, left.min(right), left.max(right)).encode()),
				_ => pair[0],
			};
			(level.len() > 1).then(|| level.chunks(2).map(join).collect())
		};
		leaves.first()?;
		Some(Self { levels: std::iter::successors(Some(Vec::from_iter(leaves)), above).collect() })
	}

	/// Its root.
	pub fn root(&self) -> Hash {
		self.levels[self.levels.len() - 1][0]
	}

	/// The hashes that lead from an item to the root.
	pub fn path(&self, item: &Item) -> Option<Vec<Hash>> {
		let at = self.levels[0].binary_search(&item.leaf()).ok()?;
		let sibling = |(height, level): (usize, &Vec<Hash>)| level.get((at >> height) ^ 1).copied();
		Some(self.levels.iter().enumerate().filter_map(sibling).collect())
	}
}

/// What a host says of an answer.
#[derive(Clone, Copy, Debug, Deserialize, Encode, Eq, PartialEq, Serialize)]
pub struct Receipt {
	/// The host, as a subject of stake.
	pub subject: u64,
	/// The community that it answered for.
	pub community: CommunityId,
	/// The finalized block that the answer reflects.
	pub block: BlockNumber,
	/// The root of the answer's [`Tree`].
	pub root: Hash,
}

/// A receipt as it travels.
#[derive(Clone, Debug, Deserialize, Eq, PartialEq, Serialize)]
pub struct SignedReceipt {
	/// The version of the format.
	pub version: u32,
	/// What is signed.
	pub receipt: Receipt,
	/// The ed25519 signature, as `0x` and hex digits.
	pub signature: String,
}

impl Receipt {
	fn signed_bytes(&self, chain: &Hash) -> Vec<u8> {
		(b"moot/receipt/1", chain, self).encode()
	}

	/// Signs it, for the chain with this genesis hash.
	pub fn sign(self, chain: &Hash, key: &SigningKey) -> SignedReceipt {
		let signature = hex::encode(key.sign(&self.signed_bytes(chain)).to_bytes());
		SignedReceipt { version: 1, receipt: self, signature: format!("0x{signature}") }
	}
}

impl SignedReceipt {
	/// Whether `key` signed it, for the chain with this genesis hash.
	pub fn is_signed_by(&self, chain: &Hash, key: &Key) -> bool {
		let mut signature = [0; 64];
		let digits = self.signature.strip_prefix("0x").unwrap_or_default();
		hex::decode_to_slice(digits, &mut signature).is_ok()
			&& proof::is_signed(key, &self.receipt.signed_bytes(chain), &signature)
	}
}
