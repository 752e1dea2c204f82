//! What the forum stores, and how a runtime configures it.

use crate::Config;
use alloc::vec::Vec;
use codec::{Decode, DecodeWithMemTracking, Encode};
use frame_support::{
	BoundedVec,
	traits::{ConstU32, fungible::Inspect},
};
use frame_system::pallet_prelude::BlockNumberFor;
use moot_traits::{CommunityId, text::length};
use scale_info::TypeInfo;

/// The bounds of stored types. Raising one is safe; lowering one needs a migration.
pub mod bounds {
	/// Levels of categories.
	pub const DEPTH: u32 = 8;
	/// Categories in a community.
	pub const CATEGORIES: u32 = 1_000;
	/// Moderators or stickies of a category, and alternatives of a poll.
	pub const SHORT_LIST: u32 = 64;
	/// Bytes of a title or a poll's alternative.
	pub const TITLE: u32 = 1_024;
	/// Bytes of a description or rationale.
	pub const PARAGRAPH: u32 = 4_096;
	/// Bytes of a post.
	pub const TEXT: u32 = 128 * 1_024;
}

/// Identifies a category. Ids are never reused.
pub type CategoryId = u64;
/// Identifies a thread. Ids are never reused.
pub type ThreadId = u64;
/// A post's place in its thread.
pub type Position = u32;
/// Counts a post's edits: the text as first sent is revision 0.
pub type RevisionNumber = u32;

/// A stored title.
pub type Title = BoundedVec<u8, ConstU32<{ bounds::TITLE }>>;
/// A stored description or rationale.
pub type Paragraph = BoundedVec<u8, ConstU32<{ bounds::PARAGRAPH }>>;
/// A post's stored text.
pub type Text = BoundedVec<u8, ConstU32<{ bounds::TEXT }>>;
/// A stored list of moderators, stickies or alternatives.
pub type ShortList<Item> = BoundedVec<Item, ConstU32<{ bounds::SHORT_LIST }>>;
/// A community's categories, each with its parent. A parent comes before its subcategories.
pub type Tree = BoundedVec<(CategoryId, Option<CategoryId>), ConstU32<{ bounds::CATEGORIES }>>;

type AccountOf<T> = <T as frame_system::Config>::AccountId;
/// A runtime's balance.
pub type BalanceOf<T> = <<T as Config>::Currency as Inspect<AccountOf<T>>>::Balance;
/// A runtime's [`Category`].
pub type CategoryOf<T> = Category<AccountOf<T>, BalanceOf<T>, BlockNumberFor<T>>;
/// A runtime's [`Thread`].
pub type ThreadOf<T> = Thread<AccountOf<T>, BalanceOf<T>, BlockNumberFor<T>>;
/// A runtime's [`Post`].
pub type PostOf<T> = Post<AccountOf<T>, BalanceOf<T>, BlockNumberFor<T>>;
/// A runtime's [`Revision`].
pub type RevisionOf<T> = Revision<AccountOf<T>, BlockNumberFor<T>>;
/// A runtime's [`Mark`].
pub type MarkOf<T> = Mark<AccountOf<T>, BlockNumberFor<T>>;

/// Limits on what may be added from now on.
#[frame_support::stored]
#[derive(Copy)]
pub struct Limits {
	/// Levels of categories, the top one included.
	pub depth: u32,
	/// Direct subcategories of a category.
	pub subcategories: u32,
	/// Categories in a community.
	pub categories: u32,
	/// Moderators assigned to a category.
	pub moderators: u32,
	/// Stickies of a category.
	pub stickies: u32,
	/// Threads in a category.
	pub threads: u32,
	/// Posts in a thread.
	pub posts: u32,
	/// Bytes of a title or a poll's alternative.
	pub title: u32,
	/// Bytes of a category's or a poll's description.
	pub description: u32,
	/// Bytes of a rationale.
	pub rationale: u32,
	/// Bytes of a post.
	pub text: u32,
	/// Revisions of a `Record` post, the first text included.
	pub revisions: u32,
	/// Alternatives of a poll.
	pub alternatives: u32,
	/// Posts named in one deletion.
	pub batch: u32,
}

