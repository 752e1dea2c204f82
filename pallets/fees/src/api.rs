//! The runtime API that says who would pay for a call.

use crate::*;
use codec::Codec;

/// What a call would cost now, and who would pay.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub struct Quote<Balance> {
	/// The most that the fee would be, without a tip.
	pub fee: Balance,
	/// Who would pay the fee.
	pub payer: Payer,
	/// The deposit of a call that a pot can sponsor, and 0 for any other.
	pub deposit: Balance,
	/// Who would pay that deposit.
	pub deposit_payer: Payer,
}

sp_api::decl_runtime_apis! {
	/// Says who would pay for a call.
	pub trait FeesApi<AccountId, Call, Balance>
	where
		AccountId: Codec,
		Call: Codec,
		Balance: Codec,
	{
		/// What `call` would cost if `account` signed it now.
		fn quote(account: AccountId, call: Call) -> Quote<Balance>;

		/// The error with which `call` would fail if `account` signed it now, its fee aside.
		///
		/// A free call that would fail is refused by the pool only as unpaid. This gives the reason.
		fn try_call(account: AccountId, call: Call) -> Option<DispatchError>;
	}
}

impl<T: Config> Pallet<T> {
	/// Answers [`FeesApi::quote`], for a call whose transaction has this `fee`.
	pub fn quote(
		who: &T::AccountId,
		call: &T::RuntimeCall,
		fee: BalanceOf<T>,
	) -> Quote<BalanceOf<T>> {
		let (deposit, deposit_payer) = match T::Policy::subsidy(who, call) {
			Some(Subsidy::Sponsored { deposit, .. }) => {
				(deposit, Self::payer(who, call, Zero::zero()))
			}
			_ => (Zero::zero(), Payer::Signer),
		};
		Quote { fee, payer: Self::payer(who, call, fee), deposit, deposit_payer }
	}
}
