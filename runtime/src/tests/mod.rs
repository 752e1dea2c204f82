//! The pallets together, driven by signed transactions through the executive.

mod chain;
mod consensus;
mod cost;
mod council;
mod filling;
mod free_calls;
mod growth;
mod history;
mod promise;
mod ranking;
mod receipts;
mod scale;
mod sponsorship;
mod wiring;

mod prelude {
	pub use super::chain::*;
	pub use crate::{constants::*, *};
	pub use moot_traits::Office;
	pub use pallet_community::Decision;
	pub use pallet_fees::Payer;
	pub use pallet_governance::{Motion, Vote};
	pub use sp_keyring::Sr25519Keyring::{self as Key, *};
	pub use sp_runtime::transaction_validity::InvalidTransaction;
}
