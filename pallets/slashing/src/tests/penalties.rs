use super::prelude::*;
use frame_support::traits::fungible::Mutate;
use moot_testing::footprint;

#[test]
fn the_worked_figures_hold() {
	for (stake, unbonding, penalty, slashed, left) in [
		(1_000, 0, OfMinimum(15), 15, (985, 0)),
		(1_000, 0, OfCurrent(90), 900, (100, 0)),
		(2_000, 0, OfMinimum(10), 10, (1_990, 0)),
		(1_000, 0, OfCurrent(95), 900, (100, 0)),
		(200, 150, OfCurrent(60), 120, (20, 60)),
		// The cap binds a penalty on the minimum too.
		(10, 0, OfMinimum(15), 9, (1, 0)),
	] {
		run_with(&[stake], || {
			if unbonding > 0 {
				ok(OWNER, StakeCall::unbond { subject: 0, shares: unbonding });
			}
			assert_eq!((punish(penalty), pools(0)), ((slashed, slashed / 2), left));
			assert_eq!(
				(balance(PROPOSER) - RICH, balance(TREASURY) - RICH),
				(slashed / 2, slashed.div_ceil(2))
			);
		});
	}
}

#[test]
fn stakers_lose_pro_rata_and_a_later_one_buys_at_the_lower_price() {
	run_with(&[100], || {
		ok(2, StakeCall::deposit { subject: 0, amount: 50 });
		assert_eq!(punish(OfCurrent(20)).0, 30);
		ok(3, StakeCall::deposit { subject: 0, amount: 60 });
		let positions = [OWNER, 2, 3]
			.map(|who| Stake::position(0, who).map(|it| (it.shares, it.active)).unwrap());
		assert_eq!(positions, [(100, 80), (50, 40), (75, 60)]);
	});
}

#[test]
fn stake_is_read_at_execution() {
	run(|| {
		let proposal = proposal_in(State::Ready, MAJOR);
		ok(OWNER, StakeCall::deposit { subject: 0, amount: 1_000 });
		ok(COUNCIL, Call::execute { proposal });
		assert_eq!(pools(0), (200, 0));
	});
}

#[test]
fn a_proposer_gets_at_most_half_of_what_the_owner_lost() {
	run_with(&[100], || {
		ok(2, StakeCall::deposit { subject: 0, amount: 9_900 });
		ok(COUNCIL, Call::set_params { params: Params { proposer_share: 100, ..Terms::get() } });
		assert_eq!(punish(OfCurrent(90)), (9_000, 45));
	});
}

#[test]
fn no_payout_that_fails_blocks_a_slash_or_loses_a_token() {
	run(|| {
		ok(COUNCIL, Call::set_params { params: Params { treasury: 99, ..Terms::get() } });
		ok(
			COUNCIL,
			Call::set_reason { name: MINOR.into(), tier: Tier::Minor, penalty: OfMinimum(4) },
		);
		let proposal = proposal_in(State::Ready, MINOR);
		ok(PROPOSER, pallet_balances::Call::transfer_all { dest: 2, keep_alive: false });
		// Neither account exists, and 4 is below the existential deposit.
		ok(ARBITERS, Call::execute { proposal });
		System::assert_has_event(
			Event::Executed { proposal, subject: 0, slashed: 4, reward: 0 }.into(),
		);
		assert_eq!((pools(0), Stake::rewards_pool()), ((996, 0), 4));
	});
}

#[test]
fn a_slash_touches_as_much_with_100_000_stakers_as_with_one() {
	let [one, many] = [1, 100_000].map(|stakers| {
		let mut touched = None;
		run(|| {
			System::set_block_number(0); // No events are kept in block 0.
			for staker in 1_000..999 + stakers {
				Balances::transfer(
					&2,
					&staker,
					20,
					frame_support::traits::tokens::Preservation::Preserve,
				)
				.unwrap();
				Stake::deposit(RuntimeOrigin::signed(staker), 0, 10).unwrap();
			}
			let proposal = proposal_in(State::Ready, MAJOR);
			touched = Some(footprint(|| ok(COUNCIL, Call::execute { proposal })).0);
			assert_eq!(pools(0), (99 + stakers, 0));
		});
		touched
	});
	assert_eq!(one, many);
}
