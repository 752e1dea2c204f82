use super::prelude::*;

fn fund(amount: u64) {
	assert_ok!(send(9, pallet_community::Call::fund { community: 0, amount }));
}

#[test]
fn the_chain_enacts_every_kind_of_motion() {
	run(|| {
		carry(Motion::Elect { office: Lead, account: 5 });
		carry(Motion::Remove {
			office: Admittor,
			accounts: vec![1],
			for_cause: false,
			successors: vec![3],
		});
		let officers = Community::officers(0);
		assert_eq!((officers.lead, officers.admittors[0].account), (Some(5), 3));

		carry(Motion::SetPower { account: 5, power: 1 });
		assert_eq!(power(5), 1);

		fund(100);
		carry(Motion::Spend { to: 77, amount: 60 });
		assert_eq!(Balances::free_balance(77), 60);

		carry(Motion::Decide(ban(1)));
		let change = Community::member_view(0, 1).unwrap().change.unwrap();
		assert_eq!((power(1), change.deadline), (1, Some(System::block_number() + D)));

		let longer = Params { delay_period: 30, ..params() };
		carry(Motion::SetParams(longer.clone()));
		assert_eq!(Community::community_view(0).unwrap().params, longer);
	});
}

#[test]
fn the_rules_are_in_state_with_a_version() {
	run(|| {
		carry(rules("first"));
		carry(rules("0x00\r\n"));
		System::assert_has_event(
			Event::RulesSet { community: 0, version: 2, text: "0x00\r\n".into() }.into(),
		);
		let WrittenRules { version, text } = Rules::<Test>::get(0).unwrap();
		assert_eq!((version, &text[..]), (2, &b"0x00\r\n"[..]));
	});
}

#[test]
fn a_motion_that_cannot_apply_opens_no_ballot() {
	run(|| {
		let refusals: [(_, DispatchError); 10] = [
			(rules(" "), E::RulesBlank.into()),
			(rules("1234567890123"), E::RulesTooLong.into()),
			(Motion::SetRules(vec![0xff]), E::InvalidUtf8.into()),
			(recall(Admittor, &[1; 9], &[]), E::TooManyAccounts.into()),
			(recall(Admittor, &[3], &[]), CommunityError::NotOfficer.into()),
			(Motion::Elect { office: Admittor, account: 9 }, CommunityError::NotMember.into()),
			(Motion::SetPower { account: 9, power: 1 }, CommunityError::NotMember.into()),
			(Motion::Spend { to: 1, amount: 1 }, CommunityError::PotTooLow.into()),
			(Motion::Decide(admit(1, 1)), CommunityError::AlreadyMember.into()),
			(
				Motion::SetParams(Params { delay_period: V, ..params() }),
				CommunityError::DelayNotAboveVotingPeriod.into(),
			),
		];
		for (motion, error) in refusals {
			assert_noop!(open(1, motion), error);
		}
	});
}

#[test]
fn opening_a_ballot_enacts_nothing() {
	run(|| {
		let ballot = open(1, Motion::SetPower { account: 1, power: 99 }).unwrap();
		assert_eq!((power(1), System::events().len()), (1, 1));
		go_to(1 + V);
		assert_eq!((power(1), passed(ballot)), (1, Some(false)));
	});
}

#[test]
fn a_motion_that_no_longer_fits_ends_with_an_event_that_says_why() {
	run(|| {
		fund(100);
		let [_, ballot] = [3, 4].map(|who| back(who, Motion::Spend { to: 77, amount: 60 }));
		go_to(1 + V);
		System::assert_last_event(
			Event::MotionFailed { ballot, error: CommunityError::PotTooLow.into() }.into(),
		);
		assert_eq!(Balances::free_balance(77), 60);
	});
}

#[test]
fn banned_members_with_power_open_a_recall_and_carry_it() {
	run(|| {
		[1, 3, 4].into_iter().for_each(|who| decide(2, ban(who)).unwrap());
		go_to(D);
		carry(recall(Enforcer, &[2], &[3]));
		go_to(5 * D);
		assert_eq!([1, 3, 4].map(power), [1, 3, 4]);
		assert_noop!(decide(2, ban(5)), CommunityError::NotOfficer);
		assert_ok!(decide(3, Decision::Unban { account: 4 }));
	});
}
