//! Moderating threads and posts, and the marks that it leaves.

use crate::{text::Field, *};
use sp_runtime::Saturating;

/// The word of [`LightMarks`] for `position`, and its bit in that word.
fn light_mark(position: Position) -> (u32, u128) {
	(position.div_euclid(u128::BITS), 1u128.rotate_left(position))
}

impl<T: Config> Pallet<T> {
	pub(crate) fn is_post_moderated(
		thread: ThreadId,
		custody: Custody,
		position: Position,
	) -> bool {
		match custody {
			Custody::Record => RecordMarks::<T>::contains_key(thread, position),
			Custody::Light => {
				let (word, bit) = light_mark(position);
				LightMarks::<T>::get(thread, word) & bit != 0
			}
		}
	}

	pub(crate) fn ensure_unmoderated_post(
		id: ThreadId,
		thread: &ThreadOf<T>,
		custody: Custody,
		position: Position,
	) -> DispatchResult {
		ensure!(position < thread.next_position(), Error::<T>::PostNotFound);
		ensure!(!Self::is_post_moderated(id, custody, position), Error::<T>::PostModerated);
		Ok(())
	}

	pub(crate) fn do_moderate_thread(
		moderator: T::AccountId,
		id: ThreadId,
		rationale: Vec<u8>,
	) -> DispatchResult {
		let (mut thread, mut category) = Self::thread_to_moderate(id, &moderator)?;
		let mark = Self::mark(&moderator, &rationale)?;
		let (community, author, time) = (category.community, thread.author.clone(), mark.date.time);

		category.moderated_threads.saturating_inc();
		match category.custody {
			Custody::Light => {
				let deposit = Self::remove_thread(id, thread, category);
				Self::forfeit_authors_part(community, &author, deposit);
			}
			Custody::Record => {
				Self::mark_record_post(id, 0, mark);
				Self::unstick(thread.category, id);
				category.threads.saturating_dec();
				Categories::<T>::insert(thread.category, category);
				Self::forfeit(community, &author, core::mem::take(&mut thread.deposit));
				Self::count_moderated_post(id, Thread { moderated: true, ..thread });
			}
		}
		Self::deposit_event(Event::ThreadModerated { thread: id, moderator, rationale, time });
		Ok(())
	}

	pub(crate) fn do_moderate_post(
		moderator: T::AccountId,
		id: ThreadId,
		position: Position,
		rationale: Vec<u8>,
	) -> DispatchResult {
		let (thread, category) = Self::thread_to_moderate(id, &moderator)?;
		ensure!(position != 0, Error::<T>::OpeningPost);
		Self::ensure_unmoderated_post(id, &thread, category.custody, position)?;
		let mark = Self::mark(&moderator, &rationale)?;
		let time = mark.date.time;

		match category.custody {
			Custody::Record => Self::mark_record_post(id, position, mark),
			Custody::Light => {
				let (word, bit) = light_mark(position);
				LightMarks::<T>::mutate(id, word, |marks| *marks |= bit);
				if let Some(post) = Posts::<T>::take(id, position) {
					Self::forfeit_authors_part(post.community, &post.author, post.deposit);
				}
			}
		}
		Self::count_moderated_post(id, thread);
		Self::deposit_event(Event::PostModerated {
			thread: id,
			position,
			moderator,
			rationale,
			time,
		});
		Ok(())
	}

	/// Checks all that state can show of a gone thread's moderation, and returns the community.
	fn check_gone_moderation(
		moderator: &T::AccountId,
		category: CategoryId,
		thread: ThreadId,
		rationale: &[u8],
	) -> Result<CommunityId, DispatchError> {
		let community = Self::category_to_moderate(category, moderator)?.community;
		ensure!(thread < NextThread::<T>::get(), Error::<T>::ThreadNotFound);
		ensure!(!Threads::<T>::contains_key(thread), Error::<T>::ThreadNotGone);
		Field::Rationale.check::<T>(rationale)?;
		Ok(community)
	}

	pub(crate) fn do_moderate_gone_thread(
		moderator: T::AccountId,
		category: CategoryId,
		thread: ThreadId,
		rationale: Vec<u8>,
	) -> DispatchResult {
		let community = Self::check_gone_moderation(&moderator, category, thread, &rationale)?;
		Self::deposit_event(Event::GoneThreadModerated {
			community,
			category,
			thread,
			moderator,
			rationale,
			time: T::Time::now(),
		});
		Ok(())
	}

	pub(crate) fn do_moderate_gone_post(
		moderator: T::AccountId,
		category: CategoryId,
		thread: ThreadId,
		position: Position,
		rationale: Vec<u8>,
	) -> DispatchResult {
		let community = Self::check_gone_moderation(&moderator, category, thread, &rationale)?;
		ensure!(position != 0, Error::<T>::OpeningPost);
		Self::deposit_event(Event::GonePostModerated {
			community,
			category,
			thread,
			position,
			moderator,
			rationale,
			time: T::Time::now(),
		});
		Ok(())
	}

	fn mark(moderator: &T::AccountId, rationale: &[u8]) -> Result<MarkOf<T>, Error<T>> {
		let rationale = Field::Rationale.bounded::<T, _>(rationale)?;
		Ok(Mark { moderator: moderator.clone(), date: Self::now(), rationale })
	}

	/// The post stays, and the deposit that it forfeits pays for it and for the mark.
	fn mark_record_post(thread: ThreadId, position: Position, mark: MarkOf<T>) {
		RecordMarks::<T>::insert(thread, position, mark);
		Posts::<T>::mutate(thread, position, |post| {
			if let Some(post) = post {
				Self::forfeit(post.community, &post.author, core::mem::take(&mut post.deposit));
			}
		});
	}

	fn count_moderated_post(id: ThreadId, mut thread: ThreadOf<T>) {
		thread.posts.saturating_dec();
		thread.moderated_posts.saturating_inc();
		Threads::<T>::insert(id, thread);
	}
}
