use super::prelude::*;
use codec::Encode;
use frame_support::traits::KeyOwnerProofSystem;
use pallet_grandpa::{Call::*, CurrentSetId, Error};
use pallet_validators::{Call as ValidatorsCall, Stall};
use sp_consensus_grandpa::{
	ConsensusLog, Equivocation, EquivocationProof, KEY_TYPE, Message, Prevote,
};
use sp_keyring::Ed25519Keyring;
use sp_runtime::transaction_validity::TransactionSource;

/// A report that `key` prevoted for two blocks in round 1 of this set, with this session's proof.
fn double_vote(key: Ed25519Keyring, set: u64) -> pallet_grandpa::Call<Runtime> {
	let identity: sp_consensus_grandpa::AuthorityId = key.public().into();
	let vote = |block: u8| {
		let prevote = Prevote::<Header> { target_hash: [block; 32].into(), target_number: 1 };
		let signature =
			key.sign(&(Message::<Header>::Prevote(prevote.clone()), 1u64, set).encode());
		(prevote, sp_consensus_grandpa::AuthoritySignature::from(signature))
	};
	// `finality_grandpa::Equivocation` is not exported, so it is made from its encoding.
	let encoded = (0u8, 1u64, &identity, vote(1), vote(2)).encode();
	let equivocation: Equivocation<_, _> = codec::Decode::decode(&mut &encoded[..]).unwrap();
	report_equivocation {
		equivocation_proof: Box::new(EquivocationProof::new(set, equivocation)),
		key_owner_proof: Validators::prove((KEY_TYPE, identity)).unwrap(),
	}
}

fn stake(subject: u64) -> Balance {
	Stake::subject(subject).unwrap().subject.active.balance
}

/// The changes of set that this block announces to the nodes, once it is finished.
fn announced() -> Vec<ConsensusLog<BlockNumber>> {
	let finish = || {
		let logs = Executive::finalize_block().digest.logs;
		let engine = sp_consensus_grandpa::GRANDPA_ENGINE_ID;
		Ok(logs.iter().filter_map(|log| log.consensus_try_to(&engine)).collect())
	};
	moot_traits::dry_run(finish).unwrap()
}

#[test]
fn a_double_vote_is_slashed_once_within_its_weight_also_after_its_session() {
	run_preset(presets::LOCAL, || {
		let report = double_vote(Ed25519Keyring::Bob, 0);
		go_to(25);
		let (reporter, treasury_before) = (balance(Eve), treasury());
		moot_testing::dispatch(
			RuntimeOrigin::signed(Eve.into()),
			RuntimeCall::from(report.clone()),
		)
		.unwrap();
		assert_eq!(
			[stake(1), balance(Eve) - reporter, treasury() - treasury_before],
			[2_000, 9_000, 9_000].map(|it| it * MOOT)
		);
		assert_eq!(send(Eve, report), Err(Error::<Runtime>::DuplicateOffenceReport.into()));
		go_to(41);
		assert_eq!(
			(Session::validators(), Grandpa::grandpa_authorities().len()),
			(vec![Alice.into()], 1)
		);
	});
}

#[test]
fn only_the_node_itself_reports_without_signing() {
	run_preset(presets::LOCAL, || {
		let report_equivocation { equivocation_proof, key_owner_proof } =
			double_vote(Ed25519Keyring::Bob, 0)
		else {
			panic!()
		};
		let report = UncheckedExtrinsic::new_bare(
			report_equivocation_unsigned { equivocation_proof, key_owner_proof }.into(),
		);
		assert_eq!(validate(report.clone()), Err(InvalidTransaction::Call.into()));
		let local = || {
			Ok(Executive::validate_transaction(
				TransactionSource::Local,
				report.clone(),
				System::block_hash(0),
			))
		};
		assert!(moot_traits::dry_run(local).unwrap().is_ok());
		assert_eq!(
			[apply(report.clone()), apply(report)],
			[Ok(Ok(())), Err(InvalidTransaction::Stale.into())]
		);
	});
}

#[test]
fn a_forced_set_takes_the_id_that_the_nodes_give_it_so_that_it_can_be_slashed() {
	run_preset(presets::LOCAL, || {
		// Finality stops at block 1, and so this change never takes effect.
		as_root(ValidatorsCall::remove { subject: 1 });
		go_to(21);
		assert_eq!(CurrentSetId::<Runtime>::get(), 1);

		as_root(ValidatorsCall::replace {
			subjects: vec![0],
			stall: Some(Stall { finalized: 1, set_id: 0, delay: 15 }),
		});
		assert_eq!(announced(), []);
		next_block();
		assert!(
			matches!(&announced()[..], [ConsensusLog::ForcedChange(1, change)] if change.delay == 15)
		);
		assert_eq!(CurrentSetId::<Runtime>::get(), 1);

		// GRANDPA would lose a change that came within the delay.
		let session = Session::current_index();
		go_to(37);
		assert_eq!(Session::current_index(), session);
		go_to(38);
		assert_eq!(Session::current_index(), session + 1);
		ok(Eve, double_vote(Ed25519Keyring::Alice, 1));
	});
}

#[test]
fn a_border_leaves_room_for_transactions_and_weighs_what_it_touches() {
	run_preset(presets::LOCAL, || {
		as_root(ValidatorsCall::remove { subject: 1 });
		go_to(19);
		let border = || Ok(<Validators as frame_support::traits::Hooks<_>>::on_initialize(20));
		moot_traits::dry_run(|| moot_testing::weighed(border)).unwrap();
		go_to(20);
		ok(Dave, open_rules());
		assert!(next_block().ref_time() < BLOCK_WEIGHT.ref_time() / 10);
	});
}

#[test]
fn no_route_lets_a_validator_purge_its_keys() {
	run(|| {
		let filtered = Err(frame_system::Error::<Runtime>::CallFiltered.into());
		let purge = RuntimeCall::from(pallet_session::Call::purge_keys {});
		assert_eq!(send(Alice, purge.clone()), filtered);
		assert_eq!(send(Alice, pallet_utility::Call::batch_all { calls: vec![purge] }), filtered);
		assert_eq!(
			send(Alice, ValidatorsCall::purge_keys {}),
			Err(pallet_validators::Error::<Runtime>::KeysInUse.into())
		);
	});
}
