//! Communities, their members and their government.

use super::Author;
use crate::{Account, Hash};
use serde_json::Value;

views! {
	/// A community.
	pub struct Community {
		/// Its id.
		pub id: u32,
		/// Its name.
		pub name: String,
		/// Its parameters, as `community.found` takes them.
		pub params: Value,
		/// Its present members.
		pub members: u32,
		/// Their power together.
		pub total_power: u64,
		/// Its written rules.
		pub rules: Option<Rules>,
	}

	/// A community's written rules.
	pub struct Rules {
		/// Counts the texts that it has adopted, from 1.
		pub version: u32,
		/// The current text.
		pub text: String,
	}

	/// Someone who is or was a member.
	pub struct Member {
		/// Their account.
		pub account: Account,
		/// Their handle.
		pub handle: String,
		/// The weight of their vote.
		pub power: u32,
		/// When they first became a member, or 0 if that was at genesis.
		pub joined: i64,
		/// Whether they have left or been expelled.
		pub departed: bool,
		/// Their ban, while it lasts.
		pub ban: Option<Ban>,
		/// The offices that they hold.
		pub offices: Vec<String>,
		/// Their message keys, oldest first.
		pub keys: Vec<MessageKey>,
	}

	/// A ban on a member.
	pub struct Ban {
		/// Its block.
		pub block: u32,
		/// The enforcers' reason.
		pub reason: String,
	}

	/// A key that signs a member's messages.
	pub struct MessageKey {
		/// The ed25519 public key.
		pub key: Hash,
		/// The last sequence number that it signs, or null for the current key.
		pub last_sequence: Option<u64>,
	}

	/// A running term of office.
	pub struct Term {
		/// `Admittor`, `Enforcer` or `Lead`.
		pub office: String,
		/// The officer.
		pub member: Author,
		/// The block in which it began.
		pub started: u32,
		/// The first block that is not part of it, if there is a limit.
		pub ends: Option<u32>,
	}

	/// A change of a member's power that was decided and is not yet applied.
	pub struct Change {
		/// Whose power it changes.
		pub member: Author,
		/// `Admission`, `Grant`, `Loss` or `Restoration`.
		pub kind: String,
		/// The power that they have.
		pub present_power: u32,
		/// The power that they will have.
		pub power: u32,
		/// The block in which it matures if nothing impedes it.
		pub deadline: Option<u32>,
		/// `Waiting`, `Held` by an open recall, `Stopped` by a ban, or `Suspended` by a passed recall.
		pub status: String,
		/// The officers whose recall would suspend it.
		pub approvers: Vec<Author>,
	}

	/// A decision, with those who approved it.
	pub struct Decision {
		/// The decision, as `community.decide` takes it.
		pub decision: Value,
		/// The member whom it concerns, if the community knows them.
		pub member: Option<Author>,
		/// The officers. There are none if a ballot took it.
		pub approvers: Vec<Author>,
		/// The block in which it was taken. For one that waits, that in which its first approval expires.
		pub block: u32,
		/// When it was taken, or first approved.
		pub time: i64,
	}

	/// A ballot.
	pub struct Ballot {
		/// Its id.
		pub id: u64,
		/// Who opened it.
		pub proposer: Author,
		/// The motion, as `governance.open` takes it.
		pub motion: Value,
		/// The members whom the motion names.
		pub named: Vec<Author>,
		/// The proposer's reasons.
		pub rationale: String,
		/// When it opened.
		pub time: i64,
		/// The first block in which nobody can vote, unless it is closed earlier.
		pub ends: u32,
		/// All members' power as it opened.
		pub total_power: u64,
		/// What the motion needs.
		pub threshold: Threshold,
		/// The power for it.
		pub ayes: u64,
		/// The power against it.
		pub nays: u64,
		/// The power that abstained.
		pub abstentions: u64,
		/// `Open`, `Passed`, `Rejected`, or `Failed` if it passed and no longer fitted.
		pub status: String,
		/// Why it no longer fitted.
		pub failure: Option<String>,
		/// Whether its proposer withdrew it. Its status is then `Rejected`.
		#[serde(default)]
		pub withdrawn: bool,
		/// The block in which it was closed or withdrawn, if that was before `ends`.
		#[serde(default)]
		pub closed_early: Option<u32>,
	}

	/// What a motion needs in order to pass.
	pub struct Threshold {
		/// The percentage of the total power that the ayes must reach.
		pub quorum: u8,
		/// The percentage of ayes plus nays that the ayes must exceed.
		pub approval: u8,
	}

	/// A vote in a ballot.
	pub struct Vote {
		/// The voter.
		pub member: Author,
		/// `Aye`, `Nay` or `Abstain`.
		pub vote: String,
		/// Its weight.
		pub power: u32,
	}
}
