//! Deleting posts, and sweeping what gone threads leave behind.

use crate::*;
use alloc::collections::BTreeSet;
use sp_runtime::Saturating;

impl<T: Config> Pallet<T> {
	pub(crate) fn do_delete_posts(
		who: T::AccountId,
		posts: Vec<(ThreadId, Position)>,
		hidden: bool,
	) -> DispatchResult {
		ensure!(!posts.is_empty(), Error::<T>::BatchEmpty);
		ensure!(length(&posts) <= T::Limits::get().batch, Error::<T>::BatchTooLarge);
		BTreeSet::from_iter(posts)
			.into_iter()
			.try_for_each(|(thread, position)| Self::delete_post(&who, thread, position, hidden))
	}

	fn delete_post(
		who: &T::AccountId,
		id: ThreadId,
		position: Position,
		hidden: bool,
	) -> DispatchResult {
		let thread = Threads::<T>::get(id);
		let post = Posts::<T>::take(id, position).ok_or(match &thread {
			None => Error::<T>::ThreadNotFound,
			Some(thread) if position >= thread.next_position() => Error::PostNotFound,
			Some(_) => Error::PostNotStored,
		})?;
		ensure!(matches!(post.content, Content::Light { .. }), Error::<T>::RecordIsPermanent);

		if thread.is_none() {
			// This may be the last post for which the thread's `GoneSince` is kept.
			Sweeps::<T>::insert(Ordered::new(id), ());
		}
		if post.author == *who {
			if let Some(thread) = thread {
				ensure!(position != 0, Error::<T>::OpeningPost);
				if hidden {
					Self::ensure_thread_open(&thread, &Self::category(thread.category)?)?;
				}
			}
			Self::refund(post.community, who, post.deposit)?;
		} else {
			ensure!(thread.is_none(), Error::<T>::NotAuthor);
			Self::ensure_member(post.community, who)?;
			ensure!(!hidden, Error::<T>::CannotHideOthersPost);
			let gone = GoneSince::<T>::get(id).unwrap_or_else(UpgradedAt::<T>::get);
			let expiry = post.edited.block.max(gone).saturating_add(T::PostLifetime::get());
			ensure!(
				frame_system::Pallet::<T>::block_number() >= expiry,
				Error::<T>::PostNotExpired
			);
			Self::reward_cleaner(&post, who)?;
		}
		Self::deposit_event(Event::PostDeleted { thread: id, position, by: who.clone(), hidden });
		Ok(())
	}

	/// Clears what gone threads have left within `spare`, and returns the weight used.
	pub(crate) fn sweep(spare: Weight) -> Weight {
		moot_traits::sweep::<Sweeps<T>, _>(spare, T::WeightInfo::sweep_step(), Self::leftovers)
	}

	pub(crate) fn has_posts(thread: ThreadId) -> bool {
		Posts::<T>::iter_key_prefix(thread).next().is_some()
	}

	/// Each step removes one key of a gone thread.
	pub(crate) fn leftovers(thread: ThreadId) -> impl Iterator<Item = ()> {
		let votes = PollVotes::<T>::drain_prefix(thread).map(drop);
		let marks = LightMarks::<T>::drain_prefix(thread).map(drop);
		let date = core::iter::from_fn(move || {
			if Self::has_posts(thread) { None } else { GoneSince::<T>::take(thread).map(drop) }
		});
		votes.chain(marks).chain(date)
	}
}
