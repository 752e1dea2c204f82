use super::prelude::*;

/// Runs `test` with `ADMITTOR`, `ANN` and `BEN` in three of four admittors' seats.
fn with_rule(rule: Rule, test: impl FnOnce()) {
	run(|| {
		assert_ok!(amend(|it| (it.admittors.seats, it.admittors.rule) = (4, rule)));
		[ANN, BEN].into_iter().for_each(|who| elect(Admittor, who).unwrap());
		test();
	});
}

/// Approves the admission of `NEWCOMER`, and says whether it took effect.
#[track_caller]
fn approve(officer: u128) -> bool {
	assert_ok!(decide(officer, admit(NEWCOMER, 1)));
	standing(NEWCOMER) == Standing::Member
}

fn retract(officer: u128) -> DispatchResult {
	send(officer, Call::retract { community: 0, decision: admit(NEWCOMER, 1) })
}

#[test]
fn only_an_officer_of_the_decisions_office_decides() {
	run(|| {
		assert_noop!(decide(ANN, admit(NEWCOMER, 1)), E::NotOfficer);
		assert_noop!(decide(ENFORCER, admit(NEWCOMER, 1)), E::NotOfficer);
		assert_noop!(decide(ADMITTOR, ban(ANN)), E::NotOfficer);
	});
}

#[test]
fn a_decision_takes_effect_when_the_rule_is_met() {
	for (rule, needed) in
		[(Rule::One, 1), (Rule::AtLeast(2), 2), (Rule::Majority, 2), (Rule::All, 3)]
	{
		with_rule(rule, || {
			let approvals = [BEN, ANN, ADMITTOR].into_iter().position(approve).unwrap() + 1;
			assert_eq!(approvals, needed, "{rule:?}");
			assert_eq!(view(NEWCOMER).change.unwrap().approvers.len(), needed);
			assert_eq!(held(BEN), MEMBERSHIP + IDENTITY, "the proposer pays");
			assert_eq!(Approvals::<Test>::iter().count(), 0);
		});
	}
}

#[test]
fn half_is_not_a_majority() {
	assert_eq!([1, 2, 3, 4].map(|sitting| Rule::Majority.needed(sitting)), [1, 2, 2, 3]);
}

#[test]
fn only_identical_calls_add_up_and_each_officer_counts_once() {
	with_rule(Rule::AtLeast(2), || {
		assert_ok!(decide(ANN, admit(NEWCOMER, 2)));
		assert!(!approve(BEN));
		assert_noop!(decide(BEN, admit(NEWCOMER, 1)), E::AlreadyApproved);
	});
}

#[test]
fn a_decision_that_could_not_take_effect_is_refused_when_proposed() {
	with_rule(Rule::All, || {
		assert_noop!(decide(ANN, admit(BEN, 1)), E::AlreadyMember);
	});
}

#[test]
fn a_retracted_approval_neither_counts_nor_pays() {
	with_rule(Rule::AtLeast(2), || {
		assert_noop!(retract(ANN), E::NotApproved);
		approve(ANN);
		assert_ok!(retract(ANN));
		assert_eq!([approve(BEN), approve(ADMITTOR)], [false, true]);
		assert_eq!(held(ANN), 0);
	});
}

#[test]
fn each_approval_expires_after_the_voting_period_and_is_cleared() {
	with_rule(Rule::All, || {
		approve(ANN);
		go_to(V);
		approve(BEN);
		go_to(1 + V);
		assert!(!approve(ADMITTOR));
		assert_noop!(retract(ANN), E::NotApproved);
		go_to(1 + 2 * V);
		assert_eq!(Approvals::<Test>::iter().count() + Queues::<Test>::iter().count(), 0);
	});
}

#[test]
fn an_approval_ends_with_its_term_even_if_the_officer_returns() {
	with_rule(Rule::AtLeast(2), || {
		approve(ANN);
		assert_ok!(resign(ANN, Admittor));
		assert_ok!(elect(Admittor, ANN));
		assert_eq!([approve(BEN), approve(ANN)], [false, true]);
	});
}

#[test]
fn vacant_seats_never_lower_k() {
	with_rule(Rule::AtLeast(4), || assert!(![ANN, BEN, ADMITTOR].into_iter().any(approve)));
}

#[test]
fn an_approval_can_be_repeated_once_the_office_has_shrunk_to_it() {
	with_rule(Rule::All, || {
		assert_eq!([approve(ANN), approve(BEN)], [false; 2]);
		assert_ok!(resign(ADMITTOR, Admittor));
		assert!(approve(BEN));
	});
}

#[test]
fn an_officer_has_a_bounded_number_of_approvals_waiting() {
	with_rule(Rule::AtLeast(2), || {
		(10..13).for_each(|who| decide(ANN, admit(who, 1)).unwrap());
		assert_noop!(decide(ANN, admit(13, 1)), E::TooManyApprovals);
		assert_eq!([approve(BEN), approve(ANN)], [false, true]);
	});
}
