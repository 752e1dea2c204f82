//! Who pays a fee, and taking it from them.

use crate::*;
use frame_support::traits::{
	Imbalance,
	tokens::{Fortitude, Precision, Preservation},
};
use pallet_transaction_payment::{OnChargeTransaction, TxCreditHold};
use sp_runtime::{
	Saturating,
	traits::{DispatchInfoOf, PostDispatchInfoOf},
};

type CreditOf<T> = Credit<<T as frame_system::Config>::AccountId, <T as Config>::Currency>;

/// Who pays.
#[derive(Clone, Copy, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub enum Payer {
	/// The account that signed.
	Signer,
	/// This community's pot.
	Pot(CommunityId),
	/// Nobody: it is one of the signer's free calls in this community.
	Free(CommunityId),
}

/// What was withdrawn before a call, to be settled after it.
pub struct Charge<T: Config> {
	payer: Payer,
	fee: CreditOf<T>,
	tip: CreditOf<T>,
}

impl<T: Config> Pallet<T> {
	/// Who pays a `fee` for `call`.
	pub(crate) fn payer(who: &T::AccountId, call: &T::RuntimeCall, fee: BalanceOf<T>) -> Payer {
		match T::Policy::subsidy(who, call) {
			Some(Subsidy::Free(community))
				if T::FreeCalls::remaining(community, who) > 0
					&& T::Policy::would_succeed(who, call) =>
			{
				Payer::Free(community)
			}
			// A pot that paid only the fee would pay for a call that then fails for its deposit.
			Some(Subsidy::Sponsored { community, deposit })
				if T::Pots::covers(community, who, fee.saturating_add(deposit)) =>
			{
				Payer::Pot(community)
			}
			_ => Payer::Signer,
		}
	}

	fn account_of(payer: Payer, signer: &T::AccountId) -> Option<T::AccountId> {
		match payer {
			Payer::Signer => Some(signer.clone()),
			Payer::Pot(community) => T::Pots::account(community),
			Payer::Free(_) => None,
		}
	}

	fn withdraw(
		who: &T::AccountId,
		amount: BalanceOf<T>,
	) -> Result<CreditOf<T>, InvalidTransaction> {
		if amount.is_zero() {
			return Ok(CreditOf::<T>::zero());
		}
		T::Currency::withdraw(
			who,
			amount,
			Precision::Exact,
			Preservation::Preserve,
			Fortitude::Polite,
		)
		.map_err(|_| InvalidTransaction::Payment)
	}
}

impl<T: Config + pallet_transaction_payment::Config> TxCreditHold<T> for Pallet<T> {
	type Credit = ();
}

impl<T: Config + pallet_transaction_payment::Config> OnChargeTransaction<T> for Pallet<T> {
	type Balance = BalanceOf<T>;
	type LiquidityInfo = Option<Charge<T>>;

	fn can_withdraw_fee(
		who: &T::AccountId,
		call: &T::RuntimeCall,
		_: &DispatchInfoOf<T::RuntimeCall>,
		fee_with_tip: Self::Balance,
		tip: Self::Balance,
	) -> Result<(), TransactionValidityError> {
		let fee = fee_with_tip.saturating_sub(tip);
		let owed = match Self::payer(who, call, fee) {
			Payer::Signer => fee_with_tip,
			Payer::Pot(_) | Payer::Free(_) => tip,
		};
		let spendable =
			T::Currency::reducible_balance(who, Preservation::Preserve, Fortitude::Polite);
		ensure!(owed <= spendable, InvalidTransaction::Payment);
		Ok(())
	}

	fn withdraw_fee(
		who: &T::AccountId,
		call: &T::RuntimeCall,
		_: &DispatchInfoOf<T::RuntimeCall>,
		fee_with_tip: Self::Balance,
		tip: Self::Balance,
	) -> Result<Self::LiquidityInfo, TransactionValidityError> {
		let fee = fee_with_tip.saturating_sub(tip);
		let payer = Self::payer(who, call, fee);
		let fee = match Self::account_of(payer, who) {
			Some(account) => Self::withdraw(&account, fee)?,
			None => CreditOf::<T>::zero(),
		};
		Ok(Some(Charge { payer, fee, tip: Self::withdraw(who, tip)? }))
	}

	fn correct_and_deposit_fee(
		who: &T::AccountId,
		_: &DispatchInfoOf<T::RuntimeCall>,
		_: &PostDispatchInfoOf<T::RuntimeCall>,
		corrected_fee_with_tip: Self::Balance,
		tip: Self::Balance,
		charge: Self::LiquidityInfo,
	) -> Result<(), TransactionValidityError> {
		let Some(charge) = charge else { return Ok(()) };
		let (mut paid, excess) = charge.fee.split(corrected_fee_with_tip.saturating_sub(tip));
		// An account that the call has closed is too small to take the excess, which is then kept.
		if !excess.peek().is_zero()
			&& let Some(account) = Self::account_of(charge.payer, who)
			&& let Err(kept) = T::Currency::resolve(&account, excess)
		{
			paid.subsume(kept);
		}

		let account = who.clone();
		match charge.payer {
			Payer::Signer => {}
			Payer::Pot(community) => {
				T::Pots::note_spent(community, who, paid.peek());
				Self::deposit_event(Event::FeeSponsored { community, account, fee: paid.peek() });
			}
			Payer::Free(community) => {
				T::FreeCalls::note_used(community, who);
				Self::deposit_event(Event::FeeWaived { community, account });
			}
		}
		T::Collector::on_unbalanced(paid.merge(charge.tip));
		Ok(())
	}
}
