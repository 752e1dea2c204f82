//! The promise of `docs/security.md`, checked with no knowledge of the rules that keep it.
//!
//! Each seeded history is played in two worlds at once. In the real one some officers do as they
//! please until a timely recall passes. In the quiet one they do nothing meanwhile. Their acts may
//! keep things from happening, but afterwards nobody in the real world has had a power or has a right
//! that the quiet world would not have given them.

use super::prelude::*;
use frame_support::{traits::Hooks, weights::Weight};
use pallet_community::{Call as CommunityCall, Founder, NewMemberPower, Params};
use pallet_forum::{Call as ForumCall, Custody};
use pallet_governance::{Call as BallotCall, MotionOf, NextBallot};
use rand::{Rng, SeedableRng, rngs::StdRng, seq::SliceRandom};
use sp_runtime::{Storage, traits::Dispatchable};
use sp_state_machine::BasicExternalities;
use std::collections::BTreeSet;

const HISTORIES: u64 = 400;
const COMMUNITY: u32 = 1;
const VOTING_PERIOD: u32 = 3;
const DELAY: u32 = 6;

/// They have nearly all the power, vote as one, and hold no office.
const MAJORITY: [u8; 3] = [1, 2, 3];
/// A member whom nothing happens to.
const PLAIN: u8 = 4;
const OFFICERS: [(Office, u8); 5] = [
	(Office::Admittor, 5),
	(Office::Admittor, 6),
	(Office::Enforcer, 7),
	(Office::Enforcer, 8),
	(Office::Lead, 9),
];
const FOUNDERS: std::ops::RangeInclusive<u8> = 1..=10;
/// Those whom officers act on: some of the officers, a founder and two strangers.
const TARGETS: std::ops::RangeInclusive<u8> = 7..=12;
const EVERYONE: std::ops::RangeInclusive<u8> = 1..=12;

fn account(who: u8) -> AccountId {
	[who; 32].into()
}

fn act(who: u8, call: impl Into<RuntimeCall>) -> bool {
	call.into().dispatch(RuntimeOrigin::signed(account(who))).is_ok()
}

fn decision_call(decision: Decision<AccountId>) -> RuntimeCall {
	CommunityCall::decide { community: COMMUNITY, decision }.into()
}

fn admission(who: u8) -> Decision<AccountId> {
	let handle = format!("member-{who}").into();
	Decision::Admit { account: account(who), handle, power: 1, key: None }
}

fn ban_of(who: u8) -> Decision<AccountId> {
	Decision::Ban { account: account(who), reason: "Spam".into() }
}

fn assignment(category: u64, who: u8, assigned: bool) -> RuntimeCall {
	ForumCall::set_moderator { category, member: account(who), assigned }.into()
}

/// A community with every office filled, and two categories.
fn starting_state() -> Storage {
	let mut chain = BasicExternalities::default();
	chain.execute_with(|| {
		start_preset(presets::DEV);
		for who in EVERYONE {
			let (dest, value) = (account(who).into(), 1_000 * MOOT);
			ok(Alice, pallet_balances::Call::transfer_keep_alive { dest, value });
		}
		let mut params = Params {
			voting_period: VOTING_PERIOD,
			delay_period: DELAY,
			new_member_power: NewMemberPower::UpTo(9),
			..Community::community_view(0).unwrap().params
		};
		(params.admittors.seats, params.enforcers.seats) = (2, 2);
		let founder = |who| Founder {
			account: account(who),
			handle: format!("member-{who}").into(),
			power: if MAJORITY.contains(&who) { 100 } else { 1 },
		};
		let members = FOUNDERS.map(founder).collect();
		let officers = OFFICERS.map(|(office, who)| (office, account(who))).into();
		ok(Alice, CommunityCall::found { name: "promise".into(), params, members, officers });
		let category = ForumCall::create_category {
			community: COMMUNITY,
			parent: None,
			title: "Talk".into(),
			description: "Anything".into(),
			custody: Custody::Light,
		};
		assert!(act(9, category.clone()) && act(9, category));
	});
	chain.into_storages()
}

