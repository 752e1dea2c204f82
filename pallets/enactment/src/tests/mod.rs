//! Enactment's rules, one test each, over the real scheduler.

mod mock;

use crate::*;
use frame_support::{assert_noop, assert_ok, storage::unhashed};
use mock::*;

type E = Error<Test>;

fn send(who: u64, call: Call<Test>) -> DispatchResult {
	moot_testing::dispatch(RuntimeOrigin::signed(who), RuntimeCall::from(call))
}

/// A call for Root alone, which writes this many bytes.
fn write(bytes: usize) -> Box<RuntimeCall> {
	Box::new(
		frame_system::Call::set_storage { items: vec![("mark".into(), vec![1; bytes])] }.into(),
	)
}

fn is_written() -> bool {
	unhashed::exists(b"mark")
}

fn go_to(block: u64) {
	System::run_to_block::<AllPalletsWithSystem>(block);
}

#[test]
fn a_call_of_any_size_runs_as_root_after_the_wait_and_leaves_nothing() {
	for bytes in [1, MAX_CALL_BYTES as usize - 20] {
		run(|| {
			assert_ok!(send(MOST, Call::schedule { call: write(bytes) }));
			System::assert_last_event(
				Event::Scheduled { enactment: 0, call: write(bytes), due: 1 + WAIT }.into(),
			);
			assert_ok!(send(ALL, Call::set_waiting_period { blocks: 1 }));
			go_to(WAIT);
			assert_ok!(Enactment::do_try_state());
			assert!(!is_written());
			go_to(1 + WAIT);
			assert!(is_written());
			assert_eq!(
				moot_testing::keys_of("Preimage").len(),
				1,
				"more than the storage version is left"
			);
			assert_noop!(send(MOST, Call::cancel { enactment: 0 }), E::NotWaiting);
		});
	}
}

#[test]
fn a_cancelled_call_never_runs_and_leaves_nothing() {
	run(|| {
		assert_ok!(send(MOST, Call::schedule { call: write(999) }));
		go_to(WAIT);
		assert_noop!(send(9, Call::cancel { enactment: 0 }), DispatchError::BadOrigin);
		assert_ok!(send(MOST, Call::cancel { enactment: 0 }));
		go_to(2 * WAIT);
		assert!(!is_written());
		assert_eq!(
			moot_testing::keys_of("Preimage").len(),
			1,
			"more than the storage version is left"
		);
	});
}

#[test]
fn cancelling_one_of_two_equal_calls_leaves_the_other() {
	run(|| {
		(0..2).for_each(|_| send(MOST, Call::schedule { call: write(999) }).unwrap());
		assert_ok!(send(MOST, Call::cancel { enactment: 0 }));
		go_to(1 + WAIT);
		assert!(is_written());
		assert_eq!(moot_testing::keys_of("Preimage").len(), 1);
	});
}

#[test]
fn only_the_emergency_origin_skips_or_changes_the_wait() {
	run(|| {
		assert_noop!(send(9, Call::schedule { call: write(1) }), DispatchError::BadOrigin);
		assert_noop!(send(MOST, Call::enact_now { call: write(1) }), DispatchError::BadOrigin);
		assert_noop!(send(MOST, Call::set_waiting_period { blocks: 1 }), DispatchError::BadOrigin);
		assert_noop!(send(ALL, Call::set_waiting_period { blocks: 0 }), E::PeriodZero);
		assert_ok!(send(ALL, Call::enact_now { call: write(1) }));
		assert!(is_written());
	});
}

#[test]
fn an_emergency_call_that_fails_gives_its_own_error() {
	run(|| {
		let call = Box::new(frame_system::Call::apply_authorized_upgrade { code: vec![] }.into());
		assert_noop!(
			send(ALL, Call::enact_now { call }),
			frame_system::Error::<Test>::NothingAuthorized
		);
	});
}

#[test]
fn a_call_that_could_not_wait_is_refused_at_once() {
	run(|| {
		assert_noop!(
			send(MOST, Call::schedule { call: write(MAX_CALL_BYTES as usize) }),
			E::CallTooLarge
		);
		let call =
			Box::new(frame_system::Call::kill_prefix { prefix: vec![], subkeys: 999_999 }.into());
		assert_noop!(send(MOST, Call::schedule { call }), E::CallTooHeavy);
	});
}
