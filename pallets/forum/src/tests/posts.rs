use super::prelude::*;
use sp_io::hashing::blake2_256;

fn answer(position: u32) -> ForumCall {
	Call::add_post { thread: 0, text: "reply".into(), editable: false, reply_to: Some(position) }
}

#[test]
fn a_light_post_that_is_not_editable_is_only_an_event() {
	with_thread(Light, || {
		ok(BEN, answer(1));
		emitted(Event::PostAdded {
			thread: 0,
			position: 2,
			author: BEN,
			text: "reply".into(),
			editable: false,
			reply_to: Some(1),
			time: 6_000,
		});
		assert_eq!((Posts::<Test>::get(0, 2), held(BEN), post_counts(0)), (None, POST, (3, 0)));
		refused(BEN, edit(0, 2, "new"), E::PostNotEditable);
		refused(BEN, delete_posts(&[(0, 2)], false), E::PostNotStored);
	});
}

#[test]
fn a_post_on_record_that_is_not_editable_is_stored_all_the_same() {
	with_thread(Record, || {
		ok(BEN, answer(1));
		let view = Forum::posts(0, Some(2), 1).items.remove(0);
		assert_eq!((view.text, view.post.unwrap().reply_to), (Some("reply".into()), Some(1)));
		refused(BEN, edit(0, 2, "new"), E::PostNotEditable);
	});
}

#[test]
fn a_reply_answers_an_existing_position_stored_or_not() {
	with_thread(Light, || {
		refused(BEN, answer(2), E::ReplyTargetNotFound);
		ok(BEN, answer(0));
		ok(BEN, answer(2));
	});
}

#[test]
fn a_light_post_has_the_hash_of_its_current_text_at_a_fixed_deposit() {
	with_thread(Light, || {
		assert_eq!(
			Posts::<Test>::get(0, 1).unwrap().content,
			Content::Light { hash: blake2_256(b"reply") }
		);
		go_to(5);
		(0..4).for_each(|_| _ = ok(BEN, edit(0, 1, "longer text")));
		let text = "longer text".into();
		emitted(Event::PostTextUpdated { thread: 0, position: 1, revision: 4, text, time: 30_000 });
		let post = Posts::<Test>::get(0, 1).unwrap();
		assert_eq!(post.content, Content::Light { hash: blake2_256(b"longer text") });
		assert_eq!((post.created.block, post.edited.block, held(BEN)), (1, 5, POST));
		assert_eq!(Revisions::<Test>::iter().count(), 0);
	});
}

#[test]
fn record_keeps_every_revision_with_its_date_each_paid_by_the_byte() {
	with_thread(Record, || {
		go_to(2);
		ok(BEN, edit(0, 1, "a"));
		go_to(3);
		ok(BEN, edit(0, 1, "bc"));
		refused(BEN, edit(0, 1, "d"), E::TooManyRevisions);
		let revisions = Forum::revisions(0, 1, None, 9).items.into_iter();
		let revisions: Vec<_> = revisions
			.map(|(number, it)| (number, it.author, it.date.time, it.text.into_inner()))
			.collect();
		assert_eq!(
			revisions,
			[
				(0, BEN, 6_000, "reply".into()),
				(1, BEN, 12_000, "a".into()),
				(2, BEN, 18_000, "bc".into())
			]
		);
		assert_eq!(held(BEN), 3 * POST + 5 + 1 + 2);
	});
}

#[test]
fn only_the_author_edits() {
	with_thread(Light, || refused(LEAD, edit(0, 1, "new"), E::NotAuthor));
}

#[test]
fn a_full_thread_takes_no_post() {
	with_thread(Light, || {
		Policy::mutate(|limits| limits.posts = 3);
		ok(BEN, reply(0, false));
		ok(LEAD, moderate_post(0, 2));
		refused(BEN, reply(0, false), E::ThreadFull);
	});
}

#[test]
fn a_reaction_is_only_an_event() {
	with_thread(Light, || {
		assert_eq!(ok(ANN, react(0, 1)).writes, 0);
		emitted(Event::PostReacted { thread: 0, position: 1, member: ANN, value: 7 });
	});
}
