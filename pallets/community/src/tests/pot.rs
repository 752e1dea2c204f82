use super::prelude::*;
use moot_traits::Pots;

fn left(who: u128) -> u64 {
	Registry::allowance(0, &who).unwrap_or_default()
}

#[test]
fn anyone_funds_the_pot_and_a_ballot_spends_from_it() {
	run(|| {
		assert_noop!(fund(0), E::AmountZero);
		assert_noop!(fund(FUNDS), E::InsufficientBalance);
		assert_ok!(fund(110));
		assert_eq!(Registry::community_view(0).unwrap().pot_funds, 100);
		assert_noop!(enact(|| Registry::spend(0, &ANN, 101)), E::PotTooLow);
		assert_ok!(enact(|| Registry::spend(0, &ANN, 100)));
		assert_eq!(Balances::free_balance(ANN), FUNDS + 100);
	});
}

#[test]
fn the_pot_covers_what_it_has_for_members_who_may_speak() {
	run(|| {
		assert_eq!(Registry::allowance(0, &ANN), None);
		assert_ok!(fund(40));
		assert_eq!(Registry::allowance(0, &ANN), Some(30));
		take(ban(ANN));
		assert_eq!([ANN, OUTSIDER].map(left), [0; 2]);
	});
}

#[test]
fn allowances_bind_each_member_and_all_of_them_and_start_afresh_each_day() {
	run(|| {
		assert_ok!(fund(10_000));
		Registry::note_spent(0, &ANN, 70);
		assert_eq!([ANN, BEN].map(left), [30, 100]);
		[FOUNDER, ADMITTOR].iter().for_each(|who| Registry::note_spent(0, who, 80));
		go_to(DAY - 1);
		assert_eq!([ANN, BEN].map(left), [20; 2]);
		go_to(DAY);
		assert_eq!([ANN, BEN].map(left), [100; 2]);
	});
}

#[test]
fn members_without_power_share_a_capped_part() {
	run(|| {
		assert_ok!(fund(10_000));
		[10, 11].into_iter().for_each(|who| take(admit(who, 0)));
		Registry::note_spent(0, &10, 45);
		assert_eq!([10, 11, ANN].map(left), [5, 5, 100]);
	});
}
