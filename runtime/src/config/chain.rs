//! Blocks and time.

use crate::{constants::*, weights::Db, *};
use frame_support::{
	derive_impl,
	dispatch::DispatchClass,
	parameter_types,
	traits::{ConstU16, ConstU32, ConstU64, Contains, OnTimestampSet},
};
use frame_system::limits::{BlockLength, BlockWeights};
use sp_runtime::Perbill;

/// The parts of a block that members' calls can fill. The rest is for due work and operations.
const NORMAL_WEIGHT: Perbill = Perbill::from_percent(85);
const NORMAL_BYTES: Perbill = Perbill::from_percent(75);

parameter_types! {
	pub const Version: RuntimeVersion = VERSION;
	pub Weights: BlockWeights = BlockWeights {
		base_block: weights::BASE_BLOCK,
		..BlockWeights::with_sensible_defaults(BLOCK_WEIGHT, NORMAL_WEIGHT)
	};
	pub Length: BlockLength = BlockLength::builder()
		.max_length(BLOCK_BYTES)
		.modify_max_length_for_class(DispatchClass::Normal, |max| *max = NORMAL_BYTES * *max)
		.build();
}

/// Every call but `session.purge_keys`, whose place `validators.purge_keys` takes.
pub struct AllowedCalls;

impl Contains<RuntimeCall> for AllowedCalls {
	fn contains(call: &RuntimeCall) -> bool {
		!matches!(call, RuntimeCall::Session(pallet_session::Call::purge_keys {}))
	}
}

#[derive_impl(frame_system::config_preludes::SolochainDefaultConfig)]
impl frame_system::Config for Runtime {
	type AccountData = pallet_balances::AccountData<Balance>;
	type BaseCallFilter = AllowedCalls;
	type Block = Block;
	type BlockHashCount = ConstU32<4_096>;
	type BlockLength = Length;
	type BlockWeights = Weights;
	type DbWeight = Db;
	type ExtensionsWeightInfo = weights::Extensions<Db>;
	type SS58Prefix = ConstU16<SS58_PREFIX>;
	type SingleBlockMigrations = migrations::Migrations;
	type SystemWeightInfo = frame_system::weights::SubstrateWeight<Self>;
	type Version = Version;
}

/// Holds a block's time to its Aura slot, if it has one.
///
/// Every node that runs Aura refuses a block without a slot. A development chain's sealed blocks
/// have none, so they carry the true time however fast they come.
pub struct WithinSlot;

impl OnTimestampSet<u64> for WithinSlot {
	fn on_timestamp_set(time: u64) {
		let digest = System::digest();
		let mut engines = digest.logs().iter().filter_map(|item| item.as_pre_runtime());
		if engines.any(|(engine, _)| engine == sp_consensus_aura::AURA_ENGINE_ID) {
			Aura::on_timestamp_set(time);
		}
	}
}

impl pallet_timestamp::Config for Runtime {
	type MinimumPeriod = ConstU64<1>;
	type Moment = u64;
	type OnTimestampSet = WithinSlot;
	type WeightInfo = pallet_timestamp::weights::SubstrateWeight<Self>;
}