impl Limits {
	pub(crate) fn fit_bounds(&self) -> bool {
		[
			(self.depth, bounds::DEPTH),
			(self.subcategories, bounds::CATEGORIES),
			(self.categories, bounds::CATEGORIES),
			(self.moderators, bounds::SHORT_LIST),
			(self.stickies, bounds::SHORT_LIST),
			(self.threads, u32::MAX),
			(self.posts, u32::MAX),
			(self.title, bounds::TITLE),
			(self.description, bounds::PARAGRAPH),
			(self.rationale, bounds::PARAGRAPH),
			(self.text, bounds::TEXT),
			(self.revisions, u32::MAX),
			(self.alternatives, bounds::SHORT_LIST),
			(self.batch, u32::MAX),
		]
		.into_iter()
		.all(|(limit, bound)| (1..=bound).contains(&limit))
	}
}

/// The price of each deposit. One below the existential deposit is raised to it.
#[frame_support::stored(no_skip_type_params)]
#[derive(Copy)]
pub struct Prices<Balance> {
	/// A category, with its heading, moderators and stickies.
	pub category: Balance,
	/// A thread with its title. Its post 0 and its poll come on top.
	pub thread: Balance,
	/// A stored `Light` post, or a `Record` revision before its bytes.
	pub post: Balance,
	/// A byte of a `Record` revision or of a poll.
	pub byte: Balance,
}

/// Where a category keeps its posts' text.
#[frame_support::stored]
#[derive(Copy)]
pub enum Custody {
	/// In state, with every revision, for good.
	Record,
	/// In events. State has at most the hash of the current text.
	Light,
}

/// When something happened.
#[frame_support::stored(no_skip_type_params)]
#[derive(Copy)]
pub struct Date<BlockNumber> {
	/// The block.
	pub block: BlockNumber,
	/// Milliseconds since the Unix epoch.
	pub time: u64,
}

/// What is held for an item, by payer. A `Record` post's revisions can have both.
#[frame_support::stored(no_skip_type_params)]
#[derive(Copy, Default)]
pub struct Deposit<Balance> {
	/// Held from the item's author.
	pub author: Balance,
	/// Held from the community's pot.
	pub pot: Balance,
}

/// Whether a category is archived or deleted.
#[frame_support::stored]
#[derive(Copy, Default)]
pub struct Status {
	/// Members change nothing.
	pub archived: bool,
	/// Nobody changes anything.
	pub deleted: bool,
}

/// A category.
#[frame_support::stored(no_skip_type_params)]
pub struct Category<AccountId, Balance, BlockNumber> {
	/// Its community.
	pub community: CommunityId,
	/// The categories above it, from the top down to its parent.
	pub ancestors: BoundedVec<CategoryId, ConstU32<{ bounds::DEPTH }>>,
	/// Where it keeps text.
	pub custody: Custody,
	/// What was set on the category itself.
	pub status: Status,
	/// What was set on any of its ancestors.
	pub inherited: Status,
	/// Its direct subcategories.
	pub subcategories: u32,
	/// Its unmoderated threads.
	pub threads: u32,
	/// The threads that were moderated in it. `Light` ones have left state, and still count.
	pub moderated_threads: u32,
	/// The lead who created it.
	pub author: AccountId,
	/// When they did.
	pub created: Date<BlockNumber>,
	/// Its deposit.
	pub deposit: Deposit<Balance>,
}

impl<AccountId, Balance, BlockNumber> Category<AccountId, Balance, BlockNumber> {
	/// The status that holds in the category, set there or above.
	pub fn effective_status(&self) -> Status {
		Status {
			archived: self.status.archived || self.inherited.archived,
			deleted: self.status.deleted || self.inherited.deleted,
		}
	}

	/// How many of its threads are in state.
	pub fn stored_threads(&self) -> u32 {
		match self.custody {
			Custody::Record => self.threads.saturating_add(self.moderated_threads),
			Custody::Light => self.threads,
		}
	}
}

/// A moderator's assignment to one category. It stands until either account is recalled again.
#[frame_support::stored(no_skip_type_params)]
pub struct Assignment<AccountId> {
	/// The lead who made it.
	pub lead: AccountId,
	/// The lead's [`RoleRecord::recalls`] at the time.
	pub lead_recalls: u32,
	/// The moderator's, likewise.
	pub moderator_recalls: u32,
}

/// What is known of an account over all its roles in one community's forum.
#[frame_support::stored]
#[derive(Default)]
pub struct RoleRecord {
	/// How many recalls against it have passed.
	pub recalls: u32,
	/// The listed assignments that it has made since the last of those, plus those that it was given.
	pub assignments: u32,
	/// Whether a term of it as lead has ended.
	pub was_lead: bool,
}

