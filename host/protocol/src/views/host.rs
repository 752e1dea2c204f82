//! What a host says of itself, of what it refuses, and of what has changed.

use crate::{Hash, Target};

views! {
	/// A host.
	pub struct Host {
		/// The version of its program.
		pub version: String,
		/// The genesis hash of its chain.
		pub chain: Hash,
		/// A node of that chain that its operator offers to browsers.
		pub node: Option<String>,
		/// The communities that it follows, or null if it follows all.
		pub communities: Option<Vec<u32>>,
		/// Where other hosts reach it, as libp2p addresses.
		pub addresses: Vec<String>,
		/// Its public key.
		pub key: Hash,
		/// Its subject of stake, if it signs receipts.
		pub subject: Option<u64>,
		/// The messages that it takes from one member in a minute.
		pub rate: u32,
		/// The groups that it follows as overlays. In their communities it serves nothing that they reject.
		pub overlays: Vec<Overlay>,
	}

	/// A group that a host follows.
	pub struct Overlay {
		/// Its community.
		pub community: u32,
		/// Its id.
		pub group: u64,
	}

	/// How well a host keeps up.
	pub struct Health {
		/// Its state.
		pub status: Status,
		/// The last block that it has indexed.
		pub block: u32,
		/// The last finalized block that it knows of.
		pub finalized: u32,
		/// The blocks between the two.
		pub lag: u32,
		/// The hosts that it is connected to.
		pub peers: u32,
	}

	/// A host's state.
	#[derive(Copy, Eq)]
	pub enum Status {
		/// It is at most a few blocks behind its node.
		Ok,
		/// It is further behind.
		CatchingUp,
		/// It has lost its node, and serves what it has.
		Disconnected,
	}

	/// A refusal, as in RFC 9457.
	pub struct Problem {
		/// `urn:moot:problem:` and a name for the cause, which programs can rely on.
		pub r#type: String,
		/// The HTTP status, in words.
		pub title: String,
		/// The HTTP status.
		pub status: u16,
		/// The cause, for people.
		pub detail: String,
	}

	/// Says what to read again. It carries no content.
	#[derive(Eq, Ord, PartialOrd)]
	pub struct Update {
		/// What has changed.
		pub topic: Topic,
		/// The thread, the message or the target of the message, where there is one.
		pub target: Option<Target>,
	}

	/// A part of a community.
	#[derive(Copy, Eq, Ord, PartialOrd)]
	pub enum Topic {
		/// Anything, as after a ban.
		Everything,
		/// Members, offices, changes, decisions, ballots or rules.
		Governance,
		/// Categories, or a thread.
		Forum,
		/// Signed messages.
		Messages,
	}
}
