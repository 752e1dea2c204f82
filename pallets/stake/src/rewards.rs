//! Scores, eras and their rewards.

use crate::{pool::pro_rata, *};
use frame_support::{traits::OnUnbalanced, weights::WeightMeter};
use sp_runtime::{Percent, SaturatedConversion};

impl<T: Config> Pallet<T> {
	/// What the rewards pool can pay out.
	pub fn rewards_pool() -> BalanceOf<T> {
		let account = Self::rewards_account();
		T::Currency::reducible_balance(&account, Preservation::Preserve, Fortitude::Polite)
	}

	pub(crate) fn earns(subject: &SubjectOf<T>) -> bool {
		let minimum = Parameters::<T>::get().minimums.of(subject.kind);
		subject.active.balance >= minimum && !subject.active.shares.is_zero()
	}

	/// Changes the subject's score for this era, and returns the era's index.
	pub(crate) fn change_score(id: SubjectId, change: impl FnOnce(u32) -> u32) -> EraIndex {
		CurrentEra::<T>::mutate(|era| {
			Scores::<T>::mutate(era.index, id, |score| {
				era.score.saturating_reduce((*score).into());
				*score = change(*score);
				era.score.saturating_accrue((*score).into());
			});
			era.index
		})
	}

	pub(crate) fn do_report_score(who: T::AccountId, id: SubjectId, score: u32) -> DispatchResult {
		ensure!(Parameters::<T>::get().reporter == Some(who), Error::<T>::NotReporter);
		let subject = Self::load(id)?;
		ensure!(subject.kind != Kind::Validator, Error::<T>::ValidatorNotScored);
		ensure!(score <= T::Limits::get().score, Error::<T>::ScoreTooHigh);
		ensure!(Self::earns(&subject), Error::<T>::BelowMinimumStake);
		let era = Self::change_score(id, |_| score);
		Self::deposit_event(Event::ScoreReported { era, subject: id, score });
		Ok(())
	}

	/// Ends the era if it is due, and pays rewards within [`Config::PayoutWeight`].
	pub(crate) fn serve_eras(now: BlockNumberFor<T>) -> Weight {
		let Some(payout) = CurrentPayout::<T>::get().or_else(|| Self::end_era_if_due(now)) else {
			return T::WeightInfo::check_era();
		};
		let mut meter = WeightMeter::with_limit(T::PayoutWeight::get());
		meter.consume(T::WeightInfo::end_era());
		let mut scores = Scores::<T>::drain_prefix(payout.era);
		while meter.try_consume(T::WeightInfo::pay()).is_ok() {
			let Some((id, score)) = scores.next() else {
				CurrentPayout::<T>::kill();
				break;
			};
			Self::pay(&payout, id, score);
		}
		meter.consumed()
	}

	fn end_era_if_due(now: BlockNumberFor<T>) -> Option<Payout<BalanceOf<T>>> {
		let (Era { index: era, started, score }, params) =
			(CurrentEra::<T>::get(), Parameters::<T>::get());
		if now < started.saturating_add(params.era_length) {
			return None;
		}
		let share = Percent::from_percent(if score == 0 { 0 } else { params.era_share });
		let rewards = share.mul_floor(Self::rewards_pool());
		let payout = Payout { era, rewards, score };
		CurrentPayout::<T>::put(&payout);
		CurrentEra::<T>::put(Era { index: era.wrapping_add(1), started: now, score: 0 });
		Self::deposit_event(Event::EraEnded { era, rewards, score });
		Some(payout)
	}

	/// The reward of a subject that has lost its minimum stake since it scored stays in the pool.
	pub(crate) fn pay(payout: &Payout<BalanceOf<T>>, id: SubjectId, score: u32) {
		let amount = pro_rata(payout.rewards, score.into(), payout.score.saturated_into())
			.unwrap_or_default();
		let Some(mut subject) = Subjects::<T>::get(id).filter(Self::earns) else { return };
		if !Self::move_funds(Self::rewards_account(), Self::stake_account(), amount) {
			return;
		}
		if subject.freezes == 0 {
			subject.active.balance.saturating_accrue(amount);
			Self::deposit_event(Event::Rewarded { subject: id, amount });
		} else {
			subject.withheld.saturating_accrue(amount);
			Self::deposit_event(Event::RewardWithheld { subject: id, amount });
		}
		Subjects::<T>::insert(id, subject);
	}

	/// Moves tokens between the pallet's accounts, and says whether any moved.
	pub(crate) fn move_funds(from: T::AccountId, to: T::AccountId, amount: BalanceOf<T>) -> bool {
		!amount.is_zero()
			&& T::Currency::transfer(&from, &to, amount, Preservation::Preserve).is_ok()
	}
}

/// Adds tokens to the rewards pool. Its account always exists, so it takes any amount.
impl<T: Config> OnUnbalanced<CreditOf<T>> for Pallet<T> {
	fn on_nonzero_unbalanced(credit: CreditOf<T>) {
		if T::Currency::resolve(&Self::rewards_account(), credit).is_err() {
			frame_support::defensive!("the rewards pool's account is gone");
		}
	}
}
