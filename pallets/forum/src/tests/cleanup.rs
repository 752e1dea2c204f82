use super::prelude::*;
use frame_support::{traits::Hooks, weights::Weight};
use moot_testing::footprint;

#[test]
fn deleting_a_post_returns_its_deposit_once_however_often_it_is_named() {
	with_thread(Light, || {
		ok(BEN, reply(0, true));
		ok(BEN, delete_posts(&[(0, 1), (0, 1)], true));
		emitted(Event::PostDeleted { thread: 0, position: 1, by: BEN, hidden: true });
		assert_eq!((held(BEN), free(BEN)), (POST, FUNDS - POST));
	});
}

#[test]
fn a_batch_is_bounded_and_goes_whole_or_not_at_all() {
	with_thread(Light, || {
		ok(ANN, reply(0, true));
		refused(BEN, delete_posts(&[], false), E::BatchEmpty);
		refused(BEN, delete_posts(&[(0, 1); 5], false), E::BatchTooLarge);
		refused(BEN, delete_posts(&[(0, 1), (0, 2)], false), E::NotAuthor);
	});
}

#[test]
fn no_archive_deletion_ban_or_leaving_strands_a_deposit() {
	let obstacles: [fn(); 6] = [
		|| _ = ok(LEAD, archive(0)),
		|| _ = ok(LEAD, delete(0)),
		|| _ = ok(LEAD, archive_thread(0, true)),
		|| _ = ok(LEAD, delete(1)),
		|| [ANN, BEN].into_iter().for_each(|who| Registry::set(0, who, Standing::Banned)),
		|| [ANN, BEN].into_iter().for_each(|who| Registry::set(0, who, Standing::Outsider)),
	];
	for obstacle in obstacles {
		with_thread(Light, || {
			ok(BEN, reply(0, true));
			obstacle();
			ok(BEN, delete_posts(&[(0, 1)], false));
			ok(ANN, delete_thread(0, false));
			ok(LEAD, remove(1));
			ok(LEAD, remove(0));
			ok(BEN, delete_posts(&[(0, 2)], false));
			assert_eq!([LEAD, ANN, BEN].map(free), [FUNDS; 3]);
		});
	}
}

#[test]
fn reclaiming_a_deposit_does_not_hide_anything_in_an_archive() {
	with_thread(Light, || {
		ok(LEAD, archive(0));
		refused(BEN, delete_posts(&[(0, 1)], true), E::CategoryArchived);
		refused(ANN, delete_thread(0, true), E::CategoryArchived);
	});
}

#[test]
fn any_member_cleans_up_after_the_lifetime_and_keeps_the_deposit() {
	with_thread(Light, || {
		go_to(5);
		ok(BEN, edit(0, 1, "new"));
		ok(ANN, delete_thread(0, false));
		go_to(5 + LIFETIME - 1);
		refused(ANN, delete_posts(&[(0, 1)], false), E::PostNotExpired);
		go_to(5 + LIFETIME);
		refused(OUTSIDER, delete_posts(&[(0, 1)], false), E::NotMember);
		refused(ANN, delete_posts(&[(0, 1)], true), E::CannotHideOthersPost);
		ok(ANN, delete_posts(&[(0, 1)], false));
		assert_eq!((free(ANN), free(BEN), held(BEN)), (FUNDS + POST, FUNDS - POST, 0));
	});
}

#[test]
fn nobody_cleans_up_a_live_thread_however_old() {
	with_thread(Light, || {
		go_to(10 * LIFETIME);
		refused(ANN, delete_posts(&[(0, 1)], false), E::NotAuthor);
	});
}

#[test]
fn votes_and_marks_are_swept_in_bounded_steps() {
	with_thread(Light, || {
		for voter in 1_000..1_700 {
			Registry::set(0, voter, Standing::Member);
			Forum::vote_on_poll(RuntimeOrigin::signed(voter), 0, 0).unwrap();
		}
		ok(LEAD, moderate_post(0, 1));
		ok(ANN, delete_thread(0, false));

		let step = <Test as Config>::WeightInfo::sweep_step();
		assert_eq!(Forum::on_idle(0, step / 2), Weight::zero());
		let pruning = <Test as Config>::WeightInfo::prune_step();
		assert_eq!(footprint(|| Forum::on_idle(0, pruning + step * 11)).0.writes, 10);
		assert_eq!(footprint(sweep).0.writes, moot_traits::SWEEP_STEPS - 1);
		Forum::do_try_state().unwrap();
		sweep();
		assert_eq!(PollVotes::<Test>::iter().count() + LightMarks::<Test>::iter().count(), 0);
		assert_eq!(Sweeps::<Test>::iter().count(), 0);
	});
}
