//! What always holds of the stake's state.

use crate::*;
use alloc::collections::BTreeMap;

impl<T: Config> Pallet<T> {
	/// Checks, by reading all of the pallet's state, that:
	///
	/// - a pool's shares are the sum of its positions', and it has tokens just when it has shares;
	/// - only a frozen subject has withheld rewards;
	/// - the stake's account has all pools' tokens and withheld rewards, and both accounts exist;
	/// - this era's total is the sum of its scores, and no score is older than the era being paid;
	/// - each account has on hold exactly its deposits.
	pub fn do_try_state() -> DispatchResult {
		let mut deposits = Vec::new();
		let mut shares = BTreeMap::<_, [BalanceOf<T>; 2]>::new();
		for (id, staker, position) in Positions::<T>::iter() {
			ensure!(
				!position.shares.max(position.unbonding_shares).is_zero(),
				"a position is empty"
			);
			let [active, unbonding] = shares.entry(id).or_default();
			active.saturating_accrue(position.shares);
			unbonding.saturating_accrue(position.unbonding_shares);
			deposits.push((staker, position.deposit));
		}

		let mut owed = T::Currency::minimum_balance();
		for (id, subject) in Subjects::<T>::iter() {
			ensure!(id < NextSubject::<T>::get(), "a subject's id is not taken yet");
			let pools = [subject.active, subject.unbonding];
			let held = shares.remove(&id).unwrap_or_default();
			ensure!(
				pools.map(|pool| pool.shares) == held,
				"a pool's shares are not its positions'"
			);
			for pool in pools {
				ensure!(pool.shares.is_zero() == pool.balance.is_zero(), "a share has no price");
				owed.saturating_accrue(pool.balance);
			}
			ensure!(subject.freezes > 0 || subject.withheld.is_zero(), "a reward was not released");
			owed.saturating_accrue(subject.withheld);
			deposits.push((subject.owner, subject.deposit));
		}
		ensure!(shares.is_empty(), "a position has no subject");
		ensure!(Metadata::<T>::iter_keys().all(Subjects::<T>::contains_key), "metadata was left");
		ensure!(T::Currency::balance(&Self::stake_account()) >= owed, "stake is missing");
		let rewards = T::Currency::balance(&Self::rewards_account());
		ensure!(rewards >= T::Currency::minimum_balance(), "the rewards pool's account is gone");

		let (era, paying) =
			(CurrentEra::<T>::get(), CurrentPayout::<T>::get().map(|payout| payout.era));
		let total = Scores::<T>::iter_prefix_values(era.index).map(u64::from).sum::<u64>();
		ensure!(total == era.score, "an era's total is not its scores'");
		let is_live = |(index, _)| index == era.index || Some(index) == paying;
		ensure!(Scores::<T>::iter_keys().all(is_live), "a score will never be paid for");

		let (reason, accounts) =
			(HoldReason::Deposit.into(), frame_system::Account::<T>::iter_keys());
		let is_held = holds::match_deposits::<_, T::Currency>(&reason, accounts, deposits);
		ensure!(is_held, "holds differ from deposits");
		Ok(())
	}
}
