//! # Forum
//!
//! Each community has a tree of categories. A category holds threads, and a thread holds posts in
//! order. The pallet takes its members from a [`Members`] registry and knows nothing else of them.
//!
//! ## Terms
//!
//! - **Member**: an account that the registry lets speak in the community.
//! - **Lead**: runs a community's forum: creates categories, assigns moderators, and moderates.
//! - **Moderator**: a member whom the lead assigned to a category or to one of its ancestors.
//! - **[`Assignment`]**: ends when the community recalls its moderator, or the lead who made it.
//! - **Position**: a post's place in its thread. Position 0 opens the thread.
//! - **[`Custody`]**: where a category keeps text: `Record` in state for good, `Light` in events.
//! - **Archived**: members change nothing there, and moderators still act.
//! - **Deleted**: nobody changes anything there, and readers do not show it.
//! - **Gone**: a `Light` thread that was deleted or moderated. Its posts wait for their authors.
//!
//! ## Design
//!
//! A category carries the status that it inherits, so a post reads its thread, its category, its
//! author's standing and the time, however deep it lies. The price is paid by
//! [`Pallet::update_category`], which visits the descendants.
//!
//! A post names its own community and deposit, so a thread goes at a constant cost. Poll votes and
//! moderation marks are swept afterwards, with the weight that blocks leave unused.
//!
//! An assignment records how often its lead and its moderator had been recalled, so a recall ends any
//! number of them by raising one counter. They leave the categories' lists in spare weight too.
//!
//! The limits in [`Config`] are policy and may be lowered at any time. What is stored is bounded by
//! the constants in [`bounds`].
//!
//! ## Limitations
//!
//! State cannot tell a deleted `Light` post from one that was never stored, so both count as posts.
//!
//! State does not know the category of a gone thread. A moderator names it, and readers check that:
//! see [`Pallet::moderate_gone_thread`].

#![cfg_attr(not(feature = "std"), no_std)]
#![cfg_attr(not(test), deny(clippy::arithmetic_side_effects, clippy::indexing_slicing))]
#![cfg_attr(not(test), deny(clippy::expect_used, clippy::panic, clippy::unwrap_used))]

extern crate alloc;

pub mod api;
mod assignments;
#[cfg(feature = "runtime-benchmarks")]
pub mod benchmarking;
mod categories;
mod cleanup;
mod deposits;
#[cfg(any(feature = "std", feature = "try-runtime"))]
mod invariants;
pub mod migrations;
mod moderation;
mod polls;
mod posts;
mod preflight;
mod roles;
mod text;
mod threads;
mod types;
pub mod weights;

#[cfg(test)]
mod tests;

pub use deposits::Quote;
pub use pallet::*;
pub use types::*;
pub use weights::WeightInfo;

use alloc::vec::Vec;
use frame_support::{
	pallet_prelude::*,
	traits::{
		OnUnbalanced, Time,
		fungible::{BalancedHold, Credit, MutateHold},
	},
};
use frame_system::pallet_prelude::*;
use moot_traits::{CommunityId, Members, Ordered, Pots, text::length};

#[allow(clippy::expect_used, reason = "the macro's own code has it")]
#[frame_support::pallet]
pub mod pallet {
	use super::*;

	const STORAGE_VERSION: StorageVersion = StorageVersion::new(2);

	#[pallet::pallet]
	#[pallet::storage_version(STORAGE_VERSION)]
	pub struct Pallet<T>(_);

