use super::prelude::*;

#[test]
fn a_poll_has_two_or_more_alternatives_and_a_future_deadline() {
	with_thread(Light, || {
		let with = |count| {
			create_thread(1, Some(NewPoll { alternatives: vec!["a".into(); count], ..poll(2) }))
		};
		refused(ANN, with(1), E::TooFewAlternatives);
		refused(ANN, with(4), E::TooManyAlternatives);
		refused(ANN, create_thread(1, Some(poll(1))), E::DeadlineNotInFuture);
		ok(ANN, with(3));
	});
}

#[test]
fn a_member_votes_once_and_counts_and_voters_can_be_read() {
	with_thread(Light, || {
		refused(ANN, vote(0, 2), E::AlternativeNotFound);
		for (who, alternative) in [(ANN, 1), (LEAD, 1), (BEN, 0)] {
			ok(who, vote(0, alternative));
		}
		emitted(Event::PollVoted { thread: 0, member: BEN, alternative: 0 });
		refused(ANN, vote(0, 0), E::AlreadyVoted);
		let poll = Forum::thread(0).unwrap().poll.unwrap();
		assert!(poll.alternatives.iter().map(|alternative| alternative.votes).eq([1, 2]));
		let mut voters = Forum::poll_votes(0, None, 9).items;
		voters.sort();
		assert_eq!(voters, [(LEAD, 1), (ANN, 1), (BEN, 0)]);
	});
}

#[test]
fn voting_ends_at_the_deadline() {
	with_thread(Light, || {
		go_to(9);
		ok(ANN, vote(0, 0));
		go_to(10);
		refused(BEN, vote(0, 0), E::PollClosed);
		refused(BEN, vote(new_thread(1), 0), E::PollNotFound);
	});
}
