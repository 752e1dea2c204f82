//! The order in which the pool offers transactions to a block.

use crate::*;
use alloc::vec::Vec;
use frame_support::{dispatch::DispatchInfo, storage::StorageValue};
use sp_runtime::{
	SaturatedConversion,
	traits::{
		AsSystemOriginSigner, DispatchInfoOf, DispatchOriginOf, Dispatchable, Implication,
		PostDispatchInfoOf, TransactionExtension, TransactionExtensionMetadata, ValidateResult,
	},
};

/// The least priority of a ballot call that would succeed. No tip reaches it.
pub const BALLOT_PRIORITY: TransactionPriority = 1 << 62;

/// The priority of a call that governs the chain itself. No ballot call reaches it.
pub const COUNCIL_PRIORITY: TransactionPriority = 1 << 63;

/// Ranks the council's calls, and then ballot calls, above all that the payment extension `Inner` ranks by tip.
///
/// It encodes as `Inner` does, and the metadata shows only `Inner`. It has to wrap that extension
/// rather than stand beside it: priorities add up, and a large tip alone reaches the maximum.
///
/// Among ballot calls, those of members with the most free calls left go first, so a flood from a
/// few accounts sinks below everybody else's first vote of the day.
#[derive(
	CloneNoBound, DebugNoBound, Decode, DecodeWithMemTracking, Encode, EqNoBound, PartialEqNoBound,
)]
pub struct Ranked<T, Inner>(Inner, PhantomData<fn() -> T>)
where
	Inner: Clone + core::fmt::Debug + Eq;

impl<T, Inner: Clone + core::fmt::Debug + Eq> From<Inner> for Ranked<T, Inner> {
	fn from(inner: Inner) -> Self {
		Self(inner, PhantomData)
	}
}

impl<T, Inner: Clone + core::fmt::Debug + Eq + TypeInfo> TypeInfo for Ranked<T, Inner> {
	type Identity = Inner::Identity;

	fn type_info() -> scale_info::Type {
		Inner::type_info()
	}
}

impl<T: Config> Pallet<T> {
	pub(crate) fn fits_share((weight, bytes): (Weight, u32)) -> bool {
		let share = T::RankedShare::get();
		let block_bytes = *T::BlockLength::get().max.get(DispatchClass::Normal);
		weight.ref_time() <= share.mul_floor(T::BlockWeights::get().max_block.ref_time())
			&& bytes <= share.mul_floor(block_bytes)
	}

	/// A call that finds no room stays in the pool for a later block.
	fn take_share<Load: StorageValue<(Weight, u32), Query = (Weight, u32)>>(
		info: &DispatchInfo,
		len: usize,
	) -> Result<(), InvalidTransaction> {
		let load = Self::with_call(Load::get(), info, len);
		ensure!(Self::fits_share(load), InvalidTransaction::ExhaustsResources);
		Load::put(load);
		Ok(())
	}

	fn with_call((weight, bytes): (Weight, u32), info: &DispatchInfo, len: usize) -> (Weight, u32) {
		let base = T::BlockWeights::get().get(info.class).base_extrinsic;
		let weight = weight.saturating_add(base).saturating_add(info.total_weight());
		(weight, bytes.saturating_add(len.saturated_into()))
	}

	/// A call of the council that is too large for the share competes by its fee, as any other does.
	fn has_council_rank(
		who: &T::AccountId,
		call: &T::RuntimeCall,
		info: &DispatchInfo,
		len: usize,
	) -> bool {
		T::Policy::is_council_call(who, call)
			&& Self::fits_share(Self::with_call(Default::default(), info, len))
	}

	/// The priority and the tag of a ballot call that would succeed.
	fn rank(
		who: &T::AccountId,
		call: &T::RuntimeCall,
	) -> Option<(TransactionPriority, TransactionTag)> {
		let tag = T::Policy::ballot_tag(who, call)?;
		let Subsidy::Free(community) = T::Policy::subsidy(who, call)? else { return None };
		let priority =
			BALLOT_PRIORITY.saturating_add(T::FreeCalls::remaining(community, who).into());
		T::Policy::would_succeed(who, call).then_some((priority, tag))
	}
}

impl<T, Inner> TransactionExtension<T::RuntimeCall> for Ranked<T, Inner>
where
	T: Config,
	T::RuntimeCall: Dispatchable<Info = DispatchInfo>,
	DispatchOriginOf<T::RuntimeCall>: AsSystemOriginSigner<T::AccountId>,
	Inner: TransactionExtension<T::RuntimeCall>,
{
	const IDENTIFIER: &'static str = Inner::IDENTIFIER;
	type Implicit = Inner::Implicit;
	type Val = Inner::Val;
	type Pre = Inner::Pre;

	fn metadata() -> Vec<TransactionExtensionMetadata> {
		Inner::metadata()
	}

	fn implicit(&self) -> Result<Self::Implicit, TransactionValidityError> {
		self.0.implicit()
	}

	fn weight(&self, call: &T::RuntimeCall) -> Weight {
		self.0.weight(call).saturating_add(T::Policy::weight(call))
	}

	fn validate(
		&self,
		origin: DispatchOriginOf<T::RuntimeCall>,
		call: &T::RuntimeCall,
		info: &DispatchInfoOf<T::RuntimeCall>,
		len: usize,
		implicit: Self::Implicit,
		implication: &impl Implication,
		source: TransactionSource,
	) -> ValidateResult<Self::Val, T::RuntimeCall> {
		let (mut valid, val, origin) =
			self.0.validate(origin, call, info, len, implicit, implication, source)?;
		// A block's order is settled before it is built, so its calls need no rank.
		let signer =
			origin.as_system_origin_signer().filter(|_| source != TransactionSource::InBlock);
		if signer.is_some_and(|who| Pallet::<T>::has_council_rank(who, call, info, len)) {
			valid.priority = COUNCIL_PRIORITY;
		} else if let Some((priority, tag)) = signer.and_then(|who| Pallet::<T>::rank(who, call)) {
			valid.priority = priority;
			// The pool checks each nonce against the same state, so copies would all rank as high.
			valid.provides.push(tag);
		} else {
			valid.priority = valid.priority.min(BALLOT_PRIORITY.saturating_sub(1));
		}
		Ok((valid, val, origin))
	}

	fn prepare(
		self,
		val: Self::Val,
		origin: &DispatchOriginOf<T::RuntimeCall>,
		call: &T::RuntimeCall,
		info: &DispatchInfoOf<T::RuntimeCall>,
		len: usize,
	) -> Result<Self::Pre, TransactionValidityError> {
		if let Some(who) = origin.as_system_origin_signer() {
			// Also one that fails: it may have been ranked while it would still have succeeded.
			if T::Policy::ballot_tag(who, call).is_some() {
				Pallet::<T>::take_share::<BallotLoad<T>>(info, len)?;
			} else if Pallet::<T>::has_council_rank(who, call, info, len) {
				Pallet::<T>::take_share::<CouncilLoad<T>>(info, len)?;
			}
		}
		self.0.prepare(val, origin, call, info, len)
	}

	fn post_dispatch_details(
		pre: Self::Pre,
		info: &DispatchInfoOf<T::RuntimeCall>,
		post_info: &PostDispatchInfoOf<T::RuntimeCall>,
		len: usize,
		result: &DispatchResult,
	) -> Result<Weight, TransactionValidityError> {
		Inner::post_dispatch_details(pre, info, post_info, len, result)
	}
}
