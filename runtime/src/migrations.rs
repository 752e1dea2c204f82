//! What an upgrade to this runtime does to the state.

/// Runs in the first block after an upgrade. Each entry is a `VersionedMigration`, which does nothing
/// to state that has had it already.
pub type Migrations = ();
