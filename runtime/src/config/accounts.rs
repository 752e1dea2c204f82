//! Balances, and the ways in which accounts act for each other.

use crate::{constants::*, *};
use frame_support::traits::{ConstU32, ConstU128, InstanceFilter, VariantCountOf};

impl pallet_balances::Config for Runtime {
	type AccountStore = System;
	type Balance = Balance;
	type DoneSlashHandler = ();
	type DustRemoval = ();
	type ExistentialDeposit = ConstU128<EXISTENTIAL_DEPOSIT>;
	type FreezeIdentifier = RuntimeFreezeReason;
	type MaxFreezes = VariantCountOf<RuntimeFreezeReason>;
	type MaxLocks = ConstU32<8>;
	type MaxReserves = ConstU32<8>;
	type ReserveIdentifier = [u8; 8];
	type RuntimeEvent = RuntimeEvent;
	type RuntimeFreezeReason = RuntimeFreezeReason;
	type RuntimeHoldReason = RuntimeHoldReason;
	type WeightInfo = pallet_balances::weights::SubstrateWeight<Self>;
}

impl pallet_utility::Config for Runtime {
	type PalletsOrigin = OriginCaller;
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = pallet_utility::weights::SubstrateWeight<Self>;
}

/// What a proxy may do for its owner.
#[frame_support::stored]
#[derive(Copy, Default, Ord, PartialOrd)]
pub enum ProxyType {
	/// Anything.
	#[default]
	Any,
	/// The forum's calls.
	Forum,
	/// Ballots and an officer's decisions.
	Governance,
}

impl InstanceFilter<RuntimeCall> for ProxyType {
	fn filter(&self, call: &RuntimeCall) -> bool {
		use pallet_community::Call::{decide, retract};
		match call {
			// The filter applies again to each call in a batch.
			RuntimeCall::Utility(_) => true,
			RuntimeCall::Forum(_) => self.is_superset(&Self::Forum),
			RuntimeCall::Governance(_) | RuntimeCall::Community(decide { .. } | retract { .. }) => {
				self.is_superset(&Self::Governance)
			}
			_ => *self == Self::Any,
		}
	}

	fn is_superset(&self, other: &Self) -> bool {
		*self == Self::Any || self == other
	}
}

impl pallet_proxy::Config for Runtime {
	type AnnouncementDepositBase = ConstU128<{ deposit(16) }>;
	type AnnouncementDepositFactor = ConstU128<{ 68 * BYTE_DEPOSIT }>;
	type BlockNumberProvider = System;
	type CallHasher = BlakeTwo256;
	type Currency = Balances;
	type MaxPending = ConstU32<32>;
	type MaxProxies = ConstU32<32>;
	type ProxyDepositBase = ConstU128<{ deposit(16) }>;
	type ProxyDepositFactor = ConstU128<{ 37 * BYTE_DEPOSIT }>;
	type ProxyType = ProxyType;
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = pallet_proxy::weights::SubstrateWeight<Self>;
}

impl pallet_multisig::Config for Runtime {
	type BlockNumberProvider = System;
	type Currency = Balances;
	type DepositBase = ConstU128<{ deposit(88) }>;
	type DepositFactor = ConstU128<{ 32 * BYTE_DEPOSIT }>;
	type MaxSignatories = ConstU32<100>;
	type RuntimeCall = RuntimeCall;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = pallet_multisig::weights::SubstrateWeight<Self>;
}
