//! Watches a history, and fails it the moment that power moves without a right to.
//!
//! It learns from events only *that* something was decided, opened or enacted. Every deadline, hold
//! and suspension it works out for itself. So it holds the pallets to the rules, and the runtime's
//! `promise` test holds the rules to the promise.

use super::prelude::*;
use pallet_community::Event as CommunityEvent;
use std::collections::{BTreeMap, BTreeSet};

/// The accounts that a history uses.
pub const ACCOUNTS: std::ops::RangeInclusive<u128> = 1..=12;

/// The latest decision that could move an account's power.
#[derive(Clone, Debug)]
pub struct Claim {
	pub office: Office,
	pub not_before: u64,
	approvers: Vec<u128>,
	/// The enforcers whose unban restarted an admission.
	restarters: Vec<u128>,
	pub suspended: bool,
	admission: bool,
}

impl Claim {
	/// Every officer through whose act the power would move.
	pub fn officers(&self) -> impl Iterator<Item = &u128> {
		self.approvers.iter().chain(&self.restarters)
	}
}

struct OpenBallot {
	motion: MotionOf<Test>,
	proposer: u128,
	opened: u64,
	powers: BTreeMap<u128, Power>,
}

#[derive(Default)]
pub struct Oracle {
	pub claims: BTreeMap<u128, Claim>,
	/// The approvers of each change that was applied.
	pub applied: Vec<Vec<u128>>,
	/// How often each thing of interest happened.
	pub seen: BTreeMap<&'static str, u32>,
	delay: u64,
	powers: BTreeMap<u128, Power>,
	banned: BTreeSet<u128>,
	ballots: BTreeMap<BallotId, OpenBallot>,
}

impl Oracle {
	pub fn new(delay: u64) -> Self {
		Self {
			delay,
			powers: ACCOUNTS.map(|who| (who, power(who))).collect(),
			..Default::default()
		}
	}

	/// Whether one of `proposers` has a recall open that came before the claim's deadline and names
	/// one of its approvers.
	pub fn is_held(&self, claim: &Claim, proposers: impl Fn(&u128) -> bool) -> bool {
		self.ballots.values().filter(|ballot| proposers(&ballot.proposer)).any(|ballot| {
			matches!(&ballot.motion, Motion::Remove { accounts, for_cause: true, .. }
				if ballot.opened < claim.not_before && claim.officers().any(|who| accounts.contains(who)))
		})
	}

	/// Takes in the events since the last call.
	pub fn watch(&mut self) {
		let events = System::events();
		System::reset_events();
		let mut moved = BTreeMap::new();
		for record in events {
			match record.event {
				RuntimeEvent::Community(CommunityEvent::PowerChanged {
					account, power, ..
				}) => {
					assert_eq!(
						moved.insert(account, power),
						None,
						"the power of {account} moved without cause"
					);
				}
				RuntimeEvent::Community(event) => self.community_event(event, &mut moved),
				RuntimeEvent::Governance(event) => self.ballot_event(event, &mut moved),
				_ => {}
			}
		}
		assert_eq!(moved, BTreeMap::new(), "power moved without cause");
	}

	/// Holds the chain's powers, and their total, to those that had a cause.
	pub fn compare(&self) {
		assert_eq!(self.powers, ACCOUNTS.map(|who| (who, power(who))).collect());
		let total: u64 = self.powers.values().map(|power| u64::from(*power)).sum();
		assert_eq!(
			pallet_community::Rolls::<Test>::get(0).total_power,
			total,
			"the total is not the sum"
		);
	}

	fn note(&mut self, what: &'static str) {
		*self.seen.entry(what).or_default() += 1;
	}

	/// Accepts any move of this account's power, whose cause has just been found.
	fn excuse(&mut self, account: u128, moved: &mut BTreeMap<u128, Power>) {
		self.powers.extend(moved.remove_entry(&account));
	}

