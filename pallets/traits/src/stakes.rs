//! What slashing and the choice of validators need from the stake.

use serde::{Deserialize, Serialize};
use sp_runtime::{DispatchError, DispatchResult, Saturating};

/// Identifies a subject: something that serves the network and can be staked on. Ids are never
/// reused.
pub type SubjectId = u64;

/// What a subject does for the network. The index is the `subjectType` of an evidence file.
#[frame_support::stored]
#[derive(Copy, Deserialize, Serialize)]
pub enum Kind {
	/// Serves communities to people.
	#[codec(index = 0)]
	Host,
	/// Does a job without a person.
	#[codec(index = 1)]
	Bot,
	/// Authors and finalizes blocks.
	#[codec(index = 2)]
	Validator,
}

/// A subject's stake as it is now.
#[derive(Clone, Debug, Eq, PartialEq)]
pub struct Staked<AccountId, Balance> {
	/// What the subject does.
	pub kind: Kind,
	/// Who registered it.
	pub owner: AccountId,
	/// The stake that earns rewards and counts toward the minimum.
	pub active: Balance,
	/// The stake that is on its way out.
	pub unbonding: Balance,
	/// The minimum stake of its kind.
	pub minimum: Balance,
}

impl<AccountId, Balance: Copy + Ord + Saturating> Staked<AccountId, Balance> {
	/// All that a slash can reach.
	pub fn total(&self) -> Balance {
		self.active.saturating_add(self.unbonding)
	}

	/// Whether the active stake reaches the minimum.
	pub fn is_enough(&self) -> bool {
		self.active >= self.minimum
	}
}

/// The subjects and their stake.
pub trait Stakes<AccountId, Balance> {
	/// The stake of a registered subject.
	fn staked(subject: SubjectId) -> Option<Staked<AccountId, Balance>>;

	/// The key with which a host signs receipts. Once it has one, it never has another.
	fn host_key(subject: SubjectId) -> Option<[u8; 32]>;

	/// Adds to the subject's score for this era, if it has its minimum stake.
	fn add_score(subject: SubjectId, points: u32);
}

/// What a slash took.
pub struct Slash<Credit, Balance> {
	/// The tokens, which the caller must put somewhere.
	pub credit: Credit,
	/// How much of them came from the owner's own shares.
	pub owner_loss: Balance,
}

/// Stake that can be frozen and slashed. The caller undoes the writes of a call that fails.
pub trait Slashable<AccountId, Balance>: Stakes<AccountId, Balance> {
	/// Tokens that are in no account.
	type Credit;

	/// Stops withdrawals and withholds rewards, until each freeze has had its [`Self::thaw`].
	fn freeze(subject: SubjectId) -> DispatchResult;

	/// Ends one freeze.
	fn thaw(subject: SubjectId);

	/// How many freezes the subject is under.
	fn freezes(subject: SubjectId) -> u32;

	/// Takes `amount`, which is less than the whole stake, from all stakers alike. Withheld rewards
	/// are forfeited.
	fn slash(
		subject: SubjectId,
		amount: Balance,
	) -> Result<Slash<Self::Credit, Balance>, DispatchError>;
}

/// How bad an offence is that proves itself.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Gravity {
	/// A fault in running a service.
	Operational,
	/// An attack.
	Malicious,
}

/// An offence whose proof has been checked.
#[derive(Clone, Debug, Eq, PartialEq)]
pub struct Offence {
	/// Who committed it.
	pub subject: SubjectId,
	/// How bad it is.
	pub gravity: Gravity,
	/// Tells it from every other offence of the subject, and is the same for every proof of it.
	pub id: [u8; 32],
}

/// Slashes offences that need no arbiter.
pub trait Offences<AccountId> {
	/// Whether [`Self::slash`] would take anything: the offence is new, and its subject has stake.
	fn is_slashable(offence: &Offence) -> bool;

	/// Slashes the offence, and rewards its `reporter`. A failure changes nothing.
	fn slash(offence: &Offence, reporter: Option<AccountId>) -> DispatchResult;
}
