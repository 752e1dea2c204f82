//! Holds calls and hooks to the weights that they claim.

use crate::footprint;
use frame_support::{
	dispatch::{DispatchResult, GetDispatchInfo, PostDispatchInfo},
	sp_runtime::{DispatchError, traits::Dispatchable},
	weights::{Weight, constants::ParityDbWeight},
};

/// Runs `action`, which returns its weight.
///
/// # Panics
///
/// If it succeeds, and that weight does not cover the storage that it touched in ParityDB.
#[track_caller]
pub fn weighed(action: impl FnOnce() -> Result<Weight, DispatchError>) -> DispatchResult {
	let (touched, weight) = footprint(action);
	let least = ParityDbWeight::get().reads_writes(touched.reads, touched.writes);
	assert!(weight?.all_gte(least), "the weight does not cover {touched:?}");
	Ok(())
}

/// Dispatches `call`, [`weighed`].
#[track_caller]
pub fn dispatch<Call: Dispatchable<PostInfo = PostDispatchInfo> + GetDispatchInfo>(
	origin: Call::RuntimeOrigin,
	call: Call,
) -> DispatchResult {
	let info = call.get_dispatch_info();
	weighed(|| {
		Ok(call.dispatch(origin).map_err(|failure| failure.error)?.calc_actual_weight(&info))
	})
}
