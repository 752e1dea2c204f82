//! The runtime API through which wallets page the forum's state.

use crate::*;
use codec::Codec;
use moot_traits::Page;

/// A category with all that belongs to it.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub struct CategoryView<AccountId, Balance, BlockNumber> {
	/// Its id.
	pub id: CategoryId,
	/// Its place, status and counters.
	pub category: Category<AccountId, Balance, BlockNumber>,
	/// Its title.
	pub title: Vec<u8>,
	/// Its description.
	pub description: Vec<u8>,
	/// The moderators assigned to it directly.
	pub moderators: Vec<AccountId>,
	/// The threads that it shows first.
	pub stickies: Vec<ThreadId>,
}

/// A thread with all that belongs to it but its posts.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub struct ThreadView<AccountId, Balance, BlockNumber> {
	/// Its id.
	pub id: ThreadId,
	/// Its place, status and counters.
	pub thread: Thread<AccountId, Balance, BlockNumber>,
	/// Its title.
	pub title: Vec<u8>,
	/// Its poll, with the counts.
	pub poll: Option<Poll<BlockNumber>>,
	/// Its moderation.
	pub mark: Option<Mark<AccountId, BlockNumber>>,
}

/// What state knows of one position in a thread.
#[derive(Clone, Debug, Decode, Encode, Eq, PartialEq, TypeInfo)]
pub struct PostView<AccountId, Balance, BlockNumber> {
	/// The position.
	pub position: Position,
	/// The post, if it is stored.
	pub post: Option<Post<AccountId, Balance, BlockNumber>>,
	/// The current text of a `Record` post.
	pub text: Option<Vec<u8>>,
	/// Whether the post is moderated.
	pub moderated: bool,
	/// The moderation of a `Record` post.
	pub mark: Option<Mark<AccountId, BlockNumber>>,
}

sp_api::decl_runtime_apis! {
	/// Pages through the forum's state. To get the next page, pass a page's `next` as `start`.
	/// An id that does not exist gives an empty page.
	pub trait ForumApi<AccountId, Balance, BlockNumber>
	where
		AccountId: Codec,
		Balance: Codec,
		BlockNumber: Codec,
	{
		/// A community's categories, oldest first.
		fn categories(community: CommunityId, start: Option<CategoryId>, limit: u32)
			-> Page<CategoryView<AccountId, Balance, BlockNumber>, CategoryId>;

		/// A category's threads, oldest first.
		fn threads(category: CategoryId, start: Option<ThreadId>, limit: u32)
			-> Page<ThreadView<AccountId, Balance, BlockNumber>, ThreadId>;

		/// One thread.
		fn thread(thread: ThreadId) -> Option<ThreadView<AccountId, Balance, BlockNumber>>;

		/// Every position of a thread, in order.
		fn posts(thread: ThreadId, start: Option<Position>, limit: u32)
			-> Page<PostView<AccountId, Balance, BlockNumber>, Position>;

		/// The revisions of a `Record` post with their numbers, oldest first.
		fn revisions(thread: ThreadId, position: Position, start: Option<RevisionNumber>, limit: u32)
			-> Page<(RevisionNumber, Revision<AccountId, BlockNumber>), RevisionNumber>;

		/// The voters in a thread's poll, each with their alternative.
		fn poll_votes(thread: ThreadId, start: Option<AccountId>, limit: u32)
			-> Page<(AccountId, u32), AccountId>;
	}
}

type AccountOf<T> = <T as frame_system::Config>::AccountId;
type CategoryViewOf<T> = CategoryView<AccountOf<T>, BalanceOf<T>, BlockNumberFor<T>>;
type ThreadViewOf<T> = ThreadView<AccountOf<T>, BalanceOf<T>, BlockNumberFor<T>>;
type PostViewOf<T> = PostView<AccountOf<T>, BalanceOf<T>, BlockNumberFor<T>>;

impl<T: Config> Pallet<T> {
	/// Answers [`ForumApi::categories`].
	pub fn categories(
		community: CommunityId,
		start: Option<CategoryId>,
		limit: u32,
	) -> Page<CategoryViewOf<T>, CategoryId> {
		let ids = Trees::<T>::get(community).into_iter().map(|(id, _)| id);
		Page::collect(ids.filter(|id| Some(*id) >= start), limit, |id| {
			let Heading { title, description } = Headings::<T>::get(id)?;
			Some(CategoryView {
				id,
				category: Categories::<T>::get(id)?,
				title: title.into(),
				description: description.into(),
				moderators: Self::standing_moderators(community, id),
				stickies: Stickies::<T>::get(id).into(),
			})
		})
	}

	/// Answers [`ForumApi::threads`].
	pub fn threads(
		category: CategoryId,
		start: Option<ThreadId>,
		limit: u32,
	) -> Page<ThreadViewOf<T>, ThreadId> {
		let keys = match start.and_then(|start| start.checked_sub(1)) {
			None => CategoryThreads::<T>::iter_key_prefix(category),
			Some(before) => {
				let before = CategoryThreads::<T>::hashed_key_for(category, Ordered::new(before));
				CategoryThreads::<T>::iter_key_prefix_from(category, before)
			}
		};
		Page::collect(keys.map(Ordered::get), limit, Self::thread)
	}

	/// Answers [`ForumApi::thread`].
	pub fn thread(id: ThreadId) -> Option<ThreadViewOf<T>> {
		Some(ThreadView {
			id,
			thread: Threads::<T>::get(id)?,
			title: Titles::<T>::get(id)?.into(),
			poll: Polls::<T>::get(id),
			mark: RecordMarks::<T>::get(id, 0),
		})
	}

	/// Answers [`ForumApi::posts`].
	pub fn posts(
		id: ThreadId,
		start: Option<Position>,
		limit: u32,
	) -> Page<PostViewOf<T>, Position> {
		let end = Threads::<T>::get(id).map_or(0, |thread| thread.next_position());
		Page::collect(start.unwrap_or(0)..end, limit, |position| {
			let post = Posts::<T>::get(id, position);
			let revision =
				post.as_ref().and_then(|post| Revisions::<T>::get((id, position), post.revision));
			let mark = RecordMarks::<T>::get(id, position);
			Some(PostView {
				position,
				post,
				text: revision.map(|revision| revision.text.into()),
				moderated: mark.is_some() || Self::is_post_moderated(id, Custody::Light, position),
				mark,
			})
		})
	}

	/// Answers [`ForumApi::revisions`].
	pub fn revisions(
		thread: ThreadId,
		position: Position,
		start: Option<RevisionNumber>,
		limit: u32,
	) -> Page<(RevisionNumber, RevisionOf<T>), RevisionNumber> {
		let end = match Posts::<T>::get(thread, position) {
			Some(Post { content: Content::Record { .. }, revision, .. }) => {
				revision.saturating_add(1)
			}
			_ => 0,
		};
		Page::collect(start.unwrap_or(0)..end, limit, |number| {
			Some((number, Revisions::<T>::get((thread, position), number)?))
		})
	}

	/// Answers [`ForumApi::poll_votes`].
	pub fn poll_votes(
		thread: ThreadId,
		start: Option<T::AccountId>,
		limit: u32,
	) -> Page<(T::AccountId, u32), T::AccountId> {
		Page::of_prefix::<PollVotes<T>, _, _>(thread, start, limit, |voter| {
			PollVotes::<T>::get(thread, &voter).map(|alternative| (voter, alternative))
		})
	}
}
