//! The pot, and what it spends on members in a day.

use crate::*;
use frame_support::traits::{
	fungible::Inspect,
	tokens::{Fortitude, Preservation},
};
use moot_traits::Pots;
use sp_runtime::{Percent, Saturating, traits::AccountIdConversion};

impl<T: Config> Pallet<T> {
	/// The account of a community's pot. No key controls it.
	pub fn pot(community: CommunityId) -> T::AccountId {
		T::PalletId::get().into_sub_account_truncating(community)
	}

	/// What an account can give and still keep the existential deposit.
	pub(crate) fn spendable(who: &T::AccountId) -> BalanceOf<T> {
		T::Currency::reducible_balance(who, Preservation::Preserve, Fortitude::Polite)
	}

	pub(crate) fn do_fund(
		account: T::AccountId,
		community: CommunityId,
		amount: BalanceOf<T>,
	) -> DispatchResult {
		Self::params(community)?;
		ensure!(!amount.is_zero(), Error::<T>::AmountZero);
		ensure!(Self::spendable(&account) >= amount, Error::<T>::InsufficientBalance);
		T::Currency::transfer(&account, &Self::pot(community), amount, Preservation::Preserve)?;
		Self::deposit_event(Event::Funded { community, account, amount });
		Ok(())
	}

	pub(crate) fn do_spend(
		community: CommunityId,
		to: &T::AccountId,
		amount: BalanceOf<T>,
	) -> DispatchResult {
		let pot = Self::pot(community);
		ensure!(!amount.is_zero(), Error::<T>::AmountZero);
		ensure!(Self::spendable(&pot) >= amount, Error::<T>::PotTooLow);
		T::Currency::transfer(&pot, to, amount, Preservation::Preserve)?;
		Self::deposit_event(Event::Spent { community, to: to.clone(), amount });
		Ok(())
	}

	/// What the community's parameters still let its pot spend on `who` today.
	fn sponsorship_left(community: CommunityId, who: &T::AccountId) -> BalanceOf<T> {
		let Some(Member { departed: false, banned: None, power, .. }) =
			Members::<T>::get(community, who)
		else {
			return Zero::zero();
		};
		let allowed =
			Parameters::<T>::get(community).map(|params| params.sponsorship).unwrap_or_default();
		let used = Self::today(MemberUsage::<T>::get(community, who)).tally;
		let spent = Self::today(PotUsage::<T>::get(community)).tally;
		let own = allowed.per_account.saturating_sub(used.sponsored);
		let left = own.min(allowed.daily_total.saturating_sub(spent.total));
		if power > 0 {
			return left;
		}
		let part = Percent::from_percent(allowed.powerless_share).mul_floor(allowed.daily_total);
		left.min(part.saturating_sub(spent.powerless))
	}
}

impl<T: Config> Pots<T::AccountId, BalanceOf<T>> for Pallet<T> {
	fn account(community: CommunityId) -> Option<T::AccountId> {
		Some(Self::pot(community))
	}

	fn allowance(community: CommunityId, who: &T::AccountId) -> Option<BalanceOf<T>> {
		let funds = Self::spendable(&Self::pot(community));
		(!funds.is_zero()).then(|| funds.min(Self::sponsorship_left(community, who)))
	}

	fn note_spent(community: CommunityId, who: &T::AccountId, amount: BalanceOf<T>) {
		let Some(member) = Members::<T>::get(community, who) else { return };
		Self::note_usage(community, who, |used| used.sponsored.saturating_accrue(amount));
		let mut spent = Self::today(PotUsage::<T>::get(community));
		spent.tally.total.saturating_accrue(amount);
		if member.power == 0 {
			spent.tally.powerless.saturating_accrue(amount);
		}
		PotUsage::<T>::insert(community, spent);
	}
}
