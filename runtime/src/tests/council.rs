use super::prelude::*;
use frame_support::dispatch::GetDispatchInfo;
use pallet_collective::{Call as Motions, Instance1};
use pallet_enactment::Call::{cancel, enact_now, schedule, set_waiting_period};
use sp_runtime::{DispatchError::BadOrigin, DispatchResult, traits::Hash};

fn set_council(members: &[Key]) -> RuntimeCall {
	let new_members = members.iter().map(|key| key.to_account_id()).collect();
	RuntimeCall::Council(Motions::set_members {
		new_members,
		prime: Some(Alice.into()),
		old_count: 9,
	})
}

fn run_with_three(test: impl FnOnce()) {
	run(|| {
		as_root(set_council(&[Alice, Bob, Charlie]));
		test();
	});
}

/// Carries a motion with the ayes of `voters`, and returns its call's result.
fn carry(voters: &[Key], call: impl Into<RuntimeCall>) -> DispatchResult {
	let call = call.into();
	let (proposal, index) = (
		BlakeTwo256::hash_of(&call),
		pallet_collective::ProposalCount::<Runtime, Instance1>::get(),
	);
	let proposal_weight_bound = call.get_dispatch_info().call_weight;
	ok(Alice, RuntimeCall::Council(motion(voters.len() as u32, call)));
	if voters.len() > 1 {
		voters.iter().for_each(|key| {
			ok(*key, RuntimeCall::Council(Motions::vote { proposal, index, approve: true }))
		});
		let close = Motions::close {
			proposal_hash: proposal,
			index,
			proposal_weight_bound,
			length_bound: 9_999,
		};
		ok(Eve, RuntimeCall::Council(close));
	}
	council_result()
}

fn pay_the_poor() -> Box<RuntimeCall> {
	let (source, dest) = (Ferdie.to_account_id().into(), POOR.to_account_id().into());
	Box::new(pallet_balances::Call::force_transfer { source, dest, value: MOOT }.into())
}

#[test]
fn two_thirds_reach_root_after_the_wait_unless_they_cancel() {
	run_with_three(|| {
		assert_eq!(carry(&[Alice], schedule { call: pay_the_poor() }), Err(BadOrigin));
		(0..2).for_each(|_| carry(&[Alice, Bob], schedule { call: pay_the_poor() }).unwrap());
		go_to(10);
		carry(&[Bob, Charlie], cancel { enactment: 0 }).unwrap();
		assert_eq!(balance(POOR), 0);
		go_to(11);
		assert_eq!(balance(POOR), MOOT);
	});
}

#[test]
fn whatever_would_get_around_the_wait_needs_the_whole_council() {
	run_with_three(|| {
		let penalty = pallet_slashing::Penalty::OfCurrent(9);
		let calls: [RuntimeCall; 8] = [
			enact_now { call: pay_the_poor() }.into(),
			set_waiting_period { blocks: 1 }.into(),
			pallet_stake::Call::set_params { params: pallet_stake::Parameters::<Runtime>::get() }
				.into(),
			pallet_slashing::Call::set_params {
				params: pallet_slashing::Parameters::<Runtime>::get(),
			}
			.into(),
			pallet_slashing::Call::set_reason {
				name: "spam".into(),
				tier: pallet_slashing::Tier::Minor,
				penalty,
			}
			.into(),
			pallet_validators::Call::set_session_length { blocks: 1 }.into(),
			pallet_validators::Call::replace { subjects: vec![0], stall: None }.into(),
			set_council(&[Alice, Bob]),
		];
		for call in calls {
			assert_eq!(carry(&[Alice, Bob], call.clone()), Err(BadOrigin), "{call:?}");
			assert_eq!(carry(&[Alice, Bob, Charlie], call), Ok(()));
			next_block();
		}
	});
}

#[test]
fn an_absent_member_is_no_aye_even_if_the_prime_is() {
	run_with_three(|| {
		let call = RuntimeCall::from(enact_now { call: pay_the_poor() });
		let proposal = BlakeTwo256::hash_of(&call);
		ok(Alice, RuntimeCall::Council(motion(3, call)));
		ok(Alice, RuntimeCall::Council(Motions::vote { proposal, index: 0, approve: true }));
		System::set_block_number(8 * DAY);
		Council::close(RuntimeOrigin::signed(Eve.into()), proposal, 0, BLOCK_WEIGHT, 999).unwrap();
		System::assert_has_event(RuntimeEvent::Council(pallet_collective::Event::Disapproved {
			proposal_hash: proposal,
		}));
	});
}
