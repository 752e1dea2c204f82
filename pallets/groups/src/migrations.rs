//! From storage version 1 to version 2, which also indexes nicknames by their folded form.

use crate::*;
use frame_support::{
	migrations::VersionedMigration, storage::StoragePrefixedMap, traits::UncheckedOnRuntimeUpgrade,
};

/// Runs once, on storage of version 1, at a constant cost.
pub type ToV2<T> =
	VersionedMigration<1, 2, UncheckedToV2<T>, Pallet<T>, <T as frame_system::Config>::DbWeight>;

/// Starts [`NicknameBackfill`], which goes on in the weight that blocks leave unused.
pub struct UncheckedToV2<T>(PhantomData<T>);

impl<T: Config> UncheckedOnRuntimeUpgrade for UncheckedToV2<T> {
	fn on_runtime_upgrade() -> Weight {
		let start = Nicknames::<T>::final_prefix().to_vec();
		NicknameBackfill::<T>::put(KeyCursor::truncate_from(start));
		T::DbWeight::get().writes(1)
	}
}
