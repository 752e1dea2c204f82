//! What always holds of the pallet's state.

use crate::{nicknames::key_of, seats::rank, *};
use alloc::collections::BTreeMap;
use moot_traits::{holds, names::Folded, text::length};
use sp_runtime::Saturating;

impl<T: Config> Pallet<T> {
	/// Checks, by reading all of the pallet's state, that:
	///
	/// - every group has a seat, and counts its seats and its dissenters exactly;
	/// - an open group has a positive weight, and nobody who has left has one;
	/// - the nicknames and the ranks are exactly those of the seats, and each folded nickname is the
	///   form of one in use;
	/// - what each payer has on hold is the sum of their deposits.
	pub fn do_try_state() -> DispatchResult {
		let mut deposits = Vec::new();
		for (id, group) in Groups::<T>::iter() {
			ensure!(id < NextGroup::<T>::get(), "a group's id is not taken yet");
			let seats = Vec::from_iter(Seats::<T>::iter_prefix_values(id));
			ensure!(!seats.is_empty() && length(&seats) == group.seats, "seats are miscounted");
			let dissenters = seats.iter().filter(|seat| seat.dissents()).count();
			ensure!(dissenters == group.dissenters as usize, "dissenters are miscounted");
			ensure!(
				seats.iter().all(|it| it.nickname.is_some() || it.weight <= 0),
				"a weight outlasted its member"
			);

			let mut ranks = BTreeMap::<_, u32>::new();
			seats
				.iter()
				.filter_map(|seat| rank(seat.weight))
				.for_each(|rank| ranks.entry(rank).or_default().saturating_inc());
			ensure!(group.closed || !ranks.is_empty(), "nobody governs an open group");
			ensure!(Ranks::<T>::iter_prefix(id).eq(ranks), "the ranks are not those of the seats");
			let mut names =
				Vec::from_iter(seats.iter().filter_map(|seat| seat.nickname.as_ref().map(key_of)));
			let mut stored = Vec::from_iter(Nicknames::<T>::iter_key_prefix(id));
			names.sort();
			stored.sort();
			ensure!(names == stored, "the nicknames are not those of the seats");
			deposits.extend(seats.into_iter().map(|seat| seat.deposit).chain([group.deposit]));
		}
		let owners = Seats::<T>::iter_keys()
			.map(|(id, _)| id)
			.chain(Ranks::<T>::iter_keys().map(|(id, _)| id));
		let mut owners = owners.chain(Nicknames::<T>::iter_keys().map(|(id, _)| id));
		ensure!(owners.all(Groups::<T>::contains_key), "a gone group left a key");
		let is_in_use = |(id, hash, key): (GroupId, FoldedHash, Nickname)| {
			Folded::index_of(&key) == Some(hash) && Nicknames::<T>::contains_key(id, key)
		};
		ensure!(FoldedNicknames::<T>::iter().all(is_in_use), "a folded nickname is astray");

		let (accounts, reason) =
			(frame_system::Account::<T>::iter_keys(), HoldReason::Deposit.into());
		let deposits = deposits.into_iter().map(|Deposit { payer, amount }| (payer, amount));
		ensure!(
			holds::match_deposits::<_, T::Currency>(&reason, accounts, deposits),
			"a hold is not its deposits"
		);
		Ok(())
	}
}
