//! From storage version 1 to version 2, which knows when each thread went.

use crate::*;
use frame_support::{migrations::VersionedMigration, traits::UncheckedOnRuntimeUpgrade};

/// Runs once, on storage of version 1, at a constant cost.
pub type ToV2<T> =
	VersionedMigration<1, 2, UncheckedToV2<T>, Pallet<T>, <T as frame_system::Config>::DbWeight>;

/// Notes the block of the upgrade, which stands in for the going of every thread that is gone already.
pub struct UncheckedToV2<T>(PhantomData<T>);

impl<T: Config> UncheckedOnRuntimeUpgrade for UncheckedToV2<T> {
	fn on_runtime_upgrade() -> Weight {
		UpgradedAt::<T>::put(frame_system::Pallet::<T>::block_number());
		T::DbWeight::get().writes(1)
	}
}
