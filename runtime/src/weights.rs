//! The margins on measured weights, and the weights that are in none of Moot's pallets. The SDK's
//! pallets keep those that they come with.

mod extensions;

pub use extensions::Measured as Extensions;

use crate::Runtime;
use frame_support::weights::{
	Weight,
	constants::{ParityDbWeight, WEIGHT_REF_TIME_PER_MILLIS},
};
use frame_system::ExtensionsWeightInfo as WeightInfo;
use moot_traits::weights::Margin;
use pallet_fees::weights::Measured as Fees;
use pallet_validators::WeightInfo as _;

/// The node keeps its state in ParityDB.
pub type Db = ParityDbWeight;

/// The costs of calls and hooks. A transfer takes about two thirds of the time that its weight
/// claims, and the margin leaves them at least as much room on a slower machine.
pub type Costs = Margin<Db, 170>;

/// What a node spends on any block, outside its hooks. It is 3 ms, for an empty block that
/// `scripts/bench blocks` imports in 1.7. The SDK's default is a quarter of that time.
pub const BASE_BLOCK: Weight = Weight::from_parts(3 * WEIGHT_REF_TIME_PER_MILLIS, 0);

/// The weights of paying. The SDK's base weight is margin enough for what each transaction does once.
pub struct Payments;

impl pallet_fees::WeightInfo for Payments {
	fn signer_pays() -> Weight {
		Fees::<Db>::signer_pays()
	}

	fn pot_is_empty() -> Weight {
		Fees::<Db>::pot_is_empty()
	}

	fn pot_pays() -> Weight {
		Fees::<Db>::pot_pays()
	}

	fn nobody_pays() -> Weight {
		Fees::<Db>::nobody_pays()
	}

	fn refund() -> Weight {
		Fees::<Db>::refund()
	}

	fn take_share() -> Weight {
		Fees::<Costs>::take_share()
	}

	/// The node also hashes, copies and stores a block's bytes, where no benchmark sees it.
	fn carry(bytes: u32) -> Weight {
		Fees::<Margin<Db, 400>>::carry(bytes)
	}

	fn settle() -> Weight {
		Fees::<Costs>::settle()
	}

	fn meter_free_call() -> Weight {
		Fees::<Costs>::meter_free_call()
	}
}

/// The SDK's estimates for GRANDPA, and what an equivocation sets off in this runtime.
pub struct Grandpa;

impl pallet_grandpa::WeightInfo for Grandpa {
	fn report_equivocation(validators: u32, nominators: u32) -> Weight {
		<() as pallet_grandpa::WeightInfo>::report_equivocation(validators, nominators)
			.saturating_add(<Runtime as pallet_validators::Config>::WeightInfo::offence())
	}

	fn note_stalled() -> Weight {
		<() as pallet_grandpa::WeightInfo>::note_stalled()
	}
}
