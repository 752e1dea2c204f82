//! Ending a ballot before its voting period does: closing a decided one, or withdrawing one.

use super::*;
use crate::session::Sent;
use anyhow::ensure;
use moot_chain::State;

/// Version 2 of the runtime brought `withdraw` and the early close together.
fn ends_ballots_early(state: &State) -> bool {
	state.has_call("Governance", "withdraw")
}

/// Whether no further vote can defeat the motion. `view` is from `GovernanceApi`'s `ballot`.
fn is_decided(view: &Value) -> Option<bool> {
	let number = |pointer: &str| view.pointer(pointer)?.as_u64().map(u128::from);
	let ayes = number("/ballot/tally/ayes")?;
	let total = number("/ballot/snapshot/totalPower")?;
	let approval = number("/ballot/snapshot/threshold/approval")?;
	Some(ayes >= number("/quorum")? && ayes * 100 > approval * total)
}

/// The view of an open ballot that can be closed now.
async fn decided_ballot(session: &Session, ballot: u64) -> Result<Option<Value>> {
	let state = session.best_state().await?;
	let view = state.ask("GovernanceApi", "ballot", &[json!(ballot)]).await?;
	Ok((ends_ballots_early(&state) && is_decided(&view) == Some(true)).then_some(view))
}

async fn send_close(session: &Session, ballot: u64) -> Result<Sent> {
	session.send("Governance.close", json!({"ballot": ballot})).await
}

/// What became of the motion of a ballot that this call closed.
fn result(closed: &Sent) -> String {
	match closed.event("MotionFailed")["error"].as_str() {
		Some(error) => format!("The motion passed, but could not be carried out: {}", line(error)),
		None if closed.event("BallotClosed")["passed"] == true => "The motion passed.".into(),
		None => "The motion was rejected.".into(),
	}
}

pub async fn close(session: &Session, ballot: u64) -> Result<Report> {
	match send_close(session, ballot).await {
		Ok(closed) => Ok(closed.said(format!("Closed ballot {ballot}")).above(&result(&closed))),
		Err(error) if matches!(error.downcast_ref(), Some(moot_chain::Error::Refused(_))) => {
			let state = session.best_state().await?;
			let is_open = !state.ask("GovernanceApi", "ballot", &[json!(ballot)]).await?.is_null();
			if ends_ballots_early(&state) || !is_open {
				return Err(error);
			}
			bail!("{error} To close a ballot early, the chain needs version 2 of the runtime.")
		}
		Err(error) => Err(error),
	}
}

pub async fn withdraw(session: &Session, ballot: u64) -> Result<Report> {
	ensure!(
		ends_ballots_early(&session.best_state().await?),
		"To withdraw a ballot, the chain needs version 2 of the runtime."
	);
	let sent = session.send("Governance.withdraw", json!({"ballot": ballot})).await?;
	Ok(sent.said(format!("Withdrew ballot {ballot}")))
}

/// Closes a recall that a vote has decided, and offers to close any other decided ballot.
///
/// The vote is final by now, so nothing here can fail the command.
pub async fn after_vote(session: &Session, ballot: u64, voted: Report) -> Report {
	let flagged = |report: Report, closable: bool, closed: bool| {
		report.with("closable", closable).with("closed", closed)
	};
	let Ok(Some(view)) = decided_ballot(session, ballot).await else {
		return flagged(voted, false, false);
	};
	let offer = format!("Anyone can close it now: moot ballot close {ballot}");
	if view["motion"]["Remove"]["forCause"] != true {
		return flagged(voted.above(&format!("The ballot is decided. {offer}")), true, false);
	}
	let error = match send_close(session, ballot).await {
		Ok(closed) => {
			let news =
				format!("That decided the recall, which was closed in block {}.", closed.block());
			return flagged(voted.above(&format!("{news} {}", result(&closed))), false, true);
		}
		Err(error) => error,
	};
	// Most often another voter's client was first.
	if matches!(decided_ballot(session, ballot).await, Ok(None)) {
		let news = format!("The recall needs no closing any more: see moot ballot show {ballot}");
		return flagged(voted.above(&news), false, false);
	}
	let news =
		format!("That decided the recall, but closing it failed: {}", line(&format!("{error:#}")));
	flagged(voted.above(&news).above(&offer), true, false)
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn a_ballot_is_decided_by_the_quorum_and_by_more_than_its_share_of_all_power() {
		let decided = |ayes: u64, quorum: u64| {
			let snapshot = json!({"totalPower": 10, "threshold": {"approval": 50}});
			is_decided(
				&json!({"quorum": quorum, "ballot": {"snapshot": snapshot, "tally": {"ayes": ayes}}}),
			)
		};
		assert_eq!([decided(5, 4), decided(6, 4)], [Some(false), Some(true)]);
		assert_eq!([decided(6, 7), decided(7, 7)], [Some(false), Some(true)]);
		assert_eq!(is_decided(&Value::Null), None);
	}
}
