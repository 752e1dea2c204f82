use super::prelude::*;
use moot_protocol::views::Cause;

/// Thread 0 has a reply, and its author deleted it in category 2.
///
/// Category 2 is under 1, which is under 0. Category 3 is under 2, 4 is beside 2, and 5 is another community's.
fn with_gone_thread(hidden: bool) -> World {
	let mut world = World::new();
	let params = json!({"delayPeriod": DELAY});
	world.block([
		Founded { community: 1, name: "other".into(), params, members: Vec::new() }.into(),
		category(0, 1, Some(0)),
		category(0, 2, Some(1)),
		category(0, 3, Some(2)),
		category(0, 4, Some(1)),
		category(1, 5, None),
		thread(0, 0, "zqzq"),
		post(0, 1, 1, "xvxv"),
		ThreadMoved { thread: 0, category: 2, moderator: account(4) }.into(),
		ThreadDeleted { thread: 0, hidden }.into(),
	]);
	world
}

/// The rationales of the moderation log, newest first.
fn rationales(world: &World) -> Vec<String> {
	let log = world.read(|at| at.actions(0, &all())).items;
	log.into_iter().filter_map(|action| action.detail).collect()
}

#[test]
fn hiding_a_thread_takes_its_title_poll_and_opening_post_and_leaves_the_replies() {
	let mut world = with_gone_thread(true);
	world.settle(Patience::AtOnce);
	let listed = world.read(|at| at.threads(0, Some(2), &all())).items;
	let [found] = &listed[..] else { panic!("{listed:?}") };
	assert_eq!(found.withheld.as_ref().map(|it| it.cause), Some(Cause::Hidden));
	assert!(found.title.is_none() && found.poll.is_none() && found.closed);
	assert_eq!((found.posts, found.last_position), (1, 1));
	let posts = world.read(|at| at.posts(0, 0, &all())).unwrap().items;
	assert_eq!(Vec::from_iter(posts.iter().map(|it| it.text.as_deref())), [None, Some("xvxv")]);
	assert_eq!(["zqzq", "titlezqzq", "xvxv"].map(|word| world.search(word).len()), [0, 0, 1]);
	assert!(!world.files().contains("zqzq"));

	world.block([PostDeleted { thread: 0, position: 1, hidden: true }.into()]);
	assert!(world.read(|at| at.threads(0, None, &all())).items.is_empty());
	let placeholder = world.read(|at| at.thread(0, 0)).unwrap();
	assert_eq!((placeholder.posts, placeholder.active), (0, placeholder.created));
}

#[test]
fn only_the_last_category_and_its_ancestors_reach_a_gone_thread() {
	for named in [0, 1, 2, 3, 4, 5, 6, u64::MAX] {
		for (position, hidden) in [(None, false), (None, true), (Some(1), false), (Some(1), true)] {
			let mut world = with_gone_thread(hidden);
			world.block([moderate_gone(named, 0, position, "spam")]);
			world.settle(Patience::AtOnce);
			let is_obeyed = named <= 2;
			assert_eq!(rationales(&world).len(), usize::from(is_obeyed), "category {named}");
			assert_eq!(world.search("xvxv").is_empty(), is_obeyed);
			assert_eq!(world.files().contains("xvxv"), !is_obeyed);
		}
	}
}

#[test]
fn any_category_of_the_community_reaches_a_gone_thread_whose_category_was_removed() {
	let mut world = with_gone_thread(false);
	let moderator = account(4);
	world.block([
		CategoryUpdated { category: 2, moderator, archived: None, deleted: Some(true) }.into(),
		moderate_gone(4, 0, None, "only deleted"),
		CategoryRemoved { category: 3, moderator }.into(),
		CategoryRemoved { category: 2, moderator }.into(),
		moderate_gone(5, 0, None, "another community"),
		moderate_gone(4, 0, None, "removed"),
	]);
	assert_eq!(rationales(&world), ["removed", "deleted"]);
}

#[test]
fn moderation_of_what_is_unknown_in_state_or_moderated_already_is_ignored() {
	let mut world = with_gone_thread(false);
	world.block([
		thread(1, 0, "alive"),
		moderate_gone(0, 1, None, "in state"),
		moderate_gone(0, 2, None, "unknown thread"),
		moderate_gone(0, u64::MAX, Some(1), "unknown thread"),
		moderate_gone(0, 0, Some(0), "opening post"),
		moderate_gone(0, 0, Some(u32::MAX), "unknown post"),
		moderate_gone(0, 0, Some(1), "post"),
		moderate_gone(0, 0, Some(1), "post again"),
		// The chain still has the post, so its author can hide it.
		PostDeleted { thread: 0, position: 1, hidden: true }.into(),
	]);
	let placeholder = world.read(|at| at.post(0, 0, 1)).unwrap().withheld.unwrap();
	assert_eq!(placeholder.cause, Cause::Moderated);
	assert_eq!(placeholder.rationale.as_deref(), Some("post"));
	world.block([moderate_gone(0, 0, None, "thread"), moderate_gone(0, 0, None, "thread again")]);
	assert_eq!(rationales(&world), ["thread", "post"]);
	assert!(world.read(|at| at.posts(0, 0, &all())).unwrap().items.is_empty());
}