	fn community_event(&mut self, event: CommunityEvent<Test>, moved: &mut BTreeMap<u128, Power>) {
		match event {
			CommunityEvent::DecisionTaken { decision, approvers, .. } => {
				self.decided(decision, approvers)
			}
			CommunityEvent::ChangeApplied { account, .. } => {
				let claim =
					self.claims.remove(&account).expect("a change was applied that nobody decided");
				assert!(
					System::block_number() >= claim.not_before,
					"power moved sooner than the delay"
				);
				assert!(!claim.suspended, "a recalled officer's change was applied");
				assert!(
					!self.is_held(&claim, |_| true),
					"a change was applied under an open recall"
				);
				self.applied.push(claim.officers().copied().collect());
				self.excuse(account, moved);
				self.note("applied");
			}
			CommunityEvent::Left { account, .. } => {
				self.claims.remove(&account);
				self.excuse(account, moved);
			}
			CommunityEvent::ChangeHeld { .. } => self.note("held"),
			CommunityEvent::ChangeSuspended { .. } => self.note("suspended"),
			CommunityEvent::ChangeStopped { .. } => self.note("stopped"),
			_ => {}
		}
	}

	fn decided(&mut self, decision: Decision<u128>, approvers: Vec<u128>) {
		let not_before = System::block_number() + self.delay;
		let office = decision.office();
		let fresh = |admission| Claim {
			office,
			not_before,
			approvers,
			restarters: vec![],
			suspended: false,
			admission,
		};
		let admission = |who| self.claims.get(&who).filter(|claim| claim.admission).cloned();
		let (account, claim) = match decision {
			Decision::Admit { account, .. } => (account, fresh(true)),
			Decision::Grant { account, .. } => (account, fresh(admission(account).is_some())),
			Decision::Disenfranchise { account } => (account, fresh(false)),
			Decision::Ban { account, .. } if self.banned.insert(account) => (
				account,
				admission(account)
					.map_or(fresh(false), |old| Claim { not_before: u64::MAX, ..old }),
			),
			Decision::Unban { account } => {
				self.banned.remove(&account);
				let unban = fresh(false);
				let restarted = admission(account).map(|old| Claim {
					not_before,
					restarters: unban.approvers.clone(),
					..old
				});
				(account, restarted.unwrap_or(unban))
			}
			Decision::Expel { account } => {
				self.claims.remove(&account);
				return;
			}
			_ => return,
		};
		self.claims.insert(account, claim);
	}

	fn ballot_event(&mut self, event: Event<Test>, moved: &mut BTreeMap<u128, Power>) {
		match event {
			Event::BallotOpened { ballot, motion, proposer, .. } => {
				let (opened, powers) = (System::block_number(), self.powers.clone());
				self.ballots.insert(ballot, OpenBallot { motion, proposer, opened, powers });
			}
			Event::Voted { ballot, voter, power, .. } => {
				assert_eq!(
					power, self.ballots[&ballot].powers[&voter],
					"a vote did not count as at the opening"
				);
			}
			Event::BallotClosed { ballot, passed: false, .. } => _ = self.ballots.remove(&ballot),
			Event::MotionFailed { ballot, .. } => {
				let motion = self.ballots.remove(&ballot).unwrap().motion;
				assert!(
					!matches!(motion, Motion::Remove { for_cause: true, .. }),
					"a recall passed in vain"
				);
			}
			Event::MotionEnacted { ballot } => match self.ballots.remove(&ballot).unwrap().motion {
				Motion::Remove { accounts, for_cause: true, .. } => {
					for claim in self.claims.values_mut() {
						let is_tied = claim.officers().any(|who| accounts.contains(who));
						claim.suspended |= is_tied;
					}
					self.note("recalled");
				}
				Motion::SetPower { account, .. } => {
					if self.claims.get(&account).is_some_and(|claim| claim.admission) {
						self.claims.remove(&account);
					}
					self.excuse(account, moved);
				}
				Motion::SetParams(params) => self.delay = params.delay_period,
				_ => {}
			},
			_ => {}
		}
	}
}
