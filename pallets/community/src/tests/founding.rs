use super::prelude::*;

fn found(
	name: &[u8],
	params: ParamsOf<Test>,
	members: &[(u128, &str, Power)],
	officers: &[(Office, u128)],
) -> DispatchResult {
	let members = members.iter().map(|&(account, handle, power)| Founder {
		account,
		handle: handle.into(),
		power,
	});
	send(
		OUTSIDER,
		Call::found {
			name: name.into(),
			params,
			members: members.collect(),
			officers: officers.into(),
		},
	)
}

const ONE: &[(u128, &str, Power)] = &[(ANN, "ann", 1)];

#[test]
fn founders_are_established_at_once_at_the_senders_expense() {
	run(|| {
		let members = [(ANN, "ann", 2), (NEWCOMER, "new", 3)];
		assert_ok!(found(b"Second", params(), &members, &[(Admittor, ANN), (Lead, NEWCOMER)]));
		let community = Registry::community_view(1).unwrap();
		assert_eq!(
			(community.name, community.members, community.total_power),
			("Second".into(), 2, 5)
		);
		let member = Registry::member_view(1, NEWCOMER).unwrap();
		assert_eq!((member.established, member.power, member.offices), (true, 3, vec![Lead]));
		assert_eq!(held(OUTSIDER), 1_000 + 2 * (MEMBERSHIP + IDENTITY));
		assert_eq!(Registry::member_view(1, OUTSIDER), None);
		assert_eq!(Registry::communities(None, 1).next, Some(1));
	});
}

#[test]
fn a_name_is_sound_text_and_unique_whatever_its_case() {
	run(|| {
		let faults = [
			(&b" first "[..], E::NameTaken),
			(b" ", E::NameBlank),
			(b"123456789", E::NameTooLong),
			(b"\xff", E::InvalidUtf8),
		];
		for (name, error) in faults {
			assert_noop!(found(name, params(), ONE, &[]), error);
		}
	});
}

#[test]
fn the_first_members_and_officers_are_checked() {
	run(|| {
		let found = |members, officers| found(b"Second", params(), members, officers);
		assert_noop!(found(&[], &[]), E::LastPower);
		assert_noop!(found(&[(ANN, "ann", 0)], &[]), E::LastPower);
		assert_noop!(found(&[(ANN, "ann", 1), (ANN, "two", 1)], &[]), E::AlreadyMember);
		assert_noop!(found(&[(ANN, "ann", 1), (BEN, "ann", 1)], &[]), E::HandleTaken);
		assert_noop!(found(&[(ANN, "ann", 1); 7], &[]), E::TooManyFounders);
		assert_noop!(found(ONE, &[(Admittor, BEN)]), E::NotMember);
		assert_noop!(found(ONE, &[(Admittor, ANN), (Admittor, ANN)]), E::AlreadyInOffice);
		assert_noop!(
			found(&[(ANN, "ann", 1), (BEN, "ben", 1)], &[(Lead, ANN), (Lead, BEN)]),
			E::NoVacantSeat
		);
		assert_ok!(fund(FUNDS - 1_050));
		assert_noop!(found(ONE, &[]), E::InsufficientBalance);
	});
}

#[test]
fn parameters_are_checked_at_founding_and_whenever_they_change() {
	type Fault = (fn(&mut ParamsOf<Test>), E);
	let faults: [Fault; 12] = [
		(|it| it.delay_period = V, E::DelayNotAboveVotingPeriod),
		(|it| it.voting_period = 0, E::VotingPeriodZero),
		(|it| it.delay_period = 1_001, E::DelayTooLong),
		(|it| it.admittors.seats = 5, E::TooManySeats),
		(|it| it.enforcers.rule = Rule::AtLeast(4), E::RuleOutOfRange),
		(|it| it.admittors.rule = Rule::AtLeast(0), E::RuleOutOfRange),
		(|it| it.enforcers.term = Some(0), E::TermZero),
		(|it| it.thresholds.offices.quorum = 0, E::ShareOutOfRange),
		(|it| it.thresholds.rules.quorum = 101, E::ShareOutOfRange),
		(|it| it.thresholds.parameters.approval = 49, E::ShareOutOfRange),
		(|it| it.thresholds.offices.approval = 100, E::ShareOutOfRange),
		(|it| it.sponsorship.powerless_share = 101, E::ShareOutOfRange),
	];
	run(|| {
		for (spoil, error) in faults {
			let (mut params, error) = (params(), DispatchError::from(error));
			spoil(&mut params);
			assert_noop!(found(b"Second", params, ONE, &[]), error);
			assert_noop!(amend(spoil), error);
		}
		assert_noop!(amend(|it| it.admittors.seats = 0), E::SeatsOccupied);
	});
}

#[test]
fn a_community_that_does_not_exist_is_named() {
	run(|| {
		let community = 9;
		for call in [
			Call::join { community, handle: "ann".into(), key: None },
			Call::leave { community },
			Call::set_message_key { community, key: [1; 32], last_sequence: 0 },
			Call::decide { community, decision: ban(BEN) },
			Call::retract { community, decision: ban(BEN) },
			Call::resign { community, office: Lead },
			Call::fund { community, amount: 10 },
		] {
			assert_noop!(send(ANN, call), E::CommunityNotFound);
		}
	});
}
