use super::prelude::*;

fn keep_only(who: u64, amount: u64) {
	Balances::transfer_allow_death(RuntimeOrigin::signed(who), OUTSIDER, free(who) - amount)
		.unwrap();
}

#[test]
fn a_deposit_leaves_the_existential_deposit_free() {
	with_thread(Light, || {
		// Even in an account that something else keeps alive.
		System::inc_providers(&MODERATOR);
		keep_only(MODERATOR, POST + EXISTENTIAL - 1);
		refused(MODERATOR, reply(0, true), E::InsufficientBalance);
		refused(MODERATOR, create_thread(1, None), E::InsufficientBalance);
		ok(MODERATOR, reply(0, false));
	});
}

#[test]
fn a_refund_works_at_and_below_the_existential_deposit() {
	for left in [EXISTENTIAL, 0] {
		with_thread(Light, || {
			Tariff::mutate(|prices| prices.post = 1);
			System::inc_providers(&MODERATOR);
			ok(MODERATOR, reply(0, true));
			keep_only(MODERATOR, left);
			ok(MODERATOR, delete_posts(&[(0, 2)], false));
			assert_eq!((free(MODERATOR), held(MODERATOR)), (left + EXISTENTIAL, 0));
		});
	}
}

#[test]
fn a_cleaner_with_no_account_receives_the_deposit() {
	with_thread(Light, || {
		ok(ANN, delete_thread(0, false));
		go_to(1 + LIFETIME);
		Registry::set(0, 77, Standing::Member);
		ok(77, delete_posts(&[(0, 1)], false));
		assert_eq!(free(77), POST);
	});
}

#[test]
fn a_price_change_refunds_what_was_paid() {
	with_thread(Light, || {
		Tariff::mutate(|prices| prices.post *= 3);
		ok(BEN, reply(0, true));
		ok(BEN, delete_posts(&[(0, 1)], false));
		assert_eq!(held(BEN), 3 * POST);
	});
}

#[test]
fn what_the_pot_paid_returns_to_the_pot_whoever_deletes() {
	for deleter in [MODERATOR, ANN] {
		with_thread(Light, || {
			Allowance::set(POST);
			ok(MODERATOR, reply(0, true));
			assert_eq!((held(POT), held(MODERATOR), Allowance::get()), (POST, 0, 0));
			ok(ANN, delete_thread(0, false));
			go_to(1 + LIFETIME);
			ok(deleter, delete_posts(&[(0, 2)], false));
			assert_eq!([POT, MODERATOR, ANN].map(free), [FUNDS; 3]);
		});
	}
}

#[test]
fn moderation_takes_each_payers_part_of_a_post_on_record() {
	with_thread(Record, || {
		Allowance::set(POST + 3);
		ok(BEN, edit(0, 1, "new"));
		assert_eq!(
			Posts::<Test>::get(0, 1).unwrap().deposit,
			Deposit { author: POST + 5, pot: POST + 3 }
		);
		ok(LEAD, moderate_post(0, 1));
		assert_eq!((held(POT), held(BEN), free(TREASURY)), (0, 0, FUNDS + 2 * POST + 8));
	});
}

#[test]
fn a_quote_is_the_deposit_that_the_call_then_takes() {
	for custody in [Record, Light] {
		with_thread(custody, || {
			let calls = [reply(0, true), create_thread(1, Some(poll(9)))];
			let calls = speech().into_iter().chain(calls).map(|call| (ANN, call));
			for (who, call) in
				calls.chain([(LEAD, create_category(None, custody)), (LEAD, archive(0))])
			{
				let (quote, before) = (Forum::quote(&call), held(who));
				ok(who, call);
				assert_eq!(
					quote.map(|it| (it.community, it.deposit)),
					Some((0, held(who) - before))
				);
			}
		});
	}
}

#[test]
fn a_batch_across_communities_has_no_quote() {
	with_thread(Light, || {
		ok(BEN, reply(new_thread(foreign_category()), true));
		let quote = crate::Quote { community: 1, deposit: 0, weight: None };
		assert_eq!(Forum::quote(&delete_posts(&[(1, 1)], false)), Some(quote));
		assert_eq!(Forum::quote(&delete_posts(&[(0, 1), (1, 1)], false)), None);
	});
}

#[test]
fn moderating_a_light_item_returns_the_pots_part_and_forfeits_the_authors() {
	with_thread(Light, || {
		// Enough for a reply and a thread, and not for that thread's post 0.
		Allowance::set(POST + THREAD);
		ok(ANN, reply(0, true));
		ok(BEN, create_thread(1, None));
		ok(LEAD, moderate_post(0, 2));
		ok(LEAD, moderate_thread(1));
		assert_eq!([POT, TREASURY].map(free), [FUNDS, FUNDS + POST]);
	});
}
