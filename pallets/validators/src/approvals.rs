//! Who may validate.

use crate::*;
use moot_traits::{Kind, text::length};

impl<T: Config> Pallet<T> {
	pub(crate) fn build_genesis(genesis: &GenesisConfig<T>) -> DispatchResult {
		let mut set = Set::<T>::new();
		for subject in &genesis.validators {
			Self::add(&mut set, Self::staked_validator(*subject)?)?;
		}
		Approved::<T>::put(&set);
		Planned::<T>::put(set);
		Self::do_set_session_length(genesis.session_length)
	}

	/// The subject with which an account is approved or seated. It has at most one.
	pub fn subject_of(account: &T::AccountId) -> Option<SubjectId> {
		let known = Self::active().chain(Planned::<T>::get()).chain(Approved::<T>::get());
		known.into_iter().find(|known| known.account == *account).map(|known| known.subject)
	}

	pub(crate) fn staked_validator(subject: SubjectId) -> Result<ValidatorOf<T>, Error<T>> {
		let staked = T::Stakes::staked(subject).ok_or(Error::SubjectNotFound)?;
		ensure!(staked.kind == Kind::Validator, Error::NotValidator);
		ensure!(staked.is_enough(), Error::BelowMinimumStake);
		Ok(Validator { subject, account: staked.owner })
	}

	fn add(set: &mut Set<T>, validator: ValidatorOf<T>) -> Result<(), Error<T>> {
		ensure!(!set.contains(&validator), Error::AlreadyApproved);
		// An owner must not swap the stake behind a seat, which would escape a slash.
		let other =
			Self::subject_of(&validator.account).is_some_and(|known| known != validator.subject);
		let is_listed = set.iter().any(|listed| listed.account == validator.account);
		ensure!(!other && !is_listed, Error::OwnerHasValidator);
		set.try_push(validator).map_err(|_| Error::TooManyValidators)
	}

	/// Adds a subject to `set` if it could validate now, and returns its owner.
	fn add_ready(set: &mut Set<T>, subject: SubjectId) -> Result<T::AccountId, Error<T>> {
		let validator = Self::staked_validator(subject)?;
		let account = validator.account.clone();
		ensure!(pallet_session::NextKeys::<T>::contains_key(&account), Error::NoSessionKeys);
		Self::add(set, validator)?;
		Ok(account)
	}

	pub(crate) fn do_approve(subject: SubjectId) -> DispatchResult {
		let account = Approved::<T>::try_mutate(|approved| Self::add_ready(approved, subject))?;
		Self::deposit_event(Event::Approved { subject, account });
		Ok(())
	}

	pub(crate) fn end_approval(
		is_meant: impl Fn(&ValidatorOf<T>) -> bool,
		cause: Cause,
	) -> Result<(), Error<T>> {
		let mut approved = Approved::<T>::get();
		let subject =
			approved.iter().find(|known| is_meant(known)).ok_or(Error::NotApproved)?.subject;
		approved.retain(|known| known.subject != subject);
		Approved::<T>::put(approved);
		Self::deposit_event(Event::ApprovalEnded { subject, cause });
		Ok(())
	}

	/// Ends the approvals of those under the minimum stake, and returns the rest.
	pub(crate) fn review_approvals() -> Set<T> {
		Approved::<T>::mutate(|approved| {
			approved.retain(|&Validator { subject, .. }| {
				let stays = Self::staked_validator(subject).is_ok();
				if !stays {
					Self::deposit_event(Event::ApprovalEnded {
						subject,
						cause: Cause::Understaked,
					});
				}
				stays
			});
			approved.clone()
		})
	}

	pub(crate) fn do_replace(
		subjects: Vec<SubjectId>,
		stall: Option<Stall<BlockNumberFor<T>>>,
	) -> DispatchResult {
		let now = frame_system::Pallet::<T>::block_number();
		ensure!(stall.is_none_or(|stall| stall.finalized < now), Error::<T>::StallNotPast);
		ensure!(!subjects.is_empty(), Error::<T>::NoValidators);
		ensure!(length(&subjects) <= T::MaxValidators::get(), Error::<T>::TooManyValidators);
		let mut set = Set::<T>::new();
		for subject in &subjects {
			Self::add_ready(&mut set, *subject)?;
		}
		Approved::<T>::put(set);
		Self::deposit_event(Event::Replaced { subjects, stall });
		Self::seat_approved_at_once();
		if let Some(stall) = stall {
			T::Finality::restart(stall);
		}
		Ok(())
	}
}
