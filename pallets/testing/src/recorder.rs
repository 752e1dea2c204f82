//! Externalities that note each key, and pass the work on.

use sp_core::storage::{ChildInfo, StateVersion, TrackedStorageKey};
use sp_externalities::{Error, Extension, ExtensionStore, Externalities, MultiRemovalResults};
use std::{
	any::{Any, TypeId},
	collections::BTreeSet,
};

pub(crate) struct Recorder<'a> {
	inner: &'a mut dyn Externalities,
	pub(crate) reads: BTreeSet<Vec<u8>>,
	pub(crate) steps: Vec<Vec<u8>>,
	pub(crate) writes: BTreeSet<Vec<u8>>,
}

impl<'a> Recorder<'a> {
	pub(crate) fn new(inner: &'a mut dyn Externalities) -> Self {
		Self { inner, reads: BTreeSet::new(), steps: Vec::new(), writes: BTreeSet::new() }
	}
}

macro_rules! pass_on {
	($(fn $name:ident($($arg:ident: $type:ty),*) -> $output:ty;)*) => {$(
		fn $name(&mut self, $($arg: $type),*) -> $output {
			self.inner.$name($($arg),*)
		}
	)*};
}

/// Fails the test rather than let it count too little.
macro_rules! refuse {
	($(fn $name:ident($this:ty $(, $type:ty)*) -> $output:ty;)*) => {$(
		fn $name(self: $this, $(_: $type),*) -> $output {
			panic!("`{}` has no footprint that can be counted", stringify!($name))
		}
	)*};
}

impl ExtensionStore for Recorder<'_> {
	pass_on! {
		fn extension_by_type_id(id: TypeId) -> Option<&mut dyn Any>;
		fn register_extension_with_type_id(id: TypeId, value: Box<dyn Extension>) -> Result<(), Error>;
		fn deregister_extension_by_type_id(id: TypeId) -> Result<(), Error>;
	}
}

impl Externalities for Recorder<'_> {
	fn storage(&mut self, key: &[u8]) -> Option<Vec<u8>> {
		if !self.writes.contains(key) {
			self.reads.insert(key.to_vec());
		}
		self.inner.storage(key)
	}

	fn next_storage_key(&mut self, key: &[u8]) -> Option<Vec<u8>> {
		self.steps.push(key.to_vec());
		self.inner.next_storage_key(key)
	}

	fn place_storage(&mut self, key: Vec<u8>, value: Option<Vec<u8>>) {
		self.writes.insert(key.clone());
		self.inner.place_storage(key, value);
	}

	fn storage_append(&mut self, key: Vec<u8>, value: Vec<u8>) {
		self.writes.insert(key.clone());
		self.inner.storage_append(key, value);
	}

	pass_on! {
		fn storage_root(version: StateVersion) -> Vec<u8>;
		fn storage_start_transaction() -> ();
		fn storage_rollback_transaction() -> Result<(), ()>;
		fn storage_commit_transaction() -> Result<(), ()>;
	}

	refuse! {
		fn storage_hash(&mut Self, &[u8]) -> Option<Vec<u8>>;
		fn clear_prefix(&mut Self, &[u8], Option<u32>, Option<&[u8]>) -> MultiRemovalResults;
		fn set_offchain_storage(&mut Self, &[u8], Option<&[u8]>) -> ();
		fn child_storage(&mut Self, &ChildInfo, &[u8]) -> Option<Vec<u8>>;
		fn child_storage_hash(&mut Self, &ChildInfo, &[u8]) -> Option<Vec<u8>>;
		fn child_storage_root(&mut Self, &ChildInfo, StateVersion) -> Vec<u8>;
		fn next_child_storage_key(&mut Self, &ChildInfo, &[u8]) -> Option<Vec<u8>>;
		fn place_child_storage(&mut Self, &ChildInfo, Vec<u8>, Option<Vec<u8>>) -> ();
		fn kill_child_storage(&mut Self, &ChildInfo, Option<u32>, Option<&[u8]>) -> MultiRemovalResults;
		fn clear_child_prefix(&mut Self, &ChildInfo, &[u8], Option<u32>, Option<&[u8]>)
			-> MultiRemovalResults;
		fn wipe(&mut Self) -> ();
		fn commit(&mut Self) -> ();
		fn read_write_count(&Self) -> (u32, u32, u32, u32);
		fn reset_read_write_count(&mut Self) -> ();
		fn get_whitelist(&Self) -> Vec<TrackedStorageKey>;
		fn set_whitelist(&mut Self, Vec<TrackedStorageKey>) -> ();
		fn get_read_and_written_keys(&Self) -> Vec<(Vec<u8>, u32, u32, bool)>;
	}
}
