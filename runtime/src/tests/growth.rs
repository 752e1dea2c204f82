//! What it costs to add a gigabyte to state. Run these with `--nocapture` for the figures.

use super::prelude::*;
use pallet_forum::{Custody, NewPoll};

const GIGABYTE: u128 = 1_000_000_000;
const MEMBERS: [Key; 6] = [Alice, Bob, Charlie, Dave, Eve, Ferdie];

/// The bytes of keys and values as a new block begins, and the tokens that members can still spend.
fn take_stock() -> (u128, Balance) {
	next_block();
	let keys =
		std::iter::successors(sp_io::storage::next_key(&[]), |key| sp_io::storage::next_key(key));
	let bytes = keys.map(|key| key.len() + sp_io::storage::get(&key).unwrap().len());
	let spendable = MEMBERS.map(balance).iter().sum::<Balance>() + balance(Community::pot(0));
	(bytes.sum::<usize>() as u128, spendable)
}

/// The bytes that `action` adds, and the tokens that it spends or ties up.
fn growth(action: impl FnOnce()) -> (u128, Balance) {
	let before = take_stock();
	action();
	let after = take_stock();
	(after.0 - before.0, before.1 - after.1)
}

#[track_caller]
fn assert_gigabyte_costs(route: &str, (bytes, cost): (u128, Balance), least_tokens: Balance) {
	let tokens = cost * GIGABYTE / bytes / MOOT;
	println!("A gigabyte of {route}: {tokens} MOOT");
	assert!(tokens >= least_tokens, "{route}: {tokens}");
}

fn batch(calls: impl Iterator<Item = RuntimeCall>) -> RuntimeCall {
	pallet_utility::Call::batch_all { calls: calls.collect() }.into()
}

#[test]
fn posts_cost_their_deposits_whoever_pays() {
	run(|| {
		let (title, description, custody) = ("Minutes".into(), "Kept".into(), Custody::Record);
		let (community, parent) = (0, None);
		ok(
			Alice,
			pallet_forum::Call::create_category { community, parent, title, description, custody },
		);
		ok(Alice, thread(1));
		let paid = growth(|| ok(Dave, batch((0..50).map(|_| reply(1, true)))));
		assert_gigabyte_costs("Record text", paid, 90_000);

		ok(Alice, fund(100 * MOOT));
		let own = balance(Dave);
		let sponsored = growth(|| (0..25).for_each(|_| ok(Dave, reply(0, true))));
		assert_eq!(balance(Dave), own);
		assert_gigabyte_costs("sponsored Light posts", sponsored, 90_000);
	});
}

#[test]
fn free_admissions_cost_their_deposits() {
	run(|| {
		let admit = |index: u8| ok(Bob, admit([index; 32], &format!("puppet-{index}")));
		assert_gigabyte_costs("members", growth(|| (0..40).for_each(admit)), 90_000);
	});
}

#[test]
fn accounts_cost_their_existential_deposits() {
	run(|| {
		let endow = |index: u8| {
			let dest = AccountId::from([index; 32]).into();
			pallet_balances::Call::transfer_keep_alive { dest, value: EXISTENTIAL_DEPOSIT }.into()
		};
		assert_gigabyte_costs("accounts", growth(|| ok(Dave, batch((0..200).map(endow)))), 5_000);
	});
}

/// With enough members and polls, their own deposits count for little beside the votes' fees.
#[test]
fn poll_votes_cost_their_fees() {
	run(|| {
		let (title, text, alternatives) = (b"Which?".to_vec(), vec![b'x'], vec![vec![b'x']; 2]);
		let poll = Some(NewPoll { description: title.clone(), alternatives, deadline: DAY });
		let ask = pallet_forum::Call::create_thread { category: 0, title, text, poll };
		ok(Alice, batch((0..100).map(|_| ask.clone().into())));
		let answer = |thread| pallet_forum::Call::vote_on_poll { thread, alternative: 0 }.into();
		let votes = growth(|| ok(Dave, batch((1..=100).map(answer))));
		assert_gigabyte_costs("poll votes", votes, 1_000);
	});
}

/// Ballots are free, and go when they close. A member has one open at a time.
#[test]
fn open_ballots_and_their_votes_cost_their_members_deposits() {
	run(|| {
		let prices = <Runtime as pallet_community::Config>::Prices::get();
		let limits = <Runtime as pallet_governance::Config>::Limits::get();
		let largest = pallet_governance::Call::open {
			community: 0,
			motion: Motion::SetRules(vec![b'x'; limits.rules as usize]),
			rationale: vec![b'x'; limits.rationale as usize],
		};
		let (bytes, cost) = growth(|| MEMBERS.into_iter().for_each(|key| ok(key, largest.clone())));
		assert_eq!(cost, 0);
		// A proposer who leaves gets the rest back.
		assert_gigabyte_costs("open ballots", (bytes / 6, prices.identity), 10_000);

		let vote_on_all = |key| (0..6).for_each(|ballot| ok(key, vote(ballot, Vote::Nay)));
		let (bytes, cost) = growth(|| MEMBERS.into_iter().for_each(vote_on_all));
		assert_eq!(cost, 0);
		// Each member votes on the ballot of each.
		let members = (GIGABYTE / (bytes / 36)).isqrt();
		let deposits = members * (prices.identity + prices.membership);
		assert_gigabyte_costs("votes on open ballots", (GIGABYTE, deposits), 2_000);
	});
}
