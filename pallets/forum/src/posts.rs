//! Adding, editing and reacting to posts.

use crate::{text::Field, *};
use sp_runtime::{
	Saturating,
	traits::{BlakeTwo256, Hash},
};

/// Whether a post sent with `editable` goes into state.
pub(crate) fn is_stored(custody: Custody, editable: bool) -> bool {
	editable || custody == Custody::Record
}

fn hashed(text: &[u8]) -> Content {
	Content::Light { hash: BlakeTwo256::hash(text).0 }
}

impl<T: Config> Pallet<T> {
	pub(crate) fn post_weight(bytes: u32, stored: bool) -> Weight {
		if stored {
			T::WeightInfo::add_stored_post(bytes)
		} else {
			T::WeightInfo::add_unstored_post(bytes)
		}
	}

	/// Loads the thread and the category of a new post, which only its deposit can now keep out.
	pub(crate) fn check_post(
		author: &T::AccountId,
		id: ThreadId,
		text: &[u8],
		reply_to: Option<Position>,
	) -> Result<(ThreadOf<T>, CategoryOf<T>), DispatchError> {
		let (thread, category) = Self::thread_to_speak_in(id, author)?;
		Field::Text.check::<T>(text)?;
		let position = thread.next_position();
		ensure!(position < T::Limits::get().posts, Error::<T>::ThreadFull);
		ensure!(reply_to.is_none_or(|target| target < position), Error::<T>::ReplyTargetNotFound);
		Ok((thread, category))
	}

	/// Returns whether the post was stored.
	pub(crate) fn do_add_post(
		author: T::AccountId,
		id: ThreadId,
		text: Vec<u8>,
		editable: bool,
		reply_to: Option<Position>,
	) -> Result<bool, DispatchError> {
		let (mut thread, category) = Self::check_post(&author, id, &text, reply_to)?;
		let position = thread.next_position();
		let stored = is_stored(category.custody, editable);
		if stored {
			Self::store_post((id, position), &category, &author, &text, editable, reply_to)?;
		}
		thread.posts.saturating_inc();
		Threads::<T>::insert(id, thread);
		Self::deposit_event(Event::PostAdded {
			thread: id,
			position,
			author,
			text,
			editable,
			reply_to,
			time: T::Time::now(),
		});
		Ok(stored)
	}

	/// Stores a new post against its deposit.
	pub(crate) fn store_post(
		(thread, position): (ThreadId, Position),
		category: &CategoryOf<T>,
		author: &T::AccountId,
		text: &[u8],
		editable: bool,
		reply_to: Option<Position>,
	) -> DispatchResult {
		let price = Self::post_price(category.custody, text);
		let now = Self::now();
		let post = Post {
			community: category.community,
			author: author.clone(),
			content: match category.custody {
				Custody::Record => Content::Record { editable },
				Custody::Light => hashed(text),
			},
			reply_to,
			revision: 0,
			created: now,
			edited: now,
			deposit: Self::take_deposit(category.community, author, price)?,
		};
		if category.custody == Custody::Record {
			Self::store_revision((thread, position), &post, text)?;
		}
		Posts::<T>::insert(thread, position, post);
		Ok(())
	}

	/// Stores `text` as the post's current revision.
	fn store_revision(at: (ThreadId, Position), post: &PostOf<T>, text: &[u8]) -> DispatchResult {
		let text = text.to_vec().try_into().map_err(|_| Error::<T>::TextTooLong)?;
		let revision = Revision { author: post.author.clone(), date: post.edited, text };
		Revisions::<T>::insert(at, post.revision, revision);
		Ok(())
	}

	pub(crate) fn do_edit_post_text(
		who: T::AccountId,
		id: ThreadId,
		position: Position,
		text: Vec<u8>,
	) -> DispatchResult {
		let (thread, category) = Self::thread_to_speak_in(id, &who)?;
		Self::ensure_unmoderated_post(id, &thread, category.custody, position)?;
		let mut post = Posts::<T>::get(id, position).ok_or(Error::<T>::PostNotEditable)?;
		ensure!(post.author == who, Error::<T>::NotAuthor);
		Field::Text.check::<T>(&text)?;

		post.revision = post.revision.checked_add(1).ok_or(Error::<T>::TooManyRevisions)?;
		post.edited = Self::now();
		match post.content {
			Content::Light { .. } => post.content = hashed(&text),
			Content::Record { editable } => {
				ensure!(editable, Error::<T>::PostNotEditable);
				ensure!(post.revision < T::Limits::get().revisions, Error::<T>::TooManyRevisions);
				let price = Self::post_price(Custody::Record, &text);
				post.deposit = post.deposit.plus(Self::take_deposit(post.community, &who, price)?);
				Self::store_revision((id, position), &post, &text)?;
			}
		}
		Posts::<T>::insert(id, position, &post);
		Self::deposit_event(Event::PostTextUpdated {
			thread: id,
			position,
			revision: post.revision,
			text,
			time: post.edited.time,
		});
		Ok(())
	}

	pub(crate) fn do_react(
		member: T::AccountId,
		id: ThreadId,
		position: Position,
		value: u32,
	) -> DispatchResult {
		let (thread, category) = Self::thread_to_speak_in(id, &member)?;
		Self::ensure_unmoderated_post(id, &thread, category.custody, position)?;
		Self::deposit_event(Event::PostReacted { thread: id, position, member, value });
		Ok(())
	}
}
