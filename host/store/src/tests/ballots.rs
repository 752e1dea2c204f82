use super::prelude::*;
use moot_protocol::events::Governance::{BallotClosed, BallotWithdrawn};

#[test]
fn a_ballot_says_whether_it_was_closed_early_or_withdrawn() {
	let mut world = World::new();
	world.block((0..3).map(|id| ballot(id, json!({"SetRules": "None."}), 4)));
	world.block([
		BallotClosed { ballot: 0, passed: true }.into(),
		BallotWithdrawn { ballot: 1 }.into(),
		BallotClosed { ballot: 1, passed: false }.into(),
	]);
	world.block([BallotClosed { ballot: 2, passed: false }.into()]);
	let ballots = world.read(|at| at.ballots(0, &all())).items;
	assert_eq!(
		Vec::from_iter(ballots.iter().map(|it| (
			it.status.as_str(),
			it.withdrawn,
			it.closed_early
		))),
		[("Rejected", false, None), ("Rejected", true, Some(3)), ("Passed", false, Some(3))]
	);
}
