use super::prelude::*;

fn staked(kind: Kind, amount: u128) -> SubjectId {
	let subject = register(kind);
	deposit(2, subject, amount).unwrap();
	subject
}

#[test]
fn an_era_shares_its_part_of_the_pool_by_score() {
	run(|| {
		let (bot, validator) = (staked(Bot, 10), staked(Validator, 1_000));
		give(Stake::rewards_account(), 800);
		assert_ok!(score(bot, 9));
		assert_ok!(score(bot, 1));
		(0..3).for_each(|_| Stake::add_score(validator, 1));
		go_to(ERA - 1);
		assert_eq!(active(bot), 10);
		go_to(ERA);
		assert_eq!((active(bot), active(validator), Stake::rewards_pool()), (110, 1_300, 400));
		go_to(2 * ERA);
		System::assert_has_event(Event::EraEnded { era: 1, rewards: 0, score: 0 }.into());
		assert_eq!(Stake::rewards_pool(), 400);
	});
}

#[test]
fn a_reward_falls_on_active_shares_alone() {
	run(|| {
		assert_ok!(deposit(2, 0, 100));
		assert_ok!(deposit(3, 0, 400));
		assert_ok!(unbond(3, 0, 100));
		reward(40);
		assert_eq!((worth(2), worth(3)), ((110, 0), (330, 100)));
	});
}

#[test]
fn a_subject_under_its_minimum_neither_scores_nor_earns() {
	run(|| {
		let (low, falling) = (staked(Validator, 999), staked(Host, 100));
		give(Stake::rewards_account(), 800);
		Stake::add_score(low, 1);
		assert_noop!(score(0, 1), E::BelowMinimumStake);
		assert_ok!(score(falling, 1));
		assert_eq!(Stake::rewards().era.score, 1);
		assert_ok!(unbond(2, falling, 1));
		go_to(ERA);
		assert_eq!((active(low), active(falling), Stake::rewards_pool()), (999, 99, 800));
	});
}

#[test]
fn the_reporter_alone_scores_and_only_hosts_and_bots_within_the_limit() {
	run(|| {
		let (bot, validator) = (staked(Bot, 10), staked(Validator, 1_000));
		assert_noop!(send(1, Call::report_score { subject: bot, score: 1 }), E::NotReporter);
		assert_noop!(score(validator, 1), E::ValidatorNotScored);
		assert_noop!(score(bot, 101), E::ScoreTooHigh);
		assert_noop!(score(9, 1), E::SubjectNotFound);
	});
}

#[test]
fn a_long_payout_takes_several_blocks_and_the_next_era_waits_for_it() {
	run(|| {
		let bots: Vec<_> = (0..50).map(|_| staked(Bot, 10)).collect();
		bots.iter().for_each(|bot| score(*bot, 1).unwrap());
		give(Stake::rewards_account(), 1_000);
		let paid = || bots.iter().filter(|bot| active(**bot) == 20).count();
		go_to(ERA);
		assert_eq!(paid(), 4);
		go_to(ERA + 12);
		assert_eq!((paid(), Stake::rewards().era.index), (50, 1));
		go_to(ERA + 13);
		assert_eq!(Stake::rewards().era.index, 2);
	});
}
