//! Seeded random histories of staking and slashing, against a model that has no shares.

use super::prelude::*;
use moot_traits::Gravity;
use pallet_stake::Event as StakeEvent;
use rand::{Rng, SeedableRng, rngs::StdRng};
use std::collections::BTreeMap;

const HISTORIES: u64 = 150;
const STEPS: u32 = 150;
const SUBJECTS: u64 = 2;
const STAKERS: u128 = 4;
const START: u128 = 100_000;

/// What one staker is owed by one subject, with no rounding.
#[derive(Clone, Copy, Default)]
struct Claim {
	active: f64,
	unbonding: f64,
	unbonded_at: u64,
}

#[derive(Default)]
struct Model {
	claims: BTreeMap<(SubjectId, u128), Claim>,
	/// The subject of each open proposal.
	blamed: BTreeMap<ProposalId, SubjectId>,
	/// Each step can round by a few units, always against the one who acts.
	slack: f64,
	seen: BTreeMap<&'static str, u32>,
}

impl Model {
	fn of(&mut self, subject: SubjectId) -> impl Iterator<Item = &mut Claim> {
		self.claims.range_mut((subject, 0)..(subject + 1, 0)).map(|(_, claim)| claim)
	}

	fn stake_event(&mut self, event: StakeEvent<Test>) {
		self.slack += 2.0;
		let what = match event {
			StakeEvent::Deposited { subject, staker, amount, .. } => {
				self.claims.entry((subject, staker)).or_default().active += amount as f64;
				"deposited"
			}
			StakeEvent::Unbonded { subject, staker, amount, .. } => {
				let claim = self.claims.get_mut(&(subject, staker)).unwrap();
				claim.active -= amount as f64;
				claim.unbonding += amount as f64;
				claim.unbonded_at = System::block_number();
				"unbonded"
			}
			StakeEvent::Withdrawn { subject, staker, amount } => {
				let claim = self.claims.get_mut(&(subject, staker)).unwrap();
				assert!(
					!self.blamed.values().any(|it| *it == subject),
					"stake left under a proposal"
				);
				assert!(System::block_number() >= claim.unbonded_at + DELAY, "stake left early");
				claim.unbonding -= amount as f64;
				"withdrawn"
			}
			StakeEvent::Rewarded { subject, amount } => {
				assert!(
					!self.blamed.values().any(|it| *it == subject),
					"a blamed subject was paid"
				);
				let total: f64 = self.of(subject).map(|claim| claim.active).sum();
				self.of(subject).for_each(|claim| claim.active *= 1.0 + amount as f64 / total);
				"rewarded"
			}
			// Everyone loses the same part, however much of their stake is unbonding.
			StakeEvent::Slashed { subject, active, unbonding } => {
				let total: f64 = self.of(subject).map(|claim| claim.active + claim.unbonding).sum();
				let lost = (active + unbonding) as f64;
				assert!(lost <= 0.9 * total + self.slack, "a slash took more than the cap");
				for claim in self.of(subject) {
					claim.active *= 1.0 - lost / total;
					claim.unbonding *= 1.0 - lost / total;
				}
				if unbonding > 0 { "slashed unbonding" } else { "slashed" }
			}
			StakeEvent::RewardsForfeited { .. } => "forfeited",
			_ => return,
		};
		*self.seen.entry(what).or_default() += 1;
	}

	/// Takes in what has happened, and holds the chain to it.
	fn compare(&mut self) {
		self.blamed = Proposals::<Test>::iter().map(|(id, open)| (id, open.subject)).collect();
		System::read_events_for_pallet().into_iter().for_each(|event| self.stake_event(event));
		System::reset_events();
		for (&(subject, staker), claim) in &self.claims {
			let (active, unbonding) =
				Stake::position(subject, staker).map_or((0, 0), |it| (it.active, it.unbonding));
			let off = (active as f64 - claim.active)
				.abs()
				.max((unbonding as f64 - claim.unbonding).abs());
			assert!(
				off <= self.slack,
				"staker {staker} of subject {subject} is {off} from their share"
			);
		}
		Stake::do_try_state().unwrap();
		Slashing::do_try_state().unwrap();
		let accounts =
			frame_system::Account::<Test>::iter_values().map(|it| it.data.free + it.data.reserved);
		assert_eq!(accounts.sum::<u128>(), Balances::total_issuance(), "tokens are in no account");
	}
}

