//! When sessions end, and who validates in each.

use crate::*;
use pallet_session::{QueuedKeys, SessionManager, ShouldEndSession};

/// The set that follows `current` on its way to `wanted`. Those who leave go first.
pub(crate) fn step<V: Clone + PartialEq>(current: &[V], wanted: &[V]) -> Vec<V> {
	let allowed = (current.len().saturating_sub(1) / 3).max(1);
	let leaving: Vec<_> = (current.iter().filter(|seated| !wanted.contains(seated)))
		.take(allowed.min(current.len().saturating_sub(1)))
		.collect();
	let staying = current.iter().filter(|seated| !leaving.contains(seated));
	let joining = wanted.iter().filter(|approved| !current.contains(approved));
	staying.chain(joining.take(allowed.saturating_sub(leaving.len()))).cloned().collect()
}

impl<T: Config> Pallet<T> {
	/// This session's validators.
	pub fn active() -> impl Iterator<Item = ValidatorOf<T>> {
		let session = pallet_session::CurrentIndex::<T>::get();
		Sessions::<T>::get(session).into_iter().map(|(validator, _)| validator)
	}

	pub(crate) fn do_set_session_length(blocks: BlockNumberFor<T>) -> DispatchResult {
		ensure!(!blocks.is_zero(), Error::<T>::PeriodZero);
		SessionLength::<T>::put(blocks);
		let latest = frame_system::Pallet::<T>::block_number().saturating_add(blocks);
		NextBorder::<T>::mutate(|border| *border = latest.min(*border));
		Self::deposit_event(Event::SessionLengthSet { blocks });
		Ok(())
	}

	/// Begins a session if one is due. The weight also covers scoring the block's author, for which
	/// `pallet-authorship` counts none.
	pub(crate) fn serve_border(now: BlockNumberFor<T>) -> Weight {
		let weight = <T as Config>::WeightInfo::block();
		if now < NextBorder::<T>::get() || T::Finality::is_changing() {
			return weight;
		}
		pallet_session::Pallet::<T>::rotate_session();
		weight.saturating_add(<T as Config>::WeightInfo::border())
	}

	/// A set is planned at one border and seated at the next, so this makes one now and one in the
	/// next block.
	pub(crate) fn seat_approved_at_once() {
		Replacing::<T>::put(true);
		pallet_session::Pallet::<T>::rotate_session();
		NextBorder::<T>::put(frame_system::Pallet::<T>::block_number().saturating_plus_one());
	}

	fn accounts(set: Set<T>) -> Vec<T::AccountId> {
		set.into_iter().map(|validator| validator.account).collect()
	}
}

impl<T: Config> SessionManager<T::AccountId> for Pallet<T> {
	fn new_session_genesis(_: SessionIndex) -> Option<Vec<T::AccountId>> {
		Some(Self::accounts(Planned::<T>::get()))
	}

	/// Says nothing while the set stays the same: GRANDPA would take any answer for a change.
	fn new_session(session: SessionIndex) -> Option<Vec<T::AccountId>> {
		let (current, approved) = (Planned::<T>::get(), Self::review_approvals());
		let is_replacing = Replacing::<T>::take();
		let next = if is_replacing {
			approved
		} else {
			Set::<T>::truncate_from(step(&current, &approved))
		};
		if next == current && !is_replacing {
			return None;
		}
		Planned::<T>::put(&next);
		let subjects = next.iter().map(|validator| validator.subject).collect();
		Self::deposit_event(Event::SetPlanned { session, subjects });
		Some(Self::accounts(next))
	}

	/// The session's queue still has the keys of the session that starts.
	fn start_session(session: SessionIndex) {
		let planned = Planned::<T>::get();
		let seated = QueuedKeys::<T>::get().into_iter().filter_map(|(account, keys)| {
			Some((planned.iter().find(|validator| validator.account == account)?.clone(), keys))
		});
		Sessions::<T>::insert(session, KeyedSet::<T>::truncate_from(seated.collect()));
		if let Some(forgotten) = session.checked_sub(T::HistoryDepth::get()) {
			Sessions::<T>::remove(forgotten);
		}
		let now = frame_system::Pallet::<T>::block_number();
		NextBorder::<T>::put(now.saturating_add(SessionLength::<T>::get()));
	}

	fn end_session(_: SessionIndex) {}
}

/// Never, because this pallet's hook begins each session. The session's own hook would claim the
/// whole block for that, and so shut out a ballot's last votes.
impl<T: Config> ShouldEndSession<BlockNumberFor<T>> for Pallet<T> {
	fn should_end_session(_: BlockNumberFor<T>) -> bool {
		false
	}
}

/// A validator scores a point for each block.
impl<T: Config> pallet_authorship::EventHandler<T::AccountId, BlockNumberFor<T>> for Pallet<T> {
	fn note_author(author: T::AccountId) {
		if let Some(validator) = Self::active().find(|validator| validator.account == author) {
			T::Stakes::add_score(validator.subject, 1);
		}
	}
}
