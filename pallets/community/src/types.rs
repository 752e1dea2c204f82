//! What the pallet stores, and how a runtime configures it.

use crate::Config;
use alloc::vec::Vec;
use codec::{Decode, DecodeWithMemTracking, Encode};
use frame_support::{
	BoundedVec,
	traits::{ConstU32, fungible::Inspect},
};
use frame_system::pallet_prelude::BlockNumberFor;
pub use moot_traits::Content;
use moot_traits::{Office, Ordered, Power, SnapshotId, TotalPower};
use scale_info::TypeInfo;

/// The bounds of stored types. Raising one is safe; lowering one needs a migration.
pub mod bounds {
	/// Bytes of a community's name.
	pub const NAME: u32 = 256;
	/// Bytes of a handle.
	pub const HANDLE: u32 = 32;
	/// Seats of an office.
	pub const SEATS: u32 = 16;
	/// Officers to whom one change is tied: its admittors, and the enforcers who restarted it.
	pub const TIES: u32 = 2 * SEATS;
	/// Earlier message keys of a member.
	pub const RETIRED_KEYS: u32 = 32;
	/// Earlier powers of a member.
	pub const CHECKPOINTS: u32 = 32;
}

/// A community's stored name.
pub type Name = BoundedVec<u8, ConstU32<{ bounds::NAME }>>;
/// A member's stored handle.
pub type Handle = BoundedVec<u8, ConstU32<{ bounds::HANDLE }>>;
/// A stored list with at most one item for each seat of an office.
pub type PerSeat<Item> = BoundedVec<Item, ConstU32<{ bounds::SEATS }>>;
/// An ed25519 public key.
pub type MessageKey = [u8; 32];
/// The BLAKE2b-256 hash of an encoded [`Decision`].
pub type DecisionHash = [u8; 32];
/// Identifies a term. Ids are never reused.
pub type TermId = u64;

pub(crate) type AccountOf<T> = <T as frame_system::Config>::AccountId;
/// A runtime's balance.
pub type BalanceOf<T> = <<T as Config>::Currency as Inspect<AccountOf<T>>>::Balance;
/// A runtime's [`Deposit`].
pub type DepositOf<T> = Deposit<AccountOf<T>, BalanceOf<T>>;
/// A runtime's [`Community`].
pub type CommunityOf<T> = Community<AccountOf<T>, BalanceOf<T>>;
/// A runtime's [`Member`].
pub type MemberOf<T> = Member<AccountOf<T>, BalanceOf<T>, BlockNumberFor<T>>;
/// A runtime's [`Change`].
pub type ChangeOf<T> = Change<AccountOf<T>, BlockNumberFor<T>>;
/// A runtime's [`Term`].
pub type TermOf<T> = Term<AccountOf<T>, BlockNumberFor<T>>;
/// A runtime's [`Approval`].
pub type ApprovalOf<T> = Approval<AccountOf<T>, BlockNumberFor<T>>;
/// A runtime's [`Decision`].
pub type DecisionOf<T> = Decision<AccountOf<T>>;
/// A runtime's [`ContentBan`].
pub type ContentBanOf<T> = ContentBan<AccountOf<T>, BalanceOf<T>, BlockNumberFor<T>>;

/// Limits on what may be done from now on.
#[frame_support::stored(no_skip_type_params)]
#[derive(Copy)]
pub struct Limits<BlockNumber> {
	/// Bytes of a community's name.
	pub name: u32,
	/// Bytes of the reason for a ban.
	pub reason: u32,
	/// Members named at a founding.
	pub founders: u32,
	/// Seats of an office.
	pub seats: u32,
	/// Blocks of a delay period.
	pub delay_period: BlockNumber,
	/// One officer's approvals that wait for others.
	pub approvals: u32,
	/// Bans on content that come under the community's own deposit.
	pub free_content_bans: u32,
	/// Free calls of a member in a day.
	pub free_calls: u32,
}

impl<BlockNumber> Limits<BlockNumber> {
	pub(crate) fn fit_bounds(&self) -> bool {
		(1..=bounds::NAME).contains(&self.name)
			&& (1..=bounds::SEATS).contains(&self.seats)
			&& ![self.reason, self.founders, self.approvals].contains(&0)
	}
}

/// Limits on free calls, which bound the history that a member can write at no cost.
#[frame_support::stored]
#[derive(Copy)]
pub struct FreeLimits {
	/// Free decisions of an officer in a day. They leave the officer's free calls as a member alone.
	pub decisions: u32,
	/// Free decisions of all of a community's officers in a day, however often ballots replace them.
	pub community_decisions: u32,
	/// The bytes of each free call that do not count.
	pub call_bytes: u32,
	/// The further bytes of a member's free calls in a week.
	pub weekly_bytes: u32,
}

impl Default for FreeLimits {
	fn default() -> Self {
		const DECISIONS: u32 = 500;
		Self {
			decisions: DECISIONS,
			// Enough for every seat of both offices, so that no officer can use up another's share.
			community_decisions: const { DECISIONS * 2 * bounds::SEATS },
			call_bytes: 512,
			weekly_bytes: const { 64 * 1_024 },
		}
	}
}

