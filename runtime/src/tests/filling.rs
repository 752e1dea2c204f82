//! What it costs to keep blocks full for a day. Run these with `--nocapture` for the figures.

use super::prelude::*;
use frame_support::dispatch::DispatchClass;
use pallet_transaction_payment::{Config as Payment, Multiplier};
use sp_core::{Pair as _, sr25519::Pair};
use sp_runtime::{
	FixedPointNumber,
	traits::{Convert, Dispatchable},
};

/// A block that has no room for another transaction of its kind.
struct Full {
	/// The transactions in it, and how many of them nobody paid for.
	calls: u128,
	free_calls: u128,
	/// The fee multiplier of each block in a day of such blocks.
	multipliers: Vec<Multiplier>,
	fees: Balance,
}

/// Fills a new block with the transactions that `next` gives, and finishes it.
fn fill(next: impl Fn(usize) -> UncheckedExtrinsic) -> Full {
	next_block();
	let before = collected();
	let (calls, refusal) = (0..20_000).find_map(|at| Some((at, apply(next(at)).err()?))).unwrap();
	assert_eq!(refusal, InvalidTransaction::ExhaustsResources.into());
	let waived = |record: &frame_system::EventRecord<_, _>| {
		matches!(record.event, RuntimeEvent::Fees(pallet_fees::Event::FeeWaived { .. }))
	};
	let free_calls = System::events().into_iter().filter(waived).count() as u128;
	let rise = |last: &_| Some(<Runtime as Payment>::FeeMultiplierUpdate::convert(*last));
	let first = TransactionPayment::next_fee_multiplier();
	let multipliers = Vec::from_iter(std::iter::successors(Some(first), rise).take(DAY as usize));
	next_block();
	assert_eq!(TransactionPayment::next_fee_multiplier(), multipliers[1]);
	Full { calls: calls as u128, free_calls, multipliers, fees: collected() - before }
}

impl Full {
	/// The fees of a day of such blocks. The multiplier leaves each transaction's base fee alone.
	fn fees_of_a_day(&self) -> Balance {
		let weights = <Runtime as frame_system::Config>::BlockWeights::get();
		let base = Balance::from(weights.get(DispatchClass::Normal).base_extrinsic.ref_time());
		let fixed = base * (self.calls - self.free_calls);
		self.multipliers.iter().map(|it| fixed + it.saturating_mul_int(self.fees - fixed)).sum()
	}

	/// The members whose allowances a day of such blocks takes.
	fn members_of_a_day(&self) -> u128 {
		let allowance = <Runtime as pallet_community::Config>::Limits::get().free_calls;
		self.free_calls * u128::from(DAY) / u128::from(allowance)
	}
}

fn join(index: usize) -> RuntimeCall {
	let handle = format!("puppet-{index}").into();
	pallet_community::Call::join { community: 0, handle, key: None }.into()
}

/// Members with tokens, whose allowances are enough for any block.
fn puppets() -> Vec<Pair> {
	let puppet = |index| {
		let pair = Pair::from_seed(&[index as u8; 32]);
		let dest = AccountId::from(pair.public()).into();
		ok(Alice, pallet_balances::Call::transfer_keep_alive { dest, value: 100 * MOOT });
		apply(signed_by(&pair, join(index), 0)).unwrap().unwrap();
		pair
	};
	(0..100).map(puppet).collect()
}

fn remark(bytes: usize) -> RuntimeCall {
	frame_system::Call::remark { remark: vec![0; bytes] }.into()
}

/// Lets the pot pay for as much as one member can post.
fn sponsor_without_limit() {
	let mut params = Community::community_view(0).unwrap().params;
	(params.sponsorship.per_account, params.sponsorship.daily_total) = (Balance::MAX, Balance::MAX);
	<Community as moot_traits::Executive<_, _, _>>::set_params(0, &params).unwrap();
	fund(1_000 * MOOT).dispatch(RuntimeOrigin::signed(Alice.into())).unwrap();
}

#[test]
fn a_block_holds_over_3_000_replies_of_1_000_bytes() {
	run(|| {
		let dave = Dave.pair();
		let replies = fill(|_| signed_by(&dave, reply(0, false), 0)).calls;
		assert!(replies > 3_000, "{replies}");
	});
}

