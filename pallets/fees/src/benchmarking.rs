//! The worst case of each way to pay. A runtime implements [`Setup`] to run them.

#![allow(missing_docs, reason = "each benchmark is named for its weight")]
#![allow(clippy::arithmetic_side_effects, clippy::indexing_slicing, reason = "no chain runs this")]

use crate::*;
use alloc::{vec, vec::Vec};
use frame_benchmarking::v2::*;
use frame_support::{
	StorageHasher,
	dispatch::{DispatchInfo, PostDispatchInfo},
	storage::storage_prefix,
};
use frame_system::{Pallet as System, RawOrigin};
use moot_traits::benchmarking::endow;
use pallet_transaction_payment as payment;
use sp_runtime::{
	StateVersion,
	traits::{
		AsSystemOriginSigner, AsTransactionAuthorizedOrigin, DispatchTransaction, Dispatchable,
		Hash,
	},
};

/// The length of a transaction. Its fee does not take longer to compute for another.
const LENGTH: usize = 100;

/// The calls with which the [`Policy`] takes longest. Each function prepares the state for its call,
/// and whitelists the keys that the call's own weight counts.
pub trait Setup:
	Config<
		RuntimeCall: Dispatchable<Info = DispatchInfo, PostInfo = PostDispatchInfo>,
		RuntimeOrigin: AsSystemOriginSigner<Self::AccountId> + AsTransactionAuthorizedOrigin,
	> + payment::Config<OnChargeTransaction = Pallet<Self>>
	+ Eq
{
	/// A call that a pot sponsors for `who` if it is `funded`. Otherwise it is empty.
	fn sponsored_call(
		who: &Self::AccountId,
		funded: bool,
	) -> Result<Self::RuntimeCall, DispatchError>;

	/// A ballot call that is free for `who`, who holds an office, and needs no trial run.
	fn free_call(who: &Self::AccountId) -> Result<Self::RuntimeCall, DispatchError>;

	/// A call of the council, of which `who` is made a member.
	fn council_call(who: &Self::AccountId) -> Self::RuntimeCall;
}

/// An account with tokens. Checking the nonce has paid for reading and writing it.
fn signer<T: Config>() -> Result<T::AccountId, DispatchError> {
	let who = whitelisted_caller();
	endow::<_, T::Currency>(&who)?;
	Pallet::<T>::collect(T::Currency::issue(One::one()));
	Ok(who)
}

fn remark<T: Config>(bytes: u32) -> T::RuntimeCall {
	frame_system::Call::<T>::remark { remark: vec![0; bytes as usize] }.into()
}

fn info() -> DispatchInfo {
	DispatchInfo { call_weight: Weight::from_parts(100_000_000_000, 0), ..Default::default() }
}

/// Takes a fee and a tip for `call`, which uses all its weight.
fn charge<T: Setup>(who: &T::AccountId, call: &T::RuntimeCall) -> Result<(), BenchmarkError> {
	let origin = RawOrigin::Signed(who.clone()).into();
	Ranked::<T>::new(One::one()).test_run(
		origin,
		call,
		&info(),
		LENGTH,
		0,
		|_| Ok(().into()),
	)??;
	Ok(())
}

fn collected<T: Config>() -> BalanceOf<T> {
	use frame_support::traits::Imbalance;
	Collected::<T>::get().map(|fees| SuppressedDrop::as_ref(&fees).peek()).unwrap_or_default()
}

