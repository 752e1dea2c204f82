//! Short ways to build and send calls.

use super::prelude::*;
use frame_support::{
	dispatch::GetDispatchInfo,
	traits::{Hooks, fungible::InspectHold},
	weights::{Weight, constants::ParityDbWeight},
};
use moot_testing::{Footprint, footprint};
use sp_runtime::{DispatchError, StateVersion, traits::Dispatchable};

pub type ForumCall = Call<Test>;

/// Runs a call's preflight, which must change nothing.
fn preflight(who: u64, call: &ForumCall) -> Result<(), DispatchError> {
	let (before, allowance) = (sp_io::storage::root(StateVersion::V1), Allowance::get());
	let foreseen = Forum::preflight(&who, call);
	assert_eq!(sp_io::storage::root(StateVersion::V1), before, "the preflight of {call:?} wrote");
	// The mock keeps this outside storage, where nothing undoes a change.
	Allowance::set(allowance);
	foreseen
}

/// Sends a call. A success must weigh at least what it touched, a failure must change nothing, and
/// the call's preflight must foresee which it is.
pub fn send(who: u64, call: ForumCall) -> Result<Footprint, DispatchError> {
	let foreseen = preflight(who, &call);
	let call = RuntimeCall::Forum(call);
	let info = call.get_dispatch_info();
	let before = sp_io::storage::root(StateVersion::V1);
	let (touched, result) = footprint(|| call.clone().dispatch(RuntimeOrigin::signed(who)));
	let actual = result.map(drop).map_err(|failure| failure.error);
	// Whoever asks for a preflight sees to the deposit.
	assert!(foreseen == actual || actual == Err(E::InsufficientBalance.into()), "{call:?}");
	let outcome = result.map_err(|failure| {
		assert_eq!(sp_io::storage::root(StateVersion::V1), before, "{call:?} failed and wrote");
		failure.error
	})?;
	let least = ParityDbWeight::get().reads_writes(touched.reads, touched.writes);
	assert!(outcome.calc_actual_weight(&info).all_gte(least), "{call:?} touched {touched:?}");
	Ok(touched)
}

#[track_caller]
pub fn ok(who: u64, call: ForumCall) -> Footprint {
	send(who, call).unwrap()
}

#[track_caller]
pub fn refused(who: u64, call: ForumCall, error: E) {
	assert_eq!(send(who, call), Err(error.into()));
}

/// Succeeds, and changes nothing.
#[track_caller]
pub fn idle(who: u64, call: ForumCall) {
	let events = System::event_count();
	assert_eq!(ok(who, call).writes, 0);
	assert_eq!(System::event_count(), events);
}

#[track_caller]
pub fn emitted(event: Event<Test>) {
	System::assert_last_event(event.into());
}

pub fn held(who: u64) -> u64 {
	Balances::total_balance_on_hold(&who)
}

pub fn free(who: u64) -> u64 {
	Balances::free_balance(who)
}

pub fn sweep() -> Weight {
	Forum::on_idle(0, Weight::MAX)
}

pub fn create_category(parent: Option<u64>, custody: Custody) -> ForumCall {
	let (title, description) = ("title".into(), "about".into());
	Call::create_category { community: 0, parent, title, description, custody }
}

pub fn edit_category(category: u64, title: Option<&str>, description: Option<&str>) -> ForumCall {
	Call::edit_category {
		category,
		title: title.map(Into::into),
		description: description.map(Into::into),
	}
}

pub fn update(category: u64, archived: Option<bool>, deleted: Option<bool>) -> ForumCall {
	Call::update_category { category, archived, deleted }
}

pub fn archive(category: u64) -> ForumCall {
	update(category, Some(true), None)
}

pub fn delete(category: u64) -> ForumCall {
	update(category, None, Some(true))
}

pub fn remove(category: u64) -> ForumCall {
	Call::remove_category { category }
}

pub fn assign(category: u64, member: u64, assigned: bool) -> ForumCall {
	Call::set_moderator { category, member, assigned }
}

pub fn stick(category: u64, threads: &[u64]) -> ForumCall {
	Call::set_stickies { category, threads: threads.into() }
}

