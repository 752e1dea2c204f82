use super::prelude::*;

#[test]
fn stake_comes_back_whole_after_the_delay_and_no_sooner() {
	run(|| {
		assert_ok!(deposit(2, 0, 300));
		assert_eq!(Balances::free_balance(2), RICH - 303);
		assert_noop!(withdraw(2, 0), E::NothingUnbonding);
		assert_ok!(unbond(2, 0, 300));
		assert_eq!((worth(2), active(0)), ((0, 300), 0));
		go_to(DELAY);
		assert_noop!(withdraw(2, 0), E::StillUnbonding);
		go_to(1 + DELAY);
		assert_ok!(withdraw(2, 0));
		assert_eq!((Balances::free_balance(2), Positions::<Test>::get(0, 2)), (RICH, None));
	});
}

#[test]
fn unbonding_more_starts_the_delay_again_but_a_new_delay_moves_no_date() {
	run(|| {
		assert_ok!(deposit(2, 0, 300));
		assert_ok!(unbond(2, 0, 1));
		go_to(4);
		assert_ok!(unbond(2, 0, 200));
		assert_ok!(set_params(Params { withdrawal_delay: 99, ..params() }));
		go_to(3 + DELAY);
		assert_noop!(withdraw(2, 0), E::StillUnbonding);
		go_to(4 + DELAY);
		assert_ok!(withdraw(2, 0));
		assert_eq!(worth(2), (99, 0));
	});
}

#[test]
fn bad_amounts_and_subjects_are_refused_by_name() {
	run(|| {
		assert_noop!(deposit(2, 1, 9), E::SubjectNotFound);
		assert_noop!(deposit(2, 0, 0), E::AmountTooSmall);
		assert_noop!(deposit(2, 0, u128::MAX), E::InsufficientBalance);
		// The position's deposit and the existential deposit stay behind.
		assert_noop!(deposit(2, 0, RICH - 7), E::InsufficientBalance);
		assert_ok!(deposit(2, 0, RICH - 8));
		assert_noop!(unbond(2, 0, 0), E::AmountTooSmall);
		assert_noop!(unbond(2, 0, RICH), E::NotEnoughShares);
		assert_noop!(unbond(3, 0, 1), E::NotEnoughShares);
	});
}

#[test]
fn a_transfer_to_the_stakes_account_changes_no_price() {
	run(|| {
		assert_ok!(deposit(2, 0, 1));
		give(Stake::stake_account(), 9_000);
		assert_ok!(deposit(3, 0, 100));
		assert_eq!(
			(worth(2), worth(3), Positions::<Test>::get(0, 3).unwrap().shares),
			((1, 0), (100, 0), 100)
		);
	});
}

#[test]
fn a_price_driven_up_by_withheld_rewards_cannot_rob_the_next_staker() {
	run(|| {
		assert_ok!(deposit(1, 0, 100));
		assert_ok!(Stake::freeze(0));
		reward(999);
		assert_ok!(unbond(1, 0, 99));
		Stake::thaw(0);
		assert_noop!(deposit(2, 0, 999), E::AmountTooSmall);
		assert_noop!(deposit(2, 0, 1_999), E::AmountNotInWholeShares);
		assert_ok!(deposit(2, 0, 2_000));
		assert_eq!(worth(2), (2_000, 0));
	});
}

#[test]
fn shares_that_are_worth_nothing_can_still_be_given_up() {
	run(|| {
		assert_ok!(deposit(2, 0, 1));
		assert_ok!(deposit(3, 0, 99));
		slash(0, 90);
		assert_ok!(unbond(2, 0, 1));
		assert_eq!((Positions::<Test>::get(0, 2), Balances::free_balance(2)), (None, RICH - 1));
	});
}

#[test]
fn a_subject_takes_no_stake_that_slashes_could_trap_in_it() {
	run(|| {
		assert_ok!(deposit(2, 0, 100_000));
		slash(0, 99_999);
		assert_ok!(deposit(2, 0, 99_999));
		slash(0, 99_999);
		assert_noop!(deposit(3, 0, 100), E::SubjectRuined);
		assert_ok!(unbond(2, 0, 10_000_000_000));
	});
}

#[test]
fn shares_that_would_overflow_are_refused() {
	let mut pool = Pool { balance: 1, shares: u128::MAX / 2 };
	assert_eq!((pool.buy(3), pool.buy(2), pool.balance), (None, None, 1));
}