	/// What the forum needs from its runtime.
	#[pallet::config]
	pub trait Config: frame_system::Config {
		/// The runtime's reasons for holds.
		type RuntimeHoldReason: From<HoldReason>;
		/// The token of deposits.
		type Currency: MutateHold<Self::AccountId, Reason = Self::RuntimeHoldReason>
			+ BalancedHold<Self::AccountId>;
		/// Takes the deposits of moderated items. It must not pay anyone who took part.
		type Treasury: OnUnbalanced<Credit<Self::AccountId, Self::Currency>>;
		/// The member registry.
		type Members: Members<Self::AccountId>;
		/// Pays deposits for members, or `()`.
		type Pots: Pots<Self::AccountId, BalanceOf<Self>>;
		/// Milliseconds since the Unix epoch.
		type Time: Time<Moment = u64>;
		/// May call [`Pallet::set_lead`].
		type LeadOrigin: EnsureOrigin<Self::RuntimeOrigin>;
		/// The price of each deposit.
		#[pallet::constant]
		type Prices: Get<Prices<BalanceOf<Self>>>;
		/// The limits on sizes and counts.
		#[pallet::constant]
		type Limits: Get<Limits>;
		/// Blocks after which any member may delete a post of a gone thread. They count from its last
		/// edit or from the thread's going, whichever is later.
		#[pallet::constant]
		type PostLifetime: Get<BlockNumberFor<Self>>;
		/// The weights of calls and hooks.
		type WeightInfo: WeightInfo;
	}

	/// Why the forum holds funds.
	#[pallet::composite_enum]
	pub enum HoldReason {
		/// The deposit for a category, thread or post.
		#[codec(index = 0)]
		Content,
	}

	/// Each community's lead.
	#[pallet::storage]
	pub type Leads<T: Config> = StorageMap<_, Twox64Concat, CommunityId, T::AccountId>;

	/// The id of the next category.
	#[pallet::storage]
	pub type NextCategory<T> = StorageValue<_, CategoryId, ValueQuery>;

	/// The categories.
	#[pallet::storage]
	pub type Categories<T: Config> = StorageMap<_, Twox64Concat, CategoryId, CategoryOf<T>>;

	/// Each category's title and description, kept apart so that posts do not read them.
	#[pallet::storage]
	pub type Headings<T> = StorageMap<_, Twox64Concat, CategoryId, Heading>;

	/// Each community's categories with their parents, oldest first.
	#[pallet::storage]
	pub type Trees<T> = StorageMap<_, Twox64Concat, CommunityId, Tree, ValueQuery>;

	/// The moderators assigned directly to each category. One whose assignment a recall has ended has
	/// no rights, and stays listed until [`Prunings`] reaches them.
	#[pallet::storage]
	pub type Moderators<T: Config> =
		StorageMap<_, Twox64Concat, CategoryId, ShortList<T::AccountId>, ValueQuery>;

	/// Who assigned each of a category's [`Moderators`]. Those of storage version 1 have no entry.
	#[pallet::storage]
	pub type Assignments<T: Config> = StorageDoubleMap<
		_,
		Twox64Concat,
		CategoryId,
		Blake2_128Concat,
		T::AccountId,
		Assignment<T::AccountId>,
	>;

	/// Each account that has been a lead, is a moderator, or has been recalled.
	#[pallet::storage]
	pub type RoleRecords<T: Config> = StorageDoubleMap<
		_,
		Twox64Concat,
		CommunityId,
		Blake2_128Concat,
		T::AccountId,
		RoleRecord,
		ValueQuery,
	>;

	/// The lead who sat at the upgrade from storage version 1, noted when the lead next changes. The
	/// assignments of that version count as theirs.
	#[pallet::storage]
	pub type LeadsAtUpgrade<T: Config> =
		StorageMap<_, Twox64Concat, CommunityId, Option<T::AccountId>>;

	/// The communities whose lists of moderators may have ended assignments, each with the first
	/// category that is still to be looked at.
	#[pallet::storage]
	pub type Prunings<T> = StorageMap<_, Twox64Concat, CommunityId, CategoryId>;

	/// The community whose turn in [`Prunings`] was last.
	#[pallet::storage]
	pub type LastPruned<T> = StorageValue<_, CommunityId>;

	/// The threads that each category shows first.
	#[pallet::storage]
	pub type Stickies<T> = StorageMap<_, Twox64Concat, CategoryId, ShortList<ThreadId>, ValueQuery>;

