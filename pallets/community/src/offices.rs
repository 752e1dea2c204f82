//! Seats and terms, and how officers lose them.

use crate::*;
use alloc::collections::BTreeSet;
use moot_traits::{Removal, Snapshot, SnapshotId};
use sp_runtime::Saturating;

pub(crate) const OFFICES: [Office; 3] = [Office::Admittor, Office::Enforcer, Office::Lead];

impl<T: Config> Pallet<T> {
	fn runs(term: &TermOf<T>) -> bool {
		term.ends.is_none_or(|ends| ends > Self::now())
	}

	/// The terms that run in an office of admittor or enforcer.
	pub(crate) fn sitting(community: CommunityId, office: Office) -> Vec<TermOf<T>> {
		Terms::<T>::get(community, office).into_iter().filter(Self::runs).collect()
	}

	pub(crate) fn holds_office(community: CommunityId, office: Office, who: &T::AccountId) -> bool {
		match office {
			Office::Lead => T::Leads::lead(community).as_ref() == Some(who),
			_ => Self::sitting(community, office).iter().any(|term| term.account == *who),
		}
	}

	/// Starts a term. A banned member can be seated, or an enforcer could ban all successors.
	pub(crate) fn seat(
		community: CommunityId,
		office: Office,
		who: &T::AccountId,
	) -> DispatchResult {
		Self::member(community, who)?;
		ensure!(!Self::holds_office(community, office, who), Error::<T>::AlreadyInOffice);
		let ends = match Self::params(community)?.office(office) {
			Some(params) => Self::add_term(community, office, params, who)?,
			None => {
				ensure!(T::Leads::lead(community).is_none(), Error::<T>::NoVacantSeat);
				T::Leads::replace(community, Some(who.clone()));
				None
			}
		};
		Officers::<T>::insert(community, who, Officers::<T>::get(community, who));
		Self::deposit_event(Event::TermStarted { community, office, account: who.clone(), ends });
		Ok(())
	}

	fn add_term(
		community: CommunityId,
		office: Office,
		params: &OfficeParams<BlockNumberFor<T>>,
		who: &T::AccountId,
	) -> Result<Option<BlockNumberFor<T>>, Error<T>> {
		Self::end_expired_terms(community, office);
		let mut terms = Terms::<T>::get(community, office);
		ensure!(length(&terms) < params.seats, Error::NoVacantSeat);
		let id = NextTerm::<T>::get();
		let ends = params.term.map(|term| Self::now().saturating_add(term));
		terms.try_push(Term { id, account: who.clone(), ends }).map_err(|_| Error::NoVacantSeat)?;
		NextTerm::<T>::put(id.checked_add(1).ok_or(Error::IdsExhausted)?);
		Self::store_terms(community, office, terms);
		Ok(ends)
	}

	/// Keeps one task in the queue, for the first of the terms to run out.
	fn store_terms(community: CommunityId, office: Office, terms: PerSeat<TermOf<T>>) {
		let first_end = |terms: &[TermOf<T>]| terms.iter().filter_map(|term| term.ends).min();
		let old = first_end(&Terms::<T>::get(community, office));
		Self::requeue(community, Task::EndTerms(office), old, first_end(&terms));
		Terms::<T>::insert(community, office, terms);
	}

	/// Ends the terms that `pick` picks, and says whether there were any.
	fn end_terms(
		community: CommunityId,
		office: Office,
		end: TermEnd,
		pick: impl Fn(&TermOf<T>) -> bool,
	) -> bool {
		let (ended, kept): (Vec<_>, Vec<_>) =
			Terms::<T>::get(community, office).into_iter().partition(pick);
		if ended.is_empty() {
			return false;
		}
		Self::store_terms(community, office, PerSeat::truncate_from(kept));
		for Term { account, .. } in ended {
			Self::deposit_event(Event::TermEnded { community, office, account, end });
		}
		true
	}

	pub(crate) fn end_expired_terms(community: CommunityId, office: Office) {
		Self::end_terms(community, office, TermEnd::Expired, |term| !Self::runs(term));
	}

	/// Ends the running term of `who`, and says whether there was one.
	pub(crate) fn vacate(
		community: CommunityId,
		office: Office,
		who: &T::AccountId,
		end: TermEnd,
	) -> bool {
		if office != Office::Lead {
			return Self::end_terms(community, office, end, |term| {
				term.account == *who && Self::runs(term)
			});
		}
		let is_lead = Self::holds_office(community, office, who);
		if is_lead {
			T::Leads::replace(community, None);
			Self::deposit_event(Event::TermEnded { community, office, account: who.clone(), end });
		}
		is_lead
	}

	pub(crate) fn vacate_all(community: CommunityId, who: &T::AccountId, end: TermEnd) {
		for office in OFFICES {
			Self::vacate(community, office, who, end);
		}
	}

