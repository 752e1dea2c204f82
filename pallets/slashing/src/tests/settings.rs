use super::prelude::*;

fn set_reason(who: u128, name: &[u8], penalty: Penalty) -> DispatchResult {
	send(who, Call::set_reason { name: name.into(), tier: Tier::Minor, penalty })
}

#[test]
fn a_reasons_id_is_the_keccak_256_of_its_name() {
	// The published digest of the empty string, which differs from SHA3-256's.
	let empty = "c5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470";
	assert_eq!(format!("{:x}", reason_id("")), empty);
	run(|| {
		let terms =
			|name| Reasons::<Test>::get(reason_id(name)).map(|it| (it.tier, it.penalty)).unwrap();
		assert_eq!(
			[MINOR, MAJOR].map(terms),
			[(Tier::Minor, OfMinimum(15)), (Tier::Major, OfCurrent(90))]
		);
	});
}

#[test]
fn the_council_alone_sets_reasons_and_parameters_and_they_must_be_in_range() {
	run(|| {
		let set = |who, params| send(who, Call::set_params { params });
		assert_noop!(set(ARBITERS, Terms::get()), DispatchError::BadOrigin);
		assert_noop!(
			set(COUNCIL, Params { proposer_share: 101, ..Terms::get() }),
			E::ShareOutOfRange
		);
		assert_noop!(set(COUNCIL, Params { lifetime: 0, ..Terms::get() }), E::LifetimeZero);
		assert_noop!(set_reason(ARBITERS, b"spam", OfCurrent(1)), DispatchError::BadOrigin);
		assert_noop!(set_reason(COUNCIL, b"spam", OfCurrent(0)), E::ShareOutOfRange);
		assert_noop!(set_reason(COUNCIL, b"spam", OfMinimum(101)), E::ShareOutOfRange);
		assert_noop!(set_reason(COUNCIL, b" ", OfCurrent(1)), E::NameBlank);
		assert_noop!(set_reason(COUNCIL, b"\xff", OfCurrent(1)), E::InvalidUtf8);
		assert_noop!(set_reason(COUNCIL, &[b'a'; 65], OfCurrent(1)), E::NameTooLong);
	});
}

#[test]
fn a_proposal_whose_reason_has_gone_can_only_be_closed() {
	run(|| {
		let remove = |who, name| send(who, Call::remove_reason { reason: reason_id(name) });
		assert_ok!(set_reason(COUNCIL, b"spam", OfCurrent(1)));
		let proposal = proposal_in(State::Ready, "spam");
		assert_noop!(remove(COUNCIL, MAJOR), E::ReasonRequired);
		assert_noop!(remove(ARBITERS, "spam"), DispatchError::BadOrigin);
		assert_ok!(remove(COUNCIL, "spam"));
		assert_noop!(remove(COUNCIL, "spam"), E::UnknownReason);
		assert_noop!(send(COUNCIL, Call::execute { proposal }), E::UnknownReason);
		ok(COUNCIL, Call::revert { proposal, evidence: evidence() });
	});
}
