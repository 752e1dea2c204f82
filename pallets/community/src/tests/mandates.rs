use super::prelude::*;

#[test]
fn only_a_ballot_lifts_a_ballots_ban() {
	run(|| {
		assert_ok!(resolve(ban(ANN)));
		assert_noop!(decide(ENFORCER, unban(ANN)), E::BannedByBallot);
		assert_matures(ANN, 1 + D, 0);
		assert_ok!(leave(ANN));
		assert_noop!(decide(ENFORCER, unban(ANN)), E::BannedByBallot);
		assert_ok!(resolve(unban(ANN)));
		take(ban(ANN));
		take(unban(ANN));
	});
}

#[test]
fn only_a_ballot_lifts_a_ballots_ban_on_content() {
	run(|| {
		let content = Content::Thread(7);
		take(Decision::BanContent { content });
		assert_ok!(resolve(Decision::BanContent { content }));
		assert_noop!(decide(ENFORCER, Decision::UnbanContent { content }), E::BannedByBallot);
		assert_ok!(resolve(Decision::UnbanContent { content }));
	});
}

#[test]
fn only_a_ballot_expels_whom_a_ballot_admitted_or_gave_power() {
	run(|| {
		assert_ok!(resolve(admit(NEWCOMER, 1)));
		assert_ok!(join(OUTSIDER, "joiner"));
		assert_ok!(resolve(grant(OUTSIDER, 1)));
		for who in [NEWCOMER, OUTSIDER] {
			assert_noop!(decide(ADMITTOR, expel(who)), E::AdmittedByBallot);
		}
		assert_ok!(resolve(expel(NEWCOMER)));
		take(admit(NEWCOMER, 1));
		take(expel(NEWCOMER));
	});
}

#[test]
fn a_ballots_ban_takes_over_a_running_loss_without_postponing_it() {
	for decision in [ban(BEN), Decision::Disenfranchise { account: BEN }] {
		run(|| {
			take(ban(BEN));
			go_to(4);
			assert_ok!(resolve(decision));
			assert_noop!(decide(ENFORCER, unban(BEN)), E::BannedByBallot);
			replace_for_cause(Enforcer);
			assert_matures(BEN, 1 + D, 0);
		});
	}
}

#[test]
fn a_ballots_ban_ends_the_hold_on_a_loss() {
	run(|| {
		take(ban(BEN));
		go_to(D);
		let _open = recall(Enforcer, &[ENFORCER], &[]).unwrap();
		go_to(D + 2);
		assert_ok!(resolve(ban(BEN)));
		assert_matures(BEN, D + 3, 0);
	});
}

#[test]
fn a_ballot_revives_a_suspended_loss_with_a_full_delay() {
	for decision in [ban(BEN), Decision::Disenfranchise { account: BEN }] {
		run(|| {
			take(ban(BEN));
			go_to(4);
			replace_for_cause(Enforcer);
			assert_ok!(resolve(decision));
			assert_noop!(decide(ANN, unban(BEN)), E::BannedByBallot);
			assert_matures(BEN, 4 + D, 0);
		});
	}
}

#[test]
fn no_enforcer_lifts_their_own_ban_alone() {
	run(|| {
		take(ban(ENFORCER));
		assert_noop!(decide(ENFORCER, unban(ENFORCER)), E::OwnBan);
		assert_ok!(elect(Enforcer, ANN));
		assert_ok!(amend(|it| it.enforcers.rule = Rule::All));
		assert_ok!(decide(ENFORCER, unban(ENFORCER)));
		assert_ok!(resign(ANN, Enforcer));
		assert_noop!(decide(ENFORCER, unban(ENFORCER)), E::OwnBan);
		assert_ok!(elect(Enforcer, ANN));
		assert_ok!(decide(ANN, unban(ENFORCER)));
		assert_eq!(standing(ENFORCER), Standing::Member);
	});
}

#[test]
fn what_a_ballot_left_pending_under_storage_version_1_is_its_own() {
	run(|| {
		[ban(ANN), ban(BEN), admit(NEWCOMER, 1)].into_iter().for_each(|it| resolve(it).unwrap());
		_ = Mandates::<Test>::clear(9, None);
		assert_noop!(decide(ADMITTOR, expel(NEWCOMER)), E::AdmittedByBallot);
		assert_noop!(decide(ENFORCER, unban(ANN)), E::BannedByBallot);
		assert_ok!(leave(BEN));
		assert_matures(ANN, 1 + D, 0);
		for who in [ANN, BEN] {
			assert_noop!(decide(ENFORCER, unban(who)), E::BannedByBallot);
		}
	});
}
