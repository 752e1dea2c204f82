//! The reasons and the parameters.

use crate::*;
use moot_traits::{Gravity, text};

/// The id of the reason with this name.
pub fn reason_id(name: impl AsRef<[u8]>) -> ReasonId {
	sp_io::hashing::keccak_256(name.as_ref()).into()
}

pub(crate) fn name_of(gravity: Gravity) -> &'static str {
	match gravity {
		Gravity::Operational => "operational",
		Gravity::Malicious => "malicious",
	}
}

/// The reasons for which offences that prove themselves are slashed, with their usual terms.
pub fn standard_reasons() -> Vec<(String, Tier, Penalty)> {
	alloc::vec![
		(name_of(Gravity::Operational).into(), Tier::Minor, Penalty::OfMinimum(15)),
		(name_of(Gravity::Malicious).into(), Tier::Major, Penalty::OfCurrent(90)),
	]
}

pub(crate) fn required_reasons() -> impl Iterator<Item = ReasonId> {
	standard_reasons().into_iter().map(|(name, ..)| reason_id(name))
}

impl<T: Config> Pallet<T> {
	pub(crate) fn build_genesis(genesis: &GenesisConfig<T>) -> DispatchResult {
		for (name, tier, penalty) in genesis.reasons.clone() {
			Self::do_set_reason(name.into(), tier, penalty)?;
		}
		ensure!(required_reasons().all(Reasons::<T>::contains_key), Error::<T>::ReasonRequired);
		Self::do_set_params(genesis.params.clone())
	}

	pub(crate) fn check_params(params: &ParamsOf<T>) -> DispatchResult {
		ensure!(params.proposer_share <= 100, Error::<T>::ShareOutOfRange);
		ensure!(!params.lifetime.is_zero(), Error::<T>::LifetimeZero);
		Ok(())
	}

	pub(crate) fn do_set_params(params: ParamsOf<T>) -> DispatchResult {
		Self::check_params(&params)?;
		Parameters::<T>::put(&params);
		Self::deposit_event(Event::ParamsSet { params });
		Ok(())
	}

	pub(crate) fn reason(id: ReasonId) -> Result<Reason, Error<T>> {
		Reasons::<T>::get(id).ok_or(Error::UnknownReason)
	}

	pub(crate) fn do_set_reason(name: Vec<u8>, tier: Tier, penalty: Penalty) -> DispatchResult {
		text::check(&name, bounds::NAME).map_err(|fault| {
			fault.pick(Error::<T>::InvalidUtf8, Error::NameBlank, Error::NameTooLong)
		})?;
		let (Penalty::OfMinimum(share) | Penalty::OfCurrent(share)) = penalty;
		ensure!((1..=100).contains(&share), Error::<T>::ShareOutOfRange);
		let id = reason_id(&name);
		Reasons::<T>::insert(
			id,
			Reason { name: BoundedVec::truncate_from(name.clone()), tier, penalty },
		);
		Self::deposit_event(Event::ReasonSet { reason: id, name, tier, penalty });
		Ok(())
	}

	pub(crate) fn do_remove_reason(id: ReasonId) -> DispatchResult {
		Self::reason(id)?;
		ensure!(required_reasons().all(|required| required != id), Error::<T>::ReasonRequired);
		Reasons::<T>::remove(id);
		Self::deposit_event(Event::ReasonRemoved { reason: id });
		Ok(())
	}
}
