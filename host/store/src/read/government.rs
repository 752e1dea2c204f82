//! Pending changes, decisions and ballots. No ban hides any of these.

use super::{Paging, Snapshot};
use crate::{
	Result,
	sql::{Sql, clamped, json},
	writer::Origin,
};
use moot_protocol::{
	Account, BlockNumber, CommunityId, Hash, Target,
	views::{Author, Ballot, Change, Decision, Page, Threshold, Vote},
};
use serde_json::Value;

/// The accounts that a motion or a decision names.
fn accounts(value: &Value) -> Vec<Account> {
	match value {
		Value::String(text) => text.parse().into_iter().collect(),
		Value::Array(list) => list.iter().flat_map(accounts).collect(),
		Value::Object(fields) => fields.values().flat_map(accounts).collect(),
		_ => Vec::new(),
	}
}

impl Snapshot<'_> {
	fn members_in(&self, community: CommunityId, value: &Value) -> Result<Vec<Author>> {
		let found = accounts(value).into_iter().map(|account| self.find_author(community, account));
		found.filter_map(Result::transpose).collect()
	}

	/// The pending changes of power, in the order in which they were decided.
	pub fn changes(&self, community: CommunityId, paging: &Paging) -> Result<Page<Change>> {
		let origins = self.column(
			"SELECT origin FROM changes WHERE community = ? AND origin >= ? ORDER BY origin LIMIT ?",
			(community, paging.rising()?, paging.keys()),
		)?;
		self.page_of(paging, origins, |origin| {
			let sql = "SELECT changes.*, members.power AS present FROM changes JOIN members USING (community, account)
				WHERE community = ? AND origin = ?";
			self.view(sql, (community, origin), |row| {
				let (approvers, deadline): (Vec<Account>, _) = (json(row, "approvers")?, row.get("deadline")?);
				let status = match deadline {
					_ if row.get("suspended")? => "Suspended",
					None => "Stopped",
					Some(deadline) if self.is_held(community, &approvers, deadline)? => "Held",
					Some(_) => "Waiting",
				};
				Ok(Change {
					member: self.named(community, row.get("account")?)?,
					kind: row.get("kind")?,
					present_power: row.get("present")?,
					power: row.get("power")?,
					deadline,
					status: status.into(),
					approvers: self.all_named(community, approvers)?,
				})
			})
		})
	}

	fn is_held(
		&self,
		community: CommunityId,
		approvers: &[Account],
		deadline: BlockNumber,
	) -> Result<bool> {
		approvers.iter().try_fold(false, |held, approver| {
			let sql = "SELECT 1 FROM disputes WHERE community = ? AND is_recall = 1 AND target = ? AND opened < ?";
			Ok(held || self.exists(sql, (community, Target::Member(*approver).to_string(), deadline))?)
		})
	}

	/// The decisions that were taken, newest first.
	pub fn decisions(&self, community: CommunityId, paging: &Paging) -> Result<Page<Decision>> {
		let origins = self.column(
			"SELECT origin FROM decisions WHERE community = ? AND origin <= ? ORDER BY origin DESC LIMIT ?",
			(community, paging.falling()?, paging.keys()),
		)?;
		self.page_of(paging, origins, |origin| {
			self.view("SELECT * FROM decisions WHERE origin = ?", [origin], |row| {
				let decision = json(row, "decision")?;
				Ok(Decision {
					member: self.members_in(community, &decision)?.into_iter().next(),
					decision,
					approvers: self.all_named(community, json(row, "approvers")?)?,
					block: Origin(origin).block(),
					time: row.get("time")?,
				})
			})
		})
	}

	/// The decisions that wait for more approvals, oldest first.
	pub fn approvals(&self, community: CommunityId, paging: &Paging) -> Result<Page<Decision>> {
		let firsts: Vec<(i64, String, _, _)> = self.rows(
			"SELECT min(origin) AS first, decision, expires, time FROM approvals WHERE community = ? AND expires > ?
			GROUP BY decision HAVING first >= ? ORDER BY first LIMIT ?",
			(community, self.block, paging.rising()?, paging.keys()),
		)?;
		let load = |(_, text, block, time): (_, String, _, _)| {
			let officers = self.column(
				"SELECT officer FROM approvals WHERE community = ? AND decision = ? AND expires > ? ORDER BY origin",
				(community, &text, self.block),
			)?;
			let decision = serde_json::from_str(&text)?;
			let member = self.members_in(community, &decision)?.into_iter().next();
			let approvers =
				self.all_named(community, officers.into_iter().map(Account).collect())?;
			Ok(Some(Decision { decision, member, approvers, block, time }))
		};
		self.page(paging, firsts, |first| first.0, load)
	}

	/// The ballots, newest first.
	pub fn ballots(&self, community: CommunityId, paging: &Paging) -> Result<Page<Ballot>> {
		let ids = self.column(
			"SELECT id FROM ballots WHERE community = ? AND id <= ? ORDER BY id DESC LIMIT ?",
			(community, paging.falling()?, paging.keys()),
		)?;
		self.page(paging, ids, |id| *id, |id| self.ballot(community, id))
	}

	/// One ballot.
	pub fn ballot(&self, community: CommunityId, id: u64) -> Result<Option<Ballot>> {
		self.view(
			"SELECT * FROM ballots WHERE id = ? AND community = ?",
			(clamped(id), community),
			|row| {
				let motion = json(row, "motion")?;
				Ok(Ballot {
					id,
					proposer: self.named(community, row.get("proposer")?)?,
					named: self.members_in(community, &motion)?,
					motion,
					rationale: row.get("rationale")?,
					time: row.get("time")?,
					ends: row.get("ends")?,
					total_power: row.get("total_power")?,
					threshold: Threshold {
						quorum: row.get("quorum")?,
						approval: row.get("approval")?,
					},
					ayes: row.get("ayes")?,
					nays: row.get("nays")?,
					abstentions: row.get("abstentions")?,
					status: row.get("status")?,
					failure: row.get("failure")?,
					withdrawn: row.get("withdrawn")?,
					closed_early: row.get("closed_early")?,
				})
			},
		)
	}

	/// The votes in a ballot, by account.
	pub fn votes(
		&self,
		community: CommunityId,
		ballot: u64,
		paging: &Paging,
	) -> Result<Option<Page<Vote>>> {
		if self.ballot(community, ballot)?.is_none() {
			return Ok(None);
		}
		let votes: Vec<([u8; 32], _, _)> = self.rows(
			"SELECT account, vote, power FROM votes WHERE ballot = ? AND account >= ? ORDER BY account LIMIT ?",
			(ballot, paging.start(Hash::default())?.0, paging.keys()),
		)?;
		let load = |(account, vote, power)| {
			Ok(Some(Vote { member: self.named(community, account)?, vote, power }))
		};
		self.page(paging, votes, |vote| Hash(vote.0), load).map(Some)
	}
}
