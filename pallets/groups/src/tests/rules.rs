use super::prelude::*;

fn change(who: u128, settings: Settings<Vec<u8>>) -> DispatchResult {
	send(who, set_settings { group: 0, settings })
}

#[test]
fn the_kind_decides_who_may_join_and_with_what_weight() {
	run(|| {
		assert_ok!(enter(2));
		assert_noop!(enter(2), E::AlreadyInGroup);
		assert_noop!(enter(BANNED), E::Banned);
		assert_noop!(enter(OUTSIDER), E::NotMember);
		assert_ok!(change(1, settings(Kind::Moderated { default_score: 1 }, false)));
		assert_ok!(enter(3));
		assert_ok!(change(1, settings(Kind::ReadOnly, false)));
		assert_noop!(enter(4), E::NotOpenToJoin);
		assert_eq!([2, 3].map(weight_of), [Some(1), Some(0)]);
	});
}

#[test]
fn settings_must_fit_their_kind_and_their_authors_weight() {
	run(|| {
		let public =
			|weight, default_score| settings(Kind::Public { weight, default_score }, false);
		for (wrong, error) in [
			(public(0, 0), E::MustBePositive),
			(public(6, 0), E::WeightAboveOwn),
			(public(5, i32::MIN), E::WeightOutOfRange),
			(settings(Kind::Moderated { default_score: 0 }, false), E::MustBePositive),
			(Settings { name: " ".into(), ..public(1, 0) }, E::NameBlank),
			(Settings { name: vec![0xff], ..public(1, 0) }, E::InvalidUtf8),
			(Settings { subject: Some("x".into()), ..public(1, 0) }, E::SubjectNeedsListing),
			(
				Settings { subject: Some("123456789".into()), ..settings(PUBLIC, true) },
				E::NameTooLong,
			),
		] {
			assert_noop!(change(1, wrong), error);
		}
		let found = |weight| create {
			community: 0,
			settings: settings(Kind::ReadOnly, true),
			nickname: nick(2),
			weight,
		};
		assert_noop!(send(2, found(0)), E::MustBePositive);
		assert_noop!(send(2, found(10)), E::WeightOutOfRange);
		assert_ok!(change(1, public(5, -9)));
	});
}

#[test]
fn nobody_gives_more_than_they_have_or_touches_an_equal() {
	run(|| {
		assert_noop!(add(1, 2, 6), E::WeightAboveOwn);
		assert_noop!(add(1, OUTSIDER, 1), E::NotMember);
		[(2, 5), (3, 2), (4, 0), (BANNED, -9)]
			.into_iter()
			.for_each(|(who, weight)| add(1, who, weight).unwrap());
		assert_noop!(add(4, 5, 0), E::NoWeight);
		for (who, account) in [(1, 2), (1, 1), (3, 2)] {
			assert_noop!(send(who, set_weight { group: 0, account, weight: 1 }), E::NotLighter);
			assert_noop!(send(who, remove_member { group: 0, account }), E::NotLighter);
		}
		assert_noop!(send(3, set_weight { group: 0, account: 4, weight: 3 }), E::WeightAboveOwn);
		assert_ok!(send(3, set_weight { group: 0, account: 4, weight: 2 }));
		assert_ok!(send(3, remove_member { group: 0, account: BANNED }));
		assert_eq!([4, BANNED].map(weight_of), [Some(2), None]);
	});
}

#[test]
fn leaving_frees_the_nickname_and_keeps_a_weight_of_zero_or_below() {
	run(|| {
		for (who, weight, again) in [(2, -3, -3), (3, 0, 0), (4, 4, 1)] {
			assert_ok!(add(1, who, weight));
			assert_ok!(send(who, leave { group: 0 }));
			assert_noop!(send(who, leave { group: 0 }), E::NotInGroup);
			assert_ok!(enter(who));
			assert_eq!(weight_of(who), Some(again));
		}
	});
}

#[test]
fn a_nickname_is_unique_whatever_its_case_and_padding() {
	run(|| {
		assert_ok!(enter(2));
		let call_me = |nickname: &str| send(2, rename { group: 0, nickname: nickname.into() });
		assert_noop!(call_me(" N1"), E::NicknameTaken);
		assert_noop!(call_me(""), E::NicknameBlank);
		assert_noop!(call_me("12345"), E::NicknameTooLong);
		assert_ok!(call_me("N2"));
		assert_ok!(call_me("new"));
		assert_ok!(send(3, join { group: 0, nickname: nick(2) }));
	});
}

#[test]
fn listing_takes_every_present_members_consent() {
	run(|| {
		[(2, 1), (3, -1)].into_iter().for_each(|(who, weight)| add(1, who, weight).unwrap());
		assert_ok!(send(2, consent { group: 0, consents: true }));
		assert_noop!(change(1, settings(PUBLIC, true)), E::ConsentMissing);
		assert_ok!(send(3, leave { group: 0 }));
		assert_ok!(send(2, consent { group: 0, consents: false }));
		assert_noop!(change(1, settings(PUBLIC, true)), E::ConsentMissing);
		assert_ok!(send(2, consent { group: 0, consents: true }));
		assert_ok!(change(1, settings(PUBLIC, true)));
		assert_ok!(enter(4));
		assert_ok!(change(1, Settings { subject: Some("bees".into()), ..settings(PUBLIC, true) }));
	});
}

#[test]
fn whoever_is_heaviest_now_governs() {
	run(|| {
		assert_ok!(add(1, 2, 4));
		assert_noop!(change(2, settings(PUBLIC, false)), E::NotHeaviest);
		assert_noop!(send(2, close { group: 0, successor: None }), E::NotHeaviest);
		assert_ok!(send(1, leave { group: 0 }));
		assert_ok!(change(2, settings(Kind::ReadOnly, false)));
	});
}

#[test]
fn a_successor_is_another_open_group_of_the_community() {
	run(|| {
		for community in [1, 0] {
			assert_ok!(send(
				2,
				create {
					community,
					settings: settings(PUBLIC, true),
					nickname: nick(2),
					weight: 1
				}
			));
		}
		for successor in [0, 1, 3] {
			assert_noop!(send(1, close { group: 0, successor: Some(successor) }), E::BadSuccessor);
		}
		assert_ok!(send(1, close { group: 0, successor: Some(2) }));
		assert_noop!(enter(2), E::GroupClosed);
		assert_noop!(send(2, close { group: 2, successor: Some(0) }), E::BadSuccessor);
	});
}

#[test]
fn a_group_closes_with_its_last_positive_weight_and_every_deposit_can_come_back() {
	run(|| {
		assert_ok!(add(1, 2, -1));
		assert_ok!(add(1, 3, 0));
		assert_ok!(send(3, leave { group: 0 }));
		assert_ok!(send(1, leave { group: 0 }));
		System::assert_has_event(Event::Closed { group: 0, successor: None }.into());
		assert_noop!(send(3, remove_member { group: 0, account: 2 }), E::NotInGroup);
		assert_ok!(send(3, leave { group: 0 }));
		assert_ok!(send(1, remove_member { group: 0, account: 2 }));
		assert_eq!((Balances::free_balance(1), Groups::<Test>::iter().count()), (1_000, 0));
	});
}
