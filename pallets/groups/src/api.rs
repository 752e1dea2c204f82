//! The runtime API with which a client reads groups from the chain.

use crate::*;
use codec::Codec;
use moot_traits::Page;

sp_api::decl_runtime_apis! {
	/// Reads groups. To get the next page, pass a page's `next` as `start`.
	pub trait GroupsApi<AccountId, Balance>
	where
		AccountId: Codec,
		Balance: Codec,
	{
		/// One group.
		fn group(group: GroupId) -> Option<Group<AccountId, Balance>>;

		/// One member's seat.
		fn member(group: GroupId, account: AccountId) -> Option<Seat<AccountId, Balance>>;

		/// A group's seats.
		fn members(group: GroupId, start: Option<AccountId>, limit: u32)
			-> Page<(AccountId, Seat<AccountId, Balance>), AccountId>;
	}
}

impl<T: Config> Pallet<T> {
	/// Answers [`GroupsApi::members`].
	pub fn members(
		group: GroupId,
		start: Option<T::AccountId>,
		limit: u32,
	) -> Page<(T::AccountId, SeatOf<T>), T::AccountId> {
		Page::of_prefix::<Seats<T>, _, _>(group, start, limit, |who| {
			Seats::<T>::get(group, &who).map(|seat| (who, seat))
		})
	}
}
