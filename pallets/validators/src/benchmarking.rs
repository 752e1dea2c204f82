//! The worst case of each call and step. A runtime implements [`Setup`] to run them.

#![allow(missing_docs, reason = "each benchmark is named for its weight")]
#![allow(clippy::arithmetic_side_effects, clippy::indexing_slicing, reason = "no chain runs this")]

use crate::*;
use frame_benchmarking::v2::*;
use frame_system::RawOrigin::Signed;
use moot_traits::{Gravity, Offence, benchmarking::origin};
use pallet_session::{CurrentIndex, NextKeys};
use sp_runtime::traits::OpaqueKeys;

/// What the benchmarks need from the stake, the session and the authorship.
pub trait Setup: Config {
	/// A new validator subject of `owner`, with its minimum stake, and session keys as `set_keys`
	/// leaves them.
	fn validator(owner: &Self::AccountId) -> Result<SubjectId, DispatchError>;

	/// Runs the hook that finds a block's author, who is the validator at `index` of the set.
	fn find_author(index: u32);
}

fn validators<T: Setup>(
	name: &'static str,
	count: u32,
) -> Result<Vec<ValidatorOf<T>>, DispatchError> {
	let validator = |index| {
		let account = account(name, index, 0);
		Ok(Validator { subject: T::validator(&account)?, account })
	};
	(0..count).map(validator).collect()
}

fn stall<T: Config>() -> Stall<BlockNumberFor<T>> {
	Stall { finalized: Zero::zero(), set_id: 0, delay: One::one() }
}

/// Makes all three lists full, with a change of set due at the next border, and returns the last
/// validator. Old sessions are being forgotten.
fn full_set<T: Setup>() -> Result<ValidatorOf<T>, BenchmarkError> {
	let set = validators::<T>("seated", T::MaxValidators::get())?;
	let last = set.last().cloned().ok_or("there are no validators")?;
	Approved::<T>::put(Set::<T>::truncate_from(set));
	CurrentIndex::<T>::put(T::HistoryDepth::get());
	for _ in 0..2 {
		Pallet::<T>::seat_approved_at_once();
		T::Finality::restart(stall::<T>());
	}
	Ok(last)
}

fn is_approved<T: Config>(subject: SubjectId) -> bool {
	Approved::<T>::get().iter().any(|validator| validator.subject == subject)
}

#[benchmarks(where T: Setup)]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn approve() -> Result<(), BenchmarkError> {
		let (origin, Validator { subject, .. }) =
			(origin::<_, T::CouncilOrigin>()?, full_set::<T>()?);
		Approved::<T>::mutate(|approved| approved.pop());
		#[extrinsic_call]
		_(origin as OriginFor<T>, subject);
		assert!(is_approved::<T>(subject));
		Ok(())
	}

	#[benchmark]
	fn remove() -> Result<(), BenchmarkError> {
		let (origin, Validator { subject, .. }) =
			(origin::<_, T::CouncilOrigin>()?, full_set::<T>()?);
		#[extrinsic_call]
		_(origin as OriginFor<T>, subject);
		assert!(!is_approved::<T>(subject));
		Ok(())
	}

	#[benchmark]
	fn leave() -> Result<(), BenchmarkError> {
		let Validator { subject, account } = full_set::<T>()?;
		#[extrinsic_call]
		_(Signed(account));
		assert!(!is_approved::<T>(subject));
		Ok(())
	}

	#[benchmark]
	fn purge_keys() -> Result<(), BenchmarkError> {
		let owner = account("owner", 0, 0);
		full_set::<T>()?;
		T::validator(&owner)?;
		#[extrinsic_call]
		_(Signed(owner.clone()));
		assert!(!NextKeys::<T>::contains_key(owner));
		Ok(())
	}

	#[benchmark]
	fn replace(s: Linear<1, { T::MaxValidators::get() }>) -> Result<(), BenchmarkError> {
		let (origin, set) = (origin::<_, T::EmergencyOrigin>()?, validators::<T>("new", s)?);
		full_set::<T>()?;
		let subjects = set.iter().map(|validator| validator.subject).collect();
		#[extrinsic_call]
		_(origin as OriginFor<T>, subjects, Some(stall::<T>()));
		assert_eq!(Planned::<T>::get(), set);
		Ok(())
	}

	#[benchmark]
	fn set_session_length() -> Result<(), BenchmarkError> {
		let (origin, blocks) =
			(origin::<_, T::EmergencyOrigin>()?, SessionLength::<T>::get() + One::one());
		#[extrinsic_call]
		_(origin as OriginFor<T>, blocks);
		assert_eq!(SessionLength::<T>::get(), blocks);
		Ok(())
	}

	#[benchmark]
	fn block() -> Result<(), BenchmarkError> {
		full_set::<T>()?;
		let session = CurrentIndex::<T>::get();
		#[block]
		{
			T::find_author(T::MaxValidators::get() - 1);
			Pallet::<T>::serve_border(Zero::zero());
		}
		assert_eq!(CurrentIndex::<T>::get(), session);
		Ok(())
	}

	/// Every approval is new, so the next set has both validators who go and keys that come.
	#[benchmark]
	fn border() -> Result<(), BenchmarkError> {
		full_set::<T>()?;
		Approved::<T>::put(Set::<T>::truncate_from(validators::<T>(
			"new",
			T::MaxValidators::get(),
		)?));
		let (due, planned) = (NextBorder::<T>::get(), Planned::<T>::get());
		#[block]
		{
			Pallet::<T>::serve_border(due);
		}
		assert_ne!(Planned::<T>::get(), planned);
		Ok(())
	}

	/// A report is checked as its block is, and again as it is dispatched.
	#[benchmark]
	fn offence() -> Result<(), BenchmarkError> {
		let Validator { subject, account: owner } = full_set::<T>()?;
		let keys = NextKeys::<T>::get(owner).ok_or("the validator has no keys")?;
		let key = (T::Keys::key_ids()[0], keys.get_raw(T::Keys::key_ids()[0]));
		let proof = Pallet::<T>::prove(key).ok_or("the key has no owner")?;
		let (report, reporter) = (
			Offence { subject, gravity: Gravity::Malicious, id: [0; 32] },
			account("reporter", 0, 0),
		);
		#[block]
		{
			for _ in 0..2 {
				Pallet::<T>::check_proof(key, proof.clone()).ok_or("the proof fails")?;
				T::Offences::is_slashable(&report);
			}
			Pallet::<T>::punish(&report, Some(reporter))?;
		}
		assert!(!is_approved::<T>(subject));
		Ok(())
	}
}
