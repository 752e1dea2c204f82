//! Depositing, unbonding and withdrawing.

use crate::*;

impl<T: Config> Pallet<T> {
	/// Buys shares of `pool`, unless rounding would cost the staker more than dust.
	fn buy(pool: &mut Pool<BalanceOf<T>>, amount: BalanceOf<T>) -> Result<BalanceOf<T>, Error<T>> {
		let shares = pool.buy(amount).ok_or(Error::Overflow)?;
		ensure!(!shares.is_zero(), Error::AmountTooSmall);
		let lost = amount.saturating_sub(pool.worth(shares));
		ensure!(lost <= T::Currency::minimum_balance(), Error::AmountNotInWholeShares);
		Ok(shares)
	}

	pub(crate) fn do_deposit(
		staker: T::AccountId,
		id: SubjectId,
		amount: BalanceOf<T>,
	) -> DispatchResult {
		let mut subject = Self::load(id)?;
		// Shares are priced without the withheld rewards, which a latecomer would take from the others.
		ensure!(subject.withheld.is_zero(), Error::<T>::RewardsWithheld);
		ensure!(
			!subject.active.is_diluted() && !subject.unbonding.is_diluted(),
			Error::<T>::SubjectRuined
		);
		let mut position = match Positions::<T>::get(id, &staker) {
			Some(position) => position,
			None => {
				let deposit = T::Prices::get().position;
				Self::take_deposit(&staker, deposit)?;
				Position { deposit, ..Default::default() }
			}
		};
		let spare =
			T::Currency::reducible_balance(&staker, Preservation::Preserve, Fortitude::Polite);
		ensure!(amount <= spare, Error::<T>::InsufficientBalance);
		let shares = Self::buy(&mut subject.active, amount)?;
		T::Currency::transfer(&staker, &Self::stake_account(), amount, Preservation::Preserve)?;
		position.shares.saturating_accrue(shares);
		Positions::<T>::insert(id, &staker, position);
		Subjects::<T>::insert(id, subject);
		Self::deposit_event(Event::Deposited { subject: id, staker, amount, shares });
		Ok(())
	}

	pub(crate) fn do_unbond(
		staker: T::AccountId,
		id: SubjectId,
		shares: BalanceOf<T>,
	) -> DispatchResult {
		let mut subject = Self::load(id)?;
		ensure!(!shares.is_zero(), Error::<T>::AmountTooSmall);
		let mut position = Positions::<T>::get(id, &staker)
			.filter(|position| position.shares >= shares)
			.ok_or(Error::<T>::NotEnoughShares)?;
		// Shares that slashes have left worthless unbond too, so that their position can close.
		let amount = subject.active.sell(shares);
		let bought = subject.unbonding.buy(amount).ok_or(Error::<T>::Overflow)?;
		let now = frame_system::Pallet::<T>::block_number();
		let withdrawable_at = now.saturating_add(Parameters::<T>::get().withdrawal_delay);
		position.shares.saturating_reduce(shares);
		position.unbonding_shares.saturating_accrue(bought);
		position.withdrawable_at = withdrawable_at;
		Self::store_position(id, &staker, position)?;
		Subjects::<T>::insert(id, subject);
		Self::deposit_event(Event::Unbonded {
			subject: id,
			staker,
			shares,
			amount,
			withdrawable_at,
		});
		Ok(())
	}

	pub(crate) fn do_withdraw(staker: T::AccountId, id: SubjectId) -> DispatchResult {
		let mut subject = Self::load(id)?;
		let mut position = Positions::<T>::get(id, &staker)
			.filter(|position| !position.unbonding_shares.is_zero())
			.ok_or(Error::<T>::NothingUnbonding)?;
		ensure!(subject.freezes == 0, Error::<T>::SubjectFrozen);
		let now = frame_system::Pallet::<T>::block_number();
		ensure!(now >= position.withdrawable_at, Error::<T>::StillUnbonding);
		let amount = subject.unbonding.sell(core::mem::take(&mut position.unbonding_shares));
		if !amount.is_zero() {
			T::Currency::transfer(&Self::stake_account(), &staker, amount, Preservation::Preserve)?;
		}
		Self::store_position(id, &staker, position)?;
		Subjects::<T>::insert(id, subject);
		Self::deposit_event(Event::Withdrawn { subject: id, staker, amount });
		Ok(())
	}

	/// Stores a position, or closes it if it has no shares.
	fn store_position(
		id: SubjectId,
		staker: &T::AccountId,
		position: PositionOf<T>,
	) -> DispatchResult {
		if position.shares.is_zero() && position.unbonding_shares.is_zero() {
			Positions::<T>::remove(id, staker);
			return Self::refund_deposit(staker, position.deposit);
		}
		Positions::<T>::insert(id, staker, position);
		Ok(())
	}
}
