//! Finds the subject behind a session key, and has its offences slashed.

use crate::*;
use moot_traits::Gravity;
use sp_runtime::{KeyTypeId, traits::OpaqueKeys};
use sp_session::MembershipProof;
use sp_staking::offence::{self, OffenceError, ReportOffence};

impl<T: Config> Pallet<T> {
	pub(crate) fn punish(
		offence: &moot_traits::Offence,
		reporter: Option<T::AccountId>,
	) -> DispatchResult {
		T::Offences::slash(offence, reporter)?;
		// The offender may have lost its approval already.
		_ = Self::end_approval(|validator| validator.subject == offence.subject, Cause::Offended);
		Ok(())
	}

	/// The subject that used a key in a recent session, and the proof of it.
	fn find_key(
		session: SessionIndex,
		(kind, key): (KeyTypeId, impl AsRef<[u8]>),
	) -> Option<(SubjectId, MembershipProof)> {
		let set = Sessions::<T>::get(session);
		let (validator, _) = set.iter().find(|(_, keys)| keys.get_raw(kind) == key.as_ref())?;
		let proof =
			MembershipProof { session, trie_nodes: Vec::new(), validator_count: length(&set) };
		Some((validator.subject, proof))
	}
}

/// The keys are in state, so a proof only names their session and has no trie nodes.
impl<T: Config, Key: AsRef<[u8]>> KeyOwnerProofSystem<(KeyTypeId, Key)> for Pallet<T> {
	type IdentificationTuple = SubjectId;
	type Proof = MembershipProof;

	fn prove(key: (KeyTypeId, Key)) -> Option<MembershipProof> {
		Self::find_key(pallet_session::CurrentIndex::<T>::get(), key).map(|(_, proof)| proof)
	}

	fn check_proof(key: (KeyTypeId, Key), proof: MembershipProof) -> Option<SubjectId> {
		let (subject, expected) = Self::find_key(proof.session, key)?;
		(proof == expected).then_some(subject)
	}
}

/// All that a subject did wrong in one slot, such as a round of GRANDPA, is one offence.
fn offence_in<O: offence::Offence<SubjectId>>(
	subject: SubjectId,
	slot: &O::Slot,
) -> moot_traits::Offence {
	let id = (O::ID, slot).using_encoded(sp_io::hashing::blake2_256);
	moot_traits::Offence { subject, gravity: Gravity::Malicious, id }
}

/// Stands in for `pallet-offences`, which hands on a slot's earlier offenders again with each new one.
impl<T: Config, O: offence::Offence<SubjectId>> ReportOffence<T::AccountId, SubjectId, O>
	for Pallet<T>
{
	fn report_offence(reporters: Vec<T::AccountId>, report: O) -> Result<(), OffenceError> {
		let mut outcome = Err(OffenceError::DuplicateReport);
		for subject in report.offenders() {
			let offence = offence_in::<O>(subject, &report.slot());
			if Self::punish(&offence, reporters.first().cloned()).is_ok() {
				outcome = Ok(());
			}
		}
		outcome
	}

	fn is_known_offence(offenders: &[SubjectId], slot: &O::Slot) -> bool {
		!offenders.iter().any(|subject| T::Offences::is_slashable(&offence_in::<O>(*subject, slot)))
	}
}
