use super::prelude::*;

#[test]
fn a_subject_records_its_owner_kind_and_metadata_against_a_deposit() {
	run(|| {
		let event =
			Event::Registered { subject: 0, owner: 1, kind: Host, metadata: "about".into() };
		System::assert_last_event(event.into());
		assert_eq!(Balances::free_balance(1), RICH - 7);
		assert_ok!(send(1, Call::set_metadata { subject: 0, metadata: vec![0xff; 8] }));
		let view = Stake::subject(0).unwrap();
		assert_eq!((view.subject.owner, view.metadata, view.minimum), (1, vec![0xff; 8], 100));
	});
}

#[test]
fn metadata_has_a_limit_and_only_the_owner_sets_it() {
	run(|| {
		assert_noop!(
			send(1, Call::register { kind: Bot, metadata: vec![0; 9] }),
			E::MetadataTooLong
		);
		assert_noop!(
			send(1, Call::set_metadata { subject: 0, metadata: vec![0; 9] }),
			E::MetadataTooLong
		);
		assert_noop!(send(2, Call::set_metadata { subject: 0, metadata: vec![] }), E::NotOwner);
		assert_noop!(
			send(99, Call::register { kind: Bot, metadata: vec![] }),
			E::InsufficientBalance
		);
	});
}

#[test]
fn only_a_subject_with_no_stake_and_no_freeze_can_go_and_its_id_stays_taken() {
	run(|| {
		let deregister = |who| send(who, Call::deregister { subject: 0 });
		assert_ok!(deposit(2, 0, 50));
		assert_noop!(deregister(1), E::SubjectHasStake);
		assert_ok!(unbond(2, 0, 50));
		assert_noop!(deregister(1), E::SubjectHasStake);
		go_to(1 + DELAY);
		assert_ok!(withdraw(2, 0));
		assert_ok!(Stake::freeze(0));
		assert_noop!(deregister(1), E::SubjectFrozen);
		Stake::thaw(0);
		assert_noop!(deregister(2), E::NotOwner);
		assert_ok!(deregister(1));
		assert_eq!(Balances::free_balance(1), RICH);
		assert_eq!(register(Bot), 1);
		assert_eq!(
			Stake::subjects(None, 9).items.iter().map(|view| view.id).collect::<Vec<_>>(),
			[1]
		);
	});
}

#[test]
fn the_admin_alone_sets_parameters_and_they_must_be_in_range() {
	run(|| {
		assert_noop!(send(1, Call::set_params { params: params() }), DispatchError::BadOrigin);
		assert_noop!(set_params(Params { era_length: 0, ..params() }), E::PeriodZero);
		assert_noop!(set_params(Params { withdrawal_delay: 0, ..params() }), E::PeriodZero);
		assert_noop!(set_params(Params { era_share: 101, ..params() }), E::ShareOutOfRange);
		assert_ok!(set_params(Params { reporter: None, ..params() }));
		assert_noop!(score(0, 1), E::NotReporter);
	});
}
