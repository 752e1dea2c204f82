//! Reads Moot's chain through a node, and sends calls to it.
//!
//! Nothing here is generated from one runtime. Values go between SCALE and JSON by the metadata of
//! the block at hand, so a host and the command line go on across upgrades. In that JSON:
//!
//! | SCALE | JSON |
//! |---|---|
//! | a struct | an object, with its fields in camel case |
//! | an enum | `"Name"`, or `{"Name": fields}` |
//! | `Option` | null, or the value |
//! | `Vec<u8>` | text |
//! | `[u8; N]` | `0x` and hex digits |
//! | an account | its address |
//! | `u128` | a decimal string |
//! | `DispatchError` | its sentence |

mod blocks;
mod decode;
mod draft;
mod encode;
mod follow;
mod genesis;
mod node;
mod runtime;
mod send;
mod settle;

pub use follow::Follower;
pub use node::Node;
pub use runtime::{Record, Runtime, State};
pub use send::{Call, Outcome};
pub use subxt_signer::sr25519::Keypair;

use moot_protocol::{BlockNumber, Hash};

/// Why something could not be done on the chain.
#[derive(Debug, thiserror::Error)]
pub enum Error {
	/// The address is wrong.
	#[error("a node's address starts with ws:// or wss://, as in ws://127.0.0.1:9944")]
	Address,
	/// There is no connection, or it broke.
	#[error("cannot reach the node: {0}")]
	Unreachable(String),
	/// The node answered with an error.
	#[error("the node refused: {message}")]
	Rpc {
		/// Its code.
		code: i32,
		/// Its words.
		message: String,
	},
	/// The node lacks old state.
	#[error(
		"the node has pruned the state of block {0}, which the host needs. Name with --chain a node that \
		synced in full and has never pruned, as moot-node does by default"
	)]
	Pruned(BlockNumber),
	/// A block's events are more than the node will send, whole or in parts.
	#[error(
		"the events of block {0} exceed the node's limit. Restart it with --rpc-max-response-size 128"
	)]
	Oversized(BlockNumber),
	/// The database and the node disagree on a block.
	#[error(
		"the database belongs to another chain: its block {block} is {ours}, and the node's is {theirs}. \
		Name a node of its chain with --chain, or a new file with --db"
	)]
	OtherChain {
		/// The block.
		block: BlockNumber,
		/// Its hash in the database.
		ours: Hash,
		/// Its hash on the node.
		theirs: Hash,
	},
	/// The chain's data does not read as this release expects.
	#[error("cannot read the chain: {0}. It is not a Moot chain, or needs a later release of moot")]
	Unreadable(String),
	/// A value does not fit the call.
	#[error("{0}")]
	Argument(String),
	/// The chain refused a call, for the reason in this sentence.
	#[error("{0}")]
	Refused(String),
	/// A call was sent, and may yet take effect.
	#[error("the call was sent, but its outcome is unknown: {0}")]
	Unsettled(String),
	/// The database failed.
	#[error(transparent)]
	Store(#[from] moot_store::Error),
}

/// What this crate's functions give.
pub type Result<T, E = Error> = std::result::Result<T, E>;

impl From<codec::Error> for Error {
	fn from(error: codec::Error) -> Self {
		Self::Unreadable(error.to_string())
	}
}

impl From<serde_json::Error> for Error {
	fn from(error: serde_json::Error) -> Self {
		Self::Unreadable(error.to_string())
	}
}

fn missing(what: impl std::fmt::Display) -> Error {
	Error::Unreadable(format!("it has no {what}"))
}
