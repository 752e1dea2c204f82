//! Subjects of stake, and proposals to slash them. Amounts are decimal strings, in the smallest unit.

use crate::{Account, Hash};

views! {
	/// A host, bot or validator that can be staked on.
	pub struct Subject {
		/// Its id.
		pub id: u64,
		/// `Host`, `Bot` or `Validator`.
		pub kind: String,
		/// Who registered it.
		pub owner: Account,
		/// What it says of itself.
		pub metadata: String,
		/// The stake that earns rewards.
		pub active: String,
		/// The stake that is on its way out.
		pub unbonding: String,
		/// Whether a proposal against it is open.
		pub frozen: bool,
	}

	/// A proposal to slash a subject.
	pub struct Proposal {
		/// Its id.
		pub id: u64,
		/// Who made it.
		pub proposer: Account,
		/// Whom it blames.
		pub subject: u64,
		/// The id of its reason.
		pub reason: Hash,
		/// That reason's name.
		pub reason_name: Option<String>,
		/// The IPFS URIs of all its steps.
		pub evidence: Vec<String>,
		/// `Created`, `InReview`, `Ready`, `Rejected`, `Dismissed`, `Reverted`, `Executed` or `Expired`.
		pub state: String,
		/// The first block in which anyone can expire it.
		pub expires: u32,
		/// What its execution took.
		pub slashed: Option<String>,
	}
}
