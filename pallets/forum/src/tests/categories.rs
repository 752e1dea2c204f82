use super::prelude::*;

#[test]
fn a_category_records_its_author_date_and_custody() {
	run(|| {
		let id = new_category(Some(new_category(None, Light)), Record);
		emitted(Event::CategoryCreated {
			community: 0,
			category: id,
			parent: Some(0),
			author: LEAD,
			title: "title".into(),
			description: "about".into(),
			custody: Record,
			time: 6_000,
		});
		let category = Categories::<Test>::get(id).unwrap();
		assert_eq!((category.author, category.custody), (LEAD, Record));
		assert_eq!(category.created, Date { block: 1, time: 6_000 });
		assert_eq!(category_counts(0), (1, 0, 0));
	});
}

#[test]
fn a_parent_is_an_open_category_of_the_same_community() {
	with_thread(Light, || {
		refused(LEAD, create_category(Some(9), Light), E::CategoryNotFound);
		refused(LEAD, create_category(Some(foreign_category()), Light), E::WrongCommunity);
		ok(LEAD, archive(0));
		refused(LEAD, create_category(Some(1), Light), E::CategoryArchived);
		ok(LEAD, delete(0));
		refused(LEAD, create_category(Some(1), Light), E::CategoryDeleted);
	});
}

#[test]
fn depth_subcategories_and_total_are_limited() {
	run(|| {
		let deepest = (0..6).fold(None, |parent, _| Some(new_category(parent, Light)));
		refused(LEAD, create_category(deepest, Light), E::CategoryTooDeep);
		(0..2).for_each(|_| _ = new_category(Some(0), Light));
		refused(LEAD, create_category(Some(0), Light), E::TooManySubcategories);
		(0..2).for_each(|_| _ = new_category(None, Light));
		refused(LEAD, create_category(None, Light), E::TooManyCategories);
		foreign_category();
	});
}

#[test]
fn a_rename_reaches_readers_in_state_and_in_the_event() {
	with_thread(Light, || {
		ok(MODERATOR, edit_category(1, Some("new"), None));
		let title = Some("new".into());
		emitted(Event::CategoryEdited {
			category: 1,
			moderator: MODERATOR,
			title,
			description: None,
		});
		ok(MODERATOR, edit_category(1, None, Some("more")));
		let view = Forum::categories(0, Some(1), 1).items.remove(0);
		assert_eq!((view.title, view.description), ("new".into(), "more".into()));

		ok(ANN, retitle(0, "renamed"));
		emitted(Event::ThreadTitleUpdated { thread: 0, title: "renamed".into(), time: 6_000 });
		assert_eq!(Forum::thread(0).unwrap().title, b"renamed");
	});
}

#[test]
fn setting_what_is_set_changes_nothing_and_the_event_says_what_changed() {
	with_thread(Light, || {
		idle(MODERATOR, update(1, Some(false), Some(false)));
		ok(MODERATOR, update(1, Some(true), Some(false)));
		emitted(Event::CategoryUpdated {
			category: 1,
			moderator: MODERATOR,
			archived: Some(true),
			deleted: None,
		});
		idle(MODERATOR, archive(1));
	});
}

#[test]
fn only_the_lead_deletes_undeletes_or_removes_a_top_level_category() {
	run(|| {
		ok(LEAD, assign(new_category(None, Light), MODERATOR, true));
		ok(MODERATOR, archive(0));
		refused(MODERATOR, delete(0), E::NotLead);
		refused(MODERATOR, remove(0), E::NotLead);
		ok(LEAD, delete(0));
		refused(MODERATOR, update(0, None, Some(false)), E::NotLead);
	});
}

#[test]
fn a_deleted_category_can_be_undeleted_but_not_unarchived() {
	with_thread(Light, || {
		ok(MODERATOR, update(1, Some(true), Some(true)));
		refused(MODERATOR, update(1, Some(false), None), E::CategoryDeleted);
		ok(MODERATOR, update(1, Some(false), Some(false)));
		ok(ANN, reply(0, false));
	});
}

#[test]
fn no_status_changes_under_an_archived_or_deleted_ancestor() {
	with_thread(Light, || {
		ok(LEAD, archive(0));
		refused(LEAD, delete(1), E::CategoryArchived);
		ok(LEAD, update(0, Some(false), Some(true)));
		refused(LEAD, archive(1), E::CategoryDeleted);
	});
}

