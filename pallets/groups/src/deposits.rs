//! Who pays for groups and seats.

use crate::*;
use moot_traits::holds;
use sp_runtime::Saturating;

impl<T: Config> Pallet<T> {
	/// The community in which `call` acts, and the most that it holds, so that a fee policy can ask the
	/// community's pot for the fee and the deposit together.
	pub fn quote(call: &Call<T>) -> Option<(CommunityId, BalanceOf<T>)> {
		let prices = T::Prices::get();
		let (group, deposit) = match call {
			Call::create { community, .. } => {
				return Some((*community, prices.group.saturating_add(prices.seat)));
			}
			Call::join { group, .. } | Call::add_member { group, .. } => (group, prices.seat),
			Call::set_weight { group, .. }
			| Call::remove_member { group, .. }
			| Call::rename { group, .. }
			| Call::leave { group }
			| Call::consent { group, .. }
			| Call::set_settings { group, .. }
			| Call::close { group, .. } => (group, Zero::zero()),
			_ => return None,
		};
		Some((Groups::<T>::get(group)?.community, deposit))
	}

	/// Holds `amount` from the community's pot if it will pay, and else from `who`.
	pub(crate) fn take_deposit(
		community: CommunityId,
		who: &T::AccountId,
		amount: BalanceOf<T>,
	) -> Result<DepositOf<T>, Error<T>> {
		let take = |payer: &T::AccountId| {
			holds::take::<_, T::Currency>(&HoldReason::Deposit.into(), payer, amount)
		};
		let is_covered = T::Pots::allowance(community, who).is_some_and(|left| amount <= left);
		if let Some(payer) = T::Pots::account(community).filter(|pot| is_covered && take(pot)) {
			T::Pots::note_spent(community, who, amount);
			return Ok(Deposit { payer, amount });
		}
		ensure!(take(who), Error::InsufficientBalance);
		Ok(Deposit { payer: who.clone(), amount })
	}

	pub(crate) fn refund(Deposit { payer, amount }: &DepositOf<T>) -> DispatchResult {
		holds::refund::<_, T::Currency>(&HoldReason::Deposit.into(), payer, *amount)
	}
}
