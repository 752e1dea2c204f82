use super::prelude::*;

fn set_key(who: u128, key: u8, last_sequence: u64) -> DispatchResult {
	send(who, Call::set_message_key { community: 0, key: [key; 32], last_sequence })
}

#[test]
fn joining_gives_speech_and_no_power_and_establishes_after_the_delay() {
	run(|| {
		assert_ok!(join(OUTSIDER, "a_b-9"));
		assert_eq!((standing(OUTSIDER), held(OUTSIDER)), (Standing::Member, MEMBERSHIP + IDENTITY));
		go_to(D);
		assert!(!view(OUTSIDER).established);
		go_to(1 + D);
		assert_eq!((view(OUTSIDER).established, power(OUTSIDER)), (true, 0));
	});
}

#[test]
fn joining_needs_open_enrolment_and_a_deposit() {
	run(|| {
		assert_noop!(join(ANN, "ann"), E::AlreadyMember);
		assert_noop!(join(NEWCOMER, "new"), E::InsufficientBalance);
		assert_ok!(amend(|it| it.enrolment = Enrolment::Gated));
		assert_noop!(join(OUTSIDER, "new"), E::EnrolmentGated);
	});
}

#[test]
fn a_handle_is_well_formed_and_unique() {
	run(|| {
		for handle in ["", "ab", "Ann", "a b", "änn", "a\0b", &"a".repeat(33), &"a".repeat(999)] {
			assert_noop!(join(OUTSIDER, handle), E::HandleMalformed);
		}
		assert_noop!(join(OUTSIDER, "member-4"), E::HandleTaken);
		assert_ok!(join(OUTSIDER, &"a".repeat(32)));
	});
}

#[test]
fn leaving_gives_up_power_office_and_any_pending_change() {
	run(|| {
		assert_ok!(elect(Admittor, FOUNDER));
		take(grant(FOUNDER, 3));
		let before = held(FOUNDER);
		assert_ok!(leave(FOUNDER));
		let gone = view(FOUNDER);
		assert_eq!((gone.departed, gone.power, gone.offices, gone.change), (true, 0, vec![], None));
		assert_eq!((standing(FOUNDER), held(FOUNDER)), (Standing::Outsider, before - MEMBERSHIP));
		assert_noop!(leave(FOUNDER), E::NotMember);
	});
}

#[test]
fn coming_back_wipes_neither_nonce_nor_handle_nor_key_nor_ban() {
	run(|| {
		take(admit(NEWCOMER, 1));
		System::inc_account_nonce(NEWCOMER);
		assert_ok!(leave(NEWCOMER));
		assert_eq!(System::account_nonce(NEWCOMER), 1);

		assert_ok!(set_key(ANN, 1, 0));
		assert_ok!(leave(ANN));
		assert_noop!(join(OUTSIDER, "member-4"), E::HandleTaken);
		assert_noop!(join(ANN, "other"), E::HandleChanged);
		let other_key = Call::join { community: 0, handle: "member-4".into(), key: Some([2; 32]) };
		assert_noop!(send(ANN, other_key), E::KeyNotReplaceable);
		assert_ok!(join(ANN, "member-4"));
		assert_eq!((view(ANN).key, view(ANN).established, power(ANN)), (Some([1; 32]), false, 0));

		take(ban(ANN));
		assert_ok!(leave(ANN));
		assert_noop!(join(ANN, "member-4"), E::Banned);
	});
}

#[test]
fn an_admittor_cannot_choose_a_returning_members_key() {
	run(|| {
		assert_ok!(leave(ANN));
		let with_key = Decision::Admit {
			account: ANN,
			handle: "member-4".into(),
			power: 1,
			key: Some([2; 32]),
		};
		assert_noop!(decide(ADMITTOR, with_key), E::KeyNotReplaceable);
		take(admit(ANN, 1));
	});
}

#[test]
fn a_new_key_retires_the_old_at_a_sequence_number_that_never_falls() {
	run(|| {
		assert_noop!(set_key(OUTSIDER, 1, 0), E::NotMember);
		assert_ok!(set_key(ANN, 0, 0));
		assert_ok!(set_key(ANN, 1, 7));
		assert_eq!(view(ANN).retired_keys, [RetiredKey { key: [0; 32], last_sequence: 7 }]);
		assert_noop!(set_key(ANN, 2, 6), E::SequenceTooLow);
		(2..=40).for_each(|key| set_key(ANN, key, 7).unwrap());
		assert!(view(ANN).retired_keys.iter().map(|retired| retired.key[0]).eq(8..40));
	});
}

#[test]
fn nothing_brings_the_total_power_to_zero() {
	run(|| {
		[FOUNDER, ADMITTOR, ENFORCER].into_iter().for_each(|who| set_power(who, 0).unwrap());
		[ANN, BEN].into_iter().for_each(|who| take(ban(who)));
		go_to(1 + D);
		let last = if power(ANN) == 1 { ANN } else { BEN };
		assert_eq!((power(last), power(ANN) + power(BEN)), (1, 1));
		System::assert_has_event(Event::ChangeDropped { community: 0, account: last }.into());
		assert_noop!(leave(last), E::LastPower);
		assert_noop!(set_power(last, 0), E::LastPower);
	});
}

#[test]
fn pages_cover_every_member_and_change_once() {
	run(|| {
		(10..14).for_each(|who| take(admit(who, 1)));
		let first = Registry::members(0, None, 4);
		let rest = Registry::members(0, first.next, 99);
		let mut accounts: Vec<_> =
			first.items.iter().chain(&rest.items).map(|it| it.account).collect();
		accounts.sort();
		assert_eq!((accounts, rest.next), (vec![1, 2, 3, 4, 5, 10, 11, 12, 13], None));

		let next = Registry::changes(0, None, 1).next;
		take(expel(next.unwrap()));
		assert_eq!(Registry::changes(0, next, 99).items.len(), 2);
	});
}
