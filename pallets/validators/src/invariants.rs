//! What always holds of the validators' state.

use crate::*;
use alloc::collections::BTreeSet;
use pallet_session::{CurrentIndex, NextKeys, QueuedKeys};

impl<T: Config> Pallet<T> {
	/// Checks, by reading all of the pallet's state, that:
	///
	/// - this session's set and the planned one are the session pallet's, and neither is empty;
	/// - no list names an account twice, and an account has one subject across them;
	/// - every approved or seated validator has session keys;
	/// - no session is kept beyond [`Config::HistoryDepth`].
	pub fn do_try_state() -> DispatchResult {
		let (active, planned) =
			(Self::active().collect::<Vec<_>>(), Planned::<T>::get().into_inner());
		ensure!(!active.is_empty() && !planned.is_empty(), "a set is empty");
		let accounts = |set: &[ValidatorOf<T>]| -> Vec<_> {
			set.iter().map(|validator| validator.account.clone()).collect()
		};
		ensure!(accounts(&active) == pallet_session::Validators::<T>::get(), "the sets differ");
		let queued = QueuedKeys::<T>::get().into_iter().map(|(account, _)| account);
		ensure!(queued.eq(accounts(&planned)), "the planned sets differ");

		for set in [active, planned, Approved::<T>::get().into_inner()] {
			let distinct = BTreeSet::from_iter(accounts(&set));
			ensure!(distinct.len() == set.len(), "an account is listed twice");
			for Validator { subject, account } in set {
				ensure!(Self::subject_of(&account) == Some(subject), "an account has two subjects");
				ensure!(NextKeys::<T>::contains_key(account), "a validator has no keys");
			}
		}

		let is_recent =
			|session| CurrentIndex::<T>::get().saturating_sub(session) < T::HistoryDepth::get();
		ensure!(Sessions::<T>::iter_keys().all(is_recent), "an old session was left");
		ensure!(!SessionLength::<T>::get().is_zero(), "sessions have no length");
		ensure!(!Replacing::<T>::get(), "a replacement was left unfinished");
		Ok(())
	}
}
