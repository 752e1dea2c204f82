use super::prelude::*;

#[test]
fn nothing_is_withdrawn_until_the_last_freeze_ends() {
	run(|| {
		assert_ok!(deposit(2, 0, 100));
		(0..2).for_each(|_| Stake::freeze(0).unwrap());
		assert_ok!(unbond(2, 0, 100));
		go_to(1 + DELAY);
		Stake::thaw(0);
		assert_noop!(withdraw(2, 0), E::SubjectFrozen);
		Stake::thaw(0);
		assert_ok!(withdraw(2, 0));
	});
}

#[test]
fn withheld_rewards_are_paid_when_the_last_freeze_ends() {
	run(|| {
		assert_ok!(deposit(2, 0, 100));
		(0..2).for_each(|_| Stake::freeze(0).unwrap());
		assert_ok!(deposit(3, 0, 1));
		assert_ok!(unbond(3, 0, 1));
		reward(40);
		Stake::thaw(0);
		assert_eq!(active(0), 100);
		assert_noop!(deposit(3, 0, 9_000), E::RewardsWithheld);
		Stake::thaw(0);
		assert_eq!(active(0), 140);
	});
}

#[test]
fn withheld_rewards_return_to_the_pool_on_a_slash_or_if_all_have_unbonded() {
	let endings: [fn(); 2] = [|| _ = slash(0, 10), || unbond(2, 0, 100).unwrap()];
	for ending in endings {
		run(|| {
			assert_ok!(deposit(2, 0, 100));
			assert_ok!(Stake::freeze(0));
			reward(40);
			ending();
			Stake::thaw(0);
			assert_eq!(Stake::rewards_pool(), 80);
			System::assert_has_event(Event::RewardsForfeited { subject: 0, amount: 40 }.into());
		});
	}
}

#[test]
fn a_slash_says_what_the_owners_shares_lost_in_both_pools() {
	run(|| {
		assert_ok!(deposit(1, 0, 100));
		assert_ok!(deposit(2, 0, 300));
		assert_ok!(unbond(1, 0, 40));
		assert_eq!(slash(0, 200), 50);
		assert_eq!((worth(1), worth(2)), ((30, 20), (150, 0)));
	});
}

#[test]
fn a_slash_never_empties_a_pool_that_has_shares() {
	run(|| {
		assert_ok!(deposit(2, 0, 10));
		assert_ok!(unbond(2, 0, 1));
		slash(0, 9);
		assert_eq!(worth(2), (1, 1));
	});
}
