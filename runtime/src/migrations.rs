//! What an upgrade to this runtime does to the state.

use crate::Runtime;

/// Runs in the first block after an upgrade. Each entry is a `VersionedMigration`, which does nothing
/// to state that has had it already.
pub type Migrations = (
	pallet_community::migrations::ToV2<Runtime>,
	pallet_forum::migrations::ToV2<Runtime>,
	pallet_groups::migrations::ToV2<Runtime>,
);
