use super::prelude::*;
use pallet_fees::BALLOT_PRIORITY;

fn priority(key: Key, call: RuntimeCall, tip: Balance) -> u64 {
	validate(signed(key, call, tip)).unwrap().priority
}

#[test]
fn no_tip_outranks_a_ballot_call_that_would_succeed() {
	run(|| {
		ok(Dave, open_rules());
		let post = priority(Alice, reply(0, false), 900_000 * MOOT);
		assert!(priority(Alice, reply(0, false), 0) < priority(Alice, reply(0, false), MILLIMOOT));
		assert!(
			post < priority(Eve, vote(0, Vote::Aye), 0) && post < priority(Eve, open_rules(), 0)
		);
		assert!(priority(Eve, vote(9, Vote::Aye), MOOT) < BALLOT_PRIORITY);
		assert!(priority(Dave, open_rules(), MOOT) < BALLOT_PRIORITY);
	});
}

#[test]
fn a_council_members_motion_outranks_a_ballot_call() {
	run(|| {
		let motion = || RuntimeCall::Council(motion(1, fund(1)));
		let ballot = priority(Eve, open_rules(), 0);
		assert!(
			priority(Alice, motion(), 0) > ballot
				&& priority(Eve, motion(), 900_000 * MOOT) < ballot
		);
	});
}

#[test]
fn a_council_member_cannot_shut_ballots_out_with_heavy_calls() {
	run(|| {
		let heavy = |part: u64| {
			RuntimeCall::Council(pallet_collective::Call::close {
				proposal_hash: Default::default(),
				index: 0,
				proposal_weight_bound: BLOCK_WEIGHT / part,
				length_bound: 0,
			})
		};
		assert!(priority(Alice, heavy(2), MOOT) < BALLOT_PRIORITY);
		let taken = (0..9).take_while(|_| apply(signed(Alice, heavy(10), 0)).is_ok()).count();
		assert_eq!(taken, 2);
		ok(Eve, open_rules());
	});
}

#[test]
fn a_member_who_floods_sinks_below_the_others() {
	run(|| {
		ok(Dave, open_rules());
		(0..60).for_each(|_| ok(Eve, vote(0, Vote::Nay)));
		assert_eq!(priority(Eve, vote(0, Vote::Nay), MOOT), BALLOT_PRIORITY);
		assert!(priority(Dave, vote(0, Vote::Aye), 0) > BALLOT_PRIORITY);
	});
}

#[test]
fn votes_that_are_sent_at_once_rank_as_if_they_were_sent_in_turn() {
	run(|| {
		ok(Dave, open_rules());
		let after = |waiting| {
			let signed_later = || {
				(0..waiting).for_each(|_| System::inc_account_nonce(Eve.to_account_id()));
				Ok(signed(Eve, vote(0, Vote::Aye), 0))
			};
			validate(moot_traits::dry_run(signed_later).unwrap()).unwrap().priority
		};
		assert_eq!([0, 1, 20, 70].map(after), [50, 49, 30, 0].map(|left| BALLOT_PRIORITY + left));
	});
}

#[test]
fn the_pool_keeps_one_copy_of_a_ranked_call() {
	run(|| {
		ok(Dave, open_rules());
		let tag = |key, call| validate(signed(key, call, 0)).unwrap().provides.pop().unwrap();
		let first = [tag(Eve, open_rules()), tag(Eve, vote(0, Vote::Aye))];
		System::inc_account_nonce(Eve.to_account_id());
		assert_eq!(
			[tag(Eve, open(Motion::SetRules("Other".into()))), tag(Eve, vote(0, Vote::Aye))],
			first
		);
		assert!(
			!first.contains(&tag(Eve, vote(0, Vote::Nay)))
				&& !first.contains(&tag(Ferdie, open_rules()))
		);
	});
}

#[test]
fn closing_a_ballot_is_ranked_and_free_only_once_its_tally_is_late() {
	run(|| {
		ok(Dave, open_rules());
		let close = || RuntimeCall::from(pallet_governance::Call::close { ballot: 0 });
		go_to(10);
		assert!(priority(Eve, close(), 0) < BALLOT_PRIORITY);
		System::set_block_number(12);
		assert!(priority(Eve, close(), 0) > BALLOT_PRIORITY);
		assert_eq!(quote(Eve, &close()).payer, Payer::Free(0));
	});
}

#[test]
fn ballot_calls_fill_a_quarter_of_a_block_and_leave_the_rest_to_posts() {
	run(|| {
		ok(Dave, open_rules());
		next_block();
		let cast = || apply(signed(Eve, vote(0, Vote::Aye), 0));
		assert_eq!(
			(0..5_000).find_map(|_| cast().err()),
			Some(InvalidTransaction::ExhaustsResources.into())
		);
		let percent = System::block_weight().total().ref_time() * 100 / BLOCK_WEIGHT.ref_time();
		assert!((20..=25).contains(&percent), "{percent}");
		ok(Eve, reply(0, false));
		next_block();
		cast().unwrap().unwrap();
	});
}
