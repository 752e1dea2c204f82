//! Computes the CID that IPFS gives a file: UnixFS, in chunks of 256 KiB under a balanced tree.

use cid::{Cid, Version, multihash::Multihash};
use prost::Message;
use sha2::{Digest, Sha256};
use std::io::{self, Read};

const CHUNK_BYTES: u64 = 256 * 1_024;
const MAX_CHILDREN: usize = 174;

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

fn cid(version: Version, codec: u64, block: &[u8]) -> Cid {
	let hash = Multihash::wrap(SHA2_256, &Sha256::digest(block)).expect("32 bytes fit in 64");
	Cid::new(version, codec, hash).expect("version 0 is only used with DAG-PB and SHA-256")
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

fn leaf(version: Version, chunk: Vec<u8>) -> Node {
	let bytes = chunk.len() as u64;
	match version {
		Version::V0 => unixfs(version, chunk, &[]),
		Version::V1 => {
			Node { cid: cid(version, RAW, &chunk), file_bytes: bytes, tree_bytes: bytes }
		}
	}
}

/// The CID that `ipfs add --cid-version` gives the file. It is read one chunk at a time.
pub fn cid_of(mut file: impl Read, version: Version) -> io::Result<Cid> {
	let mut level = Vec::new();
	loop {
		let mut chunk = Vec::new();
		if file.by_ref().take(CHUNK_BYTES).read_to_end(&mut chunk)? == 0 && !level.is_empty() {
			break;
		}
		level.push(leaf(version, chunk));
	}
	while level.len() > 1 {
		level = level
			.chunks(MAX_CHILDREN)
			.map(|children| unixfs(version, Vec::new(), children))
			.collect();
	}
	Ok(level[0].cid)
}
