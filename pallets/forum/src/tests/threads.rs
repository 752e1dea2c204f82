use super::prelude::*;

#[test]
fn a_thread_opens_with_an_editable_post_0() {
	run(|| {
		new_thread(new_category(None, Light));
		emitted(Event::ThreadCreated {
			community: 0,
			category: 0,
			thread: 0,
			author: ANN,
			title: "title".into(),
			text: "first".into(),
			poll: None,
			time: 6_000,
		});
		let thread = Threads::<Test>::get(0).unwrap();
		assert_eq!((thread.author, thread.created), (ANN, Date { block: 1, time: 6_000 }));
		assert_eq!((category_counts(0), post_counts(0)), ((0, 1, 0), (1, 0)));
		ok(ANN, edit(0, 0, "second"));
	});
}

#[test]
fn an_id_that_does_not_exist_is_named() {
	with_thread(Light, || {
		let categories = [
			create_thread(9, None),
			edit_category(9, None, None),
			archive(9),
			remove(9),
			move_to(0, 9),
		];
		categories.into_iter().for_each(|call| refused(LEAD, call, E::CategoryNotFound));
		let threads = [
			reply(9, true),
			retitle(9, "new"),
			vote(9, 0),
			delete_thread(9, false),
			delete_posts(&[(9, 1)], false),
		];
		threads.into_iter().for_each(|call| refused(LEAD, call, E::ThreadNotFound));
		let posts =
			[edit(0, 2, "new"), react(0, 2), moderate_post(0, 2), delete_posts(&[(0, 2)], false)];
		posts.into_iter().for_each(|call| refused(LEAD, call, E::PostNotFound));
	});
}

#[test]
fn only_the_author_retitles_or_deletes() {
	with_thread(Light, || {
		refused(LEAD, retitle(0, "new"), E::NotAuthor);
		refused(LEAD, delete_thread(0, false), E::NotAuthor);
	});
}

#[test]
fn a_full_category_takes_no_thread_by_creation_or_by_moving() {
	with_thread(Light, || {
		(0..4).for_each(|_| _ = new_thread(0));
		refused(ANN, create_thread(0, None), E::CategoryFull);
		refused(LEAD, move_to(0, 0), E::CategoryFull);
		ok(LEAD, moderate_thread(1));
		ok(LEAD, move_to(0, 0));
	});
}

#[test]
fn a_thread_moves_within_its_community_and_custody_by_a_moderator_of_both() {
	with_thread(Light, || {
		refused(LEAD, move_to(0, 1), E::SameCategory);
		refused(LEAD, move_to(0, foreign_category()), E::WrongCommunity);
		refused(LEAD, move_to(0, new_category(Some(1), Record)), E::CustodyMismatch);
		refused(MODERATOR, move_to(0, 0), E::NotModerator);
		let category = new_category(Some(1), Light);
		ok(MODERATOR, move_to(0, category));
		emitted(Event::ThreadMoved { thread: 0, category, moderator: MODERATOR });
	});
}

#[test]
fn counters_stay_exact_when_a_thread_moves_there_and_back() {
	with_thread(Light, || {
		for _ in 0..2 {
			ok(LEAD, move_to(0, 0));
			assert_eq!((category_counts(0), category_counts(1)), ((1, 1, 0), (0, 0, 0)));
			ok(LEAD, move_to(0, 1));
			assert_eq!((category_counts(0), category_counts(1)), ((1, 0, 0), (0, 1, 0)));
		}
		ok(ANN, delete_thread(0, false));
		assert_eq!(category_counts(1), (0, 0, 0));
	});
}

#[test]
fn in_an_archived_thread_members_change_nothing_and_moderators_still_act() {
	with_thread(Light, || {
		ok(MODERATOR, archive_thread(0, true));
		emitted(Event::ThreadArchived { thread: 0, archived: true, moderator: MODERATOR });
		idle(MODERATOR, archive_thread(0, true));
		speech().into_iter().take(5).for_each(|call| refused(ANN, call, E::ThreadArchived));
		ok(MODERATOR, moderate_post(0, 1));
		ok(MODERATOR, archive_thread(0, false));
		ok(ANN, reply(0, false));
	});
}

#[test]
fn a_reply_does_not_make_a_thread_unremovable() {
	with_thread(Light, || {
		ok(ANN, delete_thread(0, true));
		emitted(Event::ThreadDeleted { thread: 0, hidden: true });
		assert_eq!((held(ANN), free(ANN), held(BEN)), (0, FUNDS, POST));
		ok(LEAD, remove(1));
		assert_eq!(new_thread(0), 1, "an id was reused");
	});
}

#[test]
fn nothing_on_record_is_deleted() {
	with_thread(Record, || {
		refused(ANN, delete_thread(0, false), E::RecordIsPermanent);
		refused(BEN, delete_posts(&[(0, 1)], false), E::RecordIsPermanent);
	});
}
