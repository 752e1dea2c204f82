//! The weights of the forum's calls and hook.

mod measured;

pub use measured::Measured;

use frame_support::weights::Weight;

/// The weight of each call at its worst, and of each step of the work in spare weight.
///
/// A function with a body takes the weight of something that does more, until it is measured.
#[allow(missing_docs, reason = "each function is named for what it weighs")]
pub trait WeightInfo {
	fn set_lead() -> Weight;
	fn create_category() -> Weight;
	fn edit_category() -> Weight;
	fn update_category(descendants: u32) -> Weight;
	fn remove_category() -> Weight;
	fn set_moderator() -> Weight;
	fn set_stickies(threads: u32) -> Weight;
	/// The bytes are those of the text and of the poll.
	fn create_thread(bytes: u32) -> Weight;
	fn edit_thread_title() -> Weight;
	fn move_thread() -> Weight;
	fn archive_thread() -> Weight;
	fn delete_thread() -> Weight;
	fn moderate_thread() -> Weight;
	fn add_unstored_post(bytes: u32) -> Weight;
	fn add_stored_post(bytes: u32) -> Weight;
	fn edit_post_text(bytes: u32) -> Weight;
	fn react() -> Weight;
	fn delete_posts(posts: u32) -> Weight;
	fn moderate_post() -> Weight;
	fn vote_on_poll() -> Weight;
	fn sweep_step() -> Weight;
	/// Moderating a gone thread, or one of its posts.
	fn moderate_gone() -> Weight {
		Self::moderate_thread()
	}
	/// The checks of a post, without adding it.
	fn check_post(bytes: u32) -> Weight {
		Self::add_unstored_post(bytes)
	}
	/// Finding a community to prune, or looking at one of its categories or moderators.
	fn prune_step() -> Weight {
		Self::remove_category()
	}
}
