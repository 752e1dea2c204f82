//! Founding a community, by a call or at genesis.

use crate::*;
use alloc::string::String;
use serde::{Deserialize, Serialize};

/// One of a community's first members.
#[derive(Clone, Debug, Decode, DecodeWithMemTracking, Encode, Eq, PartialEq, TypeInfo)]
pub struct Founder<AccountId> {
	/// Their account.
	pub account: AccountId,
	/// Their handle.
	pub handle: Vec<u8>,
	/// Their power.
	pub power: Power,
}

/// A community in a chain spec.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct GenesisCommunity<AccountId, Balance, BlockNumber> {
	/// Who pays the deposits.
	pub founder: AccountId,
	/// Its name.
	pub name: String,
	/// Its parameters.
	pub params: Params<Balance, BlockNumber>,
	/// Its members, each with a handle and power.
	pub members: Vec<(AccountId, String, Power)>,
	/// Its officers and lead.
	pub officers: Vec<(Office, AccountId)>,
}

impl<T: Config> Pallet<T> {
	pub(crate) fn do_found(
		founder: T::AccountId,
		name: Vec<u8>,
		params: ParamsOf<T>,
		members: Vec<Founder<T::AccountId>>,
		officers: Vec<(Office, T::AccountId)>,
	) -> DispatchResult {
		Self::check_params(&params)?;
		let community = NextCommunity::<T>::get();
		NextCommunity::<T>::put(community.checked_add(1).ok_or(Error::<T>::IdsExhausted)?);
		let stored_name = Self::claim_name(community, &name)?;
		let deposit = Self::take_deposit(&[&founder], T::Prices::get().community)?;
		Communities::<T>::insert(
			community,
			Community { name: stored_name, members: 0, free_content_bans: 0, deposit },
		);
		Parameters::<T>::insert(community, &params);

		let mut total_power: TotalPower = 0;
		for Founder { account, handle, power } in &members {
			let member = Self::enrol(community, account, handle, None, Self::now(), &[&founder])?;
			Members::<T>::insert(community, account, Member { power: *power, ..member });
			total_power = total_power.saturating_add((*power).into());
		}
		ensure!(total_power > 0, Error::<T>::LastPower);
		Rolls::<T>::insert(community, Roll { total_power, ..Default::default() });

		let seats = officers.clone();
		Self::deposit_event(Event::Founded { community, founder, name, params, members, officers });
		seats.iter().try_for_each(|(office, account)| Self::seat(community, *office, account))
	}

	pub(crate) fn found_at_genesis(
		community: &GenesisCommunity<T::AccountId, BalanceOf<T>, BlockNumberFor<T>>,
	) -> DispatchResult {
		let GenesisCommunity { founder, name, params, members, officers } = community.clone();
		let members = members
			.into_iter()
			.map(|(account, handle, power)| Founder { account, handle: handle.into(), power })
			.collect();
		Self::do_found(founder, name.into(), params, members, officers)
	}
}
