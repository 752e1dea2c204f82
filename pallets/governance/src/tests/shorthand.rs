//! Short ways to act and to look. All of it is in community 0.

use super::prelude::*;
use moot_testing::{dispatch, weighed};

pub fn send(who: u128, call: impl Into<RuntimeCall>) -> DispatchResult {
	dispatch(RuntimeOrigin::signed(who), call.into())
}

/// Starts each block up to `block`.
pub fn go_to(block: u64) {
	for next in System::block_number() + 1..=block {
		System::set_block_number(next);
		weighed(|| Ok(Governance::on_initialize(next))).unwrap();
		weighed(|| Ok(Community::on_initialize(next))).unwrap();
	}
}

pub fn open(who: u128, motion: MotionOf<Test>) -> Result<BallotId, DispatchError> {
	send(who, Call::open { community: 0, motion, rationale: "why".into() })?;
	Ok(NextBallot::<Test>::get() - 1)
}

pub fn vote(who: u128, ballot: BallotId, vote: Vote) -> DispatchResult {
	send(who, Call::vote { ballot, vote })
}

pub fn decide(who: u128, decision: Decision<u128>) -> DispatchResult {
	send(who, pallet_community::Call::decide { community: 0, decision })
}

pub fn admit(account: u128, power: Power) -> Decision<u128> {
	Decision::Admit { account, handle: format!("member-{account}").into(), power, key: None }
}

pub fn ban(account: u128) -> Decision<u128> {
	Decision::Ban { account, reason: "spam".into() }
}

pub fn rules(text: &str) -> MotionOf<Test> {
	Motion::SetRules(text.into())
}

pub fn recall(office: Office, accounts: &[u128], successors: &[u128]) -> MotionOf<Test> {
	Motion::Remove {
		office,
		accounts: accounts.into(),
		for_cause: true,
		successors: successors.into(),
	}
}

pub fn power(who: u128) -> Power {
	Community::power(0, &who)
}

/// Opens a ballot in which members 3 and 4 vote for `motion`.
#[track_caller]
pub fn back(proposer: u128, motion: MotionOf<Test>) -> BallotId {
	let ballot = open(proposer, motion).unwrap();
	[3, 4].into_iter().for_each(|who| vote(who, ballot, Aye).unwrap());
	ballot
}

/// Carries `motion`, which must take effect.
#[track_caller]
pub fn carry(motion: MotionOf<Test>) {
	let ballot = back(4, motion);
	go_to(Ballots::<Test>::get(ballot).unwrap().snapshot.ends);
	System::assert_has_event(Event::MotionEnacted { ballot }.into());
}

/// Whether `ballot` passed, once it is tallied.
pub fn passed(ballot: BallotId) -> Option<bool> {
	System::read_events_for_pallet().into_iter().find_map(|event| match event {
		Event::<Test>::BallotClosed { ballot: id, passed, .. } if id == ballot => Some(passed),
		_ => None,
	})
}