/// The price of each deposit. One below the existential deposit is raised to it.
#[frame_support::stored(no_skip_type_params)]
#[derive(Copy)]
pub struct Prices<Balance> {
	/// A community, with its parameters, offices and rules, for good.
	pub community: Balance,
	/// The part of a membership that returns to its payer when the member goes.
	pub membership: Balance,
	/// The part that stays, for a member's nonce, handle, keys and ban.
	pub identity: Balance,
	/// A ban on content, past the free ones.
	pub content_ban: Balance,
}

/// Funds on hold.
#[frame_support::stored(no_skip_type_params)]
pub struct Deposit<AccountId, Balance> {
	/// Whose they are.
	pub payer: AccountId,
	/// How much was paid.
	pub amount: Balance,
}

/// A community.
#[frame_support::stored(no_skip_type_params)]
pub struct Community<AccountId, Balance> {
	/// Its name.
	pub name: Name,
	/// Its present members.
	pub members: u32,
	/// Its bans on content that have no deposit of their own.
	pub free_content_bans: u32,
	/// Its deposit.
	pub deposit: Deposit<AccountId, Balance>,
}

/// A community's voters, taken together.
#[frame_support::stored(no_skip_type_params)]
#[derive(Default)]
pub struct Roll<BlockNumber> {
	/// The sum of the members' power. It is never zero.
	pub total_power: TotalPower,
	/// The id of the next snapshot.
	pub next_snapshot: SnapshotId,
	/// The block from which no snapshot taken so far is needed.
	pub snapshots_end: BlockNumber,
}

/// Someone who is or was a member.
#[frame_support::stored(no_skip_type_params)]
pub struct Member<AccountId, Balance, BlockNumber> {
	/// Their name in the community, for good.
	pub handle: Handle,
	/// Whether they have left or been expelled.
	pub departed: bool,
	/// The block of their ban, while it lasts.
	pub banned: Option<BlockNumber>,
	/// The weight of their vote.
	pub power: Power,
	/// The power that a ban took, and an unban would restore.
	pub former_power: Power,
	/// The block from which they are established, unless their admission is impeded.
	pub established: BlockNumber,
	/// The key that signs their messages.
	pub key: Option<MessageKey>,
	/// The deposit that returns when they go.
	pub deposit: Deposit<AccountId, Balance>,
	/// The deposit that stays.
	pub identity_deposit: Deposit<AccountId, Balance>,
}

/// A message key that has been replaced.
#[frame_support::stored]
pub struct RetiredKey {
	/// The key.
	pub key: MessageKey,
	/// The last sequence number that it signed.
	pub last_sequence: u64,
}

/// The power that a member had before it changed.
#[frame_support::stored(no_skip_type_params)]
pub struct Checkpoint<BlockNumber> {
	/// It holds for snapshots below this one, and not below that of the checkpoint before.
	pub before: SnapshotId,
	/// The power.
	pub power: Power,
	/// The block from which none of those snapshots is needed.
	pub expires: BlockNumber,
}

/// What a change is for.
#[frame_support::stored]
#[derive(Copy)]
pub enum ChangeKind {
	/// A new member gets their power, and is established.
	Admission,
	/// A member gets more power.
	Grant,
	/// A banned member loses their power.
	Loss,
	/// An unbanned member gets their former power back.
	Restoration,
}

/// A change of one member's power that was decided and is not yet applied.
#[frame_support::stored(no_skip_type_params)]
pub struct Change<AccountId, BlockNumber> {
	/// What it is for.
	pub kind: ChangeKind,
	/// The power that the member will have.
	pub power: Power,
	/// The officers who approved it, each with their [`Officer::recalls`] at the time.
	pub approvers: PerSeat<(AccountId, u32)>,
	/// The block in which it matures, unless a ban has stopped it.
	pub deadline: Option<BlockNumber>,
	/// The block for which it is in the queue: its deadline, or later while it is held.
	pub queued: Option<BlockNumber>,
}

/// Where a change stands.
#[derive(Clone, Copy, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub enum ChangeStatus<BlockNumber> {
	/// It waits for its deadline, or for its turn after that.
	Waiting,
	/// It waits for a recall to be tallied.
	Held {
		/// The end of that recall.
		until: BlockNumber,
	},
	/// It is a banned member's admission, which an unban restarts.
	Stopped,
	/// A recall has passed, and only a new decision can replace it.
	Suspended,
}

/// One officer's time in an office.
#[frame_support::stored(no_skip_type_params)]
pub struct Term<AccountId, BlockNumber> {
	/// Its id.
	pub id: TermId,
	/// The officer.
	pub account: AccountId,
	/// The first block that is not part of it, if there is a limit.
	pub ends: Option<BlockNumber>,
}

/// How a term ended.
#[frame_support::stored]
#[derive(Copy)]
pub enum TermEnd {
	/// The officer resigned, or left the community.
	Resigned,
	/// It reached its limit.
	Expired,
	/// A ballot ended it without cause.
	Removed,
	/// A ballot ended it for cause.
	Recalled,
}

