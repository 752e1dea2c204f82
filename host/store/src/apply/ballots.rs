//! Ballots, votes and written rules.

use super::community::Enforcement;
use crate::{Result, sql::Sql, writer::Writer};
use moot_protocol::{
	Account, CommunityId, Target,
	events::{Governance, Governance::*},
	views::Topic,
};
use serde::Deserialize;
use serde_json::Value;

impl Writer<'_> {
	pub(super) fn governance_event(&mut self, event: &Governance) -> Result<()> {
		let community = match event {
			BallotOpened { community, .. } | RulesSet { community, .. } => {
				self.follows(*community)?.then_some(*community)
			}
			Voted { ballot, .. }
			| BallotClosed { ballot, .. }
			| BallotWithdrawn { ballot }
			| MotionFailed { ballot, .. } => {
				self.value("SELECT community FROM ballots WHERE id = ?", [ballot])?
			}
		};
		let Some(community) = community else { return Ok(()) };
		self.announce(community, Topic::Governance, None);
		match event {
			BallotOpened { ballot, proposer, motion, rationale, snapshot, .. } => {
				self.run(
					"INSERT INTO ballots (id, community, proposer, time, ends, total_power, quorum, approval, motion, rationale)
					VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
					(
						ballot,
						community,
						proposer.0,
						self.time,
						snapshot.ends,
						snapshot.total_power,
						snapshot.threshold.quorum,
						snapshot.threshold.approval,
						motion.to_string(),
						rationale,
					),
				)?;
				self.open_disputes(community, *ballot, motion)?;
			}
			Voted { ballot, voter, vote, power } => {
				let sql = "SELECT vote, power FROM votes WHERE ballot = ? AND account = ?";
				if let Some::<(String, i64)>((old, counted)) = self.row(sql, (ballot, voter.0))? {
					self.tally(*ballot, &old, -counted)?;
				}
				self.tally(*ballot, vote, (*power).into())?;
				self.run(
					"INSERT OR REPLACE INTO votes VALUES (?, ?, ?, ?)",
					(ballot, voter.0, vote, power),
				)?;
			}
			BallotClosed { ballot, passed } => {
				let status = if *passed { "Passed" } else { "Rejected" };
				self.run("UPDATE ballots SET status = ? WHERE id = ?", (status, ballot))?;
				self.run("DELETE FROM disputes WHERE ballot = ?", [ballot])?;
				self.note_early_close(*ballot)?;
			}
			BallotWithdrawn { ballot } => {
				self.run("UPDATE ballots SET withdrawn = 1 WHERE id = ?", [ballot])?;
			}
			MotionFailed { ballot, error } => {
				self.run(
					"UPDATE ballots SET status = 'Failed', failure = ? WHERE id = ?",
					(error, ballot),
				)?;
			}
			RulesSet { version, text, .. } => {
				let sql = "UPDATE communities SET rules_version = ?, rules = ? WHERE id = ?";
				self.run(sql, (version, text, community))?;
			}
		}
		Ok(())
	}

	/// Keeps the present block as that of a ballot's close, if its voting period has not ended.
	pub(super) fn note_early_close(&self, ballot: u64) -> Result<()> {
		let sql = "UPDATE ballots SET closed_early = ?1 WHERE id = ?2 AND ?1 < ends";
		self.run(sql, (self.block(), ballot)).map(drop)
	}

	fn tally(&self, ballot: u64, vote: &str, power: i64) -> Result<bool> {
		self.run(
			"UPDATE ballots SET ayes = ayes + ?1 * (?2 = 'Aye'), nays = nays + ?1 * (?2 = 'Nay'),
			abstentions = abstentions + ?1 * (?2 = 'Abstain') WHERE id = ?3",
			(power, vote, ballot),
		)
	}

	fn open_disputes(&self, community: CommunityId, ballot: u64, motion: &Value) -> Result<()> {
		let removal = &motion["Remove"];
		let is_recall = removal["forCause"] == true;
		let targets: Vec<_> = match Enforcement::of(&motion["Decide"]) {
			Some((target, false)) => vec![target],
			_ if is_recall => Vec::<Account>::deserialize(&removal["accounts"])?
				.into_iter()
				.map(Target::Member)
				.collect(),
			_ => Vec::new(),
		};
		targets.into_iter().try_for_each(|target| {
			let sql = "INSERT OR IGNORE INTO disputes VALUES (?, ?, ?, ?, ?)";
			self.run(sql, (community, is_recall, target.to_string(), ballot, self.block()))
				.map(drop)
		})
	}
}
