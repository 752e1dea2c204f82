//! The council, the arbiters, and the two ways to Root.

use crate::{constants::*, weights::Costs, *};
use frame_support::{
	parameter_types,
	traits::{ConstU32, EitherOfDiverse, EqualPrivilegeOnly},
	weights::Weight,
};
use frame_system::EnsureRoot;
use pallet_collective::{
	DefaultVote, EnsureProportionAtLeast, EnsureProportionMoreThan, Instance1, Instance2,
	MemberCount,
};
use sp_runtime::Perbill;

type RootOr<Origin> = EitherOfDiverse<EnsureRoot<AccountId>, Origin>;

pub type TwoThirdsOfCouncil = RootOr<EnsureProportionAtLeast<AccountId, Instance1, 2, 3>>;
/// Two thirds of the council reach this too, as Root after the waiting period.
pub type AllOfCouncil = RootOr<EnsureProportionAtLeast<AccountId, Instance1, 1, 1>>;
pub type MostArbiters = EnsureProportionMoreThan<AccountId, Instance2, 1, 2>;

/// Counts an absent member against a motion, so that two thirds, and all, mean votes that were cast.
pub struct AbsentIsNay;

impl DefaultVote for AbsentIsNay {
	fn default_vote(_: Option<bool>, _: MemberCount, _: MemberCount, _: MemberCount) -> bool {
		false
	}
}

parameter_types! {
	pub MotionWeight: Weight = Perbill::from_percent(50) * BLOCK_WEIGHT;
	pub ScheduledCallWeight: Weight = Perbill::from_percent(40) * BLOCK_WEIGHT;
}

macro_rules! committee {
	($instance:ty, named_by: $origin:ty) => {
		impl pallet_collective::Config<$instance> for Runtime {
			type Consideration = ();
			type DefaultVote = AbsentIsNay;
			type DisapproveOrigin = TwoThirdsOfCouncil;
			type KillOrigin = TwoThirdsOfCouncil;
			type MaxMembers = ConstU32<MAX_COUNCIL>;
			type MaxProposalWeight = MotionWeight;
			type MaxProposals = ConstU32<100>;
			type MotionDuration = ConstU32<{ 7 * DAY }>;
			type Proposal = RuntimeCall;
			type RuntimeEvent = RuntimeEvent;
			type RuntimeOrigin = RuntimeOrigin;
			type SetMembersOrigin = $origin;
			type WeightInfo = pallet_collective::weights::SubstrateWeight<Self>;
		}
	};
}

// Two thirds who could drop the rest without waiting would be unanimous without waiting.
committee!(Instance1, named_by: AllOfCouncil);
committee!(Instance2, named_by: TwoThirdsOfCouncil);

impl pallet_enactment::Config for Runtime {
	type EmergencyOrigin = AllOfCouncil;
	type MaxCallWeight = ScheduledCallWeight;
	type ScheduleOrigin = TwoThirdsOfCouncil;
	type WeightInfo = pallet_enactment::weights::Measured<Costs>;
}

impl pallet_scheduler::Config for Runtime {
	type BlockNumberProvider = System;
	type MaxScheduledPerBlock = ConstU32<50>;
	type MaximumWeight = MotionWeight;
	type OriginPrivilegeCmp = EqualPrivilegeOnly;
	type PalletsOrigin = OriginCaller;
	type Preimages = Preimage;
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type RuntimeOrigin = RuntimeOrigin;
	type ScheduleOrigin = EnsureRoot<AccountId>;
	type WeightInfo = pallet_scheduler::weights::SubstrateWeight<Self>;
}

impl pallet_preimage::Config for Runtime {
	type Consideration = ();
	type Currency = Balances;
	type ManagerOrigin = EnsureRoot<AccountId>;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = pallet_preimage::weights::SubstrateWeight<Self>;
}
