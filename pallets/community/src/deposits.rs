//! Taking and returning deposits.

use crate::*;
use frame_support::traits::fungible::Inspect;
use moot_traits::holds;

impl<T: Config> Pallet<T> {
	pub(crate) fn reason() -> T::RuntimeHoldReason {
		HoldReason::Deposit.into()
	}

	/// Holds `price` from the first of `payers` who can spare it.
	pub(crate) fn take_deposit(
		payers: &[&T::AccountId],
		price: BalanceOf<T>,
	) -> Result<DepositOf<T>, Error<T>> {
		let amount = price.max(T::Currency::minimum_balance());
		let payer = payers
			.iter()
			.find(|payer| holds::take::<_, T::Currency>(&Self::reason(), **payer, amount))
			.ok_or(Error::InsufficientBalance)?;
		Ok(Deposit { payer: (*payer).clone(), amount })
	}

	/// Returns the deposit to its payer, and leaves it at zero.
	pub(crate) fn refund(deposit: &mut DepositOf<T>) -> DispatchResult {
		let amount = core::mem::take(&mut deposit.amount);
		holds::refund::<_, T::Currency>(&Self::reason(), &deposit.payer, amount)
	}
}
