use super::prelude::*;
use frame_support::traits::{OnRuntimeUpgrade, StorageVersion};

#[test]
fn a_moderator_reaches_a_gone_thread_and_its_posts() {
	with_thread(Light, || {
		refused(MODERATOR, moderate_gone_thread(1, 0), E::ThreadNotGone);
		ok(ANN, delete_thread(0, false));
		let (community, category, thread, moderator, time) = (0, 1, 0, MODERATOR, 6_000);
		let rationale = || "spam".into();

		assert_eq!(ok(MODERATOR, moderate_gone_post(1, 0, 1)).writes, 0);
		emitted(Event::GonePostModerated {
			community,
			category,
			thread,
			position: 1,
			moderator,
			rationale: rationale(),
			time,
		});
		assert_eq!(ok(MODERATOR, moderate_gone_thread(1, 0)).writes, 0);
		emitted(Event::GoneThreadModerated {
			community,
			category,
			thread,
			moderator,
			rationale: rationale(),
			time,
		});
	});
}

#[test]
fn moderating_a_gone_thread_takes_a_moderator_of_the_named_category() {
	with_thread(Light, || {
		ok(ANN, delete_thread(0, false));
		refused(ANN, moderate_gone_thread(1, 0), E::NotModerator);
		refused(MODERATOR, moderate_gone_post(0, 0, 1), E::NotModerator);
		refused(MODERATOR, moderate_gone_thread(1, 1), E::ThreadNotFound);
		refused(MODERATOR, moderate_gone_post(1, 0, 0), E::OpeningPost);
		let blank = Call::moderate_gone_thread { category: 1, thread: 0, rationale: " ".into() };
		refused(MODERATOR, blank, E::RationaleBlank);
	});
}

#[test]
fn a_replys_lifetime_starts_no_sooner_than_its_threads_going() {
	with_thread(Light, || {
		go_to(10 * LIFETIME);
		ok(MODERATOR, moderate_thread(0));
		sweep();
		go_to(11 * LIFETIME - 1);
		refused(MODERATOR, delete_posts(&[(0, 1)], false), E::PostNotExpired);
		go_to(11 * LIFETIME);
		ok(MODERATOR, delete_posts(&[(0, 1)], false));
		sweep();
		assert_eq!(GoneSince::<Test>::iter().count(), 0);
	});
}

#[test]
fn a_thread_that_went_under_storage_version_1_counts_as_gone_at_the_upgrade() {
	with_thread(Light, || {
		ok(ANN, delete_thread(0, false));
		GoneSince::<Test>::remove(0);
		StorageVersion::new(1).put::<Forum>();
		go_to(5 * LIFETIME);
		migrations::ToV2::<Test>::on_runtime_upgrade();
		go_to(6 * LIFETIME - 1);
		refused(ANN, delete_posts(&[(0, 1)], false), E::PostNotExpired);
		go_to(6 * LIFETIME);
		ok(ANN, delete_posts(&[(0, 1)], false));
	});
}
