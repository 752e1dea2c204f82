//! What the stake stores, and how a runtime configures it.

use crate::{Config, Pool};
use frame_support::{
	BoundedVec,
	traits::{ConstU32, fungible},
};
use frame_system::pallet_prelude::BlockNumberFor;
use moot_traits::{Kind, Percentage};
use serde::{Deserialize, Serialize};

/// The bounds of stored types. Raising one is safe; lowering one needs a migration.
pub mod bounds {
	/// Bytes of a subject's metadata.
	pub const METADATA: u32 = 2_048;
}

type AccountOf<T> = <T as frame_system::Config>::AccountId;

/// An amount of the staked token, or of shares.
pub type BalanceOf<T> = <<T as Config>::Currency as fungible::Inspect<AccountOf<T>>>::Balance;
/// Tokens that are in no account.
pub type CreditOf<T> = fungible::Credit<AccountOf<T>, <T as Config>::Currency>;
/// Counts eras from 0.
pub type EraIndex = u32;
/// A subject's stored metadata.
pub type StoredMetadata = BoundedVec<u8, ConstU32<{ bounds::METADATA }>>;
/// A runtime's [`Params`].
pub type ParamsOf<T> = Params<AccountOf<T>, BalanceOf<T>, BlockNumberFor<T>>;
/// A runtime's [`Subject`].
pub type SubjectOf<T> = Subject<AccountOf<T>, BalanceOf<T>>;
/// A runtime's [`Position`].
pub type PositionOf<T> = Position<BalanceOf<T>, BlockNumberFor<T>>;

/// Limits on what is sent from now on.
#[frame_support::stored]
#[derive(Copy)]
pub struct Limits {
	/// Bytes of a subject's metadata.
	pub metadata: u32,
	/// A host's or a bot's score for one era.
	pub score: u32,
}

/// The deposits for storage.
#[frame_support::stored(no_skip_type_params)]
#[derive(Copy)]
pub struct Prices<Balance> {
	/// For a subject, with its metadata and its score.
	pub subject: Balance,
	/// For a position.
	pub position: Balance,
}

/// The least active stake with which a subject of each kind earns rewards.
#[frame_support::stored(no_skip_type_params)]
#[derive(Copy, Default, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Minimums<Balance> {
	/// For a host.
	pub host: Balance,
	/// For a bot.
	pub bot: Balance,
	/// For a validator.
	pub validator: Balance,
}

impl<Balance> Minimums<Balance> {
	/// The minimum for this kind.
	pub fn of(self, kind: Kind) -> Balance {
		match kind {
			Kind::Host => self.host,
			Kind::Bot => self.bot,
			Kind::Validator => self.validator,
		}
	}
}

/// What [`Config::AdminOrigin`] sets.
#[frame_support::stored(no_skip_type_params)]
#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct Params<AccountId, Balance, BlockNumber> {
	/// The minimum stakes.
	pub minimums: Minimums<Balance>,
	/// The blocks from `unbond` to `withdraw`.
	pub withdrawal_delay: BlockNumber,
	/// The blocks in an era.
	pub era_length: BlockNumber,
	/// The part of the rewards pool that each era pays out.
	pub era_share: Percentage,
	/// Who scores hosts and bots.
	pub reporter: Option<AccountId>,
}

/// The least that is valid: no minimums and no rewards.
impl<AccountId, Balance: Default, BlockNumber: From<u32>> Default
	for Params<AccountId, Balance, BlockNumber>
{
	fn default() -> Self {
		Self {
			minimums: Minimums::default(),
			withdrawal_delay: 1.into(),
			era_length: 1.into(),
			era_share: 0,
			reporter: None,
		}
	}
}

/// Something that serves the network and can be staked on.
#[frame_support::stored(no_skip_type_params)]
pub struct Subject<AccountId, Balance> {
	/// What it does.
	pub kind: Kind,
	/// Who registered it, and paid its deposit.
	pub owner: AccountId,
	/// That deposit.
	pub deposit: Balance,
	/// The stake that earns rewards and counts toward the minimum.
	pub active: Pool<Balance>,
	/// The stake that is on its way out.
	pub unbonding: Pool<Balance>,
	/// How many freezes it is under.
	pub freezes: u32,
	/// The rewards that it has earned while frozen.
	pub withheld: Balance,
}

/// One staker's part in one subject.
#[frame_support::stored(no_skip_type_params)]
#[derive(Default)]
pub struct Position<Balance, BlockNumber> {
	/// Shares of the active pool.
	pub shares: Balance,
	/// Shares of the unbonding pool.
	pub unbonding_shares: Balance,
	/// The first block in which those can be withdrawn.
	pub withdrawable_at: BlockNumber,
	/// What the staker has on hold for this record.
	pub deposit: Balance,
}

/// The time over which subjects score.
#[frame_support::stored(no_skip_type_params)]
#[derive(Default)]
pub struct Era<BlockNumber> {
	/// Its number.
	pub index: EraIndex,
	/// Its first block.
	pub started: BlockNumber,
	/// All its scores together.
	pub score: u64,
}

/// An ended era's rewards.
#[frame_support::stored(no_skip_type_params)]
pub struct Payout<Balance> {
	/// The era.
	pub era: EraIndex,
	/// What it shares out.
	pub rewards: Balance,
	/// All its scores together.
	pub score: u64,
}
