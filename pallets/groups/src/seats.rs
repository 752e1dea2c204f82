//! Joining, leaving, renaming and weights.

use crate::*;
use moot_traits::Standing;
use sp_runtime::Saturating;

/// The key in [`Ranks`] of a positive weight.
pub(crate) fn rank(weight: i32) -> Option<Ordered> {
	(weight > 0).then(|| Ordered::new(i32::MAX.abs_diff(weight)))
}

impl<T: Config> Pallet<T> {
	/// The seat of someone who has not left.
	pub(crate) fn present(id: GroupId, who: &T::AccountId) -> Result<SeatOf<T>, Error<T>> {
		Seats::<T>::get(id, who).filter(|seat| seat.nickname.is_some()).ok_or(Error::NotInGroup)
	}

	fn positive_weight(id: GroupId, who: &T::AccountId) -> Result<i32, Error<T>> {
		Some(Self::present(id, who)?.weight).filter(|weight| *weight > 0).ok_or(Error::NoWeight)
	}

	/// The one place where a seat changes. It keeps the nicknames, the ranks and the counters right.
	fn replace_seat(
		id: GroupId,
		mut group: GroupOf<T>,
		who: &T::AccountId,
		new: Option<SeatOf<T>>,
	) -> DispatchResult {
		let account = who.clone();
		let old = Seats::<T>::take(id, who);
		let [old_name, new_name] = [&old, &new].map(|seat| seat.as_ref()?.nickname.as_ref());
		Self::replace_nickname(id, old_name, new_name)?;
		if let Some(old) = old {
			rank(old.weight).into_iter().for_each(|rank| {
				Ranks::<T>::mutate(id, rank, |count| {
					*count = count.and_then(|it| it.checked_sub(1)).filter(|it| *it > 0)
				});
			});
			group.seats.saturating_dec();
			group.dissenters.saturating_reduce(old.dissents().into());
			if new.is_none() {
				Self::refund(&old.deposit)?;
				Self::deposit_event(Event::SeatRemoved { group: id, account: who.clone() });
			}
		}
		if let Some(seat) = new {
			rank(seat.weight).into_iter().for_each(|rank| {
				Ranks::<T>::mutate(id, rank, |count| {
					*count = Some(count.unwrap_or(0).saturating_add(1))
				});
			});
			group.seats.saturating_inc();
			group.dissenters.saturating_accrue(seat.dissents().into());
			Seats::<T>::insert(id, who, &seat);
			let Seat { nickname, weight, consents, .. } = seat;
			Self::deposit_event(Event::SeatSet {
				group: id,
				account,
				nickname: nickname.map(Into::into),
				weight,
				consents,
			});
		}
		Self::store_group(id, group)
	}

	fn store_group(id: GroupId, group: GroupOf<T>) -> DispatchResult {
		if group.seats == 0 {
			Groups::<T>::remove(id);
			return Self::refund(&group.deposit);
		}
		Groups::<T>::insert(id, group);
		Ok(())
	}

	/// Seats `who` at the expense of `payer`, or in the seat that stayed when they left.
	pub(crate) fn seat(
		id: GroupId,
		group: GroupOf<T>,
		payer: &T::AccountId,
		who: &T::AccountId,
		nickname: &[u8],
		weight: i32,
	) -> DispatchResult {
		Self::ensure_in_range(weight)?;
		let deposit = match Seats::<T>::get(id, who) {
			Some(Seat { nickname: Some(_), .. }) => return Err(Error::<T>::AlreadyInGroup.into()),
			Some(left) => left.deposit,
			None => Self::take_deposit(group.community, payer, T::Prices::get().seat)?,
		};
		let seat =
			Seat { nickname: Some(Self::nickname(nickname)?), weight, consents: false, deposit };
		Self::replace_seat(id, group, who, Some(seat))
	}

	pub(crate) fn do_join(who: &T::AccountId, id: GroupId, nickname: &[u8]) -> DispatchResult {
		let group = Self::open_group(id, who)?;
		let joining = group.settings.kind.joining_weight().ok_or(Error::<T>::NotOpenToJoin)?;
		Self::seat(
			id,
			group,
			who,
			who,
			nickname,
			Seats::<T>::get(id, who).map_or(joining, |seat| seat.weight),
		)
	}

	pub(crate) fn do_add_member(
		who: &T::AccountId,
		id: GroupId,
		account: &T::AccountId,
		nickname: &[u8],
		weight: i32,
	) -> DispatchResult {
		let group = Self::open_group(id, who)?;
		ensure!(weight <= Self::positive_weight(id, who)?, Error::<T>::WeightAboveOwn);
		ensure!(
			T::Members::standing(group.community, account) != Standing::Outsider,
			Error::<T>::NotMember
		);
		Self::seat(id, group, who, account, nickname, weight)
	}

	pub(crate) fn do_set_weight(
		who: &T::AccountId,
		id: GroupId,
		account: &T::AccountId,
		weight: i32,
	) -> DispatchResult {
		let group = Self::open_group(id, who)?;
		let (own, seat) = (Self::positive_weight(id, who)?, Self::present(id, account)?);
		ensure!(seat.weight < own, Error::<T>::NotLighter);
		ensure!(weight <= own, Error::<T>::WeightAboveOwn);
		Self::ensure_in_range(weight)?;
		Self::replace_seat(id, group, account, Some(Seat { weight, ..seat }))
	}

	pub(crate) fn do_remove_member(
		who: &T::AccountId,
		id: GroupId,
		account: &T::AccountId,
	) -> DispatchResult {
		let group = Groups::<T>::get(id).ok_or(Error::<T>::GroupNotFound)?;
		let seat = Seats::<T>::get(id, account).ok_or(Error::<T>::NotInGroup)?;
		// Whoever paid for a seat in a closed group needs nobody's help to get their deposit back.
		if !(group.closed && seat.deposit.payer == *who) {
			Self::ensure_speaks(group.community, who)?;
			ensure!(seat.weight < Self::positive_weight(id, who)?, Error::<T>::NotLighter);
		}
		Self::replace_seat(id, group, account, None)
	}

	pub(crate) fn do_rename(who: &T::AccountId, id: GroupId, nickname: &[u8]) -> DispatchResult {
		let (group, seat) = (Self::open_group(id, who)?, Self::present(id, who)?);
		Self::replace_seat(
			id,
			group,
			who,
			Some(Seat { nickname: Some(Self::nickname(nickname)?), ..seat }),
		)
	}

	pub(crate) fn do_consent(who: &T::AccountId, id: GroupId, consents: bool) -> DispatchResult {
		let (group, seat) = (Self::open_group(id, who)?, Self::present(id, who)?);
		Self::replace_seat(id, group, who, Some(Seat { consents, ..seat }))
	}

	pub(crate) fn do_leave(who: &T::AccountId, id: GroupId) -> DispatchResult {
		let mut group = Groups::<T>::get(id).ok_or(Error::<T>::GroupNotFound)?;
		if group.closed {
			ensure!(Seats::<T>::contains_key(id, who), Error::<T>::NotInGroup);
			return Self::replace_seat(id, group, who, None);
		}
		let seat = Self::present(id, who)?;
		if seat.weight <= 0 {
			return Self::replace_seat(
				id,
				group,
				who,
				Some(Seat { nickname: None, consents: false, ..seat }),
			);
		}
		// Nobody else can take the last positive weight away: only a heavier member changes one.
		if Ranks::<T>::iter_prefix_values(id).take(2).eq([1]) {
			group.closed = true;
			Self::deposit_event(Event::Closed { group: id, successor: None });
		}
		Self::replace_seat(id, group, who, None)
	}
}
