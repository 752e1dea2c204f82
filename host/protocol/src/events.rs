//! The chain's events that a host acts on, as they read from JSON.
//!
//! Each variant has the name and the fields of the pallet's event, which documents them. A field
//! that a later runtime adds is ignored. Motions, decisions and parameters stay JSON, so new kinds of
//! them pass through a host that predates them.

#![allow(missing_docs, reason = "the pallets document their events")]

use crate::{Account, BlockNumber, CommunityId, Hash, Key, MessageId, Target, Time, views::Status};
use serde::Deserialize;
use serde_json::Value;

/// A finalized block.
#[derive(Clone, Debug, Default)]
pub struct Block {
	pub number: BlockNumber,
	pub hash: Hash,
	pub time: Time,
	/// Each with its index among all the block's events.
	pub events: Vec<(u32, Event)>,
}

#[derive(Clone, Debug, Deserialize)]
pub enum Event {
	Community(Community),
	Forum(Forum),
	Governance(Governance),
	Groups(Groups),
	Slashing(Slashing),
	Stake(Stake),
}

/// Declares a pallet's events, and the list of their names. Other events are never decoded.
macro_rules! events {
	($pallet:ident { $($name:ident { $($field:ident: $type:ty),* $(,)? }),* $(,)? }) => {
		#[derive(Clone, Debug, Deserialize)]
		#[serde(rename_all_fields = "camelCase")]
		pub enum $pallet {
			$($name { $($field: $type),* }),*
		}

		impl $pallet {
			const NAMES: &[&str] = &[$(stringify!($name)),*];
		}

		impl From<$pallet> for Event {
			fn from(event: $pallet) -> Self {
				Self::$pallet(event)
			}
		}
	};
}

impl Event {
	/// Whether a host acts on the event with this name.
	pub fn is_known(pallet: &str, name: &str) -> bool {
		let names = match pallet {
			"Community" => Community::NAMES,
			"Forum" => Forum::NAMES,
			"Governance" => Governance::NAMES,
			"Groups" => Groups::NAMES,
			"Slashing" => Slashing::NAMES,
			"Stake" => Stake::NAMES,
			_ => &[],
		};
		names.contains(&name)
	}
}

events!(Community {
	Founded { community: CommunityId, name: String, params: Value, members: Vec<Founder> },
	ParamsSet { community: CommunityId, params: Value },
	Joined { community: CommunityId, account: Account, handle: String, key: Option<Key> },
	Admitted { community: CommunityId, account: Account, handle: String, key: Option<Key> },
	Left { community: CommunityId, account: Account },
	Expelled { community: CommunityId, account: Account },
	Banned { community: CommunityId, account: Account, reason: String },
	Unbanned { community: CommunityId, account: Account },
	ContentBanned { community: CommunityId, content: Content },
	ContentUnbanned { community: CommunityId, content: Content },
	MessageKeySet { community: CommunityId, account: Account, key: Key, last_sequence: u64 },
	TermStarted { community: CommunityId, office: String, account: Account, ends: Option<BlockNumber> },
	TermEnded { community: CommunityId, office: String, account: Account },
	Recalled { community: CommunityId, account: Account },
	DecisionApproved { community: CommunityId, officer: Account, decision: Value, expires: BlockNumber },
	DecisionRetracted { community: CommunityId, officer: Account, decision: Value },
	DecisionTaken { community: CommunityId, decision: Value, approvers: Vec<Account> },
	ChangeScheduled {
		community: CommunityId,
		account: Account,
		kind: String,
		power: u32,
		deadline: BlockNumber,
		approvers: Vec<Account>,
	},
	ChangeStopped { community: CommunityId, account: Account },
	ChangeCancelled { community: CommunityId, account: Account },
	ChangeDropped { community: CommunityId, account: Account },
	ChangeApplied { community: CommunityId, account: Account },
	PowerChanged { community: CommunityId, account: Account, power: u32, total_power: u64 },
});

