use super::prelude::*;
use moot_traits::{FreeCall, FreeCalls};

const DECISION: FreeCall = FreeCall { is_decision: true, bytes: 0 };

fn long(bytes: u32) -> FreeCall {
	FreeCall { is_decision: false, bytes }
}

/// Makes `call` for as long as it is free, and says how often that was.
fn use_up(who: u128, call: FreeCall) -> usize {
	let free = (0..99).take_while(|_| Registry::covers(0, &who, call));
	free.map(|_| Registry::note_call(0, &who, call)).count()
}

#[test]
fn free_calls_outlast_a_ban_and_an_empty_pot_and_start_afresh_each_day() {
	run(|| {
		take(ban(ANN));
		Registry::note_used(0, &ANN);
		assert_eq!([ANN, BEN, OUTSIDER].map(|who| Registry::remaining(0, &who)), [1, 2, 0]);
		go_to(DAY);
		assert_eq!(Registry::remaining(0, &ANN), 2);
	});
}

#[test]
fn decisions_and_a_members_calls_leave_each_other_alone() {
	run(|| {
		assert_eq!((use_up(ENFORCER, DECISION), use_up(ENFORCER, long(0))), (3, 2));
		go_to(DAY);
		assert_eq!((use_up(ENFORCER, long(0)), use_up(ENFORCER, DECISION)), (2, 3));
		assert_eq!(use_up(ANN, DECISION), 0);
	});
}

#[test]
fn replacing_officers_does_not_multiply_a_communitys_decisions() {
	run(|| {
		assert_ok!(elect(Enforcer, ANN));
		assert_eq!([ENFORCER, ADMITTOR, ANN].map(|who| use_up(who, DECISION)), [3, 2, 0]);
	});
}

#[test]
fn the_bytes_of_long_calls_come_from_a_weekly_allowance() {
	run(|| {
		assert_eq!(use_up(ANN, long(111)), 0);
		assert_eq!(use_up(ANN, long(110)), 1);
		assert_eq!(
			Registry::allowances(0, &ANN),
			api::AllowancesView { calls: 1, ..Default::default() }
		);
		go_to(7 * DAY - 1);
		assert_eq!((use_up(ANN, long(11)), use_up(ANN, long(10))), (0, 2));
		go_to(7 * DAY);
		assert_eq!(use_up(ANN, long(60)), 2);
		assert_eq!(Registry::allowances(0, &OUTSIDER), Default::default());
	});
}
