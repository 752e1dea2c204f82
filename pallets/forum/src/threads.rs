//! Opening, renaming, moving, archiving and deleting threads.

use crate::{text::Field, *};
use sp_runtime::Saturating;

impl<T: Config> Pallet<T> {
	pub(crate) fn now() -> Date<BlockNumberFor<T>> {
		Date { block: frame_system::Pallet::<T>::block_number(), time: T::Time::now() }
	}

	pub(crate) fn unmoderated_thread(id: ThreadId) -> Result<ThreadOf<T>, Error<T>> {
		let thread = Threads::<T>::get(id).ok_or(Error::ThreadNotFound)?;
		ensure!(!thread.moderated, Error::ThreadModerated);
		Ok(thread)
	}

	/// Neither the thread nor anything above it is archived or deleted.
	pub(crate) fn ensure_thread_open(
		thread: &ThreadOf<T>,
		category: &CategoryOf<T>,
	) -> DispatchResult {
		Self::ensure_open(category.effective_status())?;
		ensure!(!thread.archived, Error::<T>::ThreadArchived);
		Ok(())
	}

	/// Loads a thread in which `who` may speak now, with its category.
	pub(crate) fn thread_to_speak_in(
		id: ThreadId,
		who: &T::AccountId,
	) -> Result<(ThreadOf<T>, CategoryOf<T>), DispatchError> {
		let thread = Self::unmoderated_thread(id)?;
		let category = Self::category(thread.category)?;
		Self::ensure_member(category.community, who)?;
		Self::ensure_thread_open(&thread, &category)?;
		Ok((thread, category))
	}

	/// Loads a thread that `who` may moderate now, with its category.
	pub(crate) fn thread_to_moderate(
		id: ThreadId,
		who: &T::AccountId,
	) -> Result<(ThreadOf<T>, CategoryOf<T>), DispatchError> {
		let thread = Self::unmoderated_thread(id)?;
		let category = Self::category_to_moderate(thread.category, who)?;
		Ok((thread, category))
	}

	pub(crate) fn do_create_thread(
		author: T::AccountId,
		category_id: CategoryId,
		title: Vec<u8>,
		text: Vec<u8>,
		poll: Option<NewPoll<BlockNumberFor<T>>>,
	) -> DispatchResult {
		let category = Self::category(category_id)?;
		let community = category.community;
		Self::ensure_member(community, &author)?;
		Self::ensure_open(category.effective_status())?;
		let stored_title: Title = Field::Title.bounded::<T, _>(&title)?;
		Field::Text.check::<T>(&text)?;

		let id = NextThread::<T>::get();
		NextThread::<T>::put(id.checked_add(1).ok_or(Error::<T>::IdsExhausted)?);
		if let Some(poll) = &poll {
			Self::open_poll(id, poll)?;
		}
		let created = Self::now();
		let thread = Thread {
			category: category_id,
			community,
			custody: category.custody,
			author: author.clone(),
			created,
			archived: false,
			moderated: false,
			posts: 1,
			moderated_posts: 0,
			deposit: Self::take_deposit(community, &author, Self::thread_price(poll.as_ref()))?,
		};
		Self::store_post((id, 0), &category, &author, &text, true, None)?;
		Self::enter_category(id, category_id, category)?;
		Threads::<T>::insert(id, thread);
		Titles::<T>::insert(id, stored_title);
		Self::deposit_event(Event::ThreadCreated {
			community,
			category: category_id,
			thread: id,
			author,
			title,
			text,
			poll,
			time: created.time,
		});
		Ok(())
	}

	pub(crate) fn do_edit_thread_title(
		who: T::AccountId,
		id: ThreadId,
		title: Vec<u8>,
	) -> DispatchResult {
		let (thread, _) = Self::thread_to_speak_in(id, &who)?;
		ensure!(thread.author == who, Error::<T>::NotAuthor);
		let stored: Title = Field::Title.bounded::<T, _>(&title)?;
		Titles::<T>::insert(id, stored);
		Self::deposit_event(Event::ThreadTitleUpdated { thread: id, title, time: T::Time::now() });
		Ok(())
	}

	pub(crate) fn do_move_thread(
		moderator: T::AccountId,
		id: ThreadId,
		target_id: CategoryId,
	) -> DispatchResult {
		let (mut thread, source) = Self::thread_to_moderate(id, &moderator)?;
		ensure!(thread.category != target_id, Error::<T>::SameCategory);
		ensure!(
			Self::category(target_id)?.community == source.community,
			Error::<T>::WrongCommunity
		);
		let target = Self::category_to_moderate(target_id, &moderator)?;
		ensure!(target.custody == source.custody, Error::<T>::CustodyMismatch);

		Self::enter_category(id, target_id, target)?;
		Self::leave_category(id, thread.category, source);
		thread.category = target_id;
		Threads::<T>::insert(id, thread);
		Self::deposit_event(Event::ThreadMoved { thread: id, category: target_id, moderator });
		Ok(())
	}

	pub(crate) fn do_archive_thread(
		moderator: T::AccountId,
		id: ThreadId,
		archived: bool,
	) -> DispatchResult {
		let (thread, _) = Self::thread_to_moderate(id, &moderator)?;
		if thread.archived != archived {
			Threads::<T>::insert(id, Thread { archived, ..thread });
			Self::deposit_event(Event::ThreadArchived { thread: id, archived, moderator });
		}
		Ok(())
	}

	pub(crate) fn do_delete_thread(
		who: T::AccountId,
		id: ThreadId,
		hidden: bool,
	) -> DispatchResult {
		let thread = Self::unmoderated_thread(id)?;
		let category = Self::category(thread.category)?;
		ensure!(thread.author == who, Error::<T>::NotAuthor);
		ensure!(category.custody == Custody::Light, Error::<T>::RecordIsPermanent);
		if hidden {
			Self::ensure_thread_open(&thread, &category)?;
		}
		let community = category.community;
		let deposit = Self::remove_thread(id, thread, category);
		Self::refund(community, &who, deposit)?;
		Self::deposit_event(Event::ThreadDeleted { thread: id, hidden });
		Ok(())
	}

	/// Takes a `Light` thread and its post 0 out of state, and returns their deposits together.
	pub(crate) fn remove_thread(
		id: ThreadId,
		thread: ThreadOf<T>,
		category: CategoryOf<T>,
	) -> Deposit<BalanceOf<T>> {
		Self::leave_category(id, thread.category, category);
		Threads::<T>::remove(id);
		Titles::<T>::remove(id);
		let has_replies = thread.next_position() > 1;
		if has_replies {
			GoneSince::<T>::insert(id, frame_system::Pallet::<T>::block_number());
		}
		if Polls::<T>::take(id).is_some() || has_replies {
			Sweeps::<T>::insert(Ordered::new(id), ());
		}
		thread.deposit.plus(Posts::<T>::take(id, 0).map(|post| post.deposit).unwrap_or_default())
	}

	fn enter_category(
		thread: ThreadId,
		id: CategoryId,
		mut category: CategoryOf<T>,
	) -> DispatchResult {
		ensure!(category.stored_threads() < T::Limits::get().threads, Error::<T>::CategoryFull);
		category.threads.saturating_inc();
		Categories::<T>::insert(id, category);
		CategoryThreads::<T>::insert(id, Ordered::new(thread), ());
		Ok(())
	}

	fn leave_category(thread: ThreadId, id: CategoryId, mut category: CategoryOf<T>) {
		category.threads.saturating_dec();
		Categories::<T>::insert(id, category);
		CategoryThreads::<T>::remove(id, Ordered::new(thread));
		Self::unstick(id, thread);
	}
}
