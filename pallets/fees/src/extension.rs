//! The transaction extension, which wraps the SDK's payment.

use crate::*;
use alloc::vec::Vec;
use frame_support::dispatch::{DispatchInfo, PostDispatchInfo};
use pallet_transaction_payment::{
	self as payment, ChargeTransactionPayment, OnChargeTransaction, Pre, Val,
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

/// The weight of the dearest way in which a call with this outlook can be paid for.
fn payment_weight<T: Config>(Outlook { sponsored, free, .. }: Outlook) -> Weight {
	let mut weight = Weights::<T>::signer_pays();
	if sponsored {
		weight = weight.max(Weights::<T>::pot_is_empty()).max(Weights::<T>::pot_pays());
	}
	weight.saturating_accrue(Weights::<T>::refund());
	free.map_or(weight, |trial| weight.max(Weights::<T>::nobody_pays()).saturating_add(trial))
}

/// The subsidy that is open to a call, and the most that its transaction will weigh as state stands.
///
/// A post declares the weight of a stored and sponsored one, and most are neither. To take the fee
/// for that and return the excess would add a seventh to their time.
fn foresee<T: Config>(
	subsidy: Option<Subsidy<BalanceOf<T>>>,
	outlook: Outlook,
	info: &DispatchInfo,
) -> (Option<Subsidy<BalanceOf<T>>>, Weight) {
	let Some(Subsidy::Sponsored { community, weight, .. }) = subsidy else {
		return (subsidy, info.total_weight());
	};
	let (subsidy, payment) = if T::Pots::is_empty(community) {
		(None, Weights::<T>::pot_is_empty())
	} else {
		(subsidy, Weights::<T>::pot_pays())
	};
	let call = weight.unwrap_or_else(|| info.call_weight.saturating_add(Weights::<T>::refund()));
	let others = info.extension_weight.saturating_sub(payment_weight::<T>(outlook));
	(subsidy, others.saturating_add(payment).saturating_add(call).min(info.total_weight()))
}

impl<T> TransactionExtension<T::RuntimeCall> for Ranked<T>
where
	T: Config + payment::Config<OnChargeTransaction = Pallet<T>> + Eq,
	T::RuntimeCall: Dispatchable<Info = DispatchInfo, PostInfo = PostDispatchInfo>,
	T::RuntimeOrigin: AsSystemOriginSigner<T::AccountId>,
{
	const IDENTIFIER: &'static str = ChargeTransactionPayment::<T>::IDENTIFIER;
	type Implicit = ();
	type Val = Val<T>;
	/// With the weight that was paid for.
	type Pre = (Pre<T>, Weight);

	fn metadata() -> Vec<TransactionExtensionMetadata> {
		ChargeTransactionPayment::<T>::metadata()
	}

	fn weight(&self, call: &T::RuntimeCall) -> Weight {
		let outlook = T::Policy::outlook(call);
		let share = if outlook.ranked { Weights::<T>::take_share() } else { Weight::zero() };
		// Without the fixed cost of computing roots, which a block pays once.
		Weights::<T>::carry(call.encoded_size().saturated_into())
			.saturating_sub(Weights::<T>::carry(0))
			.saturating_add(payment_weight::<T>(outlook))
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
	) -> ValidateResult<Val<T>, T::RuntimeCall> {
		let Some(who) = origin.as_system_origin_signer().cloned() else {
			return Ok((Default::default(), Val::NoCharge, origin));
		};
		// A block's order is settled, and `prepare` refuses a fee that nobody can pay. Asking here
		// too would make a free call's trial run twice.
		if source == TransactionSource::InBlock {
			let tip = self.0.tip();
			let fee_with_tip = payment::Pallet::<T>::compute_fee(len.saturated_into(), info, tip);
			return Ok((Default::default(), Val::Charge { tip, who, fee_with_tip }, origin));
		}
		let (mut valid, val, origin) =
			self.0.validate(origin, call, info, len, (), implication, source)?;
		Pallet::<T>::rank(&mut valid, &who, call, info, len);
		Ok((valid, val, origin))
	}

	fn prepare(
		self,
		val: Val<T>,
		_: &T::RuntimeOrigin,
		call: &T::RuntimeCall,
		info: &DispatchInfo,
		len: usize,
	) -> Result<Self::Pre, TransactionValidityError> {
		let Val::Charge { tip, who, fee_with_tip } = val else {
			return Ok((Pre::NoCharge { refund: Weight::zero() }, info.total_weight()));
		};
		let outlook = T::Policy::outlook(call);
		if outlook.ranked {
			Pallet::<T>::take_share(&who, call, info, len)?;
		}
		let (subsidy, weight) = foresee::<T>(T::Policy::subsidy(&who, call), outlook, info);
		// By the declared fee, as in the pool and in a quote.
		let mut fee = fee_with_tip.saturating_sub(tip);
		let payer = Pallet::<T>::payer_under(subsidy, &who, call, fee);
		if weight != info.total_weight() {
			let (len, used) = (len.saturated_into(), Some(weight).into());
			fee = payment::Pallet::<T>::compute_actual_fee(len, info, &used, Zero::zero());
		}
		let liquidity_info = Some(Pallet::<T>::charge(payer, &who, fee, tip)?);
		Ok((Pre::Charge { tip, who, liquidity_info }, weight))
	}

	fn post_dispatch_details(
		(pre, paid_for): Self::Pre,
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
