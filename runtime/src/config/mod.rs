//! Each pallet's settings.

mod accounts;
mod chain;
mod communities;
mod fees;
mod forum;

pub use accounts::ProxyType;

use crate::{Balances, constants::Treasury};
use frame_support::traits::tokens::imbalance::ResolveTo;

/// The node keeps its state in ParityDB.
type Db = frame_support::weights::constants::ParityDbWeight;

type ToTreasury = ResolveTo<Treasury, Balances>;
