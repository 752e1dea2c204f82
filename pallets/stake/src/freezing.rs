//! Freezes and slashes.

use crate::{pool::pro_rata, *};
use moot_traits::Slash;

impl<T: Config> Pallet<T> {
	fn forfeit_rewards(id: SubjectId, subject: &mut SubjectOf<T>) {
		let amount = core::mem::take(&mut subject.withheld);
		if Self::move_funds(Self::stake_account(), Self::rewards_account(), amount) {
			Self::deposit_event(Event::RewardsForfeited { subject: id, amount });
		}
	}

	fn release_rewards(id: SubjectId, subject: &mut SubjectOf<T>) {
		// Tokens in a pool with no shares would be a gift to its next staker.
		if subject.active.shares.is_zero() {
			return Self::forfeit_rewards(id, subject);
		}
		let amount = core::mem::take(&mut subject.withheld);
		if !amount.is_zero() {
			subject.active.balance.saturating_accrue(amount);
			Self::deposit_event(Event::Rewarded { subject: id, amount });
		}
	}
}

impl<T: Config> Slashable<T::AccountId, BalanceOf<T>> for Pallet<T> {
	type Credit = CreditOf<T>;

	fn freeze(id: SubjectId) -> DispatchResult {
		let mut subject = Self::load(id)?;
		if subject.freezes == 0 {
			Self::deposit_event(Event::Frozen { subject: id });
		}
		subject.freezes = subject.freezes.checked_add(1).ok_or(Error::<T>::Overflow)?;
		Subjects::<T>::insert(id, subject);
		Ok(())
	}

	fn thaw(id: SubjectId) {
		let Some(mut subject) = Subjects::<T>::get(id).filter(|subject| subject.freezes > 0) else {
			return;
		};
		subject.freezes.saturating_dec();
		if subject.freezes == 0 {
			Self::deposit_event(Event::Thawed { subject: id });
			Self::release_rewards(id, &mut subject);
		}
		Subjects::<T>::insert(id, subject);
	}

	fn freezes(id: SubjectId) -> u32 {
		Subjects::<T>::get(id).map_or(0, |subject| subject.freezes)
	}

	fn slash(
		id: SubjectId,
		amount: BalanceOf<T>,
	) -> Result<Slash<CreditOf<T>, BalanceOf<T>>, DispatchError> {
		let mut subject = Self::load(id)?;
		let owners = Positions::<T>::get(id, &subject.owner).unwrap_or_default();
		let owners_part =
			|pool: Pool<_>, shares, lost| Pool { balance: lost, ..pool }.worth(shares);

		let total = subject.active.balance.saturating_add(subject.unbonding.balance);
		let active_part = pro_rata(amount, subject.active.balance, total).unwrap_or_default();
		let active = subject.active.take(active_part);
		let unbonding = subject.unbonding.take(amount.saturating_sub(active));
		let owner_loss = owners_part(subject.active, owners.shares, active)
			.saturating_add(owners_part(subject.unbonding, owners.unbonding_shares, unbonding));

		let credit = T::Currency::withdraw(
			&Self::stake_account(),
			active.saturating_add(unbonding),
			Precision::Exact,
			Preservation::Preserve,
			Fortitude::Polite,
		)?;
		Self::deposit_event(Event::Slashed { subject: id, active, unbonding });
		Self::forfeit_rewards(id, &mut subject);
		Subjects::<T>::insert(id, subject);
		Ok(Slash { credit, owner_loss })
	}
}
