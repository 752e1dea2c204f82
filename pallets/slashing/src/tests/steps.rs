use super::prelude::*;
use State::*;

fn steps(proposal: ProposalId) -> [(&'static str, Call<Test>); 7] {
	let evidence = evidence;
	[
		("reject", Call::reject { proposal, evidence: evidence() }),
		("dismiss", Call::dismiss { proposal, evidence: evidence() }),
		("accept", Call::accept { proposal }),
		(
			"amend",
			Call::amend { proposal, subject: 0, reason: reason_id(MINOR), evidence: evidence() },
		),
		("mark_ready", Call::mark_ready { proposal }),
		("revert", Call::revert { proposal, evidence: evidence() }),
		("execute", Call::execute { proposal }),
	]
}

#[test]
fn the_steps_in_the_table_succeed_and_every_other_changes_nothing() {
	let slashers = |reason| if reason == MINOR { vec![ARBITERS, COUNCIL] } else { vec![COUNCIL] };
	let row = |state, step, reason| match (state, step) {
		(Created, "reject" | "dismiss") | (InReview, "revert") => (vec![ARBITERS], None),
		(Created, "accept") | (InReview, "amend") => (vec![ARBITERS], Some(InReview)),
		(InReview, "mark_ready") => (vec![ARBITERS], Some(Ready)),
		(Ready, "revert" | "execute") => (slashers(reason), None),
		_ => (vec![], None),
	};
	for (state, reason) in
		[Created, InReview, Ready].into_iter().flat_map(|it| [(it, MINOR), (it, MAJOR)])
	{
		for ((step, call), who) in steps(0)
			.into_iter()
			.flat_map(|it| [ARBITERS, COUNCIL, PROPOSER].map(|who| (it.clone(), who)))
		{
			run(|| {
				proposal_in(state, reason);
				let (allowed, next) = row(state, step, reason);
				if allowed.contains(&who) {
					ok(who, call);
					assert_eq!(
						Proposals::<Test>::get(0).map(|open| open.state),
						next,
						"{state:?} {step}"
					);
					assert_eq!(Stake::freezes(0), u32::from(next.is_some()));
				} else {
					frame_support::assert_storage_noop!(send(who, call).expect_err(step));
				}
			});
		}
	}
}

#[test]
fn a_refused_step_names_its_cause() {
	run(|| {
		let proposal = proposal_in(Ready, MAJOR);
		assert_noop!(send(ARBITERS, Call::execute { proposal }), E::WrongTier);
		assert_noop!(send(ARBITERS, Call::revert { proposal, evidence: evidence() }), E::WrongTier);
		assert_noop!(send(PROPOSER, Call::execute { proposal }), E::NotSlasher);
		assert_noop!(send(COUNCIL, Call::accept { proposal }), E::NotArbiters);
		assert_noop!(send(ARBITERS, Call::accept { proposal }), E::WrongState);
		assert_noop!(send(ARBITERS, Call::accept { proposal: 1 }), E::ProposalNotFound);
		ok(COUNCIL, Call::execute { proposal });
		assert_noop!(send(COUNCIL, Call::execute { proposal }), E::ProposalClosed);
	});
}

#[test]
fn only_a_rejection_costs_the_deposit() {
	for ((_, step), forfeited) in steps(0).into_iter().zip([DEPOSIT, 0, 0]) {
		run(|| {
			proposal_in(Created, MINOR);
			assert_eq!(balance(PROPOSER), RICH - DEPOSIT);
			ok(COUNCIL, Call::set_params { params: Params { deposit: 1, ..Terms::get() } });
			ok(ARBITERS, step);
			assert_eq!(
				(balance(PROPOSER), balance(TREASURY)),
				(RICH - forfeited, RICH + forfeited)
			);
		});
	}
}

#[test]
fn anyone_expires_a_proposal_in_any_open_state_once_its_time_is_up() {
	for state in [Created, InReview, Ready] {
		run(|| {
			let proposal = proposal_in(state, MAJOR);
			go_to(LIFETIME);
			assert_noop!(send(2, Call::expire { proposal }), E::NotExpired);
			go_to(1 + LIFETIME);
			ok(2, Call::expire { proposal });
			assert_eq!((balance(PROPOSER), Stake::freezes(0), pools(0)), (RICH, 0, (1_000, 0)));
		});
	}
}

#[test]
fn a_proposal_and_an_amendment_need_a_known_reason_and_anothers_staked_subject() {
	run(|| {
		let proposal = proposal_in(InReview, MINOR);
		ok(OWNER, StakeCall::register { kind: moot_traits::Kind::Bot, metadata: vec![] });
		ok(PROPOSER, StakeCall::register { kind: moot_traits::Kind::Bot, metadata: vec![] });
		for (subject, name, error) in [
			(2, MINOR, E::NoStake),
			(3, MINOR, E::OwnSubject),
			(4, MINOR, E::SubjectNotFound),
			(0, "rude", E::UnknownReason),
		] {
			let (reason, error) = (reason_id(name), DispatchError::from(error));
			assert_noop!(propose(subject, name), error);
			assert_noop!(
				send(ARBITERS, Call::amend { proposal, subject, reason, evidence: evidence() }),
				error
			);
		}
		let call = Call::propose { subject: 0, reason: reason_id(MINOR), evidence: evidence() };
		assert_noop!(send(99, call), E::InsufficientBalance);
	});
}

#[test]
fn the_freeze_moves_with_the_blame_and_withheld_rewards_stay_withheld() {
	run(|| {
		let proposal = proposal_in(InReview, MINOR);
		let amend = |subject| Call::amend {
			proposal,
			subject,
			reason: reason_id(MAJOR),
			evidence: evidence(),
		};
		ok(
			2,
			pallet_balances::Call::transfer_keep_alive {
				dest: Stake::rewards_account(),
				value: 100,
			},
		);
		ok(COUNCIL, StakeCall::report_score { subject: 0, score: 1 });
		go_to(7);
		ok(ARBITERS, amend(0));
		assert_eq!((Stake::freezes(0), pools(0)), (1, (1_000, 0)));
		ok(ARBITERS, amend(1));
		assert_eq!((Stake::freezes(0), Stake::freezes(1), pools(0)), (0, 1, (1_030, 0)));
		let page = Slashing::proposals(None, 9);
		assert_eq!((page.items[0].proposal.subject, page.items[0].penalty), (1, 900));
	});
}

#[test]
fn evidence_is_one_to_five_ipfs_uris_of_at_most_200_bytes() {
	run(|| {
		let uri = |bytes: usize| format!("{:a<bytes$}", "ipfs://").into_bytes();
		let propose = |evidence| {
			send(PROPOSER, Call::propose { subject: 0, reason: reason_id(MINOR), evidence })
		};
		assert_noop!(propose(vec![]), E::EvidenceMissing);
		assert_noop!(propose(vec![uri(9); 6]), E::TooMuchEvidence);
		assert_noop!(propose(vec![uri(9), uri(201)]), E::UriTooLong);
		for bad in [
			"",
			"ipfs://",
			"ipfs:///a",
			"https://a.example",
			"ipfs://a b",
			"ipfs://a.b",
			"ipfs://a/\n",
			"/ipfs/",
			"/ipns/a",
			"ipfs/a",
		] {
			assert_noop!(propose(vec![bad.into()]), E::NotIpfsUri);
		}
		assert_ok!(propose([vec![uri(200); 4], vec!["/ipfs/Qm1/case.json".into()]].concat()));

		let (proposal, reviewed) = (0, proposal_in(InReview, MINOR));
		for call in [
			Call::reject { proposal, evidence: vec![] },
			Call::dismiss { proposal, evidence: vec![] },
			Call::revert { proposal: reviewed, evidence: vec![] },
			Call::amend {
				proposal: reviewed,
				subject: 1,
				reason: reason_id(MINOR),
				evidence: vec![],
			},
		] {
			assert_noop!(send(ARBITERS, call), E::EvidenceMissing);
		}
	});
}
