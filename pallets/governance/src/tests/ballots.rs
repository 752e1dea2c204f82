use super::prelude::*;

#[test]
fn a_member_with_power_has_one_ballot_open_at_a_time() {
	run(|| {
		assert_noop!(open(5, rules("a")), E::NoPower);
		assert_noop!(open(9, rules("a")), E::NoPower);
		assert_ok!(open(1, rules("a")));
		assert_noop!(open(1, rules("b")), E::BallotAlreadyOpen);
		assert_ok!(open(2, rules("a")));
		go_to(1 + V);
		assert_eq!(open(1, rules("b")), Ok(2));
	});
}

#[test]
fn a_ballot_needs_a_community_and_a_sound_rationale() {
	run(|| {
		let open = |community, text: &[u8]| {
			send(1, Call::open { community, motion: rules("a"), rationale: text.into() })
		};
		assert_noop!(open(9, b"why"), E::CommunityNotFound);
		assert_noop!(open(0, b" "), E::RationaleBlank);
		assert_noop!(open(0, b"\xff"), E::InvalidUtf8);
		assert_noop!(open(0, b"1234567890"), E::RationaleTooLong);
	});
}

#[test]
fn a_vote_can_be_changed_until_the_end() {
	run(|| {
		assert_noop!(vote(1, 0, Aye), E::BallotNotFound);
		let ballot = back(1, rules("a"));
		assert_ok!(vote(2, ballot, Abstain));
		go_to(V);
		assert_ok!(vote(4, ballot, Nay));
		let view = Governance::ballots(0, None, 9).items.remove(0);
		assert_eq!(view.ballot.tally, Tally { ayes: 3, nays: 4, abstentions: 2 });
		assert_eq!((view.quorum, view.passing, view.motion), (2, false, rules("a")));
		assert_eq!(Governance::voter(ballot, 4), api::VoterView { power: 4, vote: Some(Nay) });
		System::set_block_number(1 + V);
		assert_noop!(vote(4, ballot, Aye), E::VotingEnded);
	});
}

#[test]
fn a_ballot_counts_power_as_it_was_at_the_opening() {
	run(|| {
		assert_ok!(decide(1, admit(9, 50)));
		assert_ok!(decide(2, ban(4)));
		go_to(D);
		let ballot = open(4, Motion::Elect { office: Lead, account: 3 }).unwrap();
		go_to(1 + D);
		assert_eq!((power(9), power(4)), (50, 0));
		assert_noop!(vote(9, ballot, Nay), E::NoPowerAtOpening);
		assert_noop!(vote(5, ballot, Nay), E::NoPowerAtOpening);
		[1, 4].into_iter().for_each(|who| vote(who, ballot, Aye).unwrap());
		go_to(D + V);
		assert_eq!(passed(ballot), Some(true));
	});
}

#[test]
fn a_ballot_keeps_the_thresholds_and_the_end_that_it_opened_with() {
	run(|| {
		let mut strict = Params { voting_period: 1, ..params() };
		strict.thresholds.rules.quorum = 100;
		back(3, Motion::SetParams(strict));
		go_to(V);
		let ballot = back(1, rules("a"));
		go_to(2 * V - 1);
		assert_eq!(passed(ballot), None);
		go_to(2 * V);
		assert_eq!(passed(ballot), Some(true));
	});
}
