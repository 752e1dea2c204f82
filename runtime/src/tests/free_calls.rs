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
		ok(POOR, decide(Decision::Unban { account: POOR.into() }));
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
