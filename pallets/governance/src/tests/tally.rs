use super::prelude::*;

fn outcome(motion: MotionOf<Test>, ayes: &[u128], nays: &[u128], abstentions: &[u128]) -> bool {
	let ballot = open(1, motion).unwrap();
	for (voters, answer) in [(ayes, Aye), (nays, Nay), (abstentions, Abstain)] {
		voters.iter().for_each(|who| vote(*who, ballot, answer).unwrap());
	}
	go_to(System::block_number() + V);
	passed(ballot).unwrap()
}

#[test]
fn the_ayes_alone_must_reach_the_quorum_and_a_tie_fails() {
	run(|| {
		let elect = || Motion::Elect { office: Admittor, account: 5 };
		assert!(!outcome(elect(), &[4], &[1], &[2, 3]));
		assert!(!outcome(elect(), &[1, 4], &[2, 3], &[]));
		assert!(outcome(elect(), &[1, 4], &[3], &[2]));
	});
}

#[test]
fn each_class_has_its_own_thresholds() {
	run(|| {
		assert!(outcome(rules("a"), &[2], &[], &[]));
		let set_power = || Motion::SetPower { account: 5, power: 1 };
		assert!(!outcome(set_power(), &[2, 4], &[3], &[]));
		assert!(outcome(set_power(), &[3, 4], &[1, 2], &[]));
	});
}

#[test]
fn anyone_closes_a_ballot_that_has_ended_and_it_is_enacted_once() {
	run(|| {
		let ballot = open(1, rules("a")).unwrap();
		assert_ok!(vote(4, ballot, Aye));
		go_to(V);
		assert_noop!(send(9, Call::close { ballot }), E::VotingNotEnded);
		System::set_block_number(1 + V);
		assert_ok!(send(9, Call::close { ballot }));
		assert_noop!(send(9, Call::close { ballot }), E::BallotNotFound);
		go_to(3 * V);
		assert_eq!(Rules::<Test>::get(0).unwrap().version, 1);
	});
}

#[test]
fn too_many_tallies_run_late_and_in_order_and_their_votes_are_swept_in_steps() {
	run_with(params(), &[1; 300], &[], || {
		let before = moot_testing::keys_of("Governance").len();
		(1..=300).for_each(|who| _ = back(who, rules("a")));
		go_to(1 + V);
		let first_left = Ballots::<Test>::iter_keys().min().unwrap();
		assert!(first_left > 0 && Ballots::<Test>::iter().count() as u64 == 300 - first_left);
		assert!(!Governance::is_overdue(299));
		go_to(2 + V);
		assert!(Governance::is_overdue(299));
		go_to(60);
		Governance::on_idle(60, Weight::MAX);
		assert!((1..600).contains(&Votes::<Test>::iter().count()));
		Governance::do_try_state().unwrap();
		(0..3).for_each(|_| _ = Governance::on_idle(60, Weight::MAX));
		// Only the counter of ids is new.
		assert_eq!(moot_testing::keys_of("Governance").len(), before + 1);
	});
}

#[test]
fn a_failed_recall_releases_its_changes_in_the_block_of_its_tally() {
	run(|| {
		assert_ok!(decide(1, admit(9, 1)));
		go_to(D);
		assert_ok!(open(3, recall(Admittor, &[1], &[])));
		go_to(D + V - 1);
		assert_eq!(power(9), 0);
		go_to(D + V);
		assert_eq!(power(9), 1);
	});
}
