//! The benchmarks that `scripts/weigh` runs.

mod setup;

use crate::*;
use alloc::{string::String, vec::Vec};
use frame_benchmarking::{BenchmarkBatch, BenchmarkConfig, BenchmarkList};
use frame_support::traits::{StorageInfo, StorageInfoTrait, WhitelistedStorageKeys};
use frame_system_benchmarking::extensions::Pallet as Extensions;

frame_benchmarking::define_benchmarks!(
	[extensions, Extensions::<Runtime>]
	[pallet_community, Community]
	[pallet_enactment, Enactment]
	[pallet_fees, Fees]
	[pallet_forum, Forum]
	[pallet_governance, Governance]
	[pallet_groups, Groups]
	[pallet_slashing, Slashing]
	[pallet_stake, Stake]
	[pallet_validators, Validators]
);

pub fn list(extra: bool) -> (Vec<BenchmarkList>, Vec<StorageInfo>) {
	let mut list = Vec::new();
	list_benchmarks!(list, extra);
	(list, AllPalletsWithSystem::storage_info())
}

pub fn run(config: BenchmarkConfig) -> Result<Vec<BenchmarkBatch>, String> {
	let whitelist = AllPalletsWithSystem::whitelisted_storage_keys();
	let (params, mut batches) = ((&config, &whitelist), Vec::new());
	add_benchmarks!(params, batches);
	Ok(batches)
}