	/// The id of the next thread.
	#[pallet::storage]
	pub type NextThread<T> = StorageValue<_, ThreadId, ValueQuery>;

	/// The threads.
	#[pallet::storage]
	pub type Threads<T: Config> = StorageMap<_, Twox64Concat, ThreadId, ThreadOf<T>>;

	/// Each thread's title, kept apart so that replies do not rewrite it.
	#[pallet::storage]
	pub type Titles<T> = StorageMap<_, Twox64Concat, ThreadId, Title>;

	/// Each category's threads, in order of id.
	#[pallet::storage]
	pub type CategoryThreads<T> =
		StorageDoubleMap<_, Twox64Concat, CategoryId, Identity, Ordered, ()>;

	/// The stored posts.
	#[pallet::storage]
	pub type Posts<T: Config> =
		StorageDoubleMap<_, Twox64Concat, ThreadId, Twox64Concat, Position, PostOf<T>>;

	/// Every revision of every `Record` post.
	#[pallet::storage]
	pub type Revisions<T: Config> = StorageDoubleMap<
		_,
		Twox64Concat,
		(ThreadId, Position),
		Twox64Concat,
		RevisionNumber,
		RevisionOf<T>,
	>;

	/// Who moderated a `Record` post, when and why. The mark at position 0 is the thread's.
	#[pallet::storage]
	pub type RecordMarks<T: Config> =
		StorageDoubleMap<_, Twox64Concat, ThreadId, Twox64Concat, Position, MarkOf<T>>;

	/// Which posts of a `Light` thread are moderated: bit `b` of word `w` is position `128w + b`.
	#[pallet::storage]
	pub type LightMarks<T> =
		StorageDoubleMap<_, Twox64Concat, ThreadId, Twox64Concat, u32, u128, ValueQuery>;

	/// Each thread's poll, with its counts.
	#[pallet::storage]
	pub type Polls<T: Config> = StorageMap<_, Twox64Concat, ThreadId, Poll<BlockNumberFor<T>>>;

	/// The alternative that each voter chose.
	#[pallet::storage]
	pub type PollVotes<T: Config> =
		StorageDoubleMap<_, Twox64Concat, ThreadId, Blake2_128Concat, T::AccountId, u32>;

	/// The block in which each gone thread went. It is swept after the last of the thread's posts.
	#[pallet::storage]
	pub type GoneSince<T: Config> = StorageMap<_, Twox64Concat, ThreadId, BlockNumberFor<T>>;

	/// The block of the upgrade from storage version 1, which did not note when a thread went.
	#[pallet::storage]
	pub type UpgradedAt<T: Config> = StorageValue<_, BlockNumberFor<T>, ValueQuery>;

	/// Gone threads that may have left something to sweep, in order of id.
	#[pallet::storage]
	pub type Sweeps<T> = StorageMap<_, Identity, Ordered, ()>;

	/// The forum at genesis.
	#[pallet::genesis_config]
	#[derive(frame_support::DefaultNoBound)]
	pub struct GenesisConfig<T: Config> {
		/// The first leads. The registry's genesis must come first, and make them members.
		pub leads: Vec<(CommunityId, T::AccountId)>,
	}

	#[pallet::genesis_build]
	impl<T: Config> BuildGenesisConfig for GenesisConfig<T> {
		fn build(&self) {
			for (community, lead) in &self.leads {
				let appointed = Pallet::<T>::do_set_lead(*community, Some(lead.clone()));
				assert!(appointed.is_ok(), "the lead of community {community} is not its member");
			}
		}
	}