events!(Forum {
	LeadSet { community: CommunityId, new: Option<Account> },
	CategoryCreated {
		community: CommunityId,
		category: u64,
		parent: Option<u64>,
		title: String,
		description: String,
		custody: String,
	},
	CategoryEdited { category: u64, moderator: Account, title: Option<String>, description: Option<String> },
	CategoryUpdated { category: u64, moderator: Account, archived: Option<bool>, deleted: Option<bool> },
	CategoryRemoved { category: u64, moderator: Account },
	ModeratorSet { category: u64, member: Account, assigned: bool },
	StickiesSet { category: u64, threads: Vec<u64> },
	ThreadCreated {
		community: CommunityId,
		category: u64,
		thread: u64,
		author: Account,
		title: String,
		text: String,
		poll: Option<Value>,
	},
	ThreadTitleUpdated { thread: u64, title: String },
	ThreadMoved { thread: u64, category: u64, moderator: Account },
	ThreadArchived { thread: u64, archived: bool, moderator: Account },
	ThreadDeleted { thread: u64, hidden: bool },
	ThreadModerated { thread: u64, moderator: Account, rationale: String },
	PostAdded { thread: u64, position: u32, author: Account, text: String, editable: bool, reply_to: Option<u32> },
	PostTextUpdated { thread: u64, position: u32, revision: u32, text: String },
	PostReacted { thread: u64, position: u32, member: Account, value: u32 },
	PostDeleted { thread: u64, position: u32, hidden: bool },
	PostModerated { thread: u64, position: u32, moderator: Account, rationale: String },
	PollVoted { thread: u64, member: Account, alternative: u32 },
	GoneThreadModerated { category: u64, thread: u64, moderator: Account, rationale: String },
	GonePostModerated { category: u64, thread: u64, position: u32, moderator: Account, rationale: String },
});

events!(Governance {
	BallotOpened {
		ballot: u64,
		community: CommunityId,
		proposer: Account,
		motion: Value,
		rationale: String,
		snapshot: Snapshot,
	},
	Voted { ballot: u64, voter: Account, vote: String, power: u32 },
	BallotClosed { ballot: u64, passed: bool },
	MotionFailed { ballot: u64, error: String },
	RulesSet { community: CommunityId, version: u32, text: String },
	BallotWithdrawn { ballot: u64 },
});

events!(Groups {
	Created { group: u64, community: CommunityId, settings: Settings },
	SettingsSet { group: u64, settings: Settings },
	SeatSet { group: u64, account: Account, nickname: Option<String>, weight: i32, consents: bool },
	SeatRemoved { group: u64, account: Account },
	Closed { group: u64, successor: Option<u64> },
});

events!(Slashing {
	Proposed { proposal: u64, proposer: Account, subject: u64, reason: Hash, evidence: Vec<String>, expires: BlockNumber },
	Rejected { proposal: u64, evidence: Vec<String> },
	Dismissed { proposal: u64, evidence: Vec<String> },
	Accepted { proposal: u64 },
	Amended { proposal: u64, subject: u64, reason: Hash, evidence: Vec<String> },
	MarkedReady { proposal: u64 },
	Reverted { proposal: u64, evidence: Vec<String> },
	Executed { proposal: u64, slashed: Amount },
	Expired { proposal: u64 },
	ReasonSet { reason: Hash, name: String },
});

events!(Stake {
	Registered { subject: u64, owner: Account, kind: String, metadata: String },
	MetadataSet { subject: u64, metadata: String },
	Deregistered { subject: u64 },
	Deposited { subject: u64, amount: Amount },
	Unbonded { subject: u64, amount: Amount },
	Withdrawn { subject: u64, amount: Amount },
	Rewarded { subject: u64, amount: Amount },
	Frozen { subject: u64 },
	Thawed { subject: u64 },
	Slashed { subject: u64, active: Amount, unbonding: Amount },
});

