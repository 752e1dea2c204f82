use super::prelude::*;

/// Runs `test` with 100 tokens in the pot, and [`POOR`] admitted.
fn with_pot(test: impl FnOnce()) {
	run(|| {
		ok(Bob, admit(POOR, "poor"));
		ok(Alice, fund(100 * MOOT));
		test();
	});
}

fn pot() -> Balance {
	balance(Community::pot(0))
}

#[test]
fn the_pot_pays_fees_and_deposits_until_the_allowance_is_spent_and_then_the_pool_refuses() {
	with_pot(|| {
		let quoted = quote(POOR, &reply(0, true));
		assert_eq!((quoted.payer, quoted.deposit_payer), (Payer::Pot(0), Payer::Pot(0)));
		let posts = (0..100).take_while(|_| validate(signed(POOR, reply(0, true), 0)).is_ok());
		assert!(posts.map(|_| ok(POOR, reply(0, true))).count() > 20);
		unpaid(signed(POOR, reply(0, true), 0));

		let spent = 100 * MOOT - pot();
		assert!(spent <= MOOT && spent + quoted.fee + quoted.deposit > MOOT);
		assert_eq!(
			(Community::member_view(0, POOR.into()).unwrap().sponsorship, balance(POOR)),
			(MOOT - spent, 0)
		);
	});
}

#[test]
fn the_pot_never_pays_a_tip() {
	with_pot(|| {
		unpaid(signed(POOR, reply(0, false), 1));
		next_block();
		let (own, before) = (balance(Dave), collected());
		apply(signed(Dave, reply(0, false), MOOT / 2)).unwrap().unwrap();
		let fee = 100 * MOOT - pot();
		System::assert_has_event(
			pallet_fees::Event::FeeSponsored { community: 0, account: Dave.into(), fee }.into(),
		);
		next_block();
		assert_eq!((balance(Dave), collected()), (own - MOOT / 2, before + fee + MOOT / 2));
	});
}

#[test]
fn the_pot_pays_for_nothing_but_a_speaking_members_forum_calls() {
	with_pot(|| {
		let remark = frame_system::Call::remark { remark: vec![] }.into();
		let batch = pallet_utility::Call::batch { calls: vec![reply(0, false)] }.into();
		[remark, batch, reply(9, false)]
			.into_iter()
			.for_each(|call: RuntimeCall| unpaid(signed(POOR, call, 0)));
		ok(Charlie, ban(POOR));
		unpaid(signed(POOR, reply(0, false), 0));
	});
}

#[test]
fn a_banned_member_without_a_token_can_still_return_the_pots_deposits() {
	with_pot(|| {
		ok(POOR, thread(0));
		ok(POOR, reply(0, true));
		ok(Charlie, ban(POOR));
		ok(POOR, pallet_forum::Call::delete_thread { thread: 1, hidden: true });
		ok(POOR, pallet_forum::Call::delete_posts { posts: vec![(0, 1)], hidden: false });
		assert_eq!((Balances::reserved_balance(Community::pot(0)), balance(POOR)), (0, 0));
	});
}
