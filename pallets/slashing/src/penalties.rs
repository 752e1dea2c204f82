//! How much a slash takes, and where it goes.

use crate::{settings::name_of, *};
use frame_support::{storage::with_storage_layer, traits::Imbalance};
use moot_traits::{Offence, Slash};
use sp_runtime::Percent;

/// The most that one slash takes of a subject's stake.
pub const MAX_SLASH: Percent = Percent::from_percent(90);

/// The most that a proposer gets of what the subject's owner lost.
const MAX_REWARD: Percent = Percent::from_percent(50);

impl<T: Config> Pallet<T> {
	/// What `reason` would cost the subject now.
	pub(crate) fn penalty(subject: SubjectId, reason: ReasonId) -> Result<BalanceOf<T>, Error<T>> {
		let staked = T::Stakes::staked(subject).ok_or(Error::SubjectNotFound)?;
		let (share, base) = match Self::reason(reason)?.penalty {
			Penalty::OfMinimum(share) => (share, staked.minimum),
			Penalty::OfCurrent(share) => (share, staked.total()),
		};
		Ok(Percent::from_percent(share).mul_floor(base).min(MAX_SLASH.mul_floor(staked.total())))
	}

	/// Returns what was slashed, and what the proposer got of it.
	pub(crate) fn slash_and_pay(
		subject: SubjectId,
		amount: BalanceOf<T>,
		proposer: Option<&T::AccountId>,
	) -> Result<(BalanceOf<T>, BalanceOf<T>), DispatchError> {
		let Slash { credit, owner_loss } = T::Stakes::slash(subject, amount)?;
		let slashed = credit.peek();
		let share = Percent::from_percent(Parameters::<T>::get().proposer_share);
		let (reward, mut rest) =
			credit.split(share.mul_floor(slashed).min(MAX_REWARD.mul_floor(owner_loss)));
		rest.maybe_subsume(match proposer {
			Some(proposer) => T::Currency::resolve(proposer, reward).err(),
			None => Some(reward),
		});
		let paid = slashed.saturating_sub(rest.peek());
		Self::on_unbalanced(rest);
		Ok((slashed, paid))
	}

	/// The reason for an offence that is still to be slashed, and what it costs.
	fn assess(offence: &Offence) -> Result<(ReasonId, BalanceOf<T>), Error<T>> {
		ensure!(
			!SlashedOffences::<T>::contains_key(offence.subject, offence.id),
			Error::AlreadySlashed
		);
		let reason = reason_id(name_of(offence.gravity));
		let amount = Self::penalty(offence.subject, reason)?;
		// An offender with only dust to lose could otherwise fill the state with its own offences.
		ensure!(amount >= T::Currency::minimum_balance().max(One::one()), Error::NoStake);
		Ok((reason, amount))
	}
}

impl<T: Config> Offences<T::AccountId> for Pallet<T> {
	fn is_slashable(offence: &Offence) -> bool {
		Self::assess(offence).is_ok()
	}

	fn slash(offence: &Offence, reporter: Option<T::AccountId>) -> DispatchResult {
		let (reason, amount) = Self::assess(offence)?;
		let Offence { subject, id, .. } = *offence;
		let (slashed, reward) =
			with_storage_layer(|| Self::slash_and_pay(subject, amount, reporter.as_ref()))?;
		SlashedOffences::<T>::insert(subject, id, ());
		Self::deposit_event(Event::OffenceSlashed {
			subject,
			reason,
			offence: id,
			reporter,
			slashed,
			reward,
		});
		Ok(())
	}
}

/// Pays the treasury, or [`Config::Unpaid`] if its account cannot take the amount.
impl<T: Config> OnUnbalanced<CreditOf<T>> for Pallet<T> {
	fn on_nonzero_unbalanced(credit: CreditOf<T>) {
		if let Err(unpaid) = T::Currency::resolve(&Parameters::<T>::get().treasury, credit) {
			T::Unpaid::on_unbalanced(unpaid);
		}
	}
}