	/// Everything that happens in the forum. A `time` is in milliseconds since the Unix epoch.
	#[pallet::event]
	#[pallet::generate_deposit(pub(crate) fn deposit_event)]
	#[allow(missing_docs, reason = "fields are named as the calls' arguments are")]
	pub enum Event<T: Config> {
		/// A community's lead changed.
		LeadSet { community: CommunityId, old: Option<T::AccountId>, new: Option<T::AccountId> },
		/// A category was created.
		CategoryCreated {
			community: CommunityId,
			category: CategoryId,
			parent: Option<CategoryId>,
			author: T::AccountId,
			title: Vec<u8>,
			description: Vec<u8>,
			custody: Custody,
			time: u64,
		},
		/// A category got a new title or description.
		CategoryEdited {
			category: CategoryId,
			moderator: T::AccountId,
			title: Option<Vec<u8>>,
			description: Option<Vec<u8>>,
		},
		/// A category's status changed. Only what changed is set.
		CategoryUpdated {
			category: CategoryId,
			moderator: T::AccountId,
			archived: Option<bool>,
			deleted: Option<bool>,
		},
		/// An empty category was removed, with its moderators.
		CategoryRemoved { category: CategoryId, moderator: T::AccountId },
		/// A moderator was assigned or removed.
		ModeratorSet { category: CategoryId, member: T::AccountId, assigned: bool },
		/// A category's stickies are now these.
		StickiesSet { category: CategoryId, threads: Vec<ThreadId> },
		/// A thread was opened. `text` is its post 0.
		ThreadCreated {
			community: CommunityId,
			category: CategoryId,
			thread: ThreadId,
			author: T::AccountId,
			title: Vec<u8>,
			text: Vec<u8>,
			poll: Option<NewPoll<BlockNumberFor<T>>>,
			time: u64,
		},
		/// A thread got a new title.
		ThreadTitleUpdated { thread: ThreadId, title: Vec<u8>, time: u64 },
		/// A thread moved to `category`.
		ThreadMoved { thread: ThreadId, category: CategoryId, moderator: T::AccountId },
		/// A thread was archived or reopened.
		ThreadArchived { thread: ThreadId, archived: bool, moderator: T::AccountId },
		/// A thread and its post 0 were deleted by their author.
		ThreadDeleted { thread: ThreadId, hidden: bool },
		/// A thread and its post 0 were moderated.
		ThreadModerated { thread: ThreadId, moderator: T::AccountId, rationale: Vec<u8>, time: u64 },
		/// A post was added.
		PostAdded {
			thread: ThreadId,
			position: Position,
			author: T::AccountId,
			text: Vec<u8>,
			editable: bool,
			reply_to: Option<Position>,
			time: u64,
		},
		/// A post was edited. The first edit is revision 1.
		PostTextUpdated {
			thread: ThreadId,
			position: Position,
			revision: RevisionNumber,
			text: Vec<u8>,
			time: u64,
		},
		/// A member reacted to a post.
		PostReacted { thread: ThreadId, position: Position, member: T::AccountId, value: u32 },
		/// A post left state.
		PostDeleted { thread: ThreadId, position: Position, by: T::AccountId, hidden: bool },
		/// A post was moderated.
		PostModerated {
			thread: ThreadId,
			position: Position,
			moderator: T::AccountId,
			rationale: Vec<u8>,
			time: u64,
		},
		/// A member voted in a poll.
		PollVoted { thread: ThreadId, member: T::AccountId, alternative: u32 },
		/// A moderator of `category` moderated a gone thread. See [`Pallet::moderate_gone_thread`].
		GoneThreadModerated {
			community: CommunityId,
			category: CategoryId,
			thread: ThreadId,
			moderator: T::AccountId,
			rationale: Vec<u8>,
			time: u64,
		},
		/// A moderator of `category` moderated a post of a gone thread.
		GonePostModerated {
			community: CommunityId,
			category: CategoryId,
			thread: ThreadId,
			position: Position,
			moderator: T::AccountId,
			rationale: Vec<u8>,
			time: u64,
		},
	}