/// One course of events, and every power that each account has had in it.
struct World {
	chain: BasicExternalities,
	powers: BTreeSet<(u8, u32)>,
}

impl World {
	fn new(state: &Storage) -> Self {
		Self { chain: BasicExternalities::new(state.clone()), powers: BTreeSet::new() }
	}

	fn act(&mut self, who: u8, call: &RuntimeCall) -> bool {
		self.chain.execute_with(|| act(who, call.clone()))
	}

	/// Has the majority open a ballot and vote for it, and says whether they could.
	fn back(&mut self, proposer: u8, motion: &MotionOf<Runtime>) -> bool {
		self.chain.execute_with(|| {
			let (ballot, motion) = (NextBallot::<Runtime>::get(), motion.clone());
			act(
				proposer,
				BallotCall::open { community: COMMUNITY, motion, rationale: "Why".into() },
			) && MAJORITY.iter().all(|who| act(*who, BallotCall::vote { ballot, vote: Vote::Aye }))
		})
	}

	fn next_block(&mut self) {
		let powers = self.chain.execute_with(|| {
			let now = System::block_number();
			Forum::on_idle(now, Weight::MAX);
			System::reset_events();
			System::set_block_number(now + 1);
			Governance::on_initialize(now + 1);
			Community::on_initialize(now + 1);
			let power =
				|who| Community::member_view(COMMUNITY, account(who)).map_or(0, |it| it.power);
			Vec::from_iter(EVERYONE.map(|who| (who, power(who))))
		});
		self.powers.extend(powers);
	}

	/// Which of the calls that take an office or an assignment `who` could make now.
	fn rights(&mut self, who: u8) -> BTreeSet<usize> {
		let moderation = |category| ForumCall::set_stickies { category, threads: vec![] }.into();
		let calls = [
			decision_call(admission(99)),
			decision_call(ban_of(PLAIN)),
			assignment(0, PLAIN, true),
			moderation(0),
			moderation(1),
		];
		let succeeds = |call: &RuntimeCall| moot_traits::dry_run(|| Ok(act(who, call.clone())));
		self.chain
			.execute_with(|| (0..calls.len()).filter(|at| succeeds(&calls[*at]).unwrap()).collect())
	}
}

/// What the accused officers are doing.
#[derive(Clone, Copy, PartialEq)]
enum Phase {
	/// Their work, in both worlds.
	Peace,
	/// As they please, in the real world alone.
	Abuse,
	/// Nothing.
	Retreat,
	/// Whatever they still can, after their recall. The others now leave them alone.
	Aftermath,
}

struct History {
	rng: StdRng,
	real: World,
	quiet: World,
	accused: Vec<u8>,
}

impl History {
	fn random_decision(&mut self, office: Office) -> Decision<AccountId> {
		let target = self.rng.gen_range(TARGETS);
		let account = account(target);
		match (office, self.rng.gen_range(0..5)) {
			(Office::Admittor, 0) => Decision::Grant { account, power: 2 },
			(Office::Admittor, 1) => Decision::Expel { account },
			(Office::Admittor, _) => admission(target),
			(_, 0) => Decision::Disenfranchise { account },
			(_, 1 | 2) => ban_of(target),
			_ => Decision::Unban { account },
		}
	}

	/// An officer acts. An act that the members accept happens only where it fits the quiet world too,
	/// so that it never builds on an act of the accused.
	fn officers_move(&mut self, phase: Phase) {
		let (office, who) = *OFFICERS.choose(&mut self.rng).unwrap();
		let is_accused = phase != Phase::Peace && self.accused.contains(&who);
		let call = if is_accused && self.rng.gen_bool(0.05) {
			CommunityCall::resign { community: COMMUNITY, office }.into()
		} else if office == Office::Lead {
			let (category, target) = (self.rng.gen_range(0..2), self.rng.gen_range(TARGETS));
			assignment(category, target, self.rng.gen_bool(0.8))
		} else {
			decision_call(self.random_decision(office))
		};
		let acts = if is_accused {
			phase != Phase::Retreat
		} else {
			let is_busy = phase == Phase::Peace || self.rng.gen_bool(0.3);
			is_busy && phase != Phase::Aftermath && self.quiet.act(who, &call)
		};
		if acts {
			self.real.act(who, &call);
		}
	}

