//! Subjects of stake, and proposals to slash them.

use crate::{Error, Result, sql::Sql, writer::Writer};
use moot_protocol::events::{Amount, Slashing, Stake};

/// What a subject's active and unbonding stake each gain and lose.
type Flow = [(Amount, Amount); 2];

impl Writer<'_> {
	pub(super) fn stake_event(&self, event: &Stake) -> Result<()> {
		use Stake::*;
		const SET_FROZEN: &str = "UPDATE subjects SET frozen = ? WHERE id = ?";
		let none = Amount(0);
		match event {
			Registered { subject, owner, kind, metadata } => self.run(
				"INSERT INTO subjects (id, kind, owner, metadata) VALUES (?, ?, ?, ?)",
				(subject, kind, owner.0, metadata),
			),
			MetadataSet { subject, metadata } => {
				self.run("UPDATE subjects SET metadata = ? WHERE id = ?", (metadata, subject))
			}
			Deregistered { subject } => self.run("DELETE FROM subjects WHERE id = ?", [subject]),
			Deposited { subject, amount } | Rewarded { subject, amount } => {
				self.move_stake(*subject, [(*amount, none), (none, none)])
			}
			Unbonded { subject, amount } => {
				self.move_stake(*subject, [(none, *amount), (*amount, none)])
			}
			Withdrawn { subject, amount } => {
				self.move_stake(*subject, [(none, none), (none, *amount)])
			}
			Slashed { subject, active, unbonding } => {
				self.move_stake(*subject, [(none, *active), (none, *unbonding)])
			}
			Frozen { subject } => self.run(SET_FROZEN, (true, subject)),
			Thawed { subject } => self.run(SET_FROZEN, (false, subject)),
		}
		.map(drop)
	}

	fn move_stake(&self, subject: u64, [active, unbonding]: Flow) -> Result<bool> {
		let sql = "SELECT active, unbonding FROM subjects WHERE id = ?";
		let stored: (String, String) =
			self.row(sql, [subject])?.ok_or(Error::Damaged("a subject"))?;
		let moved = |stored: String, (gain, loss): (Amount, Amount)| -> Result<String> {
			let Amount(before) =
				stored.try_into().map_err(|_| Error::Damaged("a subject's stake"))?;
			Ok(before.saturating_add(gain.0).saturating_sub(loss.0).to_string())
		};
		self.run(
			"UPDATE subjects SET active = ?, unbonding = ? WHERE id = ?",
			(moved(stored.0, active)?, moved(stored.1, unbonding)?, subject),
		)
	}

	pub(super) fn slashing_event(&self, event: &Slashing) -> Result<()> {
		use Slashing::*;
		match event {
			Proposed { proposal, proposer, subject, reason, evidence, expires } => self.run(
				"INSERT INTO proposals (id, proposer, subject, reason, evidence, expires) VALUES (?, ?, ?, ?, ?, ?)",
				(proposal, proposer.0, subject, reason.0, serde_json::to_string(evidence)?, expires),
			),
			Rejected { proposal, evidence } => self.step(*proposal, "Rejected", evidence),
			Dismissed { proposal, evidence } => self.step(*proposal, "Dismissed", evidence),
			Accepted { proposal } => self.step(*proposal, "InReview", &[]),
			Amended { proposal, subject, reason, evidence } => {
				self.run("UPDATE proposals SET subject = ?, reason = ? WHERE id = ?", (subject, reason.0, proposal))?;
				self.step(*proposal, "InReview", evidence)
			}
			MarkedReady { proposal } => self.step(*proposal, "Ready", &[]),
			Reverted { proposal, evidence } => self.step(*proposal, "Reverted", evidence),
			Executed { proposal, slashed } => {
				self.run("UPDATE proposals SET slashed = ? WHERE id = ?", (slashed.0.to_string(), proposal))?;
				self.step(*proposal, "Executed", &[])
			}
			Expired { proposal } => self.step(*proposal, "Expired", &[]),
			ReasonSet { reason, name } => self.run("INSERT OR REPLACE INTO reasons VALUES (?, ?)", (reason.0, name)),
		}
		.map(drop)
	}

	fn step(&self, proposal: u64, state: &str, evidence: &[String]) -> Result<bool> {
		for uri in evidence {
			let sql =
				"UPDATE proposals SET evidence = json_insert(evidence, '$[#]', ?) WHERE id = ?";
			self.run(sql, (uri, proposal))?;
		}
		self.run("UPDATE proposals SET state = ? WHERE id = ?", (state, proposal))
	}
}
