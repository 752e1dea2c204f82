//! The life of a change: scheduled, perhaps stopped, held or suspended, and at last applied.

use crate::*;
use sp_runtime::{Saturating, traits::One};

impl<T: Config> Pallet<T> {
	/// Gives the member this change in place of any other.
	pub(crate) fn schedule_change(
		community: CommunityId,
		who: &T::AccountId,
		kind: ChangeKind,
		power: Power,
		deadline: BlockNumberFor<T>,
		approvers: &[T::AccountId],
	) {
		Self::cancel_change(community, who);
		let tie = |approver: &T::AccountId| {
			Officers::<T>::mutate(community, approver, |officer| {
				officer.changes_mut(kind).saturating_inc();
				(approver.clone(), officer.recalls)
			})
		};
		let ties = PerSeat::truncate_from(approvers.iter().map(tie).collect());
		let change =
			Change { kind, power, approvers: ties, deadline: Some(deadline), queued: None };
		Self::store_change(community, who, change, Some(deadline));
		Self::deposit_event(Event::ChangeScheduled {
			community,
			account: who.clone(),
			kind,
			power,
			deadline,
			approvers: approvers.to_vec(),
		});
	}

	/// Stores `change`, and moves its task to the block `queued`.
	fn store_change(
		community: CommunityId,
		who: &T::AccountId,
		change: ChangeOf<T>,
		queued: Option<BlockNumberFor<T>>,
	) {
		Self::requeue(community, Task::Mature(who.clone()), change.queued, queued);
		Changes::<T>::insert(community, who, Change { queued, ..change });
	}

	fn remove_change(community: CommunityId, who: &T::AccountId, change: &ChangeOf<T>) {
		Changes::<T>::remove(community, who);
		Self::requeue(community, Task::Mature(who.clone()), change.queued, None);
		for (approver, recalls) in &change.approvers {
			Officers::<T>::mutate(community, approver, |officer| {
				if officer.recalls == *recalls {
					officer.changes_mut(change.kind).saturating_dec();
				}
			});
		}
	}

	pub(crate) fn cancel_change(community: CommunityId, who: &T::AccountId) {
		if let Some(change) = Changes::<T>::get(community, who) {
			Self::remove_change(community, who, &change);
			Self::deposit_event(Event::ChangeCancelled { community, account: who.clone() });
		}
	}

	/// Takes the deadline away, and leaves the change tied to its approvers.
	pub(crate) fn stop_change(community: CommunityId, who: &T::AccountId, change: ChangeOf<T>) {
		Self::store_change(community, who, Change { deadline: None, ..change }, None);
		Self::deposit_event(Event::ChangeStopped { community, account: who.clone() });
	}

	/// Whether any approver has been recalled since they approved.
	pub(crate) fn is_suspended(community: CommunityId, change: &ChangeOf<T>) -> bool {
		let mut approvers = change.approvers.iter();
		approvers.any(|(who, recalls)| Officers::<T>::get(community, who).recalls != *recalls)
	}

	pub(crate) fn status(
		community: CommunityId,
		change: &ChangeOf<T>,
	) -> ChangeStatus<BlockNumberFor<T>> {
		if Self::is_suspended(community, change) {
			return ChangeStatus::Suspended;
		}
		let Some(deadline) = change.deadline else { return ChangeStatus::Stopped };
		// If an officer's oldest open recall came too late to hold the change, so did the others.
		let oldest = |(who, _): &(T::AccountId, u32)| {
			// A search that finds nothing passes over every recall that this block has closed.
			let has_any = Officers::<T>::get(community, who).open_recalls > 0;
			has_any.then(|| Recalls::<T>::iter_prefix_values((community, who)).next())?
		};
		let holding =
			change.approvers.iter().filter_map(oldest).filter(|recall| recall.opened < deadline);
		match holding.map(|recall| recall.ends).max() {
			Some(until) => ChangeStatus::Held { until },
			None => ChangeStatus::Waiting,
		}
	}

	/// A member stays new for as long as their admission is held, stopped or suspended.
	pub(crate) fn is_established(
		community: CommunityId,
		who: &T::AccountId,
		member: &MemberOf<T>,
	) -> bool {
		Self::now() >= member.established
			&& Changes::<T>::get(community, who).is_none_or(|change| {
				change.kind != ChangeKind::Admission
					|| Self::status(community, &change) == ChangeStatus::Waiting
			})
	}

	/// Deals with a change that has come due, and returns the number of its approvers.
	pub(crate) fn mature(community: CommunityId, account: T::AccountId) -> u32 {
		let Some(change) = Changes::<T>::get(community, &account) else { return 0 };
		let approvers = length(&change.approvers);
		match Self::status(community, &change) {
			ChangeStatus::Waiting => Self::apply(community, account, change),
			ChangeStatus::Held { until } => {
				let until = until.max(Self::now().saturating_add(One::one()));
				Self::store_change(community, &account, change, Some(until));
				Self::deposit_event(Event::ChangeHeld { community, account, until });
			}
			ChangeStatus::Suspended | ChangeStatus::Stopped => {
				Self::store_change(community, &account, change, None);
				Self::deposit_event(Event::ChangeSuspended { community, account });
			}
		}
		approvers
	}

	fn apply(community: CommunityId, account: T::AccountId, change: ChangeOf<T>) {
		Self::remove_change(community, &account, &change);
		let stored = Self::member(community, &account).and_then(|member| {
			let former_power = if change.kind == ChangeKind::Loss { member.power } else { 0 };
			Self::store_power(community, &account, Member { former_power, ..member }, change.power)
		});
		Self::deposit_event(match stored {
			Ok(()) => Event::ChangeApplied { community, account, kind: change.kind },
			Err(_) => Event::ChangeDropped { community, account },
		});
	}
}
