//! The life of a change: scheduled, perhaps stopped, held or suspended, and at last applied.

use crate::*;
use sp_runtime::{Saturating, traits::One};

/// An officer whose recall suspends a change.
pub(crate) struct Tie<AccountId> {
	pub officer: AccountId,
	/// The office in which they acted.
	pub office: Office,
	/// Their [`Officer::recalls`] when they did.
	pub recalls: u32,
}

impl ChangeKind {
	/// The office that decides changes of this kind.
	fn office(self) -> Office {
		match self {
			Self::Admission | Self::Grant => Office::Admittor,
			Self::Loss | Self::Restoration => Office::Enforcer,
		}
	}
}

impl<T: Config> Pallet<T> {
	/// The officers who approved the change of `who`, and then any who restarted it.
	pub(crate) fn ties(
		community: CommunityId,
		who: &T::AccountId,
		change: &ChangeOf<T>,
	) -> Vec<Tie<T::AccountId>> {
		let restarters = match change.kind {
			ChangeKind::Admission => Restarts::<T>::get(community, who),
			_ => PerSeat::new(),
		};
		let tie = |office| move |(officer, recalls)| Tie { officer, office, recalls };
		let approvers = change.approvers.iter().cloned().map(tie(change.kind.office()));
		approvers.chain(restarters.into_iter().map(tie(Office::Enforcer))).collect()
	}

	/// The officers whose recall would suspend the change of `who`, each named once.
	pub(crate) fn tied_officers(
		community: CommunityId,
		who: &T::AccountId,
		change: &ChangeOf<T>,
	) -> Vec<T::AccountId> {
		let mut officers = Vec::new();
		for Tie { officer, .. } in Self::ties(community, who, change) {
			if !officers.contains(&officer) {
				officers.push(officer);
			}
		}
		officers
	}

	/// Counts one more pending change for each of `officers`, and notes their recalls so far.
	pub(crate) fn tie_officers(
		community: CommunityId,
		office: Office,
		officers: &[T::AccountId],
	) -> PerSeat<(T::AccountId, u32)> {
		let tie = |who: &T::AccountId| {
			Officers::<T>::mutate(community, who, |officer| {
				officer.changes_mut(office).saturating_inc();
				(who.clone(), officer.recalls)
			})
		};
		PerSeat::truncate_from(officers.iter().map(tie).collect())
	}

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
		let approvers = Self::tie_officers(community, kind.office(), approvers);
		let change = Change { kind, power, approvers, deadline: None, queued: None };
		Self::start_change(community, who, change, deadline);
	}

	/// Gives a stopped admission a new deadline. Without the unban it would never apply, so it is tied
	/// to the `enforcers` too, in place of any who restarted it before.
	pub(crate) fn restart_admission(
		community: CommunityId,
		who: &T::AccountId,
		stopped: ChangeOf<T>,
		deadline: BlockNumberFor<T>,
		enforcers: &[T::AccountId],
	) {
		Self::cancel_change(community, who);
		let admittors = Vec::from_iter(stopped.approvers.iter().map(|(who, _)| who.clone()));
		let approvers = Self::tie_officers(community, Office::Admittor, &admittors);
		if !enforcers.is_empty() {
			let restarters = Self::tie_officers(community, Office::Enforcer, enforcers);
			Restarts::<T>::insert(community, who, restarters);
		}
		Self::start_change(community, who, Change { approvers, queued: None, ..stopped }, deadline);
	}

	fn start_change(
		community: CommunityId,
		who: &T::AccountId,
		change: ChangeOf<T>,
		deadline: BlockNumberFor<T>,
	) {
		Self::deposit_event(Event::ChangeScheduled {
			community,
			account: who.clone(),
			kind: change.kind,
			power: change.power,
			deadline,
			approvers: Self::tied_officers(community, who, &change),
		});
		let change = Change { deadline: Some(deadline), ..change };
		Self::store_change(community, who, change, Some(deadline));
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
		for tie in Self::ties(community, who, change) {
			Officers::<T>::mutate(community, tie.officer, |officer| {
				if officer.recalls == tie.recalls {
					officer.changes_mut(tie.office).saturating_dec();
				}
			});
		}
		match change.kind {
			ChangeKind::Admission => Restarts::<T>::remove(community, who),
			// If a ballot banned the member under storage version 1, only this change has shown it.
			ChangeKind::Loss if change.approvers.is_empty() => {
				Mandates::<T>::insert(community, Mandate::Ban(who.clone()), ());
			}
			_ => {}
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

	/// Whether any officer to whom the change is tied has been recalled since they acted.
	pub(crate) fn is_suspended(
		community: CommunityId,
		who: &T::AccountId,
		change: &ChangeOf<T>,
	) -> bool {
		let ties = Self::ties(community, who, change);
		ties.iter().any(|tie| Officers::<T>::get(community, &tie.officer).recalls != tie.recalls)
	}

	pub(crate) fn status(
		community: CommunityId,
		who: &T::AccountId,
		change: &ChangeOf<T>,
	) -> ChangeStatus<BlockNumberFor<T>> {
		if Self::is_suspended(community, who, change) {
			return ChangeStatus::Suspended;
		}
		let Some(deadline) = change.deadline else { return ChangeStatus::Stopped };
		// If an officer's oldest open recall came too late to hold the change, so did the others.
		let oldest = |Tie { officer, .. }: Tie<T::AccountId>| {
			// A search that finds nothing passes over every recall that this block has closed.
			let has_any = Officers::<T>::get(community, &officer).open_recalls > 0;
			has_any.then(|| Recalls::<T>::iter_prefix_values((community, &officer)).next())?
		};
		let recalls = Self::ties(community, who, change).into_iter().filter_map(oldest);
		let holding = recalls.filter(|recall| recall.opened < deadline);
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
					|| Self::status(community, who, &change) == ChangeStatus::Waiting
			})
	}

	/// Deals with a change that has come due, and returns the number of its ties.
	pub(crate) fn mature(community: CommunityId, account: T::AccountId) -> u32 {
		let Some(change) = Changes::<T>::get(community, &account) else { return 0 };
		let ties = length(&Self::ties(community, &account, &change));
		match Self::status(community, &account, &change) {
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
		ties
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