/// A category's words.
#[frame_support::stored]
pub struct Heading {
	/// Its title.
	pub title: Title,
	/// What it is for.
	pub description: Paragraph,
}

/// A thread.
#[frame_support::stored(no_skip_type_params)]
pub struct Thread<AccountId, Balance, BlockNumber> {
	/// Where it is now.
	pub category: CategoryId,
	/// The category's community, which no move changes. With it, pricing a reply takes one read.
	pub community: CommunityId,
	/// The category's custody, likewise.
	pub custody: Custody,
	/// Who opened it.
	pub author: AccountId,
	/// When they did.
	pub created: Date<BlockNumber>,
	/// Whether the thread itself is archived.
	pub archived: bool,
	/// Whether it is moderated. Only a `Record` thread stays in state after that.
	pub moderated: bool,
	/// Its unmoderated posts, in state or not.
	pub posts: u32,
	/// Its moderated posts.
	pub moderated_posts: u32,
	/// The deposit for the thread and its poll.
	pub deposit: Deposit<Balance>,
}

impl<AccountId, Balance, BlockNumber> Thread<AccountId, Balance, BlockNumber> {
	/// The position of the next post. Every lower one exists.
	pub fn next_position(&self) -> Position {
		self.posts.saturating_add(self.moderated_posts)
	}
}

/// What state has of a post's text.
#[frame_support::stored]
#[derive(Copy)]
pub enum Content {
	/// The text is in its revisions.
	Record {
		/// Whether its author may add revisions.
		editable: bool,
	},
	/// The text is in events.
	Light {
		/// The BLAKE2b-256 hash of the current text.
		hash: [u8; 32],
	},
}

/// A stored post.
#[frame_support::stored(no_skip_type_params)]
pub struct Post<AccountId, Balance, BlockNumber> {
	/// Its community, which a post must know once its thread is gone.
	pub community: CommunityId,
	/// Who wrote it.
	pub author: AccountId,
	/// Its text.
	pub content: Content,
	/// The post that it answers.
	pub reply_to: Option<Position>,
	/// The current revision.
	pub revision: RevisionNumber,
	/// The date of revision 0.
	pub created: Date<BlockNumber>,
	/// The date of the current revision.
	pub edited: Date<BlockNumber>,
	/// The deposit for all its revisions.
	pub deposit: Deposit<Balance>,
}

/// One text of a `Record` post.
#[frame_support::stored(no_skip_type_params)]
pub struct Revision<AccountId, BlockNumber> {
	/// Who wrote it.
	pub author: AccountId,
	/// When they did.
	pub date: Date<BlockNumber>,
	/// The text.
	pub text: Text,
}

/// The moderation of a `Record` post or thread.
#[frame_support::stored(no_skip_type_params)]
pub struct Mark<AccountId, BlockNumber> {
	/// Who moderated it.
	pub moderator: AccountId,
	/// When they did.
	pub date: Date<BlockNumber>,
	/// Why.
	pub rationale: Paragraph,
}

/// A poll as its author sends it.
#[derive(Clone, Debug, Decode, DecodeWithMemTracking, Encode, Eq, PartialEq, TypeInfo)]
pub struct NewPoll<BlockNumber> {
	/// The question.
	pub description: Vec<u8>,
	/// Two or more answers.
	pub alternatives: Vec<Vec<u8>>,
	/// The first block in which nobody can vote.
	pub deadline: BlockNumber,
}

impl<BlockNumber> NewPoll<BlockNumber> {
	/// The bytes of all its text.
	pub fn bytes(&self) -> u32 {
		let lengths = self.alternatives.iter().map(|text| length(text));
		lengths.fold(length(&self.description), u32::saturating_add)
	}

	/// The bytes that it is weighed as. Even an empty alternative has to be decoded and copied.
	pub(crate) fn weighed_bytes(&self) -> u32 {
		const PER_ALTERNATIVE: u32 = 64;
		length(&self.alternatives).saturating_mul(PER_ALTERNATIVE).saturating_add(self.bytes())
	}
}

/// A stored poll.
#[frame_support::stored(no_skip_type_params)]
pub struct Poll<BlockNumber> {
	/// The question.
	pub description: Paragraph,
	/// The answers, with their counts.
	pub alternatives: ShortList<Alternative>,
	/// The first block in which nobody can vote.
	pub deadline: BlockNumber,
}

/// One answer of a poll.
#[frame_support::stored]
pub struct Alternative {
	/// The answer.
	pub text: Title,
	/// How many members chose it.
	pub votes: u32,
}
