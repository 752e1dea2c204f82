use super::prelude::*;

#[test]
fn moderation_marks_a_post_on_record_and_keeps_its_text() {
	with_thread(Record, || {
		ok(BEN, edit(0, 1, "new"));
		go_to(2);
		ok(MODERATOR, moderate_post(0, 1));
		let view = Forum::posts(0, Some(1), 1).items.remove(0);
		let mark = view.mark.unwrap();
		assert_eq!(
			(mark.moderator, mark.date.time, &mark.rationale[..]),
			(MODERATOR, 12_000, &b"spam"[..])
		);
		assert_eq!((view.moderated, view.text), (true, Some("new".into())));
		assert_eq!((held(BEN), free(TREASURY), free(MODERATOR)), (0, FUNDS + 2 * POST + 8, FUNDS));
	});
}

#[test]
fn moderation_removes_a_light_post_and_sends_its_deposit_to_the_treasury() {
	with_thread(Light, || {
		ok(MODERATOR, moderate_post(0, 1));
		let rationale = "spam".into();
		emitted(Event::PostModerated {
			thread: 0,
			position: 1,
			moderator: MODERATOR,
			rationale,
			time: 6_000,
		});
		assert_eq!(Posts::<Test>::get(0, 1), None);
		assert_eq!(
			(free(BEN), free(TREASURY), free(MODERATOR)),
			(FUNDS - POST, FUNDS + POST, FUNDS)
		);
	});
}

#[test]
fn a_post_is_moderated_once_and_then_not_edited() {
	for custody in [Record, Light] {
		with_thread(custody, || {
			ok(MODERATOR, moderate_post(0, 1));
			refused(MODERATOR, moderate_post(0, 1), E::PostModerated);
			refused(BEN, edit(0, 1, "new"), E::PostModerated);
			refused(BEN, react(0, 1), E::PostModerated);
			assert_eq!(post_counts(0), (1, 1));
		});
	}
}

#[test]
fn any_post_can_be_moderated_also_one_that_was_never_stored_or_is_deleted() {
	with_thread(Light, || {
		ok(BEN, delete_posts(&[(0, 1)], false));
		(2..260).for_each(|_| _ = ok(BEN, reply(0, false)));
		let positions = [1, 2, 127, 128, 129, 257];
		for position in positions {
			ok(MODERATOR, moderate_post(0, position));
			refused(MODERATOR, moderate_post(0, position), E::PostModerated);
		}
		let views = Forum::posts(0, None, 500).items;
		assert!(views.iter().filter(|view| view.moderated).map(|view| view.position).eq(positions));
		assert_eq!(post_counts(0), (254, 6));
	});
}

#[test]
fn post_0_goes_only_with_its_thread() {
	with_thread(Light, || {
		refused(MODERATOR, moderate_post(0, 0), E::OpeningPost);
		refused(ANN, delete_posts(&[(0, 0)], false), E::OpeningPost);
	});
}

#[test]
fn a_moderated_thread_on_record_stays_and_nothing_in_it_changes() {
	with_thread(Record, || {
		let deposit = held(ANN);
		ok(MODERATOR, moderate_thread(0));
		assert_eq!((held(ANN), free(TREASURY)), (0, FUNDS + deposit));
		assert_eq!(category_counts(1), (0, 0, 1));
		assert_eq!(Forum::thread(0).unwrap().mark.unwrap().moderator, MODERATOR);
		assert_eq!(Forum::posts(0, None, 1).items[0].text, Some("first".into()));
		speech().into_iter().take(5).for_each(|call| refused(ANN, call, E::ThreadModerated));
		let calls = [moderate_thread(0), moderate_post(0, 1), move_to(0, 0), stick(1, &[0])];
		calls.into_iter().for_each(|call| refused(LEAD, call, E::ThreadModerated));
	});
}

#[test]
fn a_moderated_light_thread_is_removed_and_only_its_author_forfeits() {
	with_thread(Light, || {
		ok(MODERATOR, moderate_thread(0));
		let rationale = "spam".into();
		emitted(Event::ThreadModerated { thread: 0, moderator: MODERATOR, rationale, time: 6_000 });
		assert_eq!((held(ANN), free(TREASURY)), (0, FUNDS + THREAD + 6 + POST));
		assert_eq!(category_counts(1), (0, 0, 1));
		refused(MODERATOR, moderate_thread(0), E::ThreadNotFound);
		refused(BEN, edit(0, 1, "new"), E::ThreadNotFound);
		ok(BEN, delete_posts(&[(0, 1)], false));
		assert_eq!(free(BEN), FUNDS);
	});
}
