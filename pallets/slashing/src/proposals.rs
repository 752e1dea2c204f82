//! The steps of a proposal.

use crate::*;

impl<T: Config> Pallet<T> {
	pub(crate) fn ensure_arbiters(origin: OriginFor<T>) -> Result<(), Error<T>> {
		T::ArbitersOrigin::ensure_origin(origin).map(drop).map_err(|_| Error::NotArbiters)
	}

	/// A reason that has been removed counts as major.
	fn ensure_slasher(origin: OriginFor<T>, reason: ReasonId) -> Result<(), Error<T>> {
		let Err(origin) = T::CouncilOrigin::try_origin(origin) else { return Ok(()) };
		Self::ensure_arbiters(origin).map_err(|_| Error::NotSlasher)?;
		ensure!(
			Self::reason(reason).is_ok_and(|reason| reason.tier == Tier::Minor),
			Error::WrongTier
		);
		Ok(())
	}

	fn load(id: ProposalId) -> Result<ProposalOf<T>, Error<T>> {
		Proposals::<T>::get(id).ok_or_else(|| {
			if id < NextProposal::<T>::get() {
				Error::ProposalClosed
			} else {
				Error::ProposalNotFound
			}
		})
	}

	fn load_in(id: ProposalId, state: State) -> Result<ProposalOf<T>, Error<T>> {
		let proposal = Self::load(id)?;
		ensure!(proposal.state == state, Error::WrongState);
		Ok(proposal)
	}

	/// Freezes a subject, if `proposer` can blame it for `reason`.
	fn blame(proposer: &T::AccountId, subject: SubjectId, reason: ReasonId) -> DispatchResult {
		let staked = T::Stakes::staked(subject).ok_or(Error::<T>::SubjectNotFound)?;
		ensure!(staked.owner != *proposer, Error::<T>::OwnSubject);
		ensure!(!staked.total().is_zero(), Error::<T>::NoStake);
		Self::reason(reason)?;
		T::Stakes::freeze(subject)
	}

	fn return_deposit(proposal: &mut ProposalOf<T>) -> DispatchResult {
		let deposit = core::mem::take(&mut proposal.deposit);
		holds::refund::<_, T::Currency>(&HoldReason::Proposal.into(), &proposal.proposer, deposit)
	}

	/// Ends a proposal and its freeze, and returns what is still held of its deposit.
	fn close(id: ProposalId, mut proposal: ProposalOf<T>, event: Event<T>) -> DispatchResult {
		Self::return_deposit(&mut proposal)?;
		Proposals::<T>::remove(id);
		Self::deposit_event(event);
		T::Stakes::thaw(proposal.subject);
		Ok(())
	}

	pub(crate) fn do_propose(
		proposer: T::AccountId,
		subject: SubjectId,
		reason: ReasonId,
		evidence: Evidence,
	) -> DispatchResult {
		Self::blame(&proposer, subject, reason)?;
		let stored = Self::check_evidence(&evidence)?;
		let Params { deposit, lifetime, .. } = Parameters::<T>::get();
		let taken = holds::take::<_, T::Currency>(&HoldReason::Proposal.into(), &proposer, deposit);
		ensure!(taken, Error::<T>::InsufficientBalance);

		let id = NextProposal::<T>::get();
		NextProposal::<T>::put(id.checked_add(1).ok_or(Error::<T>::IdsExhausted)?);
		let expires = frame_system::Pallet::<T>::block_number().saturating_add(lifetime);
		let proposal = Proposal {
			proposer: proposer.clone(),
			subject,
			reason,
			evidence: stored,
			state: State::Created,
			deposit,
			expires,
		};
		Proposals::<T>::insert(id, proposal);
		Self::deposit_event(Event::Proposed {
			proposal: id,
			proposer,
			subject,
			reason,
			evidence,
			deposit,
			expires,
		});
		Ok(())
	}

	pub(crate) fn do_reject(id: ProposalId, evidence: Evidence) -> DispatchResult {
		let mut proposal = Self::load_in(id, State::Created)?;
		Self::check_evidence(&evidence)?;
		let deposit = core::mem::take(&mut proposal.deposit);
		let (forfeited, _) =
			T::Currency::slash(&HoldReason::Proposal.into(), &proposal.proposer, deposit);
		Self::on_unbalanced(forfeited);
		Self::close(id, proposal, Event::Rejected { proposal: id, evidence })
	}

	pub(crate) fn do_dismiss(id: ProposalId, evidence: Evidence) -> DispatchResult {
		let proposal = Self::load_in(id, State::Created)?;
		Self::check_evidence(&evidence)?;
		Self::close(id, proposal, Event::Dismissed { proposal: id, evidence })
	}

	pub(crate) fn do_accept(id: ProposalId) -> DispatchResult {
		let mut proposal = Self::load_in(id, State::Created)?;
		Self::return_deposit(&mut proposal)?;
		Proposals::<T>::insert(id, Proposal { state: State::InReview, ..proposal });
		Self::deposit_event(Event::Accepted { proposal: id });
		Ok(())
	}

	pub(crate) fn do_amend(
		id: ProposalId,
		subject: SubjectId,
		reason: ReasonId,
		evidence: Evidence,
	) -> DispatchResult {
		let proposal = Self::load_in(id, State::InReview)?;
		Self::check_evidence(&evidence)?;
		// The new freeze comes first: a thaw in between would release the same subject's rewards.
		Self::blame(&proposal.proposer, subject, reason)?;
		T::Stakes::thaw(proposal.subject);
		Proposals::<T>::insert(id, Proposal { subject, reason, ..proposal });
		Self::deposit_event(Event::Amended { proposal: id, subject, reason, evidence });
		Ok(())
	}

	pub(crate) fn do_mark_ready(id: ProposalId) -> DispatchResult {
		let proposal = Self::load_in(id, State::InReview)?;
		Proposals::<T>::insert(id, Proposal { state: State::Ready, ..proposal });
		Self::deposit_event(Event::MarkedReady { proposal: id });
		Ok(())
	}

	pub(crate) fn do_revert(
		origin: OriginFor<T>,
		id: ProposalId,
		evidence: Evidence,
	) -> DispatchResult {
		let proposal = Self::load(id)?;
		match proposal.state {
			State::Created => Err(Error::WrongState),
			State::InReview => Self::ensure_arbiters(origin),
			State::Ready => Self::ensure_slasher(origin, proposal.reason),
		}?;
		Self::check_evidence(&evidence)?;
		Self::close(id, proposal, Event::Reverted { proposal: id, evidence })
	}

	pub(crate) fn do_execute(origin: OriginFor<T>, id: ProposalId) -> DispatchResult {
		let proposal = Self::load_in(id, State::Ready)?;
		Self::ensure_slasher(origin, proposal.reason)?;
		let subject = proposal.subject;
		let amount = Self::penalty(subject, proposal.reason)?;
		let (slashed, reward) = Self::slash_and_pay(subject, amount, Some(&proposal.proposer))?;
		Self::close(id, proposal, Event::Executed { proposal: id, subject, slashed, reward })
	}

	pub(crate) fn do_expire(id: ProposalId) -> DispatchResult {
		let proposal = Self::load(id)?;
		ensure!(
			frame_system::Pallet::<T>::block_number() >= proposal.expires,
			Error::<T>::NotExpired
		);
		Self::close(id, proposal, Event::Expired { proposal: id })
	}
}