fn shares(subject: SubjectId, staker: u128) -> u128 {
	Stake::position(subject, staker).map_or(0, |position| position.shares)
}

/// A step may be refused.
fn step(rng: &mut StdRng) {
	let (subject, staker) = (rng.gen_range(0..SUBJECTS), rng.gen_range(1..=STAKERS));
	let proposal = NextProposal::<Test>::get().saturating_sub(rng.gen_range(1..3));
	let reason = if rng.gen_bool(0.7) { MINOR } else { MAJOR };
	let (value, evidence) = (rng.gen_range(1..START), evidence());
	_ = match rng.gen_range(0..32) {
		0..=4 => send(staker, StakeCall::deposit { subject, amount: value }),
		5..=7 => send(
			staker,
			StakeCall::unbond { subject, shares: shares(subject, staker) / rng.gen_range(1..4) },
		),
		8..=12 => send(staker, StakeCall::withdraw { subject }),
		13 | 14 => send(COUNCIL, StakeCall::report_score { subject, score: rng.gen_range(0..9) }),
		15 => send(
			6,
			pallet_balances::Call::transfer_keep_alive { dest: Stake::rewards_account(), value },
		),
		16 => propose(subject, reason).map(drop),
		17 | 18 => send(ARBITERS, Call::accept { proposal })
			.or_else(|_| send(ARBITERS, Call::mark_ready { proposal })),
		19 => send(ARBITERS, Call::mark_ready { proposal }),
		20 | 21 => send(COUNCIL, Call::execute { proposal }),
		22 => {
			send(ARBITERS, Call::amend { proposal, subject, reason: reason_id(reason), evidence })
		}
		23 => match rng.gen_range(0..3) {
			0 => send(ARBITERS, Call::reject { proposal, evidence }),
			1 => send(ARBITERS, Call::dismiss { proposal, evidence }),
			_ => send(ARBITERS, Call::revert { proposal, evidence }),
		},
		24 => send(staker, Call::expire { proposal }),
		25 => Slashing::slash(
			&offence(subject, Gravity::Operational, rng.gen_range(0..9)),
			Some(staker),
		),
		26 => send(
			COUNCIL,
			Call::set_reason {
				name: MINOR.into(),
				tier: Tier::Minor,
				penalty: OfCurrent(rng.gen_range(1..50)),
			},
		),
		_ => return go_to(System::block_number() + rng.gen_range(1..5)),
	};
}

/// Closes every proposal and takes all stake out, which must leave nothing behind.
fn wind_up(model: &mut Model) {
	go_to(System::block_number() + LIFETIME);
	model.compare();
	model.blamed.keys().for_each(|&proposal| ok(2, Call::expire { proposal }));
	let positions: Vec<_> = pallet_stake::Positions::<Test>::iter_keys().collect();
	for &(subject, staker) in positions.iter().filter(|it| shares(it.0, it.1) > 0) {
		ok(staker, StakeCall::unbond { subject, shares: shares(subject, staker) });
	}
	model.compare();
	go_to(System::block_number() + DELAY);
	for (subject, staker) in Vec::from_iter(pallet_stake::Positions::<Test>::iter_keys()) {
		ok(staker, StakeCall::withdraw { subject });
	}
	model.compare();
	(0..SUBJECTS).for_each(|subject| ok(OWNER, StakeCall::deregister { subject }));
	assert_eq!(balance(Stake::stake_account()), 5, "stake was left behind");
}

#[test]
fn no_token_is_made_or_lost_and_nobody_escapes_a_slash_or_takes_anothers_share() {
	let mut seen = BTreeMap::new();
	for seed in 0..HISTORIES {
		let mut rng = StdRng::seed_from_u64(seed);
		let start = Claim { active: START as f64, ..Default::default() };
		let claims = (0..SUBJECTS).map(|subject| ((subject, OWNER), start)).collect();
		let mut model = Model { claims, seen, ..Default::default() };
		let played = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
			run_with(&[START; SUBJECTS as usize], || {
				for _ in 0..STEPS {
					step(&mut rng);
					model.compare();
				}
				wind_up(&mut model);
			});
		}));
		assert!(played.is_ok(), "seed {seed}");
		seen = model.seen;
	}
	for what in ["withdrawn", "rewarded", "slashed unbonding", "forfeited"] {
		assert!(seen[what] > 30, "too little was {what}: {seen:?}");
	}
}
