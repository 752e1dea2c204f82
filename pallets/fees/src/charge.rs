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
	pub(crate) payer: Payer,
	/// What the call takes from the signer's allowances, if it is free.
	free_call: FreeCall,
	fee: CreditOf<T>,
	tip: CreditOf<T>,
}

impl<T: Config> Pallet<T> {
	/// Says that the pool is about to check a transaction that waits behind others of its signer. A
	/// runtime's `validate_transaction` calls this, and nothing else may.
	///
	/// The earlier transactions may be what lets this one succeed, as a post does its edit. So the pool
	/// takes it without a preflight, and only its block runs one.
	pub fn note_waiting() {
		IsWaiting::<T>::put(true);
	}

	/// Who pays a `fee` for `call`.
	pub(crate) fn payer(who: &T::AccountId, call: &T::RuntimeCall, fee: BalanceOf<T>) -> Payer {
		match T::Policy::subsidy(who, call) {
			Some(Subsidy::Free(community)) => Self::payer_if_free(community, who, call),
			Some(Subsidy::Sponsored { community, deposit, .. }) => {
				let left = T::Pots::allowance(community, who).unwrap_or_default();
				Self::payer_if_sponsored(community, who, call, left, fee.saturating_add(deposit))
			}
			None => Payer::Signer,
		}
	}

	pub(crate) fn payer_if_free(
		community: CommunityId,
		who: &T::AccountId,
		call: &T::RuntimeCall,
	) -> Payer {
		let is_free = T::FreeCalls::covers(community, who, T::Policy::free_call(call))
			&& T::Policy::would_succeed(who, call);
		if is_free { Payer::Free(community) } else { Payer::Signer }
	}

	/// The `cost` is the fee and the deposit together. A pot that covered only the fee would pay for a
	/// call that then fails for its deposit.
	pub(crate) fn payer_if_sponsored(
		community: CommunityId,
		who: &T::AccountId,
		call: &T::RuntimeCall,
		allowance: BalanceOf<T>,
		cost: BalanceOf<T>,
	) -> Payer {
		let is_covered = !allowance.is_zero() && cost <= allowance;
		if is_covered && (T::Policy::passes_preflight(who, call) || IsWaiting::<T>::get()) {
			Payer::Pot(community)
		} else {
			Payer::Signer
		}
	}

	fn account_of(payer: Payer, signer: &T::AccountId) -> Option<T::AccountId> {
		match payer {
			Payer::Signer => Some(signer.clone()),
			Payer::Pot(community) => T::Pots::account(community),
			Payer::Free(_) => None,
		}
	}

	/// Keeps a fee until the block's end, so that the collector's accounts change once.
	pub(crate) fn collect(fee: CreditOf<T>) {
		if !fee.peek().is_zero() {
			let earlier = Collected::<T>::get().map(NoDrop::into_inner).unwrap_or_default();
			Collected::<T>::put(NoDrop::new(earlier.merge(fee)));
		}
	}

	/// Takes the `fee` from the `payer`, and the `tip` from the signer.
	pub(crate) fn charge(
		payer: Payer,
		signer: &T::AccountId,
		call: &T::RuntimeCall,
		fee: BalanceOf<T>,
		tip: BalanceOf<T>,
	) -> Result<Charge<T>, InvalidTransaction> {
		let fee = match Self::account_of(payer, signer) {
			Some(account) => Self::withdraw(&account, fee)?,
			None => CreditOf::<T>::zero(),
		};
		Ok(Charge {
			payer,
			free_call: T::Policy::free_call(call),
			fee,
			tip: Self::withdraw(signer, tip)?,
		})
	}

	/// Returns `excess` to the payer. It comes back if the call has closed the account, which is then
	/// too small to take it.
	pub(crate) fn refund(
		payer: Payer,
		signer: &T::AccountId,
		excess: CreditOf<T>,
	) -> Result<(), CreditOf<T>> {
		let Err(excess) = excess.drop_zero() else { return Ok(()) };
		match Self::account_of(payer, signer) {
			Some(account) => T::Currency::resolve(&account, excess),
			None => Err(excess),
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
		let spendable =
			T::Currency::reducible_balance(who, Preservation::Preserve, Fortitude::Polite);
		let is_helped =
			|| Self::payer(who, call, fee_with_tip.saturating_sub(tip)) != Payer::Signer;
		ensure!(
			fee_with_tip <= spendable || (tip <= spendable && is_helped()),
			InvalidTransaction::Payment
		);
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
		Ok(Some(Self::charge(Self::payer(who, call, fee), who, call, fee, tip)?))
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
		if let Err(kept) = Self::refund(charge.payer, who, excess) {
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
				T::FreeCalls::note_call(community, who, charge.free_call);
				Self::deposit_event(Event::FeeWaived { community, account });
			}
		}
		Self::collect(paid.merge(charge.tip));
		Ok(())
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn endow_account(who: &T::AccountId, amount: Self::Balance) {
		_ = T::Currency::deposit(who, amount, Precision::BestEffort);
	}

	#[cfg(feature = "runtime-benchmarks")]
	fn minimum_balance() -> Self::Balance {
		T::Currency::minimum_balance()
	}
}
