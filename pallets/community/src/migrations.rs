//! From storage version 1 to version 2, which also indexes names by their folded form.

use crate::*;
use frame_support::{
	migrations::VersionedMigration, storage::StoragePrefixedMap, traits::UncheckedOnRuntimeUpgrade,
};

/// Runs once, on storage of version 1, at a constant cost.
pub type ToV2<T> =
	VersionedMigration<1, 2, UncheckedToV2<T>, Pallet<T>, <T as frame_system::Config>::DbWeight>;

/// Starts [`NameBackfill`], which goes on in the weight that blocks leave unused.
pub struct UncheckedToV2<T>(PhantomData<T>);

impl<T: Config> UncheckedOnRuntimeUpgrade for UncheckedToV2<T> {
	fn on_runtime_upgrade() -> Weight {
		NameBackfill::<T>::put(KeyCursor::truncate_from(Names::<T>::final_prefix().to_vec()));
		T::DbWeight::get().writes(1)
	}
}
