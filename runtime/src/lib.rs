//! Moot's runtime: the pallets wired into one chain.
//!
//! This file has the chain's types and its list of pallets. Each pallet's settings are under
//! `config`, and the figures that they share are in [`constants`].

#![cfg_attr(not(feature = "std"), no_std)]
#![recursion_limit = "256"]
#![allow(missing_docs, reason = "the runtime macros write public items without any")]

extern crate alloc;

mod apis;
#[cfg(feature = "runtime-benchmarks")]
mod benchmarks;
mod config;
pub mod constants;
pub mod genesis;
mod migrations;
pub mod presets;
mod weights;

#[cfg(test)]
mod tests;

#[cfg(feature = "std")]
mod wasm {
	include!(concat!(env!("OUT_DIR"), "/wasm_binary.rs"));
}

pub use config::ProxyType;
#[cfg(feature = "std")]
pub use {apis::RuntimeApi, wasm::*};

use alloc::{borrow::Cow, vec::Vec};
use sp_runtime::{MultiAddress, MultiSignature, generic, traits::BlakeTwo256};
use sp_version::RuntimeVersion;

/// Identifies an account.
pub type AccountId = sp_runtime::AccountId32;
/// An amount of the token, in its smallest unit.
pub type Balance = u128;
/// A block's height.
pub type BlockNumber = u32;
/// Counts an account's transactions.
pub type Nonce = u32;
/// A block's header.
pub type Header = generic::Header<BlockNumber, BlakeTwo256>;
/// A block.
pub type Block = generic::Block<Header, UncheckedExtrinsic>;
/// A block as the node sees it, whatever the runtime's calls are.
pub type OpaqueBlock = generic::Block<Header, sp_runtime::OpaqueExtrinsic>;
/// A transaction or an inherent.
pub type UncheckedExtrinsic = generic::UncheckedExtrinsic<
	MultiAddress<AccountId, ()>,
	RuntimeCall,
	MultiSignature,
	TxExtension,
>;

/// What every transaction goes through. Wallets see only the SDK's own extensions.
pub type TxExtension = (
	frame_system::CheckNonZeroSender<Runtime>,
	frame_system::CheckSpecVersion<Runtime>,
	frame_system::CheckTxVersion<Runtime>,
	frame_system::CheckGenesis<Runtime>,
	frame_system::CheckMortality<Runtime>,
	frame_system::CheckNonce<Runtime>,
	frame_system::CheckWeight<Runtime>,
	pallet_fees::Ranked<Runtime>,
	frame_metadata_hash_extension::CheckMetadataHash<Runtime>,
	frame_system::WeightReclaim<Runtime>,
);

/// The extensions of a transaction with this lifetime, nonce and tip.
pub fn tx_extension(era: generic::Era, nonce: Nonce, tip: Balance) -> TxExtension {
	(
		frame_system::CheckNonZeroSender::new(),
		frame_system::CheckSpecVersion::new(),
		frame_system::CheckTxVersion::new(),
		frame_system::CheckGenesis::new(),
		frame_system::CheckMortality::from(era),
		frame_system::CheckNonce::from(nonce),
		frame_system::CheckWeight::new(),
		pallet_fees::Ranked::new(tip),
		frame_metadata_hash_extension::CheckMetadataHash::new(false),
		frame_system::WeightReclaim::new(),
	)
}

/// Runs blocks through the pallets.
pub type Executive = frame_executive::Executive<
	Runtime,
	Block,
	frame_system::ChainContext<Runtime>,
	Runtime,
	AllPalletsWithSystem,
>;

/// This runtime's version. An upgrade must raise `spec_version`.
#[sp_version::runtime_version]
pub const VERSION: RuntimeVersion = RuntimeVersion {
	spec_name: Cow::Borrowed("moot"),
	impl_name: Cow::Borrowed("moot"),
	authoring_version: 1,
	spec_version: 2,
	impl_version: 1,
	apis: apis::RUNTIME_API_VERSIONS,
	transaction_version: 1,
	system_version: 1,
};

sp_runtime::impl_opaque_keys! {
	/// The keys with which a validator authors and finalizes.
	#[derive(codec::MaxEncodedLen)]
	pub struct SessionKeys {
		pub aura: Aura,
		pub grandpa: Grandpa,
	}
}

// Indices are public and never change. Hooks and genesis run in their order: a block's author is
// found before the set changes, tallies come before the changes that recalls hold, and members before
// the forum.
#[frame_support::runtime]
mod runtime {
	#[runtime::runtime]
	#[runtime::derive(
		RuntimeCall,
		RuntimeEvent,
		RuntimeError,
		RuntimeOrigin,
		RuntimeFreezeReason,
		RuntimeHoldReason,
		RuntimeTask
	)]
	pub struct Runtime;

	#[runtime::pallet_index(0)]
	pub type System = frame_system;
	#[runtime::pallet_index(1)]
	pub type Timestamp = pallet_timestamp;
	#[runtime::pallet_index(2)]
	pub type Balances = pallet_balances;
	#[runtime::pallet_index(3)]
	pub type TransactionPayment = pallet_transaction_payment;
	#[runtime::pallet_index(4)]
	pub type Fees = pallet_fees;

	#[runtime::pallet_index(10)]
	pub type Stake = pallet_stake;
	#[runtime::pallet_index(11)]
	pub type Slashing = pallet_slashing;
	#[runtime::pallet_index(12)]
	pub type Authorship = pallet_authorship;
	#[runtime::pallet_index(13)]
	pub type Validators = pallet_validators;
	#[runtime::pallet_index(14)]
	pub type Session = pallet_session;
	#[runtime::pallet_index(15)]
	pub type Aura = pallet_aura;
	#[runtime::pallet_index(16)]
	pub type Grandpa = pallet_grandpa;

	#[runtime::pallet_index(20)]
	pub type Utility = pallet_utility;
	#[runtime::pallet_index(21)]
	pub type Proxy = pallet_proxy;
	#[runtime::pallet_index(22)]
	pub type Multisig = pallet_multisig;

	#[runtime::pallet_index(30)]
	pub type Governance = pallet_governance;
	#[runtime::pallet_index(31)]
	pub type Community = pallet_community;
	#[runtime::pallet_index(32)]
	pub type Forum = pallet_forum;
	#[runtime::pallet_index(33)]
	pub type Groups = pallet_groups;

	#[runtime::pallet_index(40)]
	pub type Council = pallet_collective<Instance1>;
	#[runtime::pallet_index(41)]
	pub type Arbiters = pallet_collective<Instance2>;
	#[runtime::pallet_index(42)]
	pub type Enactment = pallet_enactment;
	// These two work for `Enactment` alone.
	#[runtime::pallet_index(43)]
	#[runtime::disable_call]
	pub type Scheduler = pallet_scheduler;
	#[runtime::pallet_index(44)]
	#[runtime::disable_call]
	pub type Preimage = pallet_preimage;
}
