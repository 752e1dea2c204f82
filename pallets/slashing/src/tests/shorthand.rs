//! Short ways to act and to look.

use super::prelude::*;
use moot_traits::{Gravity, Offence};
pub use pallet_stake::Call as StakeCall;

pub const MINOR: &str = "operational";
pub const MAJOR: &str = "malicious";

pub fn send(who: u128, call: impl Into<RuntimeCall>) -> DispatchResult {
	moot_testing::dispatch(RuntimeOrigin::signed(who), call.into())
}

#[track_caller]
pub fn ok(who: u128, call: impl Into<RuntimeCall>) {
	send(who, call).unwrap();
}

pub fn go_to(block: u64) {
	for next in System::block_number() + 1..=block {
		System::set_block_number(next);
		Stake::on_initialize(next);
	}
}

pub fn evidence() -> Evidence {
	vec!["ipfs://bafkqaaa/case.json".into()]
}

pub fn propose(subject: SubjectId, reason: &str) -> Result<ProposalId, DispatchError> {
	send(PROPOSER, Call::propose { subject, reason: reason_id(reason), evidence: evidence() })?;
	Ok(NextProposal::<Test>::get() - 1)
}

/// A new proposal against host 0, taken as far as `state`.
pub fn proposal_in(state: State, reason: &str) -> ProposalId {
	let proposal = propose(0, reason).unwrap();
	let steps = [Call::accept { proposal }, Call::mark_ready { proposal }];
	steps.into_iter().take(state as usize).for_each(|step| ok(ARBITERS, step));
	proposal
}

/// Takes a proposal against host 0 to its execution. Returns what was slashed, and the reward.
pub fn punish(penalty: Penalty) -> (u128, u128) {
	ok(COUNCIL, Call::set_reason { name: "test".into(), tier: Tier::Minor, penalty });
	ok(COUNCIL, Call::execute { proposal: proposal_in(State::Ready, "test") });
	let executed =
		System::read_events_for_pallet().into_iter().rev().find_map(|event| match event {
			Event::<Test>::Executed { slashed, reward, .. } => Some((slashed, reward)),
			_ => None,
		});
	executed.unwrap()
}

pub fn offence(subject: SubjectId, gravity: Gravity, id: u8) -> Offence {
	Offence { subject, gravity, id: [id; 32] }
}

pub fn pools(subject: SubjectId) -> (u128, u128) {
	Stake::staked(subject).map(|staked| (staked.active, staked.unbonding)).unwrap()
}

pub fn balance(who: u128) -> u128 {
	Balances::free_balance(who)
}
