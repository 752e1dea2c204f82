//! The transaction extension, which wraps the SDK's payment.

use crate::*;
use alloc::vec::Vec;
use frame_support::dispatch::{DispatchInfo, PostDispatchInfo};
use pallet_transaction_payment::{
	self as payment, ChargeTransactionPayment, OnChargeTransaction, Pre,
};
use sp_runtime::{
	SaturatedConversion, Saturating,
	traits::{
		AsSystemOriginSigner, Dispatchable, Implication, RefundWeight, TransactionExtension,
		TransactionExtensionMetadata, ValidateResult,
	},
};

type Weights<T> = <T as Config>::WeightInfo;
type Tip<T> = <<T as payment::Config>::OnChargeTransaction as OnChargeTransaction<T>>::Balance;

/// Charges a transaction, and ranks the council's calls, and then ballot calls, above any tip.
///
/// It encodes as [`ChargeTransactionPayment`] does, and the metadata shows only that. It has to wrap
/// that extension rather than stand beside it: priorities add up, and a large tip alone reaches the
/// maximum.
///
/// Among ballot calls, those of members with the most free calls left go first, so a flood from a
/// few accounts sinks below everybody else's first vote of the day.
#[derive(
	CloneNoBound, DebugNoBound, Decode, DecodeWithMemTracking, Encode, EqNoBound, PartialEqNoBound,
)]
pub struct Ranked<T: payment::Config + Eq>(ChargeTransactionPayment<T>);

impl<
	T: payment::Config<RuntimeCall: Dispatchable<Info = DispatchInfo, PostInfo = PostDispatchInfo>>
		+ Eq,
> Ranked<T>
{
	/// The extension of a transaction with this tip.
	pub fn new(tip: Tip<T>) -> Self {
		Self(ChargeTransactionPayment::from(tip))
	}
}

impl<T: payment::Config + Eq> TypeInfo for Ranked<T> {
	type Identity = <ChargeTransactionPayment<T> as TypeInfo>::Identity;

	fn type_info() -> scale_info::Type {
		ChargeTransactionPayment::<T>::type_info()
	}
}

/// The weight of asking a pot that has funds, and of its paying.
fn sponsoring_weight<T: Config>(call: &T::RuntimeCall) -> Weight {
	Weights::<T>::pot_pays().saturating_add(T::Policy::preflight_weight(call))
}

/// The weight of waiving a fee, after a `trial` run.
fn waiving_weight<T: Config>(call: &T::RuntimeCall, trial: Weight) -> Weight {
	let is_plain = T::Policy::free_call(call) == FreeCall::default();
	let metering = if is_plain { Weight::zero() } else { Weights::<T>::meter_free_call() };
	Weights::<T>::nobody_pays().saturating_add(metering).saturating_add(trial)
}

/// The weight of the dearest way in which a call with this outlook can be paid for.
fn payment_weight<T: Config>(
	call: &T::RuntimeCall,
	Outlook { sponsored, free, .. }: Outlook,
) -> Weight {
	let mut weight = Weights::<T>::signer_pays();
	if sponsored {
		weight = weight.max(Weights::<T>::pot_is_empty()).max(sponsoring_weight::<T>(call));
	}
	if let Some(trial) = free {
		// The signer pays after a trial run that fails.
		let failed = Weights::<T>::signer_pays().saturating_add(trial);
		weight = weight.max(failed).max(waiving_weight::<T>(call, trial));
	}
	weight.saturating_add(Weights::<T>::refund())
}

/// Who pays for a call, and the most that its transaction will weigh as state stands.
///
/// A post declares the weight of a stored and sponsored one, and most are neither. To take the fee
/// for that and return the excess would add a seventh to their time. A pot still judges by the
/// `declared_fee`, as in the pool and in a quote.
fn foresee<T: Config>(
	who: &T::AccountId,
	call: &T::RuntimeCall,
	outlook: Outlook,
	info: &DispatchInfo,
	declared_fee: impl FnOnce() -> BalanceOf<T>,
) -> (Payer, Weight) {
	let (community, deposit, weight) = match T::Policy::subsidy(who, call) {
		Some(Subsidy::Sponsored { community, deposit, weight }) => (community, deposit, weight),
		Some(Subsidy::Free(community)) => {
			return (Pallet::<T>::payer_if_free(community, who, call), info.total_weight());
		}
		None => return (Payer::Signer, info.total_weight()),
	};
	let (payer, payment) = match T::Pots::allowance(community, who) {
		Some(left) => {
			let cost = declared_fee().saturating_add(deposit);
			let payer = Pallet::<T>::payer_if_sponsored(community, who, call, left, cost);
			(payer, sponsoring_weight::<T>(call))
		}
		None => (Payer::Signer, Weights::<T>::pot_is_empty()),
	};
	let others = info.extension_weight.saturating_sub(payment_weight::<T>(call, outlook));
	let call = weight.unwrap_or_else(|| info.call_weight.saturating_add(Weights::<T>::refund()));
	(payer, others.saturating_add(payment).saturating_add(call).min(info.total_weight()))
}

