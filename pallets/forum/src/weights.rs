//! The weights of the forum's calls and hook.

use crate::bounds;
use core::marker::PhantomData;
use frame_support::weights::Weight;
use moot_traits::counted::{Costs, bytes, storage};

/// The weight of each call at its worst, and of one step of the sweep.
#[allow(missing_docs, reason = "each function is named for what it weighs")]
pub trait WeightInfo {
	fn set_lead() -> Weight;
	fn create_category() -> Weight;
	fn edit_category() -> Weight;
	fn update_category(descendants: u32) -> Weight;
	fn remove_category() -> Weight;
	fn set_moderator() -> Weight;
	fn set_stickies(threads: u32) -> Weight;
	fn create_thread(text_bytes: u32) -> Weight;
	fn edit_thread_title() -> Weight;
	fn move_thread() -> Weight;
	fn archive_thread() -> Weight;
	fn delete_thread() -> Weight;
	fn moderate_thread() -> Weight;
	fn add_unstored_post(text_bytes: u32) -> Weight;
	fn add_stored_post(text_bytes: u32) -> Weight;
	fn edit_post_text(text_bytes: u32) -> Weight;
	fn react() -> Weight;
	fn delete_posts(posts: u32) -> Weight;
	fn moderate_post() -> Weight;
	fn vote_on_poll() -> Weight;
	fn sweep_step() -> Weight;
}

/// Weights counted from storage reads and writes, at the database costs `Db`. They are not measured.
pub struct Counted<Db>(PhantomData<Db>);

/// Reads to authorize a moderator: the lead, their standing, and a list at each level.
const MODERATOR: u64 = 2 + bounds::DEPTH as u64;

impl<Db: Costs> Counted<Db> {
	fn by_moderator(reads: u64, writes: u64) -> Weight {
		storage::<Db>(reads.saturating_add(MODERATOR), writes)
	}

	/// A deposit from the pot, with its allowances, or else from the author.
	fn deposit() -> Weight {
		storage::<Db>(7, 4)
	}
}

impl<Db: Costs> WeightInfo for Counted<Db> {
	fn set_lead() -> Weight {
		storage::<Db>(3, 1)
	}

	fn create_category() -> Weight {
		storage::<Db>(7, 5).saturating_add(Self::deposit())
	}

	fn edit_category() -> Weight {
		Self::by_moderator(2, 1)
	}

	fn update_category(descendants: u32) -> Weight {
		let each = storage::<Db>(1, 1).saturating_mul(descendants.into());
		Self::by_moderator(2, 1).saturating_add(each)
	}

	fn remove_category() -> Weight {
		Self::by_moderator(5, 8)
	}

	fn set_moderator() -> Weight {
		storage::<Db>(5, 1)
	}

	fn set_stickies(threads: u32) -> Weight {
		Self::by_moderator(u64::from(threads.min(bounds::SHORT_LIST)).saturating_add(1), 1)
	}

	fn create_thread(text_bytes: u32) -> Weight {
		let deposits = Self::deposit().saturating_mul(2);
		storage::<Db>(4, 8).saturating_add(deposits).saturating_add(bytes(text_bytes))
	}

	fn edit_thread_title() -> Weight {
		storage::<Db>(4, 1)
	}

	fn move_thread() -> Weight {
		Self::by_moderator(MODERATOR.saturating_add(4), 6)
	}

	fn archive_thread() -> Weight {
		Self::by_moderator(2, 1)
	}

	fn delete_thread() -> Weight {
		storage::<Db>(9, 12)
	}

	fn moderate_thread() -> Weight {
		Self::by_moderator(12, 14)
	}

	fn add_unstored_post(text_bytes: u32) -> Weight {
		storage::<Db>(4, 1).saturating_add(bytes(text_bytes))
	}

	fn add_stored_post(text_bytes: u32) -> Weight {
		storage::<Db>(4, 3).saturating_add(Self::deposit()).saturating_add(bytes(text_bytes))
	}

	fn edit_post_text(text_bytes: u32) -> Weight {
		storage::<Db>(6, 2).saturating_add(Self::deposit()).saturating_add(bytes(text_bytes))
	}

	fn react() -> Weight {
		storage::<Db>(4, 0)
	}

	fn delete_posts(posts: u32) -> Weight {
		storage::<Db>(7, 4).saturating_mul(posts.max(1).into())
	}

	fn moderate_post() -> Weight {
		Self::by_moderator(11, 9)
	}

	fn vote_on_poll() -> Weight {
		storage::<Db>(5, 2)
	}

	fn sweep_step() -> Weight {
		storage::<Db>(2, 1)
	}
}
