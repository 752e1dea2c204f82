use super::prelude::*;
use moot_testing::Footprint;

#[test]
fn a_reply_costs_the_same_at_any_depth_and_length() {
	for (depth, length) in [(1, 0), (6, 200)] {
		run(|| {
			let category = (0..depth).fold(None, |parent, _| Some(new_category(parent, Light)));
			let thread = new_thread(category.unwrap());
			(0..length).for_each(|_| _ = ok(ANN, reply(thread, true)));
			assert_eq!(ok(BEN, reply(thread, false)), Footprint { reads: 4, writes: 1 });
			assert_eq!(ok(BEN, reply(thread, true)), Footprint { reads: 6, writes: 4 });
		});
	}
}

#[test]
fn a_thread_goes_at_a_constant_cost() {
	let ways = [
		(Light, ANN, delete_thread(0, false)),
		(Light, LEAD, moderate_thread(0)),
		(Record, LEAD, moderate_thread(0)),
	];
	for (custody, who, call) in ways {
		let mut costs = vec![];
		for size in [1, 200] {
			with_thread(custody, || {
				for voter in 1_000..1_000 + size {
					Registry::set(0, voter, Standing::Member);
					ok(voter, vote(0, 0));
					ok(BEN, reply(0, true));
				}
				costs.push(ok(who, call.clone()));
			});
		}
		assert_eq!(costs[0], costs[1]);
	}
}
