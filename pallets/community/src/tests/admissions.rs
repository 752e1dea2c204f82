use super::prelude::*;

#[test]
fn an_admission_gives_speech_at_once_and_power_after_the_delay() {
	run(|| {
		take(admit(NEWCOMER, 2));
		assert_eq!((standing(NEWCOMER), view(NEWCOMER).established), (Standing::Member, false));
		assert!(System::account_exists(&NEWCOMER));
		let change = view(NEWCOMER).change.unwrap();
		assert_eq!((change.deadline, change.approvers), (Some(1 + D), vec![ADMITTOR]));
		assert_matures(NEWCOMER, 1 + D, 2);
		assert!(view(NEWCOMER).established);
	});
}

#[test]
fn the_pot_pays_for_an_admission_or_else_the_admittor() {
	run(|| {
		take(admit(10, 1));
		assert_ok!(fund(500));
		take(admit(11, 1));
		assert_eq!([held(ADMITTOR), held(Registry::pot(0))], [MEMBERSHIP + IDENTITY; 2]);
		[10, 11].into_iter().for_each(|who| take(expel(who)));
		assert_eq!([held(ADMITTOR), held(Registry::pot(0))], [IDENTITY; 2]);
	});
}

#[test]
fn the_power_that_admittors_give_is_fixed_or_capped() {
	run(|| {
		assert_noop!(decide(ADMITTOR, admit(NEWCOMER, 6)), E::PowerNotAllowed);
		assert_noop!(decide(ADMITTOR, grant(ANN, 6)), E::PowerNotAllowed);
		assert_ok!(amend(|it| it.new_member_power = NewMemberPower::Fixed(2)));
		assert_noop!(decide(ADMITTOR, admit(NEWCOMER, 1)), E::PowerNotAllowed);
		take(admit(NEWCOMER, 2));
	});
}

#[test]
fn a_grant_only_raises_power_and_a_member_has_one_change_at_a_time() {
	run(|| {
		assert_noop!(decide(ADMITTOR, grant(ANN, 1)), E::PowerNotRaised);
		assert_noop!(decide(ADMITTOR, grant(OUTSIDER, 1)), E::NotMember);
		take(grant(ANN, 3));
		assert_noop!(decide(ADMITTOR, grant(ANN, 2)), E::ChangePending);
		assert_matures(ANN, 1 + D, 3);
	});
}

#[test]
fn only_a_new_member_without_office_is_expelled() {
	run(|| {
		assert_noop!(decide(ADMITTOR, expel(ANN)), E::MemberEstablished);
		(10..13).for_each(|who| take(admit(who, 1)));
		assert_ok!(elect(Enforcer, 10));
		assert_noop!(decide(ADMITTOR, expel(10)), E::MemberInOffice);
		go_to(D);
		take(expel(11));
		assert_eq!(standing(11), Standing::Outsider);
		assert_never_matures(11);
		assert_noop!(decide(ADMITTOR, expel(12)), E::MemberEstablished);
	});
}

#[test]
fn whoever_gets_power_is_established_by_it() {
	run(|| {
		assert_ok!(amend(|it| it.delay_period = 100));
		assert_ok!(join(OUTSIDER, "joiner"));
		take(admit(NEWCOMER, 1));
		assert_ok!(amend(|it| it.delay_period = D));
		take(grant(OUTSIDER, 1));
		assert_ok!(set_power(NEWCOMER, 4));
		assert_matures(OUTSIDER, 1 + D, 1);
		for who in [OUTSIDER, NEWCOMER] {
			assert_noop!(decide(ADMITTOR, expel(who)), E::MemberEstablished);
		}
		assert_eq!(status(NEWCOMER), None);
	});
}

#[test]
fn a_deadline_does_not_move_when_the_parameters_change() {
	run(|| {
		take(admit(NEWCOMER, 1));
		assert_ok!(amend(|it| (it.voting_period, it.delay_period) = (1, 2)));
		assert_matures(NEWCOMER, 1 + D, 1);
	});
}

#[test]
fn a_ballots_decision_has_the_same_delay_and_no_officer_to_recall() {
	run(|| {
		assert_ok!(resolve(admit(NEWCOMER, 1)));
		assert_eq!(held(BEN), MEMBERSHIP + IDENTITY);
		replace_for_cause(Admittor);
		assert_matures(NEWCOMER, 1 + D, 1);
	});
}