	#[pallet::error]
	pub enum Error<T> {
		/// There is no such community.
		CommunityNotFound,
		/// There is no such category.
		CategoryNotFound,
		/// There is no such thread.
		ThreadNotFound,
		/// The thread has no post at that position.
		PostNotFound,
		/// The post being replied to does not exist.
		ReplyTargetNotFound,
		/// The thread has no poll.
		PollNotFound,
		/// The poll has no such alternative.
		AlternativeNotFound,
		/// That category belongs to another community.
		WrongCommunity,
		/// The account is not a member of this community.
		NotMember,
		/// The member is banned from speaking in this community.
		Banned,
		/// Only the forum's lead may do this.
		NotLead,
		/// Only a moderator of this category may do this.
		NotModerator,
		/// Only the author may do this.
		NotAuthor,
		/// Text must be valid UTF-8.
		InvalidUtf8,
		/// The title is blank.
		TitleBlank,
		/// The title is too long.
		TitleTooLong,
		/// The description is blank.
		DescriptionBlank,
		/// The description is too long.
		DescriptionTooLong,
		/// The post's text is blank.
		TextBlank,
		/// The post's text is too long.
		TextTooLong,
		/// The rationale is blank.
		RationaleBlank,
		/// The rationale is too long.
		RationaleTooLong,
		/// One of the poll's alternatives is blank.
		AlternativeBlank,
		/// One of the poll's alternatives is too long.
		AlternativeTooLong,
		/// The balance is too low for the deposit.
		InsufficientBalance,
		/// Categories cannot be nested this deep.
		CategoryTooDeep,
		/// The parent has as many subcategories as it may.
		TooManySubcategories,
		/// The community has as many categories as it may.
		TooManyCategories,
		/// The category has as many moderators as it may.
		TooManyModerators,
		/// A category cannot have this many stickies.
		TooManyStickies,
		/// The category has as many threads as it may.
		CategoryFull,
		/// The thread has as many posts as it may.
		ThreadFull,
		/// The post has as many revisions as it may.
		TooManyRevisions,
		/// Too many posts were named for one call.
		BatchTooLarge,
		/// No post was named.
		BatchEmpty,
		/// The category, or one above it, is archived.
		CategoryArchived,
		/// The category, or one above it, is deleted.
		CategoryDeleted,
		/// The category still has threads or subcategories.
		CategoryNotEmpty,
		/// The thread is archived.
		ThreadArchived,
		/// The thread has been moderated.
		ThreadModerated,
		/// The post has been moderated.
		PostModerated,
		/// A thread is named twice among the stickies.
		DuplicateSticky,
		/// A sticky must be a thread of this category.
		ThreadNotInCategory,
		/// The thread is in that category already.
		SameCategory,
		/// A thread can only move between categories of the same custody.
		CustodyMismatch,
		/// What is on record cannot be deleted.
		RecordIsPermanent,
		/// The post was sent as not editable, or has been deleted.
		PostNotEditable,
		/// The post is not in state, so there is nothing to delete.
		PostNotStored,
		/// The opening post goes only with its thread.
		OpeningPost,
		/// Only its author may delete this post until its lifetime has passed.
		PostNotExpired,
		/// Only its author may hide a post.
		CannotHideOthersPost,
		/// A poll needs at least two alternatives.
		TooFewAlternatives,
		/// A poll cannot have this many alternatives.
		TooManyAlternatives,
		/// A poll's deadline must be a future block.
		DeadlineNotInFuture,
		/// The poll's deadline has passed.
		PollClosed,
		/// The member has voted in this poll already.
		AlreadyVoted,
		/// The forum has run out of ids.
		IdsExhausted,
		/// The thread is still in state, so it is moderated in the ordinary way.
		ThreadNotGone,
	}

	#[pallet::hooks]
	impl<T: Config> Hooks<BlockNumberFor<T>> for Pallet<T> {
		fn on_idle(_: BlockNumberFor<T>, spare: Weight) -> Weight {
			let pruned = Self::prune_moderators(spare);
			pruned.saturating_add(Self::sweep(spare.saturating_sub(pruned)))
		}

