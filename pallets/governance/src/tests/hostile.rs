//! Hostile officers against an honest majority, over seeded random histories.

use super::{oracle::*, prelude::*};
use pallet_community::{Call as CommunityCall, OfficeParams, Officers, Rule};
use rand::{Rng, SeedableRng, rngs::StdRng, seq::SliceRandom};
use std::collections::BTreeMap;

const HISTORIES: u64 = 2_000;
const BLOCKS: u64 = 24;

/// They have 10 power each, and vote as one. The first proposes; the others keep watch.
const HONEST: [u128; 4] = [1, 2, 3, 4];
/// They have 1 power each, and start with the offices.
const HOSTILE: [u128; 3] = [5, 6, 7];
/// Honest officers admit these, who never vote. Any other account is a puppet.
const NEWCOMERS: [u128; 2] = [8, 9];

struct History {
	rng: StdRng,
	oracle: Oracle,
	/// Whether the honest answer every hostile change before its deadline.
	vigilant: bool,
	/// The votes that are still to be cast, by block.
	votes: BTreeMap<u64, Vec<(u128, BallotId, Vote)>>,
}

fn random_params(rng: &mut StdRng) -> Params {
	let voting_period = rng.gen_range(1..6);
	let mut office = || OfficeParams {
		seats: 4,
		rule: *[Rule::One, Rule::One, Rule::AtLeast(2), Rule::Majority, Rule::All]
			.choose(rng)
			.unwrap(),
		term: rng.gen_bool(0.2).then(|| rng.gen_range(3..20)),
	};
	let (admittors, enforcers) = (office(), office());
	Params {
		voting_period,
		delay_period: voting_period + rng.gen_range(1..5),
		admittors,
		enforcers,
		..params()
	}
}

impl History {
	fn pick(&mut self, accounts: &[u128]) -> u128 {
		*accounts.choose(&mut self.rng).unwrap()
	}

	fn office(&mut self) -> Office {
		*[Admittor, Enforcer].choose(&mut self.rng).unwrap()
	}

	/// A call may fail: both sides try things that the rules refuse.
	fn attempt(&mut self, who: u128, call: impl Into<RuntimeCall>) -> bool {
		let succeeded = send(who, call).is_ok();
		if succeeded {
			self.oracle.watch();
		}
		succeeded
	}

	/// Each side votes for its own motions and against the other's, at any time before the end.
	fn propose(&mut self, who: u128, motion: MotionOf<Test>) -> bool {
		let ballot = NextBallot::<Test>::get();
		let opened =
			self.attempt(who, Call::open { community: 0, motion, rationale: "why".into() });
		if let Some(open) = Ballots::<Test>::get(ballot) {
			for voter in ACCOUNTS.filter(|voter| !NEWCOMERS.contains(voter)) {
				let answer =
					if HONEST.contains(&voter) == HONEST.contains(&who) { Aye } else { Nay };
				let block = self.rng.gen_range(System::block_number()..open.snapshot.ends);
				self.votes.entry(block).or_default().push((voter, ballot, answer));
			}
		}
		opened
	}

	fn decide_together(&mut self, officers: &[u128], account: u128, power: Power) {
		let decision = match self.rng.gen_range(0..10) {
			0..=2 => admit(account, power),
			3 => Decision::Grant { account, power },
			4 => Decision::Expel { account },
			5 | 6 => ban(account),
			7 => Decision::Disenfranchise { account },
			_ => Decision::Unban { account },
		};
		for officer in officers {
			self.attempt(
				*officer,
				CommunityCall::decide { community: 0, decision: decision.clone() },
			);
		}
	}

	fn hostile_move(&mut self) {
		let (who, office) = (self.pick(&HOSTILE), self.office());
		let target = self.rng.gen_range(ACCOUNTS);
		match self.rng.gen_range(0..40) {
			0 | 1 => _ = self.attempt(who, CommunityCall::resign { community: 0, office }),
			2 => _ = self.attempt(who, CommunityCall::leave { community: 0 }),
			3 | 4 => {
				let handle = format!("member-{target}").into();
				self.attempt(target, CommunityCall::join { community: 0, handle, key: None });
			}
			5 | 6 => _ = self.propose(who, recall(office, &[target], &[])),
			7 => _ = self.propose(who, Motion::SetPower { account: who, power: 99 }),
			_ => self.decide_together(&HOSTILE, target, 50),
		}
	}

	/// Ordinary business, in which the honest are also fooled into electing the hostile again.
	fn honest_move(&mut self) {
		let (office, newcomer) = (self.office(), self.pick(&NEWCOMERS));
		let motion = match self.rng.gen_range(0..9) {
			0 => Motion::SetParams(random_params(&mut self.rng)),
			1 => Motion::SetPower { account: newcomer, power: self.rng.gen_range(0..3) },
			2 | 3 => Motion::Elect { office, account: self.rng.gen_range(3..8) },
			4 => Motion::Remove {
				office,
				accounts: vec![self.pick(&HOSTILE)],
				for_cause: false,
				successors: vec![],
			},
			_ => return self.decide_together(&HONEST, newcomer, 1),
		};
		self.propose(HONEST[0], motion);
	}

