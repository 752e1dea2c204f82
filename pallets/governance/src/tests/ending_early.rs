use super::prelude::*;

fn close(ballot: BallotId) -> DispatchResult {
	send(9, Call::close { ballot })
}

fn withdraw(who: u128, ballot: BallotId) -> DispatchResult {
	send(who, Call::withdraw { ballot })
}

#[test]
fn anyone_closes_a_ballot_once_its_ayes_exceed_the_approval_share_of_all_power() {
	run(|| {
		assert_ok!(decide(1, admit(9, 1)));
		let ballot = open(3, recall(Admittor, &[1], &[])).unwrap();
		// Half of the power makes the quorum, and the other half could still tie.
		[2, 3].into_iter().for_each(|who| vote(who, ballot, Aye).unwrap());
		assert_ok!(vote(4, ballot, Abstain));
		assert_noop!(close(ballot), E::VotingNotEnded);
		assert_ok!(vote(4, ballot, Aye));
		assert!(Governance::awaits_closing(ballot));
		assert_ok!(close(ballot));
		assert_noop!(decide(1, admit(8, 1)), CommunityError::NotOfficer);
		go_to(3 * D);
		assert_eq!((passed(ballot), power(9)), (Some(true), 0));
	});
}

#[test]
fn a_majority_of_all_power_does_not_close_a_ballot_short_of_its_quorum() {
	let mut params = params();
	params.thresholds.rules.quorum = 80;
	run_with(params, &[1, 2, 3, 4], &[], || {
		let ballot = back(1, rules("a"));
		assert_noop!(close(ballot), E::VotingNotEnded);
		assert_ok!(vote(1, ballot, Aye));
		assert_ok!(close(ballot));
	});
}

#[test]
fn a_withdrawn_ballot_has_not_passed_and_frees_its_proposer() {
	run(|| {
		let ballot = open(4, rules("mistyped")).unwrap();
		assert_ok!(vote(4, ballot, Aye));
		assert_noop!(withdraw(3, ballot), E::NotProposer);
		assert_ok!(withdraw(4, ballot));
		System::assert_has_event(Event::BallotWithdrawn { ballot }.into());
		assert_ok!(open(4, rules("meant")));
		go_to(3 * V);
		assert_eq!((passed(ballot), Rules::<Test>::get(0)), (Some(false), None));
	});
}

#[test]
fn any_other_members_vote_or_the_ballots_end_bars_a_withdrawal() {
	for answer in [Aye, Nay, Abstain] {
		run(|| {
			let [voted, ended] = [3, 4].map(|who| open(who, rules("a")).unwrap());
			assert_ok!(vote(1, voted, answer));
			assert_noop!(withdraw(3, voted), E::OthersHaveVoted);
			System::set_block_number(1 + V);
			assert_noop!(withdraw(4, ended), E::VotingEnded);
		});
	}
}

#[test]
fn a_removal_can_be_withdrawn_and_a_recall_cannot() {
	run(|| {
		let (office, accounts) = (Admittor, vec![1]);
		let removal = Motion::Remove { office, accounts, for_cause: false, successors: vec![] };
		assert_ok!(withdraw(3, open(3, removal).unwrap()));
		let ballot = open(3, recall(Admittor, &[1], &[])).unwrap();
		assert_noop!(withdraw(3, ballot), E::RecallNotWithdrawable);
	});
}
