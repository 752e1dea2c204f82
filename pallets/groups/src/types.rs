//! What the pallet stores, and how a runtime configures it.

use crate::Config;
use frame_support::{
	BoundedVec,
	traits::{ConstU32, fungible::Inspect},
};
use moot_traits::CommunityId;

/// The bounds of stored types. Raising one is safe; lowering one needs a migration.
pub mod bounds {
	/// Bytes of a group's name, or of its subject.
	pub const NAME: u32 = 256;
	/// Bytes of a nickname.
	pub const NICKNAME: u32 = 64;
}

type AccountOf<T> = <T as frame_system::Config>::AccountId;

/// Identifies a group. Ids are never reused.
pub type GroupId = u64;
/// A stored name or subject.
pub type Name = BoundedVec<u8, ConstU32<{ bounds::NAME }>>;
/// A stored nickname.
pub type Nickname = BoundedVec<u8, ConstU32<{ bounds::NICKNAME }>>;
/// A runtime's balance.
pub type BalanceOf<T> = <<T as Config>::Currency as Inspect<AccountOf<T>>>::Balance;
/// A runtime's [`Deposit`].
pub type DepositOf<T> = Deposit<AccountOf<T>, BalanceOf<T>>;
/// A runtime's [`Group`].
pub type GroupOf<T> = Group<AccountOf<T>, BalanceOf<T>>;
/// A runtime's [`Seat`].
pub type SeatOf<T> = Seat<AccountOf<T>, BalanceOf<T>>;

/// Limits on what may be set from now on.
#[frame_support::stored]
#[derive(Copy)]
pub struct Limits {
	/// Bytes of a group's name, or of its subject.
	pub name: u32,
	/// Bytes of a nickname.
	pub nickname: u32,
	/// How far from 0 a weight or a default score may be.
	pub weight: u32,
}

impl Limits {
	pub(crate) fn fit_bounds(&self) -> bool {
		(1..=bounds::NAME).contains(&self.name)
			&& (1..=bounds::NICKNAME).contains(&self.nickname)
			&& self.weight > 0
	}
}

/// The price of each deposit.
#[frame_support::stored(no_skip_type_params)]
#[derive(Copy)]
pub struct Prices<Balance> {
	/// A group, with its settings.
	pub group: Balance,
	/// A seat, with its nickname.
	pub seat: Balance,
}

/// Funds on hold.
#[frame_support::stored(no_skip_type_params)]
pub struct Deposit<AccountId, Balance> {
	/// Whose they are.
	pub payer: AccountId,
	/// How much was paid.
	pub amount: Balance,
}

/// Who may join a group, and the score of an item on which nobody has voted.
#[frame_support::stored]
#[derive(Copy)]
#[allow(missing_docs, reason = "each variant describes its fields")]
pub enum Kind {
	/// Anyone may join, with this `weight` above 0. The `default_score` may be any.
	Public { weight: i32, default_score: i32 },
	/// Anyone may join, with a weight of 0. The `default_score` is above 0.
	Moderated { default_score: i32 },
	/// Nobody may join by themselves. The default score is 0.
	ReadOnly,
}

impl Kind {
	/// The weight of those who join by themselves, if anyone may.
	pub fn joining_weight(self) -> Option<i32> {
		match self {
			Self::Public { weight, .. } => Some(weight),
			Self::Moderated { .. } => Some(0),
			Self::ReadOnly => None,
		}
	}
}

/// What a group's heaviest members choose.
#[frame_support::stored(no_skip_type_params)]
pub struct Settings<Text> {
	/// Its name, which need not be unique.
	pub name: Text,
	/// Its kind.
	pub kind: Kind,
	/// Whether hosts list it. If not, it is found only by its id.
	pub listed: bool,
	/// The subject under which a listed group is found.
	pub subject: Option<Text>,
}

/// A group.
#[frame_support::stored(no_skip_type_params)]
pub struct Group<AccountId, Balance> {
	/// Its community.
	pub community: CommunityId,
	/// Its settings.
	pub settings: Settings<Name>,
	/// Whether it is closed.
	pub closed: bool,
	/// The group that its readers should follow instead.
	pub successor: Option<GroupId>,
	/// Its seats, those of members who have left included.
	pub seats: u32,
	/// Its present members who have not consented to its being listed.
	pub dissenters: u32,
	/// Its deposit.
	pub deposit: Deposit<AccountId, Balance>,
}

/// A member's place in a group.
#[frame_support::stored(no_skip_type_params)]
pub struct Seat<AccountId, Balance> {
	/// Their name there, unless they have left.
	pub nickname: Option<Nickname>,
	/// What their vote counts for.
	pub weight: i32,
	/// Whether they consent to the group's being listed.
	pub consents: bool,
	/// Its deposit.
	pub deposit: Deposit<AccountId, Balance>,
}

impl<AccountId, Balance> Seat<AccountId, Balance> {
	pub(crate) fn dissents(&self) -> bool {
		self.nickname.is_some() && !self.consents
	}
}
