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

#[test]
fn the_pot_pays_for_no_call_that_would_fail() {
	with_pot(|| {
		use pallet_forum::Call::*;
		let post =
			|text: Vec<u8>, reply_to| add_post { thread: 0, text, editable: false, reply_to };
		let (text, rationale) = (|| b"Text".to_vec(), b"Spam".to_vec());
		let settings = pallet_groups::Settings {
			name: "\u{200b}".into(),
			kind: pallet_groups::Kind::ReadOnly,
			listed: false,
			subject: None,
		};
		let doomed: [RuntimeCall; 10] = [
			post(vec![b'x'; 64 * 1_024 + 1], None).into(),
			post(vec![0xff], None).into(),
			post(text(), Some(9)).into(),
			create_thread { category: 0, title: "\u{2060}".into(), text: text(), poll: None }
				.into(),
			edit_post_text { thread: 0, position: 0, text: text() }.into(),
			vote_on_poll { thread: 0, alternative: 0 }.into(),
			moderate_thread { thread: 0, rationale }.into(),
			update_category { category: 0, archived: Some(true), deleted: None }.into(),
			category(None),
			pallet_groups::Call::create { community: 0, settings, nickname: text(), weight: 1 }
				.into(),
		];
		for call in doomed {
			assert_eq!(quote(POOR, &call).payer, Payer::Signer);
			unpaid(signed(POOR, call.clone(), 0));
			let own = balance(Dave);
			assert!(send(Dave, call).is_err());
			assert!(balance(Dave) < own);
		}
		assert_eq!(pot(), 100 * MOOT);
	});
}

#[test]
fn moderating_sponsored_spam_costs_the_pot_only_fees() {
	with_pot(|| {
		ok(POOR, thread(0));
		ok(POOR, reply(0, true));
		let (held, rationale) = (Balances::reserved_balance(Community::pot(0)), b"Spam".to_vec());
		let before = pot();
		ok(
			Alice,
			pallet_forum::Call::moderate_post {
				thread: 0,
				position: 1,
				rationale: rationale.clone(),
			},
		);
		ok(Alice, pallet_forum::Call::moderate_thread { thread: 1, rationale });
		assert_eq!(Balances::reserved_balance(Community::pot(0)), 0);
		assert!(pot() > before + held * 9 / 10);
	});
}

#[test]
fn the_pool_takes_an_edit_that_waits_behind_its_post_and_a_block_still_checks_it() {
	with_pot(|| {
		let edit = |position| pallet_forum::Call::edit_post_text {
			thread: 0,
			position,
			text: "New".into(),
		};
		let post = signed(POOR, reply(0, true), 0);
		let [good, doomed] = [1, 2].map(|position| {
			moot_traits::dry_run(|| {
				System::inc_account_nonce(POOR.to_account_id());
				Ok(signed(POOR, edit(position), 0))
			})
			.unwrap()
		});
		assert!(validate(good.clone()).is_ok() && validate(doomed.clone()).is_ok());
		apply(post).unwrap().unwrap();
		unpaid(doomed);
		apply(good).unwrap().unwrap();
	});
}
