//! The figures that several pallets, or the node, share.

use crate::{Balance, BlockNumber};
use frame_support::weights::{Weight, constants::WEIGHT_REF_TIME_PER_SECOND};

/// The token's symbol.
pub const SYMBOL: &str = "MOOT";
/// The token's decimal places.
pub const DECIMALS: u32 = 12;
/// The prefix of addresses.
pub const SS58_PREFIX: u16 = 42;

/// One token.
pub const MOOT: Balance = 10u128.pow(DECIMALS);
/// A thousandth of a token.
pub const MILLIMOOT: Balance = MOOT / 1_000;
/// The least balance that an account can have, other than none.
pub const EXISTENTIAL_DEPOSIT: Balance = MILLIMOOT;
/// The deposit for a byte of state.
pub const BYTE_DEPOSIT: Balance = MILLIMOOT / 10;
/// The fee for a byte of a transaction.
pub const BYTE_FEE: Balance = MILLIMOOT / 1_000;

/// The deposit for an item of state with this many bytes. Its key counts as 100 more.
pub const fn deposit(bytes: u32) -> Balance {
	(bytes as Balance + 100) * BYTE_DEPOSIT
}

/// The time between blocks.
pub const BLOCK_MILLISECONDS: u64 = 6_000;
/// The blocks in an hour.
pub const HOUR: BlockNumber = (60 * 60 * 1_000 / BLOCK_MILLISECONDS) as BlockNumber;
/// The blocks in a day.
pub const DAY: BlockNumber = 24 * HOUR;
/// The most that a block weighs. A chain of its own has no proof size to limit.
pub const BLOCK_WEIGHT: Weight = Weight::from_parts(2 * WEIGHT_REF_TIME_PER_SECOND, u64::MAX);
/// The most bytes in a block.
pub const BLOCK_BYTES: u32 = 6 * 1_024 * 1_024;

/// The most validators.
pub const MAX_VALIDATORS: u32 = 100;
/// The most members of the council, and of the arbiters.
pub const MAX_COUNCIL: u32 = 50;
