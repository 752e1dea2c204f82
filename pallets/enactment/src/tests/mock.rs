//! A runtime with the scheduler, in which two accounts stand for parts of a council.

use crate as pallet_enactment;
use frame_support::{
	derive_impl, ord_parameter_types, parameter_types,
	traits::{ConstU32, EqualPrivilegeOnly},
	weights::{Weight, constants::ParityDbWeight},
};
use frame_system::{EnsureRoot, EnsureSignedBy};
use sp_runtime::BuildStorage;

pub const MOST: u64 = 1;
pub const ALL: u64 = 2;
pub const WAIT: u64 = 5;

frame_support::construct_runtime!(
	pub enum Test {
		System: frame_system,
		Enactment: pallet_enactment,
		Scheduler: pallet_scheduler,
		Preimage: pallet_preimage,
	}
);

#[derive_impl(frame_system::config_preludes::TestDefaultConfig)]
impl frame_system::Config for Test {
	type Block = frame_system::mocking::MockBlock<Test>;
}

ord_parameter_types! {
	pub const Most: u64 = MOST;
	pub const All: u64 = ALL;
}

parameter_types! {
	pub const Heaviest: Weight = Weight::from_parts(1_000_000_000, 1_000_000);
	pub const Budget: Weight = Weight::MAX;
}

impl pallet_enactment::Config for Test {
	type EmergencyOrigin = EnsureSignedBy<All, u64>;
	type MaxCallWeight = Heaviest;
	type ScheduleOrigin = EnsureSignedBy<Most, u64>;
	type WeightInfo = pallet_enactment::weights::Measured<ParityDbWeight>;
}

impl pallet_scheduler::Config for Test {
	type BlockNumberProvider = System;
	type MaxScheduledPerBlock = ConstU32<3>;
	type MaximumWeight = Budget;
	type OriginPrivilegeCmp = EqualPrivilegeOnly;
	type PalletsOrigin = OriginCaller;
	type Preimages = Preimage;
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type RuntimeOrigin = RuntimeOrigin;
	type ScheduleOrigin = EnsureRoot<u64>;
	type WeightInfo = ();
}

impl pallet_preimage::Config for Test {
	type Consideration = ();
	type Currency = ();
	type ManagerOrigin = EnsureRoot<u64>;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = ();
}

/// Runs `test` at block 1, then checks the invariants.
pub fn run(test: impl FnOnce()) {
	let mut genesis = RuntimeGenesisConfig::default();
	genesis.enactment.waiting_period = WAIT;
	sp_io::TestExternalities::new(genesis.build_storage().unwrap()).execute_with(|| {
		System::set_block_number(1);
		test();
		Enactment::do_try_state().unwrap();
	});
}