pub fn create_thread(category: u64, poll: Option<NewPoll<u64>>) -> ForumCall {
	Call::create_thread { category, title: "title".into(), text: "first".into(), poll }
}

/// A poll with 6 bytes of text and two alternatives.
pub fn poll(deadline: u64) -> NewPoll<u64> {
	NewPoll { description: "?".into(), alternatives: vec!["yes".into(), "no".into()], deadline }
}

pub fn retitle(thread: u64, title: &str) -> ForumCall {
	Call::edit_thread_title { thread, title: title.into() }
}

pub fn move_to(thread: u64, category: u64) -> ForumCall {
	Call::move_thread { thread, category }
}

pub fn archive_thread(thread: u64, archived: bool) -> ForumCall {
	Call::archive_thread { thread, archived }
}

pub fn delete_thread(thread: u64, hidden: bool) -> ForumCall {
	Call::delete_thread { thread, hidden }
}

pub fn moderate_thread(thread: u64) -> ForumCall {
	Call::moderate_thread { thread, rationale: "spam".into() }
}

/// A post with 5 bytes of text.
pub fn reply(thread: u64, editable: bool) -> ForumCall {
	Call::add_post { thread, text: "reply".into(), editable, reply_to: None }
}

pub fn edit(thread: u64, position: u32, text: &str) -> ForumCall {
	Call::edit_post_text { thread, position, text: text.into() }
}

pub fn react(thread: u64, position: u32) -> ForumCall {
	Call::react { thread, position, value: 7 }
}

pub fn delete_posts(posts: &[(u64, u32)], hidden: bool) -> ForumCall {
	Call::delete_posts { posts: posts.into(), hidden }
}

pub fn moderate_post(thread: u64, position: u32) -> ForumCall {
	Call::moderate_post { thread, position, rationale: "spam".into() }
}

pub fn moderate_gone_thread(category: u64, thread: u64) -> ForumCall {
	Call::moderate_gone_thread { category, thread, rationale: "spam".into() }
}

pub fn moderate_gone_post(category: u64, thread: u64, position: u32) -> ForumCall {
	Call::moderate_gone_post { category, thread, position, rationale: "spam".into() }
}

pub fn vote(thread: u64, alternative: u32) -> ForumCall {
	Call::vote_on_poll { thread, alternative }
}

pub fn new_category(parent: Option<u64>, custody: Custody) -> u64 {
	ok(LEAD, create_category(parent, custody));
	NextCategory::<Test>::get() - 1
}

pub fn foreign_category() -> u64 {
	let (title, description) = ("title".into(), "about".into());
	ok(
		LEAD,
		Call::create_category { community: 1, parent: None, title, description, custody: Light },
	);
	NextCategory::<Test>::get() - 1
}

/// A thread by `ANN`.
pub fn new_thread(category: u64) -> u64 {
	ok(ANN, create_thread(category, None));
	NextThread::<Test>::get() - 1
}

/// Runs `test` with category 0, its subcategory 1 under `MODERATOR`, and in that thread 0 by `ANN`,
/// which has a poll until block 10 and post 1 by `BEN`.
pub fn with_thread(custody: Custody, test: impl FnOnce()) {
	run(|| {
		new_category(Some(new_category(None, custody)), custody);
		ok(LEAD, assign(1, MODERATOR, true));
		ok(ANN, create_thread(1, Some(poll(10))));
		ok(BEN, reply(0, true));
		test();
	});
}

/// Every call with which the author of thread 0 in category 1 speaks.
pub fn speech() -> [ForumCall; 6] {
	[
		reply(0, false),
		edit(0, 0, "new"),
		react(0, 0),
		vote(0, 0),
		retitle(0, "new"),
		create_thread(1, None),
	]
}

/// Category `id`'s subcategories, threads and moderated threads.
pub fn category_counts(id: u64) -> (u32, u32, u32) {
	let category = Categories::<Test>::get(id).unwrap();
	(category.subcategories, category.threads, category.moderated_threads)
}

/// Thread `id`'s posts and moderated posts.
pub fn post_counts(id: u64) -> (u32, u32) {
	let thread = Threads::<Test>::get(id).unwrap();
	(thread.posts, thread.moderated_posts)
}