impl<T> TransactionExtension<T::RuntimeCall> for Ranked<T>
where
	T: Config + payment::Config<OnChargeTransaction = Pallet<T>> + Eq,
	T::RuntimeCall: Dispatchable<Info = DispatchInfo, PostInfo = PostDispatchInfo>,
	T::RuntimeOrigin: AsSystemOriginSigner<T::AccountId>,
{
	const IDENTIFIER: &'static str = ChargeTransactionPayment::<T>::IDENTIFIER;
	type Implicit = ();
	/// The signer.
	type Val = Option<T::AccountId>;
	/// With the weight that was paid for, and whether the call counts against the ballots' share.
	type Pre = (Pre<T>, Weight, bool);

	fn metadata() -> Vec<TransactionExtensionMetadata> {
		ChargeTransactionPayment::<T>::metadata()
	}

	fn weight(&self, call: &T::RuntimeCall) -> Weight {
		let outlook = T::Policy::outlook(call);
		let share = if outlook.ranked { Weights::<T>::take_share() } else { Weight::zero() };
		// Without the fixed cost of computing roots, which a block pays once.
		Weights::<T>::carry(call.encoded_size().saturated_into())
			.saturating_sub(Weights::<T>::carry(0))
			.saturating_add(payment_weight::<T>(call, outlook))
			.saturating_add(share)
	}

	fn validate(
		&self,
		origin: T::RuntimeOrigin,
		call: &T::RuntimeCall,
		info: &DispatchInfo,
		len: usize,
		(): (),
		implication: &impl Implication,
		source: TransactionSource,
	) -> ValidateResult<Self::Val, T::RuntimeCall> {
		let Some(who) = origin.as_system_origin_signer().cloned() else {
			return Ok((Default::default(), None, origin));
		};
		// A block's order is settled, and `prepare` refuses a fee that nobody can pay. Asking here
		// too would make a free call's trial run twice.
		if source == TransactionSource::InBlock {
			return Ok((Default::default(), Some(who), origin));
		}
		let (mut valid, _, origin) =
			self.0.validate(origin, call, info, len, (), implication, source)?;
		Pallet::<T>::rank(&mut valid, &who, call, info, len);
		Ok((valid, Some(who), origin))
	}

	fn prepare(
		self,
		signer: Self::Val,
		_: &T::RuntimeOrigin,
		call: &T::RuntimeCall,
		info: &DispatchInfo,
		len: usize,
	) -> Result<Self::Pre, TransactionValidityError> {
		let Some(who) = signer else {
			return Ok((Pre::NoCharge { refund: Weight::zero() }, info.total_weight(), false));
		};
		let outlook = T::Policy::outlook(call);
		let is_ballot_call = outlook.ranked && Pallet::<T>::take_share(&who, call, info, len)?;
		let fee_for = |weight: Option<Weight>| {
			let len = len.saturated_into();
			payment::Pallet::<T>::compute_actual_fee(len, info, &weight.into(), Zero::zero())
		};
		let (payer, weight) = foresee::<T>(&who, call, outlook, info, || fee_for(None));
		let tip = self.0.tip();
		let liquidity_info =
			Some(Pallet::<T>::charge(payer, &who, call, fee_for(Some(weight)), tip)?);
		Ok((Pre::Charge { tip, who, liquidity_info }, weight, is_ballot_call))
	}

	fn post_dispatch_details(
		(pre, paid_for, is_ballot_call): Self::Pre,
		info: &DispatchInfo,
		post_info: &PostDispatchInfo,
		len: usize,
		result: &DispatchResult,
	) -> Result<Weight, TransactionValidityError> {
		let Pre::Charge { liquidity_info: Some(Charge { payer, .. }), .. } = pre else {
			return Ok(Weight::zero());
		};
		let unspent = post_info.calc_actual_weight(info).saturating_sub(paid_for);
		let mut post_info = *post_info;
		post_info.refund(unspent);
		if is_ballot_call {
			// Closing declares the weight of the heaviest motion, and a few closes would fill the share.
			let unused = post_info.calc_unspent(info);
			BallotLoad::<T>::mutate(|(weight, _)| weight.saturating_reduce(unused));
		}
		if let Payer::Free(_) = payer {
			let weight = post_info.calc_actual_weight(info);
			FreeLoad::<T>::mutate(|load| {
				*load = Pallet::<T>::with_call(*load, info.class, weight, len)
			});
		}
		ChargeTransactionPayment::post_dispatch_details(pre, info, &post_info, len, result)?;
		Ok(unspent)
	}
}