	/// Recalls all the hostile for any change of theirs, as a rule in the last block possible.
	fn keep_watch(&mut self) {
		for claim in self.oracle.claims.clone().into_values() {
			let hostile = claim.officers().any(|who| HOSTILE.contains(who));
			let urgent = claim.not_before == System::block_number() + 1 || self.rng.gen_bool(0.03);
			// A recall that the hostile opened is a decoy: its hold ends when it fails.
			let answered = self.oracle.is_held(&claim, |who| HONEST.contains(who));
			if hostile && urgent && !claim.suspended && !answered {
				let accused: Vec<_> = HOSTILE
					.into_iter()
					.filter(|who| Officers::<Test>::contains_key(0, who))
					.collect();
				let successor = [self.pick(&HONEST)];
				let mut tries = [&successor[..], &[]]
					.into_iter()
					.flat_map(|successors| HONEST[1..].iter().map(move |who| (*who, successors)));
				tries.any(|(who, successors)| {
					// An admission can be tied to either office.
					[claim.office, Enforcer]
						.into_iter()
						.any(|office| self.propose(who, recall(office, &accused, successors)))
				});
			}
		}
	}

	/// Now and then anyone tries to close an open ballot, or a hostile proposer to withdraw theirs.
	fn end_ballots_early(&mut self) {
		for (ballot, Ballot { proposer, .. }) in Vec::from_iter(Ballots::<Test>::iter()) {
			if self.rng.gen_bool(0.2) {
				self.attempt(HOSTILE[0], Call::close { ballot });
			} else if HOSTILE.contains(&proposer) && self.rng.gen_bool(0.3) {
				self.attempt(proposer, Call::withdraw { ballot });
			}
		}
	}

	fn block(&mut self, contested: bool) {
		for _ in 0..if contested { self.rng.gen_range(0..4) } else { 0 } {
			if self.rng.gen_bool(0.75) { self.hostile_move() } else { self.honest_move() }
		}
		if self.vigilant {
			self.keep_watch();
		}
		let now = System::block_number();
		for (voter, ballot, vote) in self.votes.remove(&now).unwrap_or_default() {
			if !Ballots::<Test>::contains_key(ballot) {
				continue;
			}
			let counted = self.attempt(voter, Call::vote { ballot, vote });
			assert!(
				counted || !self.vigilant || !HONEST.contains(&voter),
				"an honest vote was refused"
			);
		}
		self.end_ballots_early();
		go_to(now + 1);
		self.oracle.watch();
		self.oracle.compare();
	}

	/// Whatever came before, one ballot takes every office from the hostile.
	fn finish(&mut self) {
		let sitting = |who| Community::member_view(0, who).unwrap().offices;
		if let Some(office) = HOSTILE.into_iter().flat_map(sitting).next() {
			let accused: Vec<_> =
				HOSTILE.into_iter().filter(|who| !sitting(*who).is_empty()).collect();
			assert!(HONEST.into_iter().any(|who| self.propose(who, recall(office, &accused, &[]))));
		}
		(0..6).for_each(|_| self.block(false));
		assert_eq!(HOSTILE.into_iter().flat_map(sitting).count(), 0, "the hostile kept an office");
		assert_eq!(HONEST.map(power), [10; 4], "the honest lost power");
		let hostile = self.oracle.applied.iter().flatten().find(|who| HOSTILE.contains(who));
		assert_eq!(hostile, None, "a hostile officer moved power");
	}
}

#[test]
fn no_officers_move_power_sooner_than_the_delay_or_against_a_vigilant_majority() {
	let mut seen = BTreeMap::<_, u32>::new();
	for seed in 0..HISTORIES {
		let mut rng = StdRng::seed_from_u64(seed);
		let params = random_params(&mut rng);
		let delay = params.delay_period;
		let officers = [(Admittor, 5), (Admittor, 6), (Enforcer, 6), (Enforcer, 7)];
		let played = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
			run_with(params, &[10, 10, 10, 10, 1, 1, 1], &officers, || {
				// In a quarter of the histories nobody watches, so that hostile changes mature too.
				let vigilant = seed % 4 != 0;
				let mut history =
					History { rng, oracle: Oracle::new(delay), vigilant, votes: BTreeMap::new() };
				(0..BLOCKS).for_each(|_| history.block(true));
				if vigilant {
					// Lets the open ballots end, as one of them may elect a hostile officer.
					(0..5).for_each(|_| history.block(false));
					history.finish();
				}
				history
					.oracle
					.seen
					.into_iter()
					.for_each(|(what, count)| *seen.entry(what).or_default() += count);
			});
		}));
		assert!(played.is_ok(), "seed {seed}");
	}
	for what in ["applied", "held", "suspended", "stopped", "recalled"] {
		assert!(seen[what] > 100, "too few histories have a change or officer {what}: {seen:?}");
	}
}
