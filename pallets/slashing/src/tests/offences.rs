use super::prelude::*;
use moot_traits::Gravity::*;

#[test]
fn an_offence_is_slashed_once_for_its_gravity_and_rewards_its_reporter() {
	run(|| {
		assert_ok!(Slashing::slash(&offence(0, Operational, 1), None));
		assert_eq!((pools(0), balance(TREASURY)), ((985, 0), RICH + 15));
		assert!(!Slashing::is_slashable(&offence(0, Operational, 1)));
		assert_noop!(Slashing::slash(&offence(0, Operational, 1), Some(2)), E::AlreadySlashed);

		assert!(Slashing::is_slashable(&offence(1, Malicious, 1)));
		assert_ok!(Slashing::slash(&offence(1, Malicious, 1), Some(2)));
		assert_eq!((pools(1), balance(2)), ((100, 0), RICH + 450));
	});
}

#[test]
fn an_owner_who_reports_themselves_only_loses() {
	run_with(&[100], || {
		ok(2, StakeCall::deposit { subject: 0, amount: 9_900 });
		assert_ok!(Slashing::slash(&offence(0, Malicious, 1), Some(OWNER)));
		assert_eq!(balance(OWNER) + Stake::position(0, OWNER).unwrap().active, RICH - 45);
	});
}

#[test]
fn an_offender_with_nothing_to_lose_cannot_fill_the_state() {
	run(|| {
		let slashed =
			(0..99).filter(|id| Slashing::slash(&offence(0, Malicious, *id), None).is_ok());
		assert_eq!(
			(slashed.count(), SlashedOffences::<Test>::iter().count(), pools(0)),
			(3, 3, (1, 0))
		);
	});
}
