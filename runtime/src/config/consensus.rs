//! Who authors and finalizes blocks.

use super::council::{AllOfCouncil, TwoThirdsOfCouncil};
use crate::{constants::*, weights::Costs, *};
use frame_support::traits::{ConstBool, ConstU32, ConstU64, ConstU128};
use frame_system::offchain::{CreateBare, CreateTransactionBase};
use pallet_validators::{Finality, Stall};
use sp_runtime::traits::{ConvertInto, OpaqueKeys};

type MaxValidators = ConstU32<MAX_VALIDATORS>;

/// With sessions of an hour, an offence can be reported for as long as its stake takes to unbond.
const HISTORY: u32 = 240;

/// Keeps GRANDPA's record of its set in step with the nodes'.
pub struct GrandpaFinality;

impl Finality<BlockNumber> for GrandpaFinality {
	fn is_changing() -> bool {
		pallet_grandpa::PendingChange::<Runtime>::exists()
	}

	fn restart(Stall { finalized, set_id, delay }: Stall<BlockNumber>) {
		pallet_grandpa::PendingChange::<Runtime>::kill();
		pallet_grandpa::NextForced::<Runtime>::kill();
		// Votes carry the nodes' id. Under another, every later equivocation would go unpunished.
		pallet_grandpa::CurrentSetId::<Runtime>::mutate(|id| *id = set_id.min(*id));
		// A delay that never ends would stop all borders, and overflow in GRANDPA's own sums.
		pallet_grandpa::Stalled::<Runtime>::put((delay.min(DAY), finalized));
	}
}

impl pallet_validators::Config for Runtime {
	type Balance = Balance;
	type CouncilOrigin = TwoThirdsOfCouncil;
	type EmergencyOrigin = AllOfCouncil;
	type Finality = GrandpaFinality;
	type HistoryDepth = ConstU32<HISTORY>;
	type MaxValidators = MaxValidators;
	type Offences = Slashing;
	type Stakes = Stake;
	type WeightInfo = pallet_validators::weights::Measured<Costs>;
}

impl pallet_session::Config for Runtime {
	type Currency = Balances;
	type DisablingStrategy = ();
	// The keys, and an owner for each of the two.
	type KeyDeposit = ConstU128<{ 3 * deposit(64) }>;
	type Keys = SessionKeys;
	type NextSessionRotation = ();
	type RuntimeEvent = RuntimeEvent;
	type SessionHandler = <SessionKeys as OpaqueKeys>::KeyTypeIdProviders;
	type SessionManager = Validators;
	type ShouldEndSession = Validators;
	type ValidatorId = AccountId;
	type ValidatorIdOf = ConvertInto;
	type WeightInfo = pallet_session::weights::SubstrateWeight<Self>;
}

impl pallet_authorship::Config for Runtime {
	type EventHandler = Validators;
	type FindAuthor = pallet_session::FindAccountFromAuthorIndex<Self, Aura>;
}

impl pallet_aura::Config for Runtime {
	type AllowMultipleBlocksPerSlot = ConstBool<false>;
	type AuthorityId = sp_consensus_aura::sr25519::AuthorityId;
	type DisabledValidators = ();
	type MaxAuthorities = MaxValidators;
	type SlotDuration = ConstU64<BLOCK_MILLISECONDS>;
}

/// How many blocks a node's report of an equivocation waits in its pool.
type ReportLifetime = ConstU64<{ DAY as u64 }>;

impl pallet_grandpa::Config for Runtime {
	type EquivocationReportSystem =
		pallet_grandpa::EquivocationReportSystem<Self, Validators, Validators, ReportLifetime>;
	type KeyOwnerProof = sp_session::MembershipProof;
	type MaxAuthorities = MaxValidators;
	type MaxNominators = ConstU32<0>;
	// A report needs the entry of the set before its own, too.
	type MaxSetIdSessionEntries = ConstU64<{ HISTORY as u64 + 1 }>;
	type RuntimeEvent = RuntimeEvent;
	type WeightInfo = weights::Grandpa;
}

impl CreateTransactionBase<pallet_grandpa::Call<Self>> for Runtime {
	type Extrinsic = UncheckedExtrinsic;
	type RuntimeCall = RuntimeCall;
}

impl CreateBare<pallet_grandpa::Call<Self>> for Runtime {
	fn create_bare(call: RuntimeCall) -> UncheckedExtrinsic {
		UncheckedExtrinsic::new_bare(call)
	}
}
