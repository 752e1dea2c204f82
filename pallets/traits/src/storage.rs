//! Small tools for storage.

use alloc::vec::Vec;
use codec::{Decode, Encode, EncodeLike, MaxEncodedLen};
use frame_support::{
	BoundedVec,
	storage::{IterableStorageMap, StorageValue, TransactionOutcome, with_transaction},
	traits::ConstU32,
	weights::{Weight, WeightMeter},
};
use scale_info::TypeInfo;
use sp_runtime::{DispatchError, traits::UniqueSaturatedInto};

/// A number as a big-endian key. Under the `Identity` hasher a map iterates in the numbers' order,
/// which makes it a sorted index or a priority queue.
#[frame_support::stored]
#[derive(Copy, Ord, PartialOrd)]
pub struct Ordered([u8; 8]);

impl Ordered {
	/// The key for `number`.
	pub fn new(number: impl UniqueSaturatedInto<u64>) -> Self {
		Self(number.unique_saturated_into().to_be_bytes())
	}

	/// The number.
	pub fn get(self) -> u64 {
		u64::from_be_bytes(self.0)
	}
}

/// A value that encodes in at most `BYTES` bytes.
///
/// It bounds a type with plain vectors in it, such as a call's argument, and leaves the type's
/// shape in the metadata.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub struct Capped<T, const BYTES: u32>(T);

impl<T: Encode, const BYTES: u32> Capped<T, BYTES> {
	/// Wraps `value`, if it fits.
	pub fn new(value: T) -> Option<Self> {
		(value.encoded_size() <= BYTES as usize).then_some(Self(value))
	}

	/// The value.
	pub fn into_inner(self) -> T {
		self.0
	}
}

impl<T: EncodeLike, const BYTES: u32> MaxEncodedLen for Capped<T, BYTES> {
	fn max_encoded_len() -> usize {
		BYTES as usize
	}
}

/// Runs `action` for its result alone: its writes and events are undone.
pub fn dry_run<R>(action: impl FnOnce() -> Result<R, DispatchError>) -> Result<R, DispatchError> {
	with_transaction(|| TransactionOutcome::Rollback(action()))
}

/// The most steps that one [`sweep`] takes, however idle the block is.
pub const SWEEP_STEPS: u64 = 500;

/// Works through a `Queue` of ids within `spare`, and returns the weight used.
///
/// Each item of `drain(id)` removes one key and weighs one `step`. An id leaves the queue when its
/// items run out.
pub fn sweep<Queue: IterableStorageMap<Ordered, ()>, Keys: Iterator<Item = ()>>(
	spare: Weight,
	step: Weight,
	drain: impl Fn(u64) -> Keys,
) -> Weight {
	let mut meter = WeightMeter::with_limit(spare.min(step.saturating_mul(SWEEP_STEPS)));
	let mut ids = Queue::iter_keys();
	while meter.try_consume(step).is_ok() {
		let Some(id) = ids.next() else { break };
		let mut keys = drain(id.get());
		while meter.try_consume(step).is_ok() {
			if keys.next().is_none() {
				Queue::remove(id);
				break;
			}
		}
	}
	meter.consumed()
}

/// The last storage key that a [`backfill`] has visited. To start one, store the map's prefix.
pub type KeyCursor = BoundedVec<u8, ConstU32<1_024>>;

/// Goes on with a pass over a map within `spare`, and returns the weight used. This lets a migration
/// take as many blocks as it needs.
///
/// `visit_after(key)` deals with the entry that follows `key`, and returns that entry's key. It
/// weighs one `step`. The `Cursor` is removed once no entry follows.
pub fn backfill<Cursor: StorageValue<KeyCursor, Query = Option<KeyCursor>>>(
	spare: Weight,
	step: Weight,
	visit_after: impl Fn(Vec<u8>) -> Option<Vec<u8>>,
) -> Weight {
	let mut meter = WeightMeter::with_limit(spare.min(step.saturating_mul(SWEEP_STEPS)));
	while meter.try_consume(step).is_ok() {
		let Some(last) = Cursor::get() else { break };
		Cursor::set(visit_after(last.into_inner()).map(KeyCursor::truncate_from));
	}
	meter.consumed()
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn ordered_keys_sort_as_their_numbers_do() {
		assert!(Ordered::new(255u32).encode() < Ordered::new(256u32).encode());
		assert_eq!(Ordered::new(256u32).get(), 256);
	}

	#[test]
	fn a_capped_value_counts_its_length_prefix() {
		assert!(Capped::<_, 4>::new(vec![0u8; 3]).is_some());
		assert!(Capped::<_, 4>::new(vec![0u8; 4]).is_none());
	}
}
