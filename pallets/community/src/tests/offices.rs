use super::prelude::*;

#[test]
fn a_member_is_elected_to_a_vacant_seat_even_while_banned() {
	run(|| {
		assert_noop!(elect(Admittor, OUTSIDER), E::NotMember);
		assert_noop!(elect(Admittor, ADMITTOR), E::AlreadyInOffice);
		take(ban(ANN));
		[ANN, BEN].into_iter().for_each(|who| elect(Admittor, who).unwrap());
		assert_noop!(elect(Admittor, FOUNDER), E::NoVacantSeat);
	});
}

#[test]
fn electing_a_lead_replaces_the_last() {
	run(|| {
		assert_noop!(elect(Lead, FOUNDER), E::AlreadyInOffice);
		assert_ok!(elect(Lead, ANN));
		assert_eq!(Registry::officers(0).lead, Some(ANN));
		assert_noop!(resign(FOUNDER, Lead), E::NotOfficer);
		assert_ok!(dismissal(Lead, &[ANN], &[]).unwrap().pass());
		assert_eq!(Registry::officers(0).lead, None);
	});
}

#[test]
fn a_term_ends_at_its_limit_by_itself() {
	run(|| {
		assert_ok!(amend(|it| it.admittors.term = Some(3)));
		assert_ok!(elect(Admittor, ANN));
		go_to(3);
		assert_ok!(decide(ANN, admit(NEWCOMER, 1)));
		go_to(4);
		let ended = Event::TermEnded {
			community: 0,
			office: Admittor,
			account: ANN,
			end: TermEnd::Expired,
		};
		System::assert_last_event(ended.into());
		assert_eq!(officers(Admittor), [ADMITTOR]);
		assert_matures(NEWCOMER, 3 + D, 1);
	});
}

#[test]
fn a_term_has_ended_even_while_the_queue_is_behind() {
	run(|| {
		assert_ok!(amend(|it| (it.admittors.seats, it.admittors.term) = (2, Some(3))));
		assert_ok!(elect(Admittor, ANN));
		System::set_block_number(4);
		assert_noop!(decide(ANN, admit(NEWCOMER, 1)), E::NotOfficer);
		assert_ok!(elect(Admittor, BEN));
	});
}

#[test]
fn changes_keep_their_date_after_a_resignation_or_a_removal_without_cause() {
	let ends: [fn(); 2] = [
		|| resign(ADMITTOR, Admittor).unwrap(),
		|| dismissal(Admittor, &[ADMITTOR], &[]).unwrap().pass().unwrap(),
	];
	for end in ends {
		run(|| {
			take(admit(NEWCOMER, 1));
			end();
			assert_noop!(decide(ADMITTOR, admit(10, 1)), E::NotOfficer);
			assert_matures(NEWCOMER, 1 + D, 1);
		});
	}
}

#[test]
fn a_removal_without_cause_holds_nothing_and_can_renew_a_term() {
	run(|| {
		take(admit(NEWCOMER, 1));
		assert_ok!(amend(|it| it.admittors.term = Some(50)));
		let ballot = dismissal(Admittor, &[ADMITTOR], &[ADMITTOR]).unwrap();
		assert_matures(NEWCOMER, 1 + D, 1);
		assert_ok!(ballot.pass());
		assert_eq!(Registry::officers(0).admittors[0].ends, Some(1 + D + 50));
	});
}

#[test]
fn a_removal_that_cannot_apply_is_refused() {
	run(|| {
		for open in [recall, dismissal] {
			let open = |accounts, successors| open(Admittor, accounts, successors).map(drop);
			assert_noop!(open(&[], &[]), E::NobodyNamed);
			assert_noop!(open(&[ADMITTOR, ADMITTOR], &[]), E::NamedTwice);
			assert_noop!(open(&[ENFORCER], &[]), E::NotOfficer);
			assert_noop!(open(&[ADMITTOR, ANN], &[]), E::NotOfficer);
			assert_noop!(open(&[ADMITTOR], &[OUTSIDER]), E::NotMember);
			assert_noop!(open(&[ADMITTOR], &[FOUNDER, ENFORCER, ANN, BEN]), E::NoVacantSeat);
		}
		assert_noop!(recall(Admittor, &[ADMITTOR], &[ADMITTOR]).map(drop), E::SuccessorRecalled);
	});
}

#[test]
fn an_admittor_who_expels_their_successor_goes_and_leaves_the_seat_vacant() {
	for expels_first in [false, true] {
		run(|| {
			take(admit(NEWCOMER, 1));
			let open = || dismissal(Admittor, &[ADMITTOR], &[NEWCOMER, ANN]).unwrap();
			let early = (!expels_first).then(open);
			take(expel(NEWCOMER));
			assert_ok!(early.unwrap_or_else(open).pass());
			assert_eq!(officers(Admittor), [ANN]);
		});
	}
}

#[test]
fn a_removal_without_cause_fails_once_none_of_the_officers_sits() {
	run(|| {
		let ballot = dismissal(Admittor, &[ADMITTOR], &[ANN]).unwrap();
		assert_ok!(resign(ADMITTOR, Admittor));
		assert_noop!(ballot.pass(), E::NotOfficer);
	});
}
