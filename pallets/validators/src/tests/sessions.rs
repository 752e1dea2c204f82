use super::prelude::*;
use pallet_authorship::EventHandler;
use rand::{Rng, SeedableRng, rngs::StdRng};

#[test]
fn any_set_reaches_any_other_by_less_than_a_third_at_a_time_and_is_never_empty() {
	let mut rng = StdRng::seed_from_u64(0);
	for _ in 0..2_000 {
		let mut pick = || {
			let odds = rng.r#gen();
			(0..20).filter(|_| rng.gen_bool(odds)).collect::<Vec<u8>>()
		};
		let (mut set, wanted) = (pick(), pick());
		if set.is_empty() {
			continue;
		}
		let most = set.len().max(wanted.len()).max(2);
		for _ in 0..40 {
			let next = crate::sessions::step(&set, &wanted);
			let changes = (0..20).filter(|it| set.contains(it) != next.contains(it)).count();
			assert!(changes <= 1 || 3 * changes < set.len(), "{set:?} to {next:?}");
			assert!((1..=most).contains(&next.len()));
			set = next;
		}
		set.sort();
		assert!(
			set == wanted || (wanted.is_empty() && set.len() == 1),
			"{set:?} is not {wanted:?}"
		);
	}
}

#[test]
fn the_last_validator_stays_until_another_has_joined() {
	run(1, || {
		assert_ok!(send(0, Call::leave {}));
		assert_eq!([(); 2].map(|_| next_session()), [[0], [0]]);
		assert_ok!(approve(1));
		assert_eq!([(); 3].map(|_| next_session()), [vec![0], vec![0, 1], vec![1]]);
	});
}

#[test]
fn a_set_that_stays_the_same_is_no_change_for_finality() {
	run(2, || {
		next_session();
		assert!(!pallet_session::QueuedChanged::<Test>::get());
		assert_ok!(approve(2));
		next_session();
		assert!(pallet_session::QueuedChanged::<Test>::get());
	});
}

#[test]
fn an_emergency_replaces_the_whole_set_from_the_next_block() {
	run(7, || {
		let replace =
			|subjects: &[u64]| council(Call::replace { subjects: subjects.into(), stall: None });
		assert_noop!(
			send(0, Call::replace { subjects: vec![0], stall: None }),
			DispatchError::BadOrigin
		);
		let stall = Some(Stall { finalized: 1, set_id: 0, delay: 0 });
		assert_noop!(council(Call::replace { subjects: vec![8], stall }), E::StallNotPast);
		assert_noop!(replace(&[]), E::NoValidators);
		assert_noop!(replace(&[8; 11]), E::TooManyValidators);
		assert_noop!(replace(&[8, 8]), E::AlreadyApproved);
		assert_noop!(replace(&[8, 11]), E::NoSessionKeys);
		assert_ok!(replace(&[8, 9]));
		go_to(2);
		assert_eq!((Session::validators(), NextBorder::<Test>::get()), (vec![8, 9], 2 + LENGTH));
		assert_eq!([(); 2].map(|_| next_session()), [[8, 9], [8, 9]]);
	});
}

#[test]
fn a_shorter_length_binds_this_session_too() {
	run(1, || {
		assert_noop!(council(Call::set_session_length { blocks: 0 }), E::PeriodZero);
		assert_ok!(council(Call::set_session_length { blocks: 2 }));
		assert_eq!([(); 2].map(|_| (next_session(), System::block_number()).1), [3, 5]);
	});
}

#[test]
fn an_author_scores_a_point_for_its_subject_within_the_blocks_weight() {
	run(2, || {
		for author in [1, 1, 5] {
			let block = || Ok((Validators::note_author(author), Validators::on_initialize(1)).1);
			assert_ok!(moot_testing::weighed(block));
		}
		assert_eq!([0, 1, 5].map(|subject| Stake::subject(subject).unwrap().score), [0, 2, 0]);
	});
}
