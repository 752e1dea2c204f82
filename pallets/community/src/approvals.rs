//! How an office reaches a decision.

use crate::*;
use sp_runtime::Saturating;

impl<T: Config> Pallet<T> {
	pub(crate) fn decide_weight(decision: &DecisionOf<T>, approvers: u32) -> Weight {
		T::WeightInfo::decide(approvers).saturating_add(Self::decision_weight(decision, approvers))
	}

	/// Returns the weight used.
	pub(crate) fn do_decide(
		officer: T::AccountId,
		community: CommunityId,
		decision: DecisionOf<T>,
	) -> Result<Weight, DispatchError> {
		let params = Self::params(community)?;
		let rule = params.office(decision.office()).ok_or(Error::<T>::NotOfficer)?.rule;
		let sitting = Self::sitting(community, decision.office());
		let term =
			sitting.iter().find(|term| term.account == officer).ok_or(Error::<T>::NotOfficer)?;

		let hash = decision.using_encoded(sp_io::hashing::blake2_256);
		let stored = Approvals::<T>::get(community, hash);
		let mut approvals = stored.clone();
		approvals.retain(|approval| {
			approval.expires > Self::now() && sitting.iter().any(|term| term.id == approval.term)
		});
		// Repeating an approval can complete a decision whose office has since shrunk.
		let repeated = approvals.iter().any(|approval| approval.account == officer);
		let expires = Self::now().saturating_add(params.voting_period);
		if !repeated {
			let approval = Approval { account: officer.clone(), term: term.id, expires };
			approvals.try_push(approval).map_err(|_| Error::<T>::TooManySeats)?;
		}

		let approvers: Vec<_> = approvals.iter().map(|approval| approval.account.clone()).collect();
		let proposer = approvers.first().unwrap_or(&officer);
		let take = || Self::take_decision(community, &decision, proposer, &approvers);
		let weight = Self::decide_weight(&decision, length(&stored).max(length(&approvals)));
		if length(&approvals) >= rule.needed(length(&sitting)) {
			let is_own_unban =
				matches!(&decision, Decision::Unban { account } if *account == officer);
			take()?;
			ensure!(!is_own_unban || approvers.len() > 1, Error::<T>::OwnBan);
			Self::store_approvals(community, hash, PerSeat::new());
		} else {
			ensure!(!repeated, Error::<T>::AlreadyApproved);
			moot_traits::dry_run(take)?;
			Self::store_approvals(community, hash, approvals);
			let waiting = Officers::<T>::get(community, &officer).approvals;
			ensure!(waiting <= T::Limits::get().approvals, Error::<T>::TooManyApprovals);
			Self::deposit_event(Event::DecisionApproved { community, officer, decision, expires });
		}
		Ok(weight)
	}

	pub(crate) fn do_retract(
		officer: T::AccountId,
		community: CommunityId,
		decision: DecisionOf<T>,
	) -> DispatchResult {
		Self::params(community)?;
		let hash = decision.using_encoded(sp_io::hashing::blake2_256);
		let mut approvals = Approvals::<T>::get(community, hash);
		let own = |approval: &ApprovalOf<T>| approval.account == officer;
		let live = approvals.iter().any(|approval| own(approval) && approval.expires > Self::now());
		ensure!(live, Error::<T>::NotApproved);
		approvals.retain(|approval| !own(approval));
		Self::store_approvals(community, hash, approvals);
		Self::deposit_event(Event::DecisionRetracted { community, officer, decision });
		Ok(())
	}

	/// Returns how many approvals it looked at.
	pub(crate) fn expire_approvals(community: CommunityId, hash: DecisionHash) -> u32 {
		let mut approvals = Approvals::<T>::get(community, hash);
		let count = length(&approvals);
		approvals.retain(|approval| approval.expires > Self::now());
		Self::store_approvals(community, hash, approvals);
		count
	}

	/// Keeps the officers' counters right, and one task in the queue for the first to expire.
	pub(crate) fn store_approvals(
		community: CommunityId,
		hash: DecisionHash,
		new: PerSeat<ApprovalOf<T>>,
	) {
		let old = Approvals::<T>::get(community, hash);
		if old == new {
			return;
		}
		for gone in old.iter().filter(|approval| !new.contains(approval)) {
			Officers::<T>::mutate(community, &gone.account, |officer| {
				officer.approvals.saturating_dec()
			});
		}
		for added in new.iter().filter(|approval| !old.contains(approval)) {
			Officers::<T>::mutate(community, &added.account, |officer| {
				officer.approvals.saturating_inc()
			});
		}
		let first = |list: &[ApprovalOf<T>]| list.iter().map(|approval| approval.expires).min();
		Self::requeue(community, Task::ExpireApprovals(hash), first(&old), first(&new));
		if new.is_empty() {
			Approvals::<T>::remove(community, hash);
		} else {
			Approvals::<T>::insert(community, hash, new);
		}
	}
}
