//! How two hosts find the messages that one lacks. `docs/messages.md` has the protocol.
//!
//! Ids are hashes, so a community's messages spread evenly over the tree of their hex digits. The
//! asker walks down only where its fingerprints and its peer's differ.

use crate::{CommunityId, Hash, MessageId, limits::MESSAGE_BYTES};
use codec::{Decode, DecodeAll, Encode};
use sha2::{Digest, Sha256};
use std::ops::RangeInclusive;

/// The protocol's name and version in libp2p.
pub const PROTOCOL: &str = "/moot/sync/1";
/// Ranges, or ids, in one request.
pub const MAX_ITEMS: usize = 256;
/// A range with at most this many messages is answered with their ids.
pub const MAX_LISTED: usize = 32;
/// Bytes of a request.
pub const MAX_REQUEST: usize = 16 * 1_024;
/// An answer takes no further message once it has this many bytes.
pub const FULL_RESPONSE: usize = 1 << 20;
/// Bytes of an answer.
pub const MAX_RESPONSE: usize = FULL_RESPONSE + 2 * MESSAGE_BYTES;

/// The topic of a community's gossip.
pub fn topic(chain: &Hash, community: CommunityId) -> String {
	format!("/moot/messages/1/{chain}/{community}")
}

/// A host's place among the others.
#[derive(Clone, Debug, Default, Eq, PartialEq)]
pub struct Mesh {
	/// Where they reach it, as libp2p addresses.
	pub addresses: Vec<String>,
	/// How many it is connected to.
	pub peers: u32,
	/// How many it shuns.
	pub shunned: u32,
}

/// Stands for a set of ids. The empty set's is all zeros.
#[derive(Clone, Copy, Debug, Decode, Default, Encode, Eq, PartialEq)]
pub struct Fingerprint(pub [u8; 16]);

impl Fingerprint {
	fn of<Part: AsRef<[u8]>>(parts: impl IntoIterator<Item = Part>) -> Self {
		let hash = parts.into_iter().fold(Sha256::new(), Digest::chain_update).finalize();
		Self(std::array::from_fn(|at| hash[at]))
	}

	/// Of a range with at least [`Range::FLAT`] digits, from its ids in order.
	pub fn of_ids(ids: &[MessageId]) -> Self {
		if ids.is_empty() { Self::default() } else { Self::of(ids.iter().map(|id| id.0)) }
	}

	/// Of a wider range, from those of its parts.
	pub fn of_parts(parts: &[Self; 16]) -> Self {
		let is_empty = parts.iter().all(|part| *part == Self::default());
		if is_empty { Self::default() } else { Self::of(parts.map(|part| part.0)) }
	}
}

/// The ids that start with some hex digits.
#[derive(Clone, Copy, Debug, Default, Encode, Eq, Ord, PartialEq, PartialOrd)]
pub struct Range {
	/// The digits, in the high bits. The rest are 0.
	start: u64,
	digits: u8,
}

impl Range {
	/// The digits from which a fingerprint is made of ids. A host can keep those of all 4,096 ranges.
	pub const FLAT: u8 = 3;
	/// The most digits.
	pub const DEEPEST: u8 = 16;

	/// The range of this many digits in which `id` lies.
	pub fn around(id: &MessageId, digits: u8) -> Self {
		let (start, digits) = (std::array::from_fn(|at| id.0[at]), digits.min(Self::DEEPEST));
		Self { start: u64::from_be_bytes(start) & !Self { start: 0, digits }.rest(), digits }
	}

	/// How many digits it has.
	pub fn digits(&self) -> u8 {
		self.digits
	}

	/// The bits after the digits.
	fn rest(&self) -> u64 {
		u64::MAX.checked_shr(4 * u32::from(self.digits)).unwrap_or(0)
	}

	/// Its least and its greatest id.
	pub fn ids(&self) -> RangeInclusive<MessageId> {
		let id = |head: u64, fill| {
			Hash(std::array::from_fn(|at| head.to_be_bytes().get(at).copied().unwrap_or(fill)))
		};
		id(self.start, 0)..=id(self.start | self.rest(), 0xff)
	}