/// What is known of an account over all its terms in one community.
#[frame_support::stored]
#[derive(Default)]
pub struct Officer {
	/// How many recalls against it have passed.
	pub recalls: u32,
	/// The pending changes that it approved as an admittor since the last of those.
	pub changes_as_admittor: u32,
	/// The same, as an enforcer.
	pub changes_as_enforcer: u32,
	/// Its stored approvals of decisions that are not yet taken.
	pub approvals: u32,
	/// The recalls against it that are open.
	pub open_recalls: u32,
}

/// An open ballot to remove an officer for cause.
#[frame_support::stored(no_skip_type_params)]
pub struct Recall<BlockNumber> {
	/// The block in which it opened.
	pub opened: BlockNumber,
	/// The block from which it can be tallied.
	pub ends: BlockNumber,
}

/// One officer's approval of a decision.
#[frame_support::stored(no_skip_type_params)]
pub struct Approval<AccountId, BlockNumber> {
	/// The officer.
	pub account: AccountId,
	/// The term in which they gave it. It counts only while that runs.
	pub term: TermId,
	/// The first block in which it does not count.
	pub expires: BlockNumber,
}

/// Something that an office, or the community by ballot, can decide.
#[derive(Clone, Debug, Decode, DecodeWithMemTracking, Encode, Eq, PartialEq, TypeInfo)]
#[allow(missing_docs, reason = "each variant describes its fields")]
pub enum Decision<AccountId> {
	/// `account` may speak at once, and has `power` after the delay. For admittors.
	#[codec(index = 0)]
	Admit { account: AccountId, handle: Vec<u8>, power: Power, key: Option<MessageKey> },
	/// `account` has `power` after the delay. It raises power, or restores a suspended admission.
	/// For admittors.
	#[codec(index = 1)]
	Grant { account: AccountId, power: Power },
	/// A new member is gone at once. For admittors.
	#[codec(index = 2)]
	Expel { account: AccountId },
	/// `account` is silenced at once, and loses its power after the delay. For enforcers.
	#[codec(index = 3)]
	Ban { account: AccountId, reason: Vec<u8> },
	/// Confirms a suspended ban: `account` loses its power after a new delay. For enforcers.
	#[codec(index = 4)]
	Disenfranchise { account: AccountId },
	/// `account` may speak at once. It keeps its power, or regains it after the delay. For
	/// enforcers.
	#[codec(index = 5)]
	Unban { account: AccountId },
	/// Hosts stop serving `content`. For enforcers.
	#[codec(index = 6)]
	BanContent { content: Content },
	/// Hosts serve `content` again. For enforcers.
	#[codec(index = 7)]
	UnbanContent { content: Content },
}

impl<AccountId> Decision<AccountId> {
	/// The office that takes this decision.
	pub fn office(&self) -> Office {
		match self {
			Self::Admit { .. } | Self::Grant { .. } | Self::Expel { .. } => Office::Admittor,
			Self::Ban { .. }
			| Self::Disenfranchise { .. }
			| Self::Unban { .. }
			| Self::BanContent { .. }
			| Self::UnbanContent { .. } => Office::Enforcer,
		}
	}
}

/// Something that a ballot decided, and that only a ballot can undo.
#[frame_support::stored(no_skip_type_params)]
pub enum Mandate<AccountId> {
	/// This member's admission.
	Admission(AccountId),
	/// This member's ban.
	Ban(AccountId),
	/// The ban on this content.
	ContentBan(Content),
}

/// A ban on content.
#[frame_support::stored(no_skip_type_params)]
pub struct ContentBan<AccountId, Balance, BlockNumber> {
	/// The block of the ban.
	pub since: BlockNumber,
	/// Its deposit, unless it comes under the community's.
	pub deposit: Option<Deposit<AccountId, Balance>>,
}

/// A piece of due work.
#[frame_support::stored(no_skip_type_params)]
pub enum Task<AccountId> {
	/// Apply this member's change, or set it aside.
	Mature(AccountId),
	/// End the terms in this office that have run out.
	EndTerms(Office),
	/// Clear the approvals of this decision that have expired.
	ExpireApprovals(DecisionHash),
}

/// A community's place in line: by block, and within a block by ticket.
#[frame_support::stored]
#[derive(Copy)]
pub struct Turn {
	/// The block from which the community may be served.
	pub block: Ordered,
	/// Counts the turns that have been given out.
	pub ticket: Ordered,
}

/// A tally that starts afresh each day.
#[frame_support::stored(no_skip_type_params)]
pub struct Daily<Tally, BlockNumber> {
	/// The day, counted from genesis.
	pub day: BlockNumber,
	/// The tally of that day.
	pub tally: Tally,
}

/// What a member has used of their allowances.
#[frame_support::stored(no_skip_type_params)]
#[derive(Default)]
pub struct Used<Balance> {
	/// Free calls.
	pub free_calls: u32,
	/// Fees and deposits that the pot paid.
	pub sponsored: Balance,
}

/// What a pot has spent on members.
#[frame_support::stored(no_skip_type_params)]
#[derive(Default)]
pub struct Spent<Balance> {
	/// On all of them.
	pub total: Balance,
	/// On those without power.
	pub powerless: Balance,
}
