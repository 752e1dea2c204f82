use super::prelude::*;

#[test]
fn a_suspended_admission_keeps_its_speech_until_a_successor_grants_or_expels() {
	run(|| {
		[10, 11].into_iter().for_each(|who| take(admit(who, 2)));
		replace_for_cause(Admittor);
		assert_never_matures(10);
		assert_eq!(
			(standing(10), status(10), view(10).established),
			(Standing::Member, Some(Suspended), false)
		);
		take(expel(11));
		take(grant(10, 1));
		assert!(!view(10).established);
		assert_matures(10, System::block_number() + D, 1);
	});
}

#[test]
fn a_suspended_ban_keeps_power_and_silence_until_a_successor_decides() {
	run(|| {
		[FOUNDER, BEN].into_iter().for_each(|who| take(ban(who)));
		replace_for_cause(Enforcer);
		take(ban(BEN));
		assert_never_matures(BEN);
		assert_eq!(
			(standing(BEN), power(BEN), status(BEN)),
			(Standing::Banned, 1, Some(Suspended))
		);
		take(unban(FOUNDER));
		assert_eq!((standing(FOUNDER), status(FOUNDER)), (Standing::Member, None));
		assert_noop!(decide(ANN, Decision::Disenfranchise { account: FOUNDER }), E::NotBanned);
		take(Decision::Disenfranchise { account: BEN });
		assert_matures(BEN, System::block_number() + D, 0);
		assert_noop!(decide(ANN, Decision::Disenfranchise { account: BEN }), E::NoPower);
	});
}

#[test]
fn a_suspended_restoration_waits_for_a_successors_unban() {
	run(|| {
		take(ban(BEN));
		go_to(1 + D);
		take(unban(BEN));
		replace_for_cause(Enforcer);
		assert_never_matures(BEN);
		take(unban(BEN));
		assert_matures(BEN, System::block_number() + D, 1);
	});
}

#[test]
fn a_recall_spares_what_has_matured_and_what_others_decided() {
	run(|| {
		assert_ok!(elect(Admittor, BEN));
		take(admit(10, 1));
		go_to(1 + D);
		assert_ok!(decide(BEN, admit(11, 1)));
		replace_for_cause(Admittor);
		assert_matures(11, 1 + 2 * D, 1);
		assert_eq!(power(10), 1);
	});
}

#[test]
fn recalling_any_one_approver_suspends_a_change() {
	run(|| {
		assert_ok!(elect(Admittor, BEN));
		assert_ok!(amend(|it| it.admittors.rule = Rule::All));
		[BEN, ADMITTOR].into_iter().for_each(|who| decide(who, admit(NEWCOMER, 1)).unwrap());
		replace_for_cause(Admittor);
		assert_never_matures(NEWCOMER);
	});
}

#[test]
fn a_recall_opened_one_block_before_the_deadline_holds_the_change_until_it_is_decided() {
	for passes in [true, false] {
		run(|| {
			take(admit(NEWCOMER, 1));
			go_to(D);
			let ballot = recall(Admittor, &[ADMITTOR], &[]).unwrap();
			// The tally runs late.
			go_to(D + V + 2);
			assert_eq!((power(NEWCOMER), status(NEWCOMER)), (0, Some(Held { until: D + V })));
			if passes {
				assert_ok!(ballot.pass());
				assert_never_matures(NEWCOMER);
			} else {
				ballot.fail();
				assert_matures(NEWCOMER, D + V + 3, 1);
			}
		});
	}
}

#[test]
fn each_recall_holds_by_itself_and_none_opened_after_the_deadline_does() {
	run(|| {
		take(admit(NEWCOMER, 1));
		let ballots = [D - 2, D, D + 1].map(|block| {
			go_to(block);
			recall(Admittor, &[ADMITTOR], &[]).unwrap()
		});
		go_to(D - 3 + V);
		ballots[0].fail();
		go_to(D - 1 + V);
		ballots[1].fail();
		assert_matures(NEWCOMER, D + V, 1);
	});
}

#[test]
fn resigning_or_leaving_is_no_escape() {
	let escapes: [fn(); 2] = [|| resign(ADMITTOR, Admittor).unwrap(), || leave(ADMITTOR).unwrap()];
	for escape in escapes {
		run(|| {
			take(admit(NEWCOMER, 1));
			escape();
			assert_ok!(recall(Admittor, &[ADMITTOR], &[]).unwrap().pass());
			assert_never_matures(NEWCOMER);
			assert_noop!(recall(Admittor, &[ADMITTOR], &[]).map(drop), E::NotOfficer);
		});
	}
}

#[test]
fn a_recall_covers_every_term_and_office_and_no_later_term() {
	run(|| {
		take(admit(10, 1));
		assert_ok!(resign(ADMITTOR, Admittor));
		[Admittor, Enforcer, Lead].into_iter().for_each(|office| elect(office, ADMITTOR).unwrap());
		assert_ok!(decide(ADMITTOR, ban(BEN)));
		assert_ok!(recall(Admittor, &[ADMITTOR], &[]).unwrap().pass());
		assert_eq!((view(ADMITTOR).offices, [10, BEN].map(status)), (vec![], [Some(Suspended); 2]));

		assert_ok!(elect(Admittor, ADMITTOR));
		take(admit(11, 1));
		assert_matures(11, 1 + D, 1);
		assert_eq!((power(10), power(BEN)), (0, 1));
	});
}

#[test]
fn an_unban_does_not_restart_an_admission_that_a_recall_suspended() {
	run(|| {
		take(admit(NEWCOMER, 1));
		take(ban(NEWCOMER));
		assert_ok!(resign(ADMITTOR, Admittor));
		go_to(50);
		assert_ok!(recall(Admittor, &[ADMITTOR], &[]).unwrap().pass());
		take(unban(NEWCOMER));
		assert_never_matures(NEWCOMER);
	});
}

#[test]
fn nothing_that_the_accused_do_first_keeps_a_recall_from_opening_or_taking_effect() {
	run(|| {
		assert_ok!(elect(Admittor, BEN));
		take(admit(NEWCOMER, 1));
		assert_ok!(resign(BEN, Admittor));
		take(expel(NEWCOMER));
		let ballot = recall(Admittor, &[ADMITTOR, BEN], &[NEWCOMER, FOUNDER, ANN]).unwrap();
		assert_ok!(leave(FOUNDER));
		assert_ok!(ballot.pass());
		assert_eq!(officers(Admittor), [ANN]);
	});
}
