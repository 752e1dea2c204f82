//! Tools for the pallets' tests.
//!
//! Most count the storage that a piece of runtime code touches, to show that a cost does not grow with
//! the state, and that a weight covers it.

mod accounts;
mod recorder;
mod weighing;

pub use weighing::{dispatch, weighed};

use recorder::Recorder;
use sp_io::hashing::twox_128;
use std::collections::BTreeSet;

/// The values of `System` that every block has in memory, and that weights leave out.
const ALWAYS_LOADED: [&str; 4] = ["Number", "ExecutionPhase", "EventCount", "Events"];

/// How many distinct keys were read and written.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub struct Footprint {
	/// Keys read before they were written, and keys from which an iterator stepped.
	pub reads: u64,
	/// Keys written or removed.
	pub writes: u64,
}

/// Runs `action` in the current externalities, and counts the keys that it touches.
///
/// # Panics
///
/// Outside externalities, or if `action` uses child tries or clears a whole prefix.
pub fn footprint<R>(action: impl FnOnce() -> R) -> (Footprint, R) {
	recorded(action, |recorder| {
		let steps = BTreeSet::from_iter(&recorder.steps).len() as u64;
		Footprint { reads: count(&recorder.reads) + steps, writes: count(&recorder.writes) }
	})
}

/// Runs `action` as [`footprint`] does, and lists the keys under `prefix` from which iterators
/// stepped, in the order in which they did.
pub fn steps_under(prefix: &[u8], action: impl FnOnce()) -> Vec<Vec<u8>> {
	let (steps, ()) = recorded(action, |recorder| recorder.steps);
	steps.into_iter().filter(|key| key.starts_with(prefix)).collect()
}

fn recorded<R, S>(action: impl FnOnce() -> R, summary: impl FnOnce(Recorder) -> S) -> (S, R) {
	sp_externalities::with_externalities(|inner| {
		let mut recorder = Recorder::new(inner);
		let result = sp_externalities::set_and_run_with_externalities(&mut recorder, action);
		(summary(recorder), result)
	})
	.expect("storage is counted within externalities")
}

fn count(keys: &BTreeSet<Vec<u8>>) -> u64 {
	let loaded =
		ALWAYS_LOADED.map(|item| [twox_128(b"System"), twox_128(item.as_bytes())].concat());
	keys.iter().filter(|key| !key.starts_with(b":") && !loaded.contains(key)).count() as u64
}

/// Every key in the storage of the pallet with this name.
pub fn keys_of(pallet: &str) -> Vec<Vec<u8>> {
	let prefix = twox_128(pallet.as_bytes());
	std::iter::successors(sp_io::storage::next_key(&prefix), |key| sp_io::storage::next_key(key))
		.take_while(|key| key.starts_with(&prefix))
		.collect()
}

#[cfg(test)]
mod tests {
	use super::*;
	use sp_io::storage;

	#[test]
	fn each_key_counts_once_and_a_written_key_needs_no_read() {
		sp_io::TestExternalities::default().execute_with(|| {
			let (touched, value) = footprint(|| {
				storage::get(b"a");
				storage::exists(b"a");
				storage::next_key(b"a");
				storage::set(b"b", b"1");
				storage::set(b"b", b"2");
				storage::get(b"b")
			});
			assert_eq!(touched, Footprint { reads: 2, writes: 1 });
			assert_eq!(value.as_deref(), Some(&b"2"[..]));
		});
	}
}