	/// The ranges with one more digit, if it has room for one.
	pub fn parts(&self) -> Option<[Self; 16]> {
		let digits = Some(self.digits + 1).filter(|digits| *digits <= Self::DEEPEST)?;
		let shift = 64 - 4 * digits;
		Some(std::array::from_fn(|digit| Self {
			start: self.start | (digit as u64) << shift,
			digits,
		}))
	}
}

impl Decode for Range {
	fn decode<Input: codec::Input>(input: &mut Input) -> Result<Self, codec::Error> {
		let (start, digits) = Decode::decode(input)?;
		let range = Self { start, digits };
		let is_sound = digits <= Self::DEEPEST && start & range.rest() == 0;
		if is_sound { Ok(range) } else { Err("a range has bits past its digits".into()) }
	}
}

/// What the asker has in one range of one community.
#[derive(Clone, Copy, Debug, Decode, Encode, Eq, PartialEq)]
pub struct Probe {
	/// The community.
	pub community: CommunityId,
	/// The range.
	pub range: Range,
	/// The fingerprint of the asker's messages there.
	pub fingerprint: Fingerprint,
}

/// What the peer has there.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq)]
pub enum Finding {
	/// The same.
	#[codec(index = 0)]
	Same,
	/// These few, or none.
	#[codec(index = 1)]
	Ids(Vec<MessageId>),
	/// Many, with these fingerprints in the range's parts.
	#[codec(index = 2)]
	Parts(Box<[Fingerprint; 16]>),
}

/// A question to a peer.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq)]
pub enum Request {
	/// What do you have in these ranges?
	#[codec(index = 0)]
	Compare(Vec<Probe>),
	/// Send these messages of this community.
	#[codec(index = 1)]
	Fetch(CommunityId, Vec<MessageId>),
}

/// A peer's answer.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq)]
pub enum Response {
	/// One for each probe, in order.
	#[codec(index = 0)]
	Findings(Vec<Finding>),
	/// One for each of the first ids, in order: its canonical form, or nothing if the peer lacks it.
	#[codec(index = 1)]
	Messages(Vec<Option<Vec<u8>>>),
}

/// Bytes that are no request or response.
#[derive(Clone, Debug, Eq, PartialEq, thiserror::Error)]
#[error("the peer broke the sync protocol: {0}")]
pub struct Malformed(pub String);

fn decode<T: Decode>(mut bytes: &[u8], most: usize, fits: fn(&T) -> bool) -> Result<T, Malformed> {
	if bytes.len() > most {
		return Err(Malformed(format!("more than {most} bytes")));
	}
	let value = T::decode_all(&mut bytes).map_err(|error| Malformed(error.to_string()))?;
	if fits(&value) { Ok(value) } else { Err(Malformed("a list is too long".into())) }
}

impl Request {
	/// Reads a request that keeps the limits.
	pub fn parse(bytes: &[u8]) -> Result<Self, Malformed> {
		decode(bytes, MAX_REQUEST, |request| match request {
			Self::Compare(probes) => probes.len() <= MAX_ITEMS,
			Self::Fetch(_, ids) => ids.len() <= MAX_ITEMS,
		})
	}

	/// Its bytes.
	pub fn to_bytes(&self) -> Vec<u8> {
		self.encode()
	}
}

impl Response {
	/// Reads a response that keeps the limits.
	pub fn parse(bytes: &[u8]) -> Result<Self, Malformed> {
		// Read first, so that a million empty items are refused before they take memory.
		let count =
			bytes.get(1..).and_then(|mut list| codec::Compact::<u32>::decode(&mut list).ok());
		if count.is_some_and(|count| count.0 as usize > MAX_ITEMS) {
			return Err(Malformed("a list is too long".into()));
		}
		decode(bytes, MAX_RESPONSE, |response| match response {
			Self::Findings(findings) => {
				findings.iter().all(|it| !matches!(it, Finding::Ids(ids) if ids.len() > MAX_LISTED))
			}
			Self::Messages(_) => true,
		})
	}

	/// Its bytes.
	pub fn to_bytes(&self) -> Vec<u8> {
		self.encode()
	}
}
