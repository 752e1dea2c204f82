//! Computes the CIDs that IPFS can give a file: UnixFS, in chunks of one size under a balanced tree.

use cid::{Cid, Version, multihash::Multihash};
use prost::Message;
use sha2::{Digest, Sha256};
use std::io::{self, Read};

/// A file is read in pieces of this size, which is a multiple of every chunk's.
const READ_BYTES: usize = 1 << 20;

/// The bytes of a chunk and the links of a node: the defaults of `ipfs add`, those of the profile
/// `unixfs-v1-2025`, and the defaults with that profile's chunks.
const SHAPES: [(usize, usize); 3] = [(256 << 10, 174), (1 << 20, 1_024), (1 << 20, 174)];

const SHA2_256: u64 = 0x12;
const RAW: u64 = 0x55;
const DAG_PB: u64 = 0x70;
const UNIXFS_FILE: u32 = 2;

#[derive(Message)]
struct UnixFs {
	#[prost(uint32, required, tag = 1)]
	kind: u32,
	#[prost(bytes, tag = 2)]
	data: Vec<u8>,
	#[prost(uint64, required, tag = 3)]
	file_bytes: u64,
	#[prost(uint64, repeated, packed = "false", tag = 4)]
	child_bytes: Vec<u64>,
}

#[derive(Message)]
struct Link {
	#[prost(bytes, required, tag = 1)]
	cid: Vec<u8>,
	#[prost(string, required, tag = 2)]
	name: String,
	#[prost(uint64, required, tag = 3)]
	tree_bytes: u64,
}

/// A block, and what its parent records of it.
struct Node {
	cid: Cid,
	/// The bytes of the file that are under it.
	file_bytes: u64,
	/// The bytes of it and of all blocks under it.
	tree_bytes: u64,
}

fn cid_of_digest(version: Version, codec: u64, digest: &[u8]) -> Cid {
	let hash = Multihash::wrap(SHA2_256, digest).expect("32 bytes fit in 64");
	Cid::new(version, codec, hash).expect("version 0 is only used with DAG-PB and SHA-256")
}

fn cid(version: Version, codec: u64, block: &[u8]) -> Cid {
	cid_of_digest(version, codec, &Sha256::digest(block))
}

fn unixfs(version: Version, data: Vec<u8>, children: &[Node]) -> Node {
	let child_bytes: Vec<_> = children.iter().map(|child| child.file_bytes).collect();
	let file_bytes = data.len() as u64 + child_bytes.iter().sum::<u64>();
	// DAG-PB wants its field 2, the links, before its field 1, which no derived message would do.
	let mut block = Vec::new();
	for &Node { cid, tree_bytes, .. } in children {
		let link = Link { cid: cid.to_bytes(), name: String::new(), tree_bytes };
		prost::encoding::message::encode(2, &link, &mut block);
	}
	let file = UnixFs { kind: UNIXFS_FILE, data, file_bytes, child_bytes };
	prost::encoding::message::encode(1, &file, &mut block);
	let tree_bytes =
		block.len() as u64 + children.iter().map(|child| child.tree_bytes).sum::<u64>();
	Node { cid: cid(version, DAG_PB, &block), file_bytes, tree_bytes }
}

/// The settings of `ipfs add` on which a CID depends, and the leaves that they have given so far.
struct Importer {
	version: Version,
	has_raw_leaves: bool,
	chunk_bytes: usize,
	max_links: usize,
	leaves: Vec<Node>,
}

impl Importer {
	fn new(version: Version, has_raw_leaves: bool, shape: (usize, usize)) -> Self {
		let (chunk_bytes, max_links) = shape;
		Self { version, has_raw_leaves, chunk_bytes, max_links, leaves: Vec::new() }
	}

	fn leaf(&self, chunk: &[u8]) -> Node {
		if !self.has_raw_leaves {
			return unixfs(self.version, chunk.to_vec(), &[]);
		}
		let bytes = chunk.len() as u64;
		Node { cid: cid(Version::V1, RAW, chunk), file_bytes: bytes, tree_bytes: bytes }
	}

	fn add(&mut self, piece: &[u8]) {
		for chunk in piece.chunks(self.chunk_bytes) {
			let leaf = self.leaf(chunk);
			self.leaves.push(leaf);
		}
	}

	fn root(self) -> Cid {
		if self.leaves.is_empty() {
			return self.leaf(&[]).cid;
		}
		let Self { version, max_links, leaves: mut level, .. } = self;
		while level.len() > 1 {
			level = level
				.chunks(max_links)
				.map(|children| unixfs(version, Vec::new(), children))
				.collect();
		}
		level[0].cid
	}
}

/// Reads the file once, as it may be a pipe, and never holds more than a piece of it.
fn read_pieces(mut file: impl Read, mut take: impl FnMut(&[u8])) -> io::Result<()> {
	let mut piece = Vec::new();
	while file.by_ref().take(READ_BYTES as u64).read_to_end(&mut piece)? > 0 {
		take(&piece);
		piece.clear();
	}
	Ok(())
}

/// The CID that `ipfs add --cid-version` gives the file.
pub fn cid_of(file: impl Read, version: Version) -> io::Result<Cid> {
	let mut importer = Importer::new(version, version == Version::V1, SHAPES[0]);
	read_pieces(file, |piece| importer.add(piece))?;
	Ok(importer.root())
}

/// Whether a CID names a file.
pub enum Comparison {
	Same,
	/// The CID is the hash of a file's plain bytes, and for this file that gives another CID.
	Different(Cid),
	/// No known settings give the CID. Others may, as a file has any number of true CIDs.
	Unknown,
}

pub fn compare(file: impl Read, claimed: &Cid) -> io::Result<Comparison> {
	let hash = claimed.hash();
	let is_sha_256 = hash.code() == SHA2_256 && hash.size() == 32;
	if is_sha_256 && claimed.codec() == RAW {
		let mut hasher = Sha256::new();
		read_pieces(file, |piece| hasher.update(piece))?;
		let actual = cid_of_digest(Version::V1, RAW, &hasher.finalize());
		return Ok(if actual == *claimed {
			Comparison::Same
		} else {
			Comparison::Different(actual)
		});
	}
	let mut importers: Vec<Importer> = Vec::new();
	for shape in SHAPES {
		for version in [Version::V0, Version::V1] {
			importers.extend([false, true].map(|is_raw| Importer::new(version, is_raw, shape)));
		}
	}
	read_pieces(file, |piece| importers.iter_mut().for_each(|importer| importer.add(piece)))?;
	// A CID can be rewritten from one version to the other, and still names the same block.
	let is_claimed = |root: Cid| root.codec() == claimed.codec() && root.hash() == hash;
	let is_same = importers.into_iter().map(Importer::root).any(is_claimed);
	Ok(if is_same { Comparison::Same } else { Comparison::Unknown })
}
