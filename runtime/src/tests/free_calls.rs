use super::prelude::*;

#[test]
fn someone_without_a_token_does_all_that_membership_means() {
	run(|| {
		unpaid(signed(POOR, set_key(1), 0));
		enfranchise_the_poor();
		ok(Charlie, ban(POOR));
		ok(POOR, set_key(1));
		ok(POOR, open(Motion::Elect { office: Office::Enforcer, account: POOR.into() }));
		[POOR, Dave, Eve, Ferdie].into_iter().for_each(|key| ok(key, vote(0, Vote::Aye)));
		go_to(31);
		ok(POOR, ban(Eve));
		ok(POOR, pallet_community::Call::resign { community: 0, office: Office::Enforcer });
		ok(POOR, pallet_community::Call::leave { community: 0 });
		System::assert_has_event(
			pallet_fees::Event::FeeWaived { community: 0, account: POOR.into() }.into(),
		);
		assert_eq!([POOR, Dave].map(balance), [0, 1_000_000 * MOOT]);
	});
}

#[test]
fn past_the_allowance_the_normal_fee_applies() {
	run(|| {
		ok(Bob, admit(POOR, "poor"));
		for key in [POOR, Dave] {
			assert_eq!(quote(key, &set_key(0)).payer, Payer::Free(0));
			(0..50).for_each(|byte| ok(key, set_key(byte)));
			assert_eq!(quote(key, &set_key(0)).payer, Payer::Signer);
		}
		unpaid(signed(POOR, set_key(0), 0));
		let before = balance(Dave);
		ok(Dave, set_key(0));
		assert!(balance(Dave) < before);
	});
}

#[test]
fn a_call_that_would_fail_is_not_free() {
	run(|| {
		ok(Bob, admit(POOR, "poor"));
		ok(Dave, open_rules());
		let close = pallet_governance::Call::close { ballot: 0 }.into();
		for call in [open_rules(), vote(0, Vote::Aye), vote(9, Vote::Aye), ban(Dave), close] {
			unpaid(signed(POOR, call, 0));
		}
		let before = balance(Dave);
		assert!(send(Dave, open_rules()).is_err());
		assert!(balance(Dave) < before);
	});
}

#[test]
fn the_tip_of_a_free_call_is_the_signers() {
	run(|| {
		ok(Bob, admit(POOR, "poor"));
		unpaid(signed(POOR, set_key(1), 1));
		let before = balance(Dave);
		apply(signed(Dave, set_key(1), 7)).unwrap().unwrap();
		assert_eq!(balance(Dave), before - 7);
	});
}

#[test]
fn an_officer_without_tokens_who_has_used_up_their_decisions_still_votes() {
	run(|| {
		enfranchise_the_poor();
		<Community as moot_traits::Executive<_, _, _>>::elect(0, Office::Enforcer, &POOR.into())
			.unwrap();
		let hide =
			|thread| decide(Decision::BanContent { content: moot_traits::Content::Thread(thread) });
		for hundreds in [0, 100, 200, 300, 400] {
			(hundreds..hundreds + 100).for_each(|thread| ok(POOR, hide(thread)));
			next_block();
		}
		unpaid(signed(POOR, hide(500), 0));
		ok(Dave, open_rules());
		ok(POOR, vote(0, Vote::Aye));
	});
}

#[test]
fn long_ballots_use_up_the_weeks_bytes_and_a_recall_with_a_short_rationale_stays_free() {
	run(|| {
		enfranchise_the_poor();
		let rules = |bytes| open(Motion::SetRules(vec![b'x'; bytes]));
		for (ballot, bytes) in (0..).zip([16_384, 16_384, 16_384, 16_384, 2_480]) {
			ok(POOR, rules(bytes));
			ok(POOR, pallet_governance::Call::withdraw { ballot });
		}
		assert!(Community::allowances(0, &POOR.into()).bytes < 100);
		unpaid(signed(POOR, rules(1_000), 0));

		let recall = |rationale_bytes| pallet_governance::Call::open {
			community: 0,
			motion: Motion::Remove {
				office: Office::Admittor,
				accounts: [Alice, Bob, Charlie].map(AccountId::from).into(),
				for_cause: true,
				successors: vec![Dave.into()],
			},
			rationale: vec![b'x'; rationale_bytes],
		};
		unpaid(signed(POOR, recall(1_000), 0));
		ok(POOR, recall(512));
	});
}

#[test]
fn closing_a_decided_ballot_early_is_free() {
	run(|| {
		enfranchise_the_poor();
		ok(Dave, open_rules());
		let close = || RuntimeCall::from(pallet_governance::Call::close { ballot: 0 });
		[Alice, Bob, Charlie].into_iter().for_each(|key| ok(key, vote(0, Vote::Aye)));
		unpaid(signed(POOR, close(), 0));
		[Dave, Eve].into_iter().for_each(|key| ok(key, vote(0, Vote::Aye)));
		assert!(
			validate(signed(POOR, close(), 0)).unwrap().priority >= pallet_fees::BALLOT_PRIORITY
		);
		ok(POOR, close());
		assert_eq!(pallet_governance::Rules::<Runtime>::get(0).unwrap().version, 1);
	});
}

#[test]
fn early_closes_take_only_their_actual_weight_of_the_ballots_share() {
	run(|| {
		ok(Dave, open_rules());
		ok(Eve, open_rules());
		[Alice, Bob, Charlie, Dave].into_iter().for_each(|key| ok(key, vote(0, Vote::Aye)));
		let close = pallet_governance::Call::close { ballot: 0 };
		ok(Alice, close.clone());
		let before = balance(Bob);
		(0..100).for_each(|_| assert!(send(Bob, close.clone()).is_err()));
		assert!(before - balance(Bob) < 100 * 2 * MILLIMOOT);
		ok(Ferdie, vote(1, Vote::Aye));
	});
}
