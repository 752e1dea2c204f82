//! Who may validate.

use crate::*;
use moot_traits::Kind;

impl<T: Config> Pallet<T> {
	pub(crate) fn build_genesis(genesis: &GenesisConfig<T>) -> DispatchResult {
		let mut set = Set::<T>::new();
		for subject in &genesis.validators {
			Self::add(&mut set, Self::staked_validator(*subject)?, &[])?;
		}
		Approved::<T>::put(&set);
		Planned::<T>::put(set);
		Self::do_set_session_length(genesis.session_length)
	}

	/// The subject with which an account is approved or seated. It has at most one.
	pub fn subject_of(account: &T::AccountId) -> Option<SubjectId> {
		Self::known().into_iter().find(|known| known.account == *account).map(|known| known.subject)
	}

	/// Every validator that is approved or seated, some more than once.
	fn known() -> Vec<ValidatorOf<T>> {
		Self::active().chain(Planned::<T>::get()).chain(Approved::<T>::get()).collect()
	}

	pub(crate) fn staked_validator(subject: SubjectId) -> Result<ValidatorOf<T>, Error<T>> {
		let staked = T::Stakes::staked(subject).ok_or(Error::SubjectNotFound)?;
		ensure!(staked.kind == Kind::Validator, Error::NotValidator);
		ensure!(staked.is_enough(), Error::BelowMinimumStake);
		Ok(Validator { subject, account: staked.owner })
	}

	fn add(
		set: &mut Set<T>,
		validator: ValidatorOf<T>,
		known: &[ValidatorOf<T>],
	) -> Result<(), Error<T>> {
		ensure!(!set.contains(&validator), Error::AlreadyApproved);
		// An owner must not swap the stake behind a seat, which would escape a slash.
		let is_other = |known: &ValidatorOf<T>| {
			known.account == validator.account && known.subject != validator.subject
		};
		ensure!(!known.iter().chain(set.iter()).any(is_other), Error::OwnerHasValidator);
		set.try_push(validator).map_err(|_| Error::TooManyValidators)
	}

	/// Adds a subject to `set` if it could validate now, and returns its owner.
	fn add_ready(
		set: &mut Set<T>,
		subject: SubjectId,
		known: &[ValidatorOf<T>],
	) -> Result<T::AccountId, Error<T>> {
		let validator = Self::staked_validator(subject)?;
		let account = validator.account.clone();
		ensure!(pallet_session::NextKeys::<T>::contains_key(&account), Error::NoSessionKeys);
		Self::add(set, validator, known)?;
		Ok(account)
	}

	pub(crate) fn do_approve(subject: SubjectId) -> DispatchResult {
		let account = Approved::<T>::try_mutate(|approved| {
			Self::add_ready(approved, subject, &Self::known())
		})?;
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
		let (mut set, known) = (Set::<T>::new(), Self::known());
		for subject in &subjects {
			Self::add_ready(&mut set, *subject, &known)?;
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
