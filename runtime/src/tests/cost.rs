use super::prelude::*;
use codec::Encode;
use frame_support::weights::Weight;
use moot_testing::{Footprint, footprint};
use sp_runtime::traits::Dispatchable;

pub fn cost(key: Key, call: RuntimeCall) -> Footprint {
	footprint(|| call.dispatch(RuntimeOrigin::signed(key.into())).unwrap()).0
}

#[test]
fn a_reply_costs_the_same_at_depth_1_and_depth_6() {
	run(|| {
		(0..5).for_each(|parent| ok(Alice, category(Some(parent))));
		ok(Alice, thread(5));
		for thread in [0, 1] {
			assert_eq!(cost(Dave, reply(thread, false)), Footprint { reads: 4, writes: 1 });
			assert_eq!(cost(Dave, reply(thread, true)), Footprint { reads: 7, writes: 4 });
		}
	});
}

#[test]
fn an_editable_light_post_takes_under_200_bytes_with_its_key() {
	run(|| {
		ok(
			Dave,
			pallet_forum::Call::add_post {
				thread: 0,
				text: "Yes".into(),
				editable: true,
				reply_to: Some(0),
			},
		);
		let key = pallet_forum::Posts::<Runtime>::hashed_key_for(0, 1);
		assert!(key.len() + sp_io::storage::get(&key).unwrap().len() < 200);
	});
}

#[test]
fn a_whole_transaction_weighs_at_least_what_it_touches() {
	run(|| {
		enfranchise_the_poor();
		ok(Alice, fund(100 * MOOT));
		// But for its signer's account, a remark touches what a block pays for once.
		let remark = signed(Dave, frame_system::Call::remark { remark: vec![] }, 0);
		let common = footprint(|| apply(remark).unwrap().unwrap()).0;
		let delete = pallet_forum::Call::delete_thread { thread: 1, hidden: false }.into();
		for call in
			[reply(0, false), reply(0, true), thread(0), delete, open_rules(), vote(0, Vote::Aye)]
		{
			let (transaction, before) =
				(signed(POOR, call.clone(), 0), System::block_weight().total());
			let (touched, result) = footprint(|| apply(transaction));
			result.unwrap().unwrap();
			let least = <Runtime as frame_system::Config>::DbWeight::get()
				.reads_writes(touched.reads + 1 - common.reads, touched.writes + 1 - common.writes);
			assert!(
				(System::block_weight().total() - before).all_gte(least),
				"{call:?} touched {touched:?}"
			);
		}
	});
}

#[test]
fn a_quote_is_never_below_the_fee_and_four_fifths_of_the_fee_are_for_rewards() {
	run(|| {
		next_block();
		let call = reply(0, true);
		assert!(
			signed(Dave, call.clone(), 0).encoded_size()
				<= call.encoded_size() + apis::SIGNING_BYTES as usize
		);
		let (quote, before, pools) =
			(quote(Dave, &call), balance(Dave), (Stake::rewards_pool(), treasury()));
		ok(Dave, call);
		next_block();
		let fee = before - balance(Dave) - quote.deposit;
		assert_eq!((quote.payer, quote.deposit_payer), (Payer::Signer, Payer::Signer));
		assert!(fee <= quote.fee && fee > quote.fee * 8 / 10);
		assert_eq!(
			(Stake::rewards_pool() - pools.0, treasury() - pools.1),
			(fee * 4 / 5, fee.div_ceil(5))
		);
	});
}

/// Applies a call, and gives the weight that the block took for it and the tokens that were refunded.
fn weight_and_refunds(key: Key, call: RuntimeCall) -> (Weight, Vec<Balance>) {
	next_block();
	System::reset_events();
	let before = System::block_weight().total();
	_ = send(key, call);
	let refunds = System::events().into_iter().filter_map(|record| match record.event {
		RuntimeEvent::Balances(pallet_balances::Event::Deposit { amount, .. }) => Some(amount),
		_ => None,
	});
	(System::block_weight().total() - before, refunds.collect())
}

#[test]
fn a_post_is_charged_for_what_it_will_take_and_needs_no_refund() {
	run(|| {
		let weigh = |editable| {
			let (weight, refunds) = weight_and_refunds(Dave, reply(0, editable));
			assert_eq!(refunds, Vec::<Balance>::new());
			weight.ref_time()
		};
		let (unstored, stored) = (weigh(false), weigh(true));
		ok(Alice, fund(100 * MOOT));
		assert!(unstored < stored && unstored < weigh(false) && stored < weigh(true));
	});
}

#[test]
fn a_post_that_fails_takes_the_weight_that_it_pays_for() {
	run(|| {
		let cost = |reply_to| {
			let (text, reply_to, before) = ("Yes".into(), Some(reply_to), balance(Dave));
			let call = pallet_forum::Call::add_post { thread: 0, text, editable: false, reply_to };
			(weight_and_refunds(Dave, call.into()), before - balance(Dave))
		};
		let posts = || pallet_forum::Threads::<Runtime>::get(0).unwrap().posts;
		let before = posts();
		assert_eq!(cost(99), cost(0));
		assert_eq!(posts(), before + 1);
	});
}
