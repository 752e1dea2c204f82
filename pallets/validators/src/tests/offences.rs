use super::prelude::*;
use sp_runtime::{Perbill, key_types::DUMMY, traits::OpaqueKeys};
use sp_session::MembershipProof;
use sp_staking::offence::{Kind, Offence, OffenceError, ReportOffence};

struct DoubleVote {
	subject: SubjectId,
	round: u8,
}

impl Offence<SubjectId> for DoubleVote {
	const ID: Kind = *b"test:double vote";
	type Slot = u8;

	fn offenders(&self) -> Vec<SubjectId> {
		vec![self.subject]
	}

	fn session_index(&self) -> SessionIndex {
		0
	}

	fn validator_set_count(&self) -> u32 {
		3
	}

	fn slot(&self) -> u8 {
		self.round
	}

	fn slash_fraction(&self, _: u32) -> Perbill {
		Perbill::zero()
	}
}

fn key(number: u128) -> (sp_runtime::KeyTypeId, Vec<u8>) {
	(DUMMY, keys(number).get_raw(DUMMY).into())
}

#[test]
fn each_offender_in_a_round_is_slashed_once_and_loses_its_approval() {
	run(3, || {
		let report =
			|subject| Validators::report_offence(vec![0], DoubleVote { subject, round: 1 });
		let is_known =
			|round| <Validators as ReportOffence<_, _, DoubleVote>>::is_known_offence(&[1], &round);
		assert_eq!(
			[report(1), report(2), report(1)],
			[Ok(()), Ok(()), Err(OffenceError::DuplicateReport)]
		);
		assert_eq!([1, 2].map(|subject| Stake::staked(subject).unwrap().active), [100, 100]);
		assert_eq!([1, 2].map(is_known), [true, false]);
		System::assert_has_event(
			Event::ApprovalEnded { subject: 2, cause: Cause::Offended }.into(),
		);
	});
}

#[test]
fn a_key_is_proven_for_as_long_as_it_is_in_use_though_its_owner_has_set_another() {
	run(2, || {
		pallet_session::NextKeys::<Test>::insert(1, keys(77));
		for (old, new) in [(true, false), (true, false), (false, true)] {
			assert_eq!([1, 77].map(|it| Validators::prove(key(it)).is_some()), [old, new]);
			next_session();
		}
	});
}

#[test]
fn a_proof_holds_after_its_validator_has_gone_until_its_session_is_forgotten() {
	run(2, || {
		let proof = Validators::prove(key(1)).unwrap();
		assert_eq!(Validators::check_proof(key(2), proof.clone()), None);
		assert_eq!(
			Validators::check_proof(
				key(1),
				MembershipProof { validator_count: 9, ..proof.clone() }
			),
			None
		);
		assert_ok!(send(1, Call::leave {}));
		(0..3).for_each(|_| _ = next_session());
		assert_ok!(send(1, Call::purge_keys {}));
		assert_eq!(Validators::check_proof(key(1), proof.clone()), Some(1));
		next_session();
		assert_eq!(Validators::check_proof(key(1), proof), None);
	});
}
