//! The worst case of each call and step, and ways to set up stake for other pallets' benchmarks.

#![allow(missing_docs, reason = "each benchmark is named for its weight")]
#![allow(clippy::arithmetic_side_effects, clippy::indexing_slicing, reason = "no chain runs this")]

use crate::*;
use frame_benchmarking::v2::*;
use frame_system::{Pallet as System, RawOrigin::Signed};
use moot_traits::benchmarking::{endow, origin};

fn metadata<T: Config>() -> Vec<u8> {
	let mut metadata = b"moot-host/1 0x".to_vec();
	metadata.resize(T::Limits::get().metadata as usize, b'a');
	metadata
}

/// Twice the minimum of a subject of this kind.
fn stake<T: Config>(kind: Kind) -> BalanceOf<T> {
	let least = Parameters::<T>::get().minimums.of(kind).max(T::Currency::minimum_balance());
	least.max(1_000u32.into()) * 2u32.into()
}

/// Gives `owner` tokens, and a new subject with more than its minimum stake.
pub fn staked_subject<T: Config>(
	owner: &T::AccountId,
	kind: Kind,
) -> Result<SubjectId, DispatchError> {
	endow::<_, T::Currency>(owner)?;
	let id = Pallet::<T>::do_register(owner.clone(), kind, Vec::new())?;
	Pallet::<T>::do_deposit(owner.clone(), id, stake::<T>(kind))?;
	Ok(id)
}

/// Unbonds all of a [`staked_subject`], and gives it withheld rewards that a slash or a thaw must
/// then move back to the rewards pool.
pub fn orphan_rewards<T: Config>(id: SubjectId) -> DispatchResult {
	let Subject { owner, active, .. } = Pallet::<T>::load(id)?;
	Pallet::<T>::do_unbond(owner, id, active.shares)?;
	endow::<_, T::Currency>(&Pallet::<T>::stake_account())?;
	Subjects::<T>::mutate(id, |subject| subject.as_mut().map(|it| it.withheld = active.balance));
	Ok(())
}

fn host<T: Config>() -> Result<(SubjectId, T::AccountId), DispatchError> {
	let owner = account("owner", 0, 0);
	Ok((staked_subject::<T>(&owner, Kind::Host)?, owner))
}

#[benchmarks]
mod benchmarks {
	use super::*;

	#[benchmark]
	fn register() -> Result<(), BenchmarkError> {
		let ((last, owner), metadata) = (host::<T>()?, metadata::<T>());
		#[extrinsic_call]
		_(Signed(owner), Kind::Host, metadata);
		assert!(Subjects::<T>::contains_key(last + 1));
		Ok(())
	}

	#[benchmark]
	fn deposit() -> Result<(), BenchmarkError> {
		let ((id, _), staker) = (host::<T>()?, account::<T::AccountId>("staker", 0, 0));
		endow::<_, T::Currency>(&staker)?;
		let amount = stake::<T>(Kind::Host);
		#[extrinsic_call]
		_(Signed(staker.clone()), id, amount);
		assert!(Positions::<T>::contains_key(id, staker));
		Ok(())
	}

	/// Slashes have left the shares worthless, so the position closes and returns its deposit.
	#[benchmark]
	fn unbond() -> Result<(), BenchmarkError> {
		let ((id, owner), shares) = (host::<T>()?, stake::<T>(Kind::Host));
		let ruined = Pool { balance: One::one(), shares: shares + shares };
		Subjects::<T>::mutate(id, |subject| subject.as_mut().map(|it| it.active = ruined));
		#[extrinsic_call]
		_(Signed(owner.clone()), id, shares);
		assert!(!Positions::<T>::contains_key(id, owner));
		Ok(())
	}

	#[benchmark]
	fn withdraw() -> Result<(), BenchmarkError> {
		let (id, owner) = host::<T>()?;
		Pallet::<T>::do_unbond(owner.clone(), id, stake::<T>(Kind::Host))?;
		System::<T>::set_block_number(
			System::<T>::block_number() + Parameters::<T>::get().withdrawal_delay,
		);
		#[extrinsic_call]
		_(Signed(owner.clone()), id);
		assert!(!Positions::<T>::contains_key(id, owner));
		Ok(())
	}

	#[benchmark]
	fn set_metadata() -> Result<(), BenchmarkError> {
		let ((id, owner), metadata) = (host::<T>()?, metadata::<T>());
		Pallet::<T>::do_set_metadata(&owner, id, metadata.clone())?;
		#[extrinsic_call]
		_(Signed(owner), id, metadata.clone());
		assert_eq!(Metadata::<T>::get(id), metadata);
		Ok(())
	}

	#[benchmark]
	fn deregister() -> Result<(), BenchmarkError> {
		let (_, owner) = host::<T>()?;
		let id = Pallet::<T>::do_register(owner.clone(), Kind::Host, metadata::<T>())?;
		#[extrinsic_call]
		_(Signed(owner), id);
		assert!(!Subjects::<T>::contains_key(id));
		Ok(())
	}

	#[benchmark]
	fn report_score() -> Result<(), BenchmarkError> {
		let ((id, reporter), score) = (host::<T>()?, T::Limits::get().score);
		Parameters::<T>::mutate(|params| params.reporter = Some(reporter.clone()));
		#[extrinsic_call]
		_(Signed(reporter), id, score);
		assert_eq!(Scores::<T>::get(CurrentEra::<T>::get().index, id), score);
		Ok(())
	}

	#[benchmark]
	fn set_params() -> Result<(), BenchmarkError> {
		let origin = origin::<_, T::AdminOrigin>()?;
		let params = Params { reporter: Some(account("reporter", 0, 0)), ..Parameters::<T>::get() };
		#[extrinsic_call]
		_(origin as T::RuntimeOrigin, params.clone());
		assert_eq!(Parameters::<T>::get(), params);
		Ok(())
	}

	#[benchmark]
	fn check_era() {
		let era = CurrentEra::<T>::get();
		#[block]
		{
			Pallet::<T>::serve_eras(era.started);
		}
		assert_eq!(CurrentEra::<T>::get(), era);
	}

	#[benchmark]
	fn end_era() {
		let era = CurrentEra::<T>::get();
		let due = era.started + Parameters::<T>::get().era_length;
		#[block]
		{
			Pallet::<T>::serve_eras(due);
		}
		assert_eq!(CurrentEra::<T>::get().index, era.index + 1);
	}

	#[benchmark]
	fn pay() -> Result<(), BenchmarkError> {
		let ((id, _), rewards) = (host::<T>()?, stake::<T>(Kind::Host));
		endow::<_, T::Currency>(&Pallet::<T>::rewards_account())?;
		let payout = Payout { era: Pallet::<T>::change_score(id, |_| 1), rewards, score: 1 };
		#[block]
		{
			if let Some((id, score)) = Scores::<T>::drain_prefix(payout.era).next() {
				Pallet::<T>::pay(&payout, id, score);
			}
		}
		assert!(Pallet::<T>::staked(id).is_some_and(|staked| staked.active == rewards + rewards));
		Ok(())
	}
}
