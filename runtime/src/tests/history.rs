//! What it costs to add to the blocks that an archive keeps for good. Run these with `--nocapture`
//! for the figures.

use super::prelude::*;
use codec::Encode;
use frame_support::traits::Hooks;

const GIGABYTE: u128 = 1_000_000_000;
const MEGABYTE: u128 = 1_000_000;
const WEEK: u32 = 7;

/// Sends the calls that `next` gives for as long as they cost `key` nothing, and returns their bytes.
fn send_while_free(key: Key, mut next: impl FnMut() -> RuntimeCall) -> u128 {
	let mut bytes = 0;
	for sent in 1..2_000 {
		let call = next();
		if quote(key, &call).payer != Payer::Free(0) {
			return bytes;
		}
		let transaction = signed(key, call, 0);
		bytes += transaction.encoded_size() as u128;
		apply(transaction).unwrap().unwrap();
		if sent % 25 == 0 {
			next_block();
		}
	}
	panic!("the free calls do not end");
}

fn start_day(day: u32) {
	System::set_block_number(day * DAY + 1);
	next_block();
}

/// What `one_day` writes on an average day of one week.
fn daily_mean(one_day: impl Fn() -> u128) -> u128 {
	let days = (0..WEEK).map(|day| {
		start_day(day);
		one_day()
	});
	days.sum::<u128>() / u128::from(WEEK)
}

/// Accounts that Bob has admitted and expelled. A recall can name them as successors with no seat.
fn departed_members() -> Vec<AccountId> {
	let depart = |index: u8| {
		ok(Bob, admit([index; 32], &format!("puppet-{index}")));
		ok(Bob, decide(Decision::Expel { account: [index; 32].into() }));
		[index; 32].into()
	};
	(1..pallet_community::bounds::SEATS as u8).map(depart).collect()
}

/// The longest recall that Dave can open for free. No other free call has as many bytes that do not
/// count.
fn longest_free_recall(successors: &[AccountId]) -> RuntimeCall {
	let room = <Runtime as pallet_community::Config>::free_limits().call_bytes
		+ Community::allowances(0, &Dave.into()).bytes;
	let bytes = room.min(<Runtime as pallet_governance::Config>::Limits::get().rationale);
	let motion = Motion::Remove {
		office: Office::Admittor,
		accounts: vec![Bob.into()],
		for_cause: true,
		successors: successors.into(),
	};
	pallet_governance::Call::open { community: 0, motion, rationale: vec![b'x'; bytes as usize] }
		.into()
}

/// The bytes of a member's day of free recalls, each of which fails at the end of its voting period.
fn day_of_recalls(successors: &[AccountId]) -> u128 {
	send_while_free(Dave, || {
		let end = System::block_number() + presets::demo().params.voting_period;
		System::set_block_number(end);
		Governance::on_initialize(end);
		longest_free_recall(successors)
	})
}

#[test]
fn a_community_of_500_writes_under_50_megabytes_a_day_for_free() {
	run(|| {
		let successors = departed_members();
		let member = daily_mean(|| day_of_recalls(&successors));
		start_day(WEEK);
		let ban = decide(Decision::Ban { account: Eve.into(), reason: vec![b'x'; 470] });
		let officer = send_while_free(Charlie, || ban.clone());
		let limits = <Runtime as pallet_community::Config>::free_limits();
		let officers = officer * u128::from(limits.community_decisions / limits.decisions);

		let day = 500 * member + officers;
		let prices = <Runtime as pallet_community::Config>::Prices::get();
		let deposits = prices.community + 500 * (prices.identity + prices.membership);
		println!("A member writes {member} bytes a day for free, and an officer {officer} more");
		println!("A community of 500 writes {} MB a day for free", day / MEGABYTE);
		println!(
			"A gigabyte a day of that takes {} MOOT in deposits",
			deposits * GIGABYTE / day / MOOT
		);
		assert!(day < 50 * MEGABYTE, "{day}");
	});
}

#[test]
fn a_gigabyte_of_posts_that_are_not_stored_costs_over_a_thousand_tokens() {
	run(|| {
		let text = vec![b'x'; 64 * 1_024];
		let post =
			pallet_forum::Call::add_post { thread: 0, text, editable: false, reply_to: None };
		let (transaction, before) = (signed(Dave, post, 0), balance(Dave));
		let bytes = transaction.encoded_size() as u128;
		apply(transaction).unwrap().unwrap();
		let tokens = (before - balance(Dave)) * GIGABYTE / bytes / MOOT;
		println!("A gigabyte of posts that are not stored: {tokens} MOOT");
		assert!(tokens > 1_000, "{tokens}");
	});
}