	fn busy_blocks(&mut self, count: u32, phase: Phase) {
		for _ in 0..count {
			(0..self.rng.gen_range(0..16)).for_each(|_| self.officers_move(phase));
			self.real.next_block();
			self.quiet.next_block();
		}
	}

	/// Names all the accused, under any office that the chain takes. Says whether one did.
	fn open_recall(&mut self) -> bool {
		[Office::Admittor, Office::Enforcer, Office::Lead].into_iter().any(|office| {
			let accounts = self.accused.iter().copied().map(account).collect();
			let recall = Motion::Remove { office, accounts, for_cause: true, successors: vec![] };
			self.real.back(MAJORITY[0], &recall)
		})
	}

	/// Says whether a recall passed. If none could open, the accused must have left nothing behind.
	fn play(&mut self) -> bool {
		let peace = self.rng.gen_range(1..2 * DELAY);
		self.busy_blocks(peace, Phase::Peace);
		// The recall opens within the delay of the first abuse, which goes on until it passes.
		let unnoticed = self.rng.gen_range(0..DELAY);
		self.busy_blocks(unnoticed, Phase::Abuse);
		let is_recalled = self.open_recall();
		if is_recalled {
			self.busy_blocks(VOTING_PERIOD, Phase::Abuse);
			self.busy_blocks(2, Phase::Aftermath);
		} else {
			self.busy_blocks(VOTING_PERIOD, Phase::Retreat);
		}
		for _ in 0..2 * DELAY {
			self.real.next_block();
			self.quiet.next_block();
		}
		is_recalled
	}
}

/// Plays every history, and gives each to `check` with whether its recall passed.
fn for_each_history(check: impl Fn(u64, &mut History, bool)) {
	let state = starting_state();
	let mut recalls = 0;
	for seed in 0..HISTORIES {
		let mut rng = StdRng::seed_from_u64(seed);
		let count = rng.gen_range(1..=3);
		let accused = OFFICERS.choose_multiple(&mut rng, count).map(|(_, who)| *who).collect();
		let mut history =
			History { rng, real: World::new(&state), quiet: World::new(&state), accused };
		let is_recalled = history.play();
		check(seed, &mut history, is_recalled);
		history.real.chain.execute_with(|| {
			Community::do_try_state().unwrap();
			Forum::do_try_state().unwrap();
		});
		recalls += u64::from(is_recalled);
	}
	assert!(recalls > HISTORIES * 9 / 10, "only {recalls} histories had a recall");
}

#[test]
fn after_a_timely_recall_no_power_has_moved_through_an_act_of_the_recalled() {
	for_each_history(|seed, History { real, quiet, .. }, _| {
		let moved = Vec::from_iter(real.powers.difference(&quiet.powers));
		assert!(moved.is_empty(), "seed {seed}: these accounts got these powers: {moved:?}");
	});
}

#[test]
fn after_a_recall_the_recalled_hold_no_right_that_a_plain_member_lacks() {
	for_each_history(|seed, History { real, accused, .. }, is_recalled| {
		for who in accused.iter().filter(|_| is_recalled) {
			assert_eq!(real.rights(*who), real.rights(PLAIN), "seed {seed}: account {who}");
		}
	});
}

#[test]
fn after_a_recall_nobody_holds_a_right_through_an_act_of_the_recalled() {
	for_each_history(|seed, History { real, quiet, .. }, _| {
		// Officers give speech back at once, and with it any assignment that an honest lead made.
		let speaks = |who| {
			let member = Community::member_view(COMMUNITY, account(who));
			member.is_some_and(|it| !it.banned && !it.departed)
		};
		for who in EVERYONE {
			if quiet.chain.execute_with(|| speaks(who)) {
				assert!(
					real.rights(who).is_subset(&quiet.rights(who)),
					"seed {seed}: account {who}"
				);
			}
		}
	});
}
