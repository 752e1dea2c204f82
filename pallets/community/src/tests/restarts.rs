use super::prelude::*;

/// Runs `test` once `ENFORCER` has banned and unbanned a newly admitted member, in block 3.
fn restarted(test: impl FnOnce()) {
	run(|| {
		take(admit(NEWCOMER, 1));
		take(ban(NEWCOMER));
		go_to(3);
		take(unban(NEWCOMER));
		test();
	});
}

#[test]
fn a_restarted_admission_names_both_offices_and_waits_a_full_delay() {
	restarted(|| {
		assert_eq!(view(NEWCOMER).change.unwrap().approvers, [ADMITTOR, ENFORCER]);
		assert_matures(NEWCOMER, 3 + D, 1);
	});
}

#[test]
fn recalling_either_office_suspends_a_restarted_admission() {
	for office in [Admittor, Enforcer] {
		restarted(|| {
			replace_for_cause(office);
			assert_never_matures(NEWCOMER);
			take(grant(NEWCOMER, 1));
			assert_matures(NEWCOMER, System::block_number() + D, 1);
		});
	}
}

#[test]
fn a_recall_of_the_enforcer_holds_a_restarted_admission_even_after_they_resign() {
	restarted(|| {
		assert_ok!(resign(ENFORCER, Enforcer));
		go_to(2 + D);
		let ballot = recall(Enforcer, &[ENFORCER], &[]).unwrap();
		go_to(1 + D + V);
		assert_eq!((power(NEWCOMER), status(NEWCOMER)), (0, Some(Held { until: 2 + D + V })));
		assert_ok!(ballot.pass());
		assert_never_matures(NEWCOMER);
	});
}

#[test]
fn a_second_restart_takes_the_place_of_the_first() {
	restarted(|| {
		assert_ok!(elect(Enforcer, BEN));
		take(ban(NEWCOMER));
		assert_ok!(decide(BEN, unban(NEWCOMER)));
		replace_for_cause(Enforcer);
		assert_matures(NEWCOMER, 3 + D, 1);
	});
}

#[test]
fn an_officer_of_both_kinds_is_named_once() {
	run(|| {
		assert_ok!(elect(Enforcer, ADMITTOR));
		for decision in [admit(NEWCOMER, 1), ban(NEWCOMER), unban(NEWCOMER)] {
			assert_ok!(decide(ADMITTOR, decision));
		}
		assert_eq!(view(NEWCOMER).change.unwrap().approvers, [ADMITTOR]);
	});
}