	/// The lead has one seat, so electing one replaces the last.
	pub(crate) fn do_elect(
		community: CommunityId,
		office: Office,
		who: &T::AccountId,
	) -> DispatchResult {
		if office == Office::Lead
			&& let Some(lead) = T::Leads::lead(community).filter(|lead| lead != who)
		{
			Self::vacate(community, office, &lead, TermEnd::Removed);
		}
		Self::seat(community, office, who)
	}

	/// Whether something that `who` did in `office` is still there for a recall to undo.
	fn has_standing_acts(community: CommunityId, office: Office, who: &T::AccountId) -> bool {
		match office {
			Office::Admittor => Officers::<T>::get(community, who).changes_as_admittor > 0,
			Office::Enforcer => Officers::<T>::get(community, who).changes_as_enforcer > 0,
			Office::Lead => T::Leads::left_assignments(community, who),
		}
	}

	pub(crate) fn do_open_removal(
		community: CommunityId,
		removal: &Removal<T::AccountId>,
		snapshot: &Snapshot<BlockNumberFor<T>>,
	) -> DispatchResult {
		let &Removal { office, accounts, for_cause, successors } = removal;
		ensure!(!accounts.is_empty(), Error::<T>::NobodyNamed);
		let distinct = |list: &[T::AccountId]| BTreeSet::from_iter(list).len() == list.len();
		ensure!(distinct(accounts) && distinct(successors), Error::<T>::NamedTwice);
		let sits = |who| Self::holds_office(community, office, who);

		if for_cause {
			// An officer who resigns as the recall is sent must not make it fail for the others.
			let at_large = |who| sits(who) || Self::has_standing_acts(community, office, who);
			let ever_sat = |who| Officers::<T>::contains_key(community, who) || at_large(who);
			ensure!(
				accounts.iter().all(ever_sat) && accounts.iter().any(at_large),
				Error::<T>::NotOfficer
			);
			ensure!(
				!successors.iter().any(|who| accounts.contains(who)),
				Error::<T>::SuccessorRecalled
			);
			let recall = Recall { opened: Self::now(), ends: snapshot.ends };
			for who in accounts {
				Recalls::<T>::insert((community, who), Ordered::new(snapshot.id), &recall);
				Officers::<T>::mutate(community, who, |officer| {
					officer.open_recalls.saturating_inc()
				});
			}
		} else {
			ensure!(accounts.iter().all(sits), Error::<T>::NotOfficer);
		}

		moot_traits::dry_run(|| {
			for who in accounts {
				Self::vacate(community, office, who, TermEnd::Removed);
			}
			for who in successors {
				// Nor must expelling a successor keep a removal from opening.
				if !Self::record(community, who)?.departed {
					Self::seat(community, office, who)?;
				}
			}
			Ok(())
		})
	}

	pub(crate) fn do_close_removal(
		community: CommunityId,
		removal: &Removal<T::AccountId>,
		snapshot: SnapshotId,
	) {
		for who in removal.accounts.iter().filter(|_| removal.for_cause) {
			if Recalls::<T>::take((community, who), Ordered::new(snapshot)).is_some() {
				Officers::<T>::mutate(community, who, |officer| {
					officer.open_recalls.saturating_dec()
				});
			}
		}
	}

	pub(crate) fn do_remove(
		community: CommunityId,
		removal: &Removal<T::AccountId>,
	) -> DispatchResult {
		let &Removal { office, accounts, for_cause, successors } = removal;
		if for_cause {
			accounts.iter().for_each(|who| Self::recall(community, who));
		} else {
			let mut any_sat = false;
			for who in accounts {
				any_sat |= Self::vacate(community, office, who, TermEnd::Removed);
			}
			ensure!(any_sat, Error::<T>::NotOfficer);
		}
		for who in successors {
			// A successor who no longer fits leaves the seat vacant. Otherwise an admittor could stay
			// in office by expelling them.
			let _ =
				frame_support::storage::with_storage_layer(|| Self::seat(community, office, who));
		}
		Ok(())
	}

	/// Covers every office of the account. A member may have only one ballot open, so one recall
	/// must be enough against someone who is both admittor and enforcer.
	fn recall(community: CommunityId, who: &T::AccountId) {
		Self::vacate_all(community, who, TermEnd::Recalled);
		T::Leads::end_assignments(community, who);
		Officers::<T>::mutate(community, who, |officer| {
			officer.recalls.saturating_inc();
			officer.changes_as_admittor = 0;
			officer.changes_as_enforcer = 0;
		});
		Self::deposit_event(Event::Recalled { community, account: who.clone() });
	}
}

impl Officer {
	/// The counter of the pending changes that the officer set in motion in `office`.
	pub(crate) fn changes_mut(&mut self, office: Office) -> &mut u32 {
		match office {
			Office::Enforcer => &mut self.changes_as_enforcer,
			// A lead decides no changes.
			Office::Admittor | Office::Lead => &mut self.changes_as_admittor,
		}
	}
}