#[benchmarks(where T: Setup)]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn signer_pays() -> Result<(), BenchmarkError> {
		let (who, call) = (signer::<T>()?, remark::<T>(0));
		#[block]
		{
			charge::<T>(&who, &call)?;
		}
		assert!(collected::<T>() > 2u32.into());
		Ok(())
	}

	#[benchmark]
	fn pot_is_empty() -> Result<(), BenchmarkError> {
		let who = signer::<T>()?;
		let (call, before) = (T::sponsored_call(&who, false)?, T::Currency::balance(&who));
		#[block]
		{
			charge::<T>(&who, &call)?;
		}
		assert!(T::Currency::balance(&who) < before - One::one());
		Ok(())
	}

	#[benchmark]
	fn pot_pays() -> Result<(), BenchmarkError> {
		let who = signer::<T>()?;
		let (call, before) = (T::sponsored_call(&who, true)?, T::Currency::balance(&who));
		#[block]
		{
			charge::<T>(&who, &call)?;
		}
		assert_eq!(T::Currency::balance(&who), before - One::one());
		Ok(())
	}

	#[benchmark]
	fn nobody_pays() -> Result<(), BenchmarkError> {
		let who = signer::<T>()?;
		let call = T::free_call(&who)?;
		#[block]
		{
			charge::<T>(&who, &call)?;
		}
		assert!(FreeLoad::<T>::exists());
		Ok(())
	}

	/// A long decision, which draws on the most allowances.
	#[benchmark]
	fn meter_free_call() -> Result<(), BenchmarkError> {
		let who = signer::<T>()?;
		let Some(Subsidy::Free(community)) = T::Policy::subsidy(&who, &T::free_call(&who)?) else {
			return Err("the call is not free".into());
		};
		let call = FreeCall { is_decision: true, bytes: 1_024 };
		let is_covered;
		#[block]
		{
			is_covered = T::FreeCalls::covers(community, &who, call);
			T::FreeCalls::note_call(community, &who, call);
		}
		assert!(is_covered);
		Ok(())
	}

	#[benchmark]
	fn refund() -> Result<(), BenchmarkError> {
		let who = signer::<T>()?;
		let (excess, before) = (T::Currency::issue(One::one()), T::Currency::balance(&who));
		#[block]
		{
			Pallet::<T>::refund(Payer::Signer, &who, excess).map_err(|_| "it was kept")?;
		}
		assert_eq!(T::Currency::balance(&who), before + One::one());
		Ok(())
	}

	#[benchmark]
	fn take_share() -> Result<(), BenchmarkError> {
		let who = signer::<T>()?;
		let call = T::council_call(&who);
		#[block]
		{
			Pallet::<T>::take_share(&who, &call, &info(), LENGTH)
				.map_err(TransactionValidityError::from)?;
		}
		assert!(CouncilLoad::<T>::exists());
		Ok(())
	}

	/// No call's own benchmark sees this, nor does the base weight, which is that of a short remark.
	#[benchmark]
	fn carry(b: Linear<0, { 256 * 1_024 }>) -> Result<(), BenchmarkError> {
		let bytes = remark::<T>(b).encode();
		// In an event, and in state. These keys are the call's to count, or are never committed.
		let copies = [b"event", b"state"];
		let noted_key = [
			storage_prefix(b"System", b"ExtrinsicData").as_slice(),
			&Twox64Concat::hash(&0u32.encode()),
		]
		.concat();
		for key in copies.map(Vec::from).into_iter().chain([noted_key.clone()]) {
			frame_benchmarking::benchmarking::add_to_whitelist(key.into());
		}
		let root = sp_io::storage::root(StateVersion::V1);
		let changed;
		#[block]
		{
			let call =
				T::RuntimeCall::decode(&mut &bytes[..]).map_err(|_| "the call does not decode")?;
			// For the signature, and by a call that names its argument by its hash.
			T::Hashing::hash_of(&call);
			T::Hashing::hash_of(&call.clone());
			System::<T>::note_extrinsic(call.encode());
			let noted = System::<T>::extrinsic_data(0);
			sp_io::storage::clear(&noted_key);
			frame_system::extrinsics_data_root::<T::Hashing>(vec![noted], StateVersion::V0);
			for key in copies {
				sp_io::storage::append(key, call.encode());
			}
			changed = sp_io::storage::root(StateVersion::V1);
		}
		assert_ne!(changed, root);
		Ok(())
	}

	#[benchmark]
	fn settle() {
		Pallet::<T>::collect(T::Currency::issue(T::Currency::minimum_balance() * 999u32.into()));
		let now = System::<T>::block_number();
		#[block]
		{
			payment::Pallet::<T>::on_finalize(now);
			Pallet::<T>::on_finalize(now);
		}
		assert!(collected::<T>().is_zero());
	}
}