		fn integrity_test() {
			assert!(T::Limits::get().fit_bounds(), "a limit is zero or above its stored bound");
		}

		#[cfg(feature = "try-runtime")]
		fn try_state(_: BlockNumberFor<T>) -> Result<(), sp_runtime::TryRuntimeError> {
			Self::do_try_state()
		}
	}

	#[pallet::call(weight = <T as Config>::WeightInfo)]
	impl<T: Config> Pallet<T> {
		/// Makes a member the community's lead, or leaves it without one.
		///
		/// For [`Config::LeadOrigin`]. Emits [`Event::LeadSet`].
		#[pallet::call_index(0)]
		pub fn set_lead(
			origin: OriginFor<T>,
			community: CommunityId,
			lead: Option<T::AccountId>,
		) -> DispatchResult {
			T::LeadOrigin::ensure_origin(origin)?;
			Self::do_set_lead(community, lead)
		}

		/// Creates a category, under `parent` or at the top. Its custody never changes.
		///
		/// For the lead, against a deposit. Emits [`Event::CategoryCreated`].
		#[pallet::call_index(1)]
		pub fn create_category(
			origin: OriginFor<T>,
			community: CommunityId,
			parent: Option<CategoryId>,
			title: Vec<u8>,
			description: Vec<u8>,
			custody: Custody,
		) -> DispatchResult {
			let who = ensure_signed(origin)?;
			Self::do_create_category(who, community, parent, title, description, custody)
		}

		/// Replaces a category's title, its description or both.
		///
		/// For a moderator. Emits [`Event::CategoryEdited`].
		#[pallet::call_index(2)]
		pub fn edit_category(
			origin: OriginFor<T>,
			category: CategoryId,
			title: Option<Vec<u8>>,
			description: Option<Vec<u8>>,
		) -> DispatchResult {
			Self::do_edit_category(ensure_signed(origin)?, category, title, description)
		}

		/// Archives or deletes a category and all below it, or undoes that.
		///
		/// For a moderator; deleting or undeleting a top-level category is for the lead. Emits
		/// [`Event::CategoryUpdated`] if anything changed.
		#[pallet::call_index(3)]
		#[pallet::weight(T::WeightInfo::update_category(bounds::CATEGORIES))]
		pub fn update_category(
			origin: OriginFor<T>,
			category: CategoryId,
			archived: Option<bool>,
			deleted: Option<bool>,
		) -> DispatchResultWithPostInfo {
			let who = ensure_signed(origin)?;
			let descendants = Self::do_update_category(who, category, archived, deleted)?;
			Ok(Some(T::WeightInfo::update_category(descendants)).into())
		}

		/// Removes a category that has no threads and no subcategories, and returns its deposit.
		///
		/// For whoever may delete it. Emits [`Event::CategoryRemoved`].
		#[pallet::call_index(4)]
		pub fn remove_category(origin: OriginFor<T>, category: CategoryId) -> DispatchResult {
			Self::do_remove_category(ensure_signed(origin)?, category)
		}

		/// Assigns a member to moderate a category and all below it, or removes them.
		///
		/// For the lead. Emits [`Event::ModeratorSet`] if anything changed.
		#[pallet::call_index(5)]
		pub fn set_moderator(
			origin: OriginFor<T>,
			category: CategoryId,
			member: T::AccountId,
			assigned: bool,
		) -> DispatchResult {
			Self::do_set_moderator(ensure_signed(origin)?, category, member, assigned)
		}

		/// Replaces the list of threads that a category shows first.
		///
		/// For a moderator. Emits [`Event::StickiesSet`].
		#[pallet::call_index(6)]
		#[pallet::weight(T::WeightInfo::set_stickies(length(threads)))]
		pub fn set_stickies(
			origin: OriginFor<T>,
			category: CategoryId,
			threads: Vec<ThreadId>,
		) -> DispatchResult {
			Self::do_set_stickies(ensure_signed(origin)?, category, threads)
		}