#[derive(Clone, Debug, Deserialize)]
pub struct Founder {
	pub account: Account,
	pub handle: String,
	pub power: u32,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Snapshot {
	pub total_power: u64,
	pub threshold: crate::views::Threshold,
	pub ends: BlockNumber,
}

#[derive(Clone, Debug, Deserialize, serde::Serialize)]
pub struct Settings {
	pub name: String,
	pub kind: GroupKind,
	pub listed: bool,
	pub subject: Option<String>,
}

#[derive(Clone, Copy, Debug, Deserialize, serde::Serialize)]
#[serde(rename_all_fields = "camelCase")]
pub enum GroupKind {
	Public { weight: i32, default_score: i32 },
	Moderated { default_score: i32 },
	ReadOnly,
}

/// Tokens in their smallest unit, which JSON has as a decimal string.
#[derive(Clone, Copy, Debug, Default, Deserialize, Eq, Ord, PartialEq, PartialOrd)]
#[serde(try_from = "String")]
pub struct Amount(pub u128);

impl TryFrom<String> for Amount {
	type Error = std::num::ParseIntError;

	fn try_from(digits: String) -> Result<Self, Self::Error> {
		digits.parse().map(Self)
	}
}

/// What an enforcer can ban, as the chain names it.
#[derive(Clone, Copy, Debug, Deserialize, serde::Serialize)]
pub enum Content {
	Message(MessageId),
	Thread(u64),
	Post(u64, u32),
}

impl From<Content> for Target {
	fn from(content: Content) -> Self {
		match content {
			Content::Message(id) => Self::Message(id),
			Content::Thread(thread) => Self::Thread(thread),
			Content::Post(thread, position) => Self::Post(thread, position),
		}
	}
}

impl Target {
	/// Its name on the chain, if it is content.
	pub fn content(self) -> Option<Content> {
		match self {
			Self::Message(id) => Some(Content::Message(id)),
			Self::Thread(thread) => Some(Content::Thread(thread)),
			Self::Post(thread, position) => Some(Content::Post(thread, position)),
			Self::Member(_) | Self::Group(_) => None,
		}
	}
}

impl Community {
	/// The community in which it happened.
	pub fn community(&self) -> CommunityId {
		use Community::*;
		let (Founded { community, .. }
		| ParamsSet { community, .. }
		| Joined { community, .. }
		| Admitted { community, .. }
		| Left { community, .. }
		| Expelled { community, .. }
		| Banned { community, .. }
		| Unbanned { community, .. }
		| ContentBanned { community, .. }
		| ContentUnbanned { community, .. }
		| MessageKeySet { community, .. }
		| TermStarted { community, .. }
		| TermEnded { community, .. }
		| Recalled { community, .. }
		| DecisionApproved { community, .. }
		| DecisionRetracted { community, .. }
		| DecisionTaken { community, .. }
		| ChangeScheduled { community, .. }
		| ChangeStopped { community, .. }
		| ChangeCancelled { community, .. }
		| ChangeDropped { community, .. }
		| ChangeApplied { community, .. }
		| PowerChanged { community, .. }) = self;
		*community
	}
}

/// What a host knows of its node.
#[derive(Clone, Copy, Debug, Default, Eq, PartialEq)]
pub struct Link {
	/// Whether it has a connection.
	pub is_up: bool,
	/// The last finalized block that the node has named.
	pub finalized: BlockNumber,
}

impl Link {
	/// The blocks by which a host that keeps up can be behind.
	const SLACK: BlockNumber = 3;

	/// The state of a host that has indexed up to `block`.
	pub fn status(&self, block: BlockNumber) -> Status {
		match self.finalized.saturating_sub(block) {
			_ if !self.is_up => Status::Disconnected,
			..=Self::SLACK => Status::Ok,
			_ => Status::CatchingUp,
		}
	}
}