#[test]
fn reopening_an_ancestor_leaves_a_descendant_its_own_status() {
	with_thread(Light, || {
		let below = new_thread(new_category(Some(1), Light));
		ok(LEAD, archive(1));
		ok(LEAD, archive(0));
		ok(LEAD, update(0, Some(false), None));
		refused(ANN, reply(below, false), E::CategoryArchived);
		ok(LEAD, update(1, Some(false), None));
		ok(ANN, reply(below, false));
	});
}

#[test]
fn in_an_archive_members_change_nothing_and_moderators_still_act() {
	for category in [0, 1] {
		with_thread(Light, || {
			ok(LEAD, archive(category));
			speech().into_iter().for_each(|call| refused(ANN, call, E::CategoryArchived));
			for call in [
				edit_category(1, Some("new"), None),
				stick(1, &[0]),
				moderate_post(0, 1),
				moderate_thread(0),
			] {
				ok(MODERATOR, call);
			}
		});
	}
}

#[test]
fn in_a_deleted_category_nobody_changes_anything() {
	for category in [0, 1] {
		with_thread(Light, || {
			let other = new_category(None, Light);
			let outside = new_thread(other);
			ok(LEAD, delete(category));
			speech().into_iter().for_each(|call| refused(ANN, call, E::CategoryDeleted));
			let calls = [
				edit_category(1, Some("new"), None),
				assign(1, ANN, true),
				stick(1, &[0]),
				move_to(0, other),
				move_to(outside, 1),
				archive_thread(0, true),
				moderate_post(0, 1),
				moderate_thread(0),
			];
			calls.into_iter().for_each(|call| refused(LEAD, call, E::CategoryDeleted));
		});
	}
}

#[test]
fn only_an_empty_category_is_removed_and_its_moderators_go_with_it() {
	with_thread(Light, || {
		ok(MODERATOR, stick(1, &[0]));
		refused(LEAD, remove(0), E::CategoryNotEmpty);
		refused(LEAD, remove(1), E::CategoryNotEmpty);
		ok(MODERATOR, moderate_thread(0));
		ok(MODERATOR, remove(1));
		emitted(Event::CategoryRemoved { category: 1, moderator: MODERATOR });
		assert!(!Moderators::<Test>::contains_key(1) && !Stickies::<Test>::contains_key(1));
		assert_eq!((category_counts(0), held(LEAD)), ((0, 0, 0), CATEGORY));
		assert_eq!(new_category(None, Light), 2, "an id was reused");
	});
}

#[test]
fn a_moderated_thread_on_record_keeps_its_category() {
	with_thread(Record, || {
		ok(LEAD, moderate_thread(0));
		refused(LEAD, remove(1), E::CategoryNotEmpty);
	});
}

#[test]
fn stickies_are_distinct_threads_of_the_category() {
	with_thread(Light, || {
		let (second, third) = (new_thread(1), new_thread(1));
		refused(MODERATOR, stick(1, &[0, 0]), E::DuplicateSticky);
		refused(MODERATOR, stick(1, &[9]), E::ThreadNotFound);
		refused(MODERATOR, stick(1, &[0, second, third]), E::TooManyStickies);
		ok(MODERATOR, stick(1, &[third, 0]));
		emitted(Event::StickiesSet { category: 1, threads: vec![third, 0] });
	});
}

#[test]
fn a_thread_that_moves_or_goes_is_unstuck() {
	let ways = [
		(Light, LEAD, move_to(0, 0)),
		(Light, ANN, delete_thread(0, false)),
		(Light, LEAD, moderate_thread(0)),
		(Record, LEAD, moderate_thread(0)),
	];
	for (custody, who, call) in ways {
		with_thread(custody, || {
			ok(LEAD, stick(1, &[0, new_thread(1)]));
			ok(who, call);
			System::assert_has_event(Event::StickiesSet { category: 1, threads: vec![1] }.into());
			assert_eq!(Stickies::<Test>::get(1).into_inner(), [1]);
		});
	}
}

#[test]
fn a_lowered_limit_binds_only_what_comes_after() {
	with_thread(Record, || {
		ok(LEAD, assign(1, ANN, true));
		Policy::mutate(|limits| {
			*limits = Limits { depth: 1, moderators: 1, title: 1, text: 1, ..*limits }
		});
		assert_eq!(Forum::thread(0).unwrap().title, b"title");
		assert_eq!(Forum::posts(0, None, 1).items[0].text, Some("first".into()));
		refused(ANN, reply(0, true), E::TextTooLong);
		ok(ANN, moderate_post(0, 1));
		ok(LEAD, assign(1, ANN, false));
	});
}
