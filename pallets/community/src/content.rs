//! Bans on single messages, threads and posts.

use crate::*;
use sp_runtime::Saturating;

impl<T: Config> Pallet<T> {
	/// The first bans cost nothing, so that an enforcer needs neither tokens nor a pot to act.
	pub(crate) fn ban_content(
		community: CommunityId,
		content: Content,
		payers: &[&T::AccountId],
	) -> DispatchResult {
		if BannedContent::<T>::contains_key(community, content) {
			return Ok(());
		}
		let mut record = Communities::<T>::get(community).ok_or(Error::<T>::CommunityNotFound)?;
		let deposit = if record.free_content_bans < T::Limits::get().free_content_bans {
			record.free_content_bans.saturating_inc();
			Communities::<T>::insert(community, record);
			None
		} else {
			Some(Self::take_deposit(payers, T::Prices::get().content_ban)?)
		};
		BannedContent::<T>::insert(community, content, ContentBan { since: Self::now(), deposit });
		Self::deposit_event(Event::ContentBanned { community, content });
		Ok(())
	}

	pub(crate) fn unban_content(community: CommunityId, content: Content) -> DispatchResult {
		let ban =
			BannedContent::<T>::take(community, content).ok_or(Error::<T>::ContentNotBanned)?;
		match ban.deposit {
			Some(mut deposit) => Self::refund(&mut deposit)?,
			None => Self::change_community(community, |record| {
				record.free_content_bans.saturating_dec()
			}),
		}
		Self::deposit_event(Event::ContentUnbanned { community, content });
		Ok(())
	}
}

impl<T: Config> moot_traits::Bans<T::AccountId, BlockNumberFor<T>> for Pallet<T> {
	fn since(
		community: CommunityId,
		content: Content,
		author: &T::AccountId,
	) -> Option<BlockNumberFor<T>> {
		let thread = if let Content::Post(thread, _) = content {
			Some(Content::Thread(thread))
		} else {
			None
		};
		let bans = [content]
			.into_iter()
			.chain(thread)
			.filter_map(|it| BannedContent::<T>::get(community, it));
		bans.map(|ban| ban.since)
			.chain(Members::<T>::get(community, author).and_then(|it| it.banned))
			.min()
	}
}
