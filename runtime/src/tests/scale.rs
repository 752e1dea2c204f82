//! A community of 100,000 members, each with a pending change.

use super::{cost::cost, prelude::*};
use frame_support::traits::OnInitialize;
use moot_testing::{Footprint, footprint};
use pallet_community::{Changes, Rolls};
use sp_runtime::traits::Dispatchable;
use sp_state_machine::BasicExternalities;

const CROWD: u32 = 100_000;

fn account(index: u32) -> AccountId {
	sp_io::hashing::blake2_256(&index.to_le_bytes()).into()
}

/// `System::reset_events` would look at every key that the test has written.
fn forget_events() {
	sp_io::storage::clear(&frame_support::storage::storage_prefix(b"System", b"Events"));
}

/// Has Bob admit `count` members in this block, which no real block has room for.
fn admit_crowd(count: u32) {
	for index in 0..count {
		admit(account(index), &format!("member-{index}"))
			.dispatch(RuntimeOrigin::signed(Bob.into()))
			.unwrap();
		forget_events();
	}
}

/// Starts a block as far as the due work goes, which must be within its budgets.
///
/// The executive is left out: it would hash the whole state for each block.
fn due_work(block: BlockNumber) -> Footprint {
	System::set_block_number(block);
	forget_events();
	let (tallies, first) = footprint(|| Governance::on_initialize(block));
	let (changes, second) = footprint(|| Community::on_initialize(block));
	let db = <Runtime as frame_system::Config>::DbWeight::get();
	let least = db.reads_writes(tallies.reads + changes.reads, tallies.writes + changes.writes);
	assert!((first + second).all_gte(least) && (first + second).all_lte(BLOCK_WEIGHT / 5));
	tallies
}

#[test]
fn a_recall_touches_as_many_keys_with_100_000_members_and_changes_as_with_10() {
	let costs = [10, CROWD].map(|count| {
		let mut costs = vec![];
		run(|| {
			admit_crowd(count);
			let (accounts, successors) = (vec![Bob.into()], vec![Dave.into()]);
			costs.push(cost(
				Dave,
				open(Motion::Remove {
					office: Office::Admittor,
					accounts,
					for_cause: true,
					successors,
				}),
			));
			costs.extend([Dave, Eve, Ferdie].map(|key| cost(key, vote(0, Vote::Aye))));
			costs.push(due_work(11));
			let change = Community::member_view(0, account(count - 1)).unwrap().change.unwrap();
			assert_eq!(change.status, pallet_community::ChangeStatus::Suspended);
		});
		costs
	});
	assert_eq!(costs[0], costs[1]);
}

#[test]
fn a_backlog_of_100_000_changes_loses_none_and_leaves_an_open_ballot_alone() {
	// Each step starts from plain state. In one overlay, the queue would skip all its removed keys
	// again for every task.
	let mut state = Default::default();
	let mut step = |action: &dyn Fn()| BasicExternalities::execute_with_storage(&mut state, action);
	step(&|| {
		start_preset(presets::DEV);
		admit_crowd(CROWD);
		due_work(20);
		cost(Dave, open_rules());
		(21..30).for_each(|block| _ = due_work(block));

		let matured =
			(0..CROWD).map(account).find(|who| !Changes::<Runtime>::contains_key(0, who)).unwrap();
		let refusal = Governance::vote(RuntimeOrigin::signed(matured), 0, Vote::Nay);
		assert_eq!(refusal, Err(pallet_governance::Error::<Runtime>::NoPowerAtOpening.into()));
		[Dave, Eve, Ferdie].into_iter().for_each(|key| _ = cost(key, vote(0, Vote::Aye)));
		due_work(30);
		System::assert_has_event(pallet_governance::Event::MotionEnacted { ballot: 0 }.into());
		assert!(
			Rolls::<Runtime>::get(0).total_power < u64::from(CROWD) / 10,
			"there was no backlog"
		);
	});
	for first in (31..400).step_by(15) {
		step(&|| (first..first + 15).for_each(|block| _ = due_work(block)));
	}
	step(&|| {
		check_invariants();
		assert_eq!(Rolls::<Runtime>::get(0).total_power, u64::from(CROWD) + 6);
		assert_eq!(Changes::<Runtime>::iter_keys().count(), 0);
	});
}