#[test]
fn a_day_of_paid_blocks_costs_tens_of_millions_however_they_are_filled() {
	let failing_operation = RuntimeCall::Council(pallet_collective::Call::close {
		proposal_hash: Default::default(),
		index: 0,
		proposal_weight_bound: BLOCK_WEIGHT / 50,
		length_bound: 0,
	});
	let batch = pallet_utility::Call::batch { calls: vec![remark(0); 1_000] }.into();
	let routes = [
		("empty remarks", remark(0), false),
		("long remarks", remark(100_000), false),
		("batches", batch, false),
		("operational calls that fail", failing_operation, false),
		("sponsored replies", reply(0, false), true),
	];
	for (route, call, sponsored) in routes {
		run(|| {
			if sponsored {
				sponsor_without_limit();
			}
			let (dave, before) = (Dave.pair(), balance(Dave));
			let full = fill(|_| signed_by(&dave, call.clone(), 0));
			assert_eq!(balance(Dave) == before, sponsored);
			let day = full.fees_of_a_day() / MOOT;
			println!("A day of {route}: {day} MOOT in fees");
			assert!(day > 30_000_000, "{route}: {day}");
			// The fee doubles within 100 minutes.
			assert!(full.multipliers[1_000] > Multiplier::from_u32(2), "{route}");
		});
	}
}

#[test]
fn fees_fall_back_to_their_floor_and_no_further() {
	run(|| {
		let floor = quote(Dave, &reply(0, false)).fee;
		fill(|_| signed(Dave, remark(1_000_000), 0));
		assert!(quote(Dave, &reply(0, false)).fee > floor);
		go_to(9);
		assert_eq!(quote(Dave, &reply(0, false)).fee, floor);
	});
}

#[test]
fn a_day_of_free_calls_takes_deposits_and_raises_nobodys_fee() {
	run(|| {
		let puppets = puppets();
		let full = fill(|at| signed_by(&puppets[at % puppets.len()], set_key(1), 0));
		assert_eq!((full.fees, full.multipliers.last()), (0, Some(&Multiplier::from_u32(1))));
		let prices = <Runtime as pallet_community::Config>::Prices::get();
		let day = full.members_of_a_day() * (prices.identity + prices.membership) / MOOT;
		println!("A day of free calls: {day} MOOT in deposits");
		assert!(day > 500_000, "{day}");
	});
}

/// Leaving is the heaviest free call that any member can repeat.
#[test]
fn leaving_and_joining_fills_a_day_cheaply_but_waits_behind_a_post() {
	run(|| {
		let puppets = puppets();
		let leave = || RuntimeCall::from(pallet_community::Call::leave { community: 0 });
		let full = fill(|at| {
			let index = at / 2 % puppets.len();
			signed_by(&puppets[index], if at % 2 == 0 { leave() } else { join(index) }, 0)
		});
		let identity = <Runtime as pallet_community::Config>::Prices::get().identity;
		let day = (full.fees_of_a_day() + full.members_of_a_day() * identity) / MOOT;
		println!("A day of leaving and joining: {day} MOOT in fees and deposits");
		assert!(day > 10_000, "{day}");

		let priority = |call| validate(signed(Dave, call, 0)).unwrap().priority;
		assert!(priority(reply(0, true)) > priority(leave()));
	});
}

/// Only the first ballot call of another member's day ranks as high as one's own. These calls fail,
/// and take as much of the ballots' share as those that would succeed.
#[test]
fn keeping_a_first_vote_out_for_a_day_takes_the_deposits_of_a_great_many_members() {
	let limits = <Runtime as pallet_governance::Config>::Limits::get();
	let recall = Motion::Remove {
		office: Office::Admittor,
		accounts: vec![Bob.into(); limits.accounts as usize],
		for_cause: true,
		successors: vec![],
	};
	let rules = Motion::SetRules(vec![b'x'; (limits.rules + limits.rationale) as usize]);
	for (route, motion) in [("recalls", recall), ("rules", rules)] {
		run(|| {
			let full = fill(|_| signed(Dave, open(motion.clone()), 0));
			let membership = <Runtime as pallet_community::Config>::Prices::get().membership;
			let day = full.calls * u128::from(DAY) * membership / MOOT;
			println!("A day of ballots on the largest {route}: {day} MOOT in deposits");
			assert!(day > 100_000, "{route}: {day}");
		});
	}
}