		/// Opens a thread, with `text` as its editable post 0, and with a poll if one is given.
		///
		/// For a member, against a deposit. Emits [`Event::ThreadCreated`].
		#[pallet::call_index(7)]
		#[pallet::weight(T::WeightInfo::create_thread(
			length(text).saturating_add(poll.as_ref().map_or(0, NewPoll::weighed_bytes))
		))]
		pub fn create_thread(
			origin: OriginFor<T>,
			category: CategoryId,
			title: Vec<u8>,
			text: Vec<u8>,
			poll: Option<NewPoll<BlockNumberFor<T>>>,
		) -> DispatchResult {
			Self::do_create_thread(ensure_signed(origin)?, category, title, text, poll)
		}

		/// Replaces a thread's title.
		///
		/// For its author. Emits [`Event::ThreadTitleUpdated`].
		#[pallet::call_index(8)]
		pub fn edit_thread_title(
			origin: OriginFor<T>,
			thread: ThreadId,
			title: Vec<u8>,
		) -> DispatchResult {
			Self::do_edit_thread_title(ensure_signed(origin)?, thread, title)
		}

		/// Moves a thread to another category of the same community and custody.
		///
		/// For a moderator of both. Emits [`Event::ThreadMoved`].
		#[pallet::call_index(9)]
		pub fn move_thread(
			origin: OriginFor<T>,
			thread: ThreadId,
			category: CategoryId,
		) -> DispatchResult {
			Self::do_move_thread(ensure_signed(origin)?, thread, category)
		}

		/// Archives a thread, or reopens it.
		///
		/// For a moderator. Emits [`Event::ThreadArchived`] if anything changed.
		#[pallet::call_index(10)]
		pub fn archive_thread(
			origin: OriginFor<T>,
			thread: ThreadId,
			archived: bool,
		) -> DispatchResult {
			Self::do_archive_thread(ensure_signed(origin)?, thread, archived)
		}

		/// Deletes a `Light` thread with its post 0, and returns their deposits.
		///
		/// For its author, always. `hidden` tells readers to hide its title and post 0 too, and to keep
		/// the replies. That is refused where the thread is archived or its category deleted. Emits [`Event::ThreadDeleted`].
		#[pallet::call_index(11)]
		pub fn delete_thread(
			origin: OriginFor<T>,
			thread: ThreadId,
			hidden: bool,
		) -> DispatchResult {
			Self::do_delete_thread(ensure_signed(origin)?, thread, hidden)
		}

		/// Marks a `Record` thread or removes a `Light` one. Its deposit goes to the treasury, but what
		/// the pot paid for a `Light` one returns to the pot.
		///
		/// For a moderator. Emits [`Event::ThreadModerated`].
		#[pallet::call_index(12)]
		pub fn moderate_thread(
			origin: OriginFor<T>,
			thread: ThreadId,
			rationale: Vec<u8>,
		) -> DispatchResult {
			Self::do_moderate_thread(ensure_signed(origin)?, thread, rationale)
		}

		/// Adds a post, in reply to the one at `reply_to` if that is given.
		///
		/// For a member, against a deposit unless the post is `Light` and not editable. Emits
		/// [`Event::PostAdded`].
		#[pallet::call_index(13)]
		#[pallet::weight(T::WeightInfo::add_stored_post(length(text)))]
		pub fn add_post(
			origin: OriginFor<T>,
			thread: ThreadId,
			text: Vec<u8>,
			editable: bool,
			reply_to: Option<Position>,
		) -> DispatchResultWithPostInfo {
			let bytes = length(&text);
			let stored =
				Self::do_add_post(ensure_signed(origin)?, thread, text, editable, reply_to)?;
			Ok(Some(Self::post_weight(bytes, stored)).into())
		}

		/// Replaces the text of an editable post. `Record` keeps the old text, against a deposit.
		///
		/// For its author. Emits [`Event::PostTextUpdated`].
		#[pallet::call_index(14)]
		#[pallet::weight(T::WeightInfo::edit_post_text(length(text)))]
		pub fn edit_post_text(
			origin: OriginFor<T>,
			thread: ThreadId,
			position: Position,
			text: Vec<u8>,
		) -> DispatchResult {
			Self::do_edit_post_text(ensure_signed(origin)?, thread, position, text)
		}

		/// Reacts to a post. Nothing is stored, and readers decide what `value` means.
		///
		/// For a member. Emits [`Event::PostReacted`].
		#[pallet::call_index(15)]
		pub fn react(
			origin: OriginFor<T>,
			thread: ThreadId,
			position: Position,
			value: u32,
		) -> DispatchResult {
			Self::do_react(ensure_signed(origin)?, thread, position, value)
		}

		/// Deletes `Light` posts from state, all or none, and returns their deposits.
		///
		/// For their author, always; `hidden` is as for [`Pallet::delete_thread`]. Any member may
		/// delete a gone thread's post after [`Config::PostLifetime`], and keeps what its author
		/// paid. Emits [`Event::PostDeleted`] for each.
		#[pallet::call_index(16)]
		#[pallet::weight(T::WeightInfo::delete_posts(length(posts)))]
		pub fn delete_posts(
			origin: OriginFor<T>,
			posts: Vec<(ThreadId, Position)>,
			hidden: bool,
		) -> DispatchResult {
			Self::do_delete_posts(ensure_signed(origin)?, posts, hidden)
		}

		/// Marks a `Record` post or removes a `Light` one. Any deposit goes as a moderated thread's does.
		///
		/// For a moderator. Emits [`Event::PostModerated`].
		#[pallet::call_index(17)]
		pub fn moderate_post(
			origin: OriginFor<T>,
			thread: ThreadId,
			position: Position,
			rationale: Vec<u8>,
		) -> DispatchResult {
			Self::do_moderate_post(ensure_signed(origin)?, thread, position, rationale)
		}

		/// Votes for an alternative of a thread's poll, counted from 0.
		///
		/// For a member, once, before the deadline. Emits [`Event::PollVoted`].
		#[pallet::call_index(18)]
		pub fn vote_on_poll(
			origin: OriginFor<T>,
			thread: ThreadId,
			alternative: u32,
		) -> DispatchResult {
			Self::do_vote_on_poll(ensure_signed(origin)?, thread, alternative)
		}

		/// Tells readers that a gone thread is moderated. It changes no state, and moves no deposit.
		///
		/// For a moderator of `category`. State no longer knows where the thread was, so readers obey
		/// only if that was in `category` or below it, or in a category of the same community that has
		/// been removed. Emits [`Event::GoneThreadModerated`].
		#[pallet::call_index(19)]
		#[pallet::weight(T::WeightInfo::moderate_gone())]
		pub fn moderate_gone_thread(
			origin: OriginFor<T>,
			category: CategoryId,
			thread: ThreadId,
			rationale: Vec<u8>,
		) -> DispatchResult {
			Self::do_moderate_gone_thread(ensure_signed(origin)?, category, thread, rationale)
		}

		/// Tells readers that a post of a gone thread is moderated, as [`Pallet::moderate_gone_thread`]
		/// does for the whole.
		///
		/// For a moderator of `category`. Emits [`Event::GonePostModerated`].
		#[pallet::call_index(20)]
		#[pallet::weight(T::WeightInfo::moderate_gone())]
		pub fn moderate_gone_post(
			origin: OriginFor<T>,
			category: CategoryId,
			thread: ThreadId,
			position: Position,
			rationale: Vec<u8>,
		) -> DispatchResult {
			Self::do_moderate_gone_post(
				ensure_signed(origin)?,
				category,
				thread,
				position,
				rationale,
			)
		}
	}
}
