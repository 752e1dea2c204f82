use super::prelude::*;
use pallet_stake::Call as StakeCall;

#[test]
fn a_validator_needs_the_council_the_minimum_stake_and_keys() {
	run(1, || {
		assert_noop!(send(1, Call::approve { subject: 1 }), DispatchError::BadOrigin);
		assert_noop!(approve(99), E::SubjectNotFound);
		assert_noop!(approve(HOST), E::NotValidator);
		assert_noop!(approve(11), E::NoSessionKeys);
		assert_noop!(approve(0), E::AlreadyApproved);
		assert_ok!(send(2, StakeCall::unbond { subject: 2, shares: 1 }));
		assert_noop!(approve(2), E::BelowMinimumStake);
		assert_ok!(approve(1));
		assert_eq!([next_session(), next_session()], [vec![0], vec![0, 1]]);
	});
	run(10, || {
		assert_noop!(approve(10), E::TooManyValidators);
	});
}

#[test]
fn a_validator_goes_by_leaving_by_removal_or_by_falling_under_the_minimum() {
	type Way = fn() -> DispatchResult;
	let ways: [(Cause, Way); 3] = [
		(Cause::Left, || send(1, Call::leave {})),
		(Cause::Removed, || council(Call::remove { subject: 1 })),
		(Cause::Understaked, || send(1, StakeCall::unbond { subject: 1, shares: 1 })),
	];
	for (cause, way) in ways {
		run(3, || {
			assert_ok!(way());
			assert_eq!([next_session(), next_session()], [vec![0, 1, 2], vec![0, 2]]);
			System::assert_has_event(Event::ApprovalEnded { subject: 1, cause }.into());
			assert_noop!(send(1, Call::leave {}), E::NotApproved);
			assert_noop!(send(1, Call::remove { subject: 0 }), DispatchError::BadOrigin);
		});
	}
}

#[test]
fn a_seated_owner_can_neither_swap_its_stake_nor_purge_its_keys() {
	run(2, || {
		assert_ok!(send(
			1,
			StakeCall::register { kind: moot_traits::Kind::Validator, metadata: vec![] }
		));
		assert_ok!(send(1, StakeCall::deposit { subject: 13, amount: STAKE }));
		assert_ok!(send(1, Call::leave {}));
		for _ in 0..2 {
			assert_noop!(approve(13), E::OwnerHasValidator);
			assert_noop!(send(1, Call::purge_keys {}), E::KeysInUse);
			next_session();
		}
		assert_noop!(
			council(Call::replace { subjects: vec![1, 13], stall: None }),
			E::OwnerHasValidator
		);
		assert_ok!(send(1, Call::purge_keys {}));
		assert_noop!(approve(13), E::NoSessionKeys);
	});
}
