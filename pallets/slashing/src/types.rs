//! What slashing stores, and how a runtime configures it.

use crate::Config;
use alloc::vec::Vec;
use frame_support::{
	BoundedVec,
	traits::{ConstU32, fungible},
};
use frame_system::pallet_prelude::BlockNumberFor;
use moot_traits::{Percentage, SubjectId};
use serde::{Deserialize, Serialize};

/// The bounds of stored types. Raising one is safe; lowering one needs a migration.
pub mod bounds {
	/// URIs in one step's evidence.
	pub const URIS: u32 = 5;
	/// Bytes of a URI.
	pub const URI: u32 = 200;
	/// Bytes of a reason's name.
	pub const NAME: u32 = 64;
}

type AccountOf<T> = <T as frame_system::Config>::AccountId;

/// An amount of the token.
pub type BalanceOf<T> = <<T as Config>::Currency as fungible::Inspect<AccountOf<T>>>::Balance;
/// Tokens that are in no account.
pub type CreditOf<T> = fungible::Credit<AccountOf<T>, <T as Config>::Currency>;
/// Identifies a proposal. Ids are never reused.
pub type ProposalId = u64;
/// The Keccak-256 of a reason's name.
pub type ReasonId = sp_core::H256;
/// IPFS URIs.
pub type Evidence = Vec<Vec<u8>>;
/// Evidence that has been checked.
pub type StoredEvidence =
	BoundedVec<BoundedVec<u8, ConstU32<{ bounds::URI }>>, ConstU32<{ bounds::URIS }>>;
/// A runtime's [`Params`].
pub type ParamsOf<T> = Params<AccountOf<T>, BalanceOf<T>, BlockNumberFor<T>>;
/// A runtime's [`Proposal`].
pub type ProposalOf<T> = Proposal<AccountOf<T>, BalanceOf<T>, BlockNumberFor<T>>;

/// What the council sets, beside the reasons.
#[frame_support::stored(no_skip_type_params)]
#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct Params<AccountId, Balance, BlockNumber> {
	/// The deposit for a proposal.
	pub deposit: Balance,
	/// The proposer's part of a slash.
	pub proposer_share: Percentage,
	/// The blocks from a proposal until anyone can expire it.
	pub lifetime: BlockNumber,
	/// The treasury's account.
	pub treasury: AccountId,
}

/// Who can slash for a reason.
#[frame_support::stored]
#[derive(Copy, Deserialize, Serialize)]
pub enum Tier {
	/// The arbiters or the council.
	Minor,
	/// The council alone.
	Major,
}

/// What a reason costs a subject.
#[frame_support::stored]
#[derive(Copy, Deserialize, Serialize)]
pub enum Penalty {
	/// This percentage of the minimum stake of the subject's kind.
	OfMinimum(Percentage),
	/// This percentage of the subject's stake, active and unbonding together.
	OfCurrent(Percentage),
}

/// A kind of wrong.
#[frame_support::stored]
pub struct Reason {
	/// What people call it.
	pub name: BoundedVec<u8, ConstU32<{ bounds::NAME }>>,
	/// Who can slash for it.
	pub tier: Tier,
	/// What it costs.
	pub penalty: Penalty,
}

/// How far an open proposal has come.
#[frame_support::stored]
#[derive(Copy)]
pub enum State {
	/// It awaits the arbiters, with its deposit held.
	Created,
	/// The arbiters are reviewing it.
	InReview,
	/// It awaits its slasher.
	Ready,
}

/// An open complaint against a subject.
#[frame_support::stored(no_skip_type_params)]
pub struct Proposal<AccountId, Balance, BlockNumber> {
	/// Who made it, and paid its deposit.
	pub proposer: AccountId,
	/// Whom it blames.
	pub subject: SubjectId,
	/// For what.
	pub reason: ReasonId,
	/// The proposer's evidence.
	pub evidence: StoredEvidence,
	/// How far it has come.
	pub state: State,
	/// What is still held of its deposit.
	pub deposit: Balance,
	/// The first block in which anyone can expire it.
	pub expires: BlockNumber,
}
