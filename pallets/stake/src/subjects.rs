//! Registering subjects, and the parameters that they stake under.

use crate::*;
use moot_traits::{Staked, host_key, text::length};
use sp_runtime::traits::AccountIdConversion;

impl<T: Config> Pallet<T> {
	/// The account that has all stake and all withheld rewards.
	pub fn stake_account() -> T::AccountId {
		T::PalletId::get().into_sub_account_truncating(0u8)
	}

	/// The rewards pool's account. Anyone can add to it.
	pub fn rewards_account() -> T::AccountId {
		T::PalletId::get().into_sub_account_truncating(1u8)
	}

	pub(crate) fn build_genesis(genesis: &GenesisConfig<T>) -> DispatchResult {
		for account in [Self::stake_account(), Self::rewards_account()] {
			if T::Currency::balance(&account).is_zero() {
				T::Currency::mint_into(&account, T::Currency::minimum_balance())?;
			}
		}
		Self::do_set_params(genesis.params.clone())?;
		for (owner, kind, amount) in &genesis.subjects {
			let subject = Self::do_register(owner.clone(), *kind, Vec::new())?;
			Self::do_deposit(owner.clone(), subject, *amount)?;
		}
		Ok(())
	}

	pub(crate) fn do_set_params(params: ParamsOf<T>) -> DispatchResult {
		ensure!(!params.era_length.min(params.withdrawal_delay).is_zero(), Error::<T>::PeriodZero);
		ensure!(params.era_share <= 100, Error::<T>::ShareOutOfRange);
		Parameters::<T>::put(&params);
		Self::deposit_event(Event::ParamsSet { params });
		Ok(())
	}

	pub(crate) fn load(id: SubjectId) -> Result<SubjectOf<T>, Error<T>> {
		Subjects::<T>::get(id).ok_or(Error::SubjectNotFound)
	}

	fn load_own(who: &T::AccountId, id: SubjectId) -> Result<SubjectOf<T>, Error<T>> {
		let subject = Self::load(id)?;
		ensure!(subject.owner == *who, Error::NotOwner);
		Ok(subject)
	}

	pub(crate) fn take_deposit(payer: &T::AccountId, amount: BalanceOf<T>) -> DispatchResult {
		let taken = holds::take::<_, T::Currency>(&HoldReason::Deposit.into(), payer, amount);
		ensure!(taken, Error::<T>::InsufficientBalance);
		Ok(())
	}

	pub(crate) fn refund_deposit(payer: &T::AccountId, amount: BalanceOf<T>) -> DispatchResult {
		holds::refund::<_, T::Currency>(&HoldReason::Deposit.into(), payer, amount)
	}

	fn store_metadata(id: SubjectId, metadata: &[u8]) -> DispatchResult {
		ensure!(length(metadata) <= T::Limits::get().metadata, Error::<T>::MetadataTooLong);
		Metadata::<T>::insert(id, StoredMetadata::truncate_from(metadata.to_vec()));
		Ok(())
	}

	pub(crate) fn do_register(
		owner: T::AccountId,
		kind: Kind,
		metadata: Vec<u8>,
	) -> Result<SubjectId, DispatchError> {
		let id = NextSubject::<T>::get();
		NextSubject::<T>::put(id.checked_add(1).ok_or(Error::<T>::Overflow)?);
		Self::store_metadata(id, &metadata)?;
		let deposit = T::Prices::get().subject;
		Self::take_deposit(&owner, deposit)?;
		let subject = Subject {
			kind,
			owner: owner.clone(),
			deposit,
			active: Pool::default(),
			unbonding: Pool::default(),
			freezes: 0,
			withheld: Zero::zero(),
		};
		Subjects::<T>::insert(id, subject);
		Self::deposit_event(Event::Registered { subject: id, owner, kind, metadata });
		Ok(id)
	}

	pub(crate) fn do_set_metadata(
		who: &T::AccountId,
		id: SubjectId,
		metadata: Vec<u8>,
	) -> DispatchResult {
		Self::load_own(who, id)?;
		// Another key would void every receipt that the host has signed.
		let is_kept = |key| host_key(&metadata) == Some(key);
		ensure!(Self::host_key(id).is_none_or(is_kept), Error::<T>::HostKeyFixed);
		Self::store_metadata(id, &metadata)?;
		Self::deposit_event(Event::MetadataSet { subject: id, metadata });
		Ok(())
	}

	pub(crate) fn do_deregister(who: &T::AccountId, id: SubjectId) -> DispatchResult {
		let subject = Self::load_own(who, id)?;
		ensure!(subject.freezes == 0, Error::<T>::SubjectFrozen);
		let is_empty = subject.active.shares.is_zero() && subject.unbonding.shares.is_zero();
		ensure!(is_empty, Error::<T>::SubjectHasStake);
		Subjects::<T>::remove(id);
		Metadata::<T>::remove(id);
		Self::refund_deposit(who, subject.deposit)?;
		Self::deposit_event(Event::Deregistered { subject: id });
		Ok(())
	}
}

impl<T: Config> Stakes<T::AccountId, BalanceOf<T>> for Pallet<T> {
	fn staked(id: SubjectId) -> Option<Staked<T::AccountId, BalanceOf<T>>> {
		let Subject { kind, owner, active, unbonding, .. } = Subjects::<T>::get(id)?;
		let minimum = Parameters::<T>::get().minimums.of(kind);
		Some(Staked { kind, owner, active: active.balance, unbonding: unbonding.balance, minimum })
	}

	fn host_key(id: SubjectId) -> Option<[u8; 32]> {
		Subjects::<T>::get(id).filter(|subject| subject.kind == Kind::Host)?;
		host_key(&Metadata::<T>::get(id))
	}

	fn add_score(id: SubjectId, points: u32) {
		if Subjects::<T>::get(id).is_some_and(|subject| Self::earns(&subject)) {
			Self::change_score(id, |score| score.saturating_add(points));
		}
	}
}
