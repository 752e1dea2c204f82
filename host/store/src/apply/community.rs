//! Members, offices, decisions and pending changes.

use crate::{
	Result,
	sql::{Sql, clamped},
	writer::Writer,
};
use moot_protocol::{
	Account, CommunityId, Key, Target,
	events::{Community, Community::*, Content, Founder},
	views::Topic,
};
use serde::Deserialize;
use serde_json::Value;

/// The decisions that bear on erasure.
#[derive(Deserialize)]
pub(super) enum Enforcement {
	Ban { account: Account },
	Disenfranchise { account: Account },
	Unban { account: Account },
	BanContent { content: Content },
	UnbanContent { content: Content },
}

impl Enforcement {
	/// What an enforcers' decision concerns, and whether it imposes a ban rather than lifts one.
	pub fn of(decision: &Value) -> Option<(Target, bool)> {
		Some(match Self::deserialize(decision).ok()? {
			Self::Ban { account } | Self::Disenfranchise { account } => {
				(Target::Member(account), true)
			}
			Self::Unban { account } => (Target::Member(account), false),
			Self::BanContent { content } => (content.into(), true),
			Self::UnbanContent { content } => (content.into(), false),
		})
	}
}

impl Writer<'_> {
	pub(super) fn community_event(&mut self, event: &Community) -> Result<()> {
		let id = event.community();
		if let Founded { name, params, members, .. } = event {
			self.found(id, name, params, members)?;
		}
		if self.follows(id)? {
			self.announce(id, Topic::Governance, None);
			self.member_event(id, event)?;
			self.office_event(id, event)?;
		}
		Ok(())
	}

	fn found(
		&mut self,
		id: CommunityId,
		name: &str,
		params: &Value,
		members: &[Founder],
	) -> Result<()> {
		let total_power: u64 = members.iter().map(|member| u64::from(member.power)).sum();
		let is_followed = self.run(
			"INSERT INTO communities (id, name, params, total_power) SELECT ?1, ?2, ?3, ?4 FROM host
			WHERE communities IS NULL OR ?1 IN (SELECT value FROM json_each(communities))",
			(id, name, params.to_string(), total_power),
		)?;
		for Founder { account, handle, power } in members.iter().filter(|_| is_followed) {
			self.enrol(id, account, handle, *power, None)?;
		}
		Ok(())
	}

	fn enrol(
		&mut self,
		id: CommunityId,
		account: &Account,
		handle: &str,
		power: u32,
		key: Option<Key>,
	) -> Result<()> {
		self.run(
			"INSERT INTO members (community, account, handle, power, joined) VALUES (?, ?, ?, ?, ?)
			ON CONFLICT (community, account) DO UPDATE SET departed = NULL",
			(id, account.0, handle, power, self.time),
		)?;
		self.run("UPDATE communities SET members = members + 1 WHERE id = ?", [id])?;
		let Some(member) = self.standing(id, account)? else { return Ok(()) };
		// A returning member keeps any key that they had.
		self.run(
			"INSERT INTO keys (member, key, block) SELECT ?1, ?2, ?3
			WHERE ?2 IS NOT NULL AND NOT EXISTS (SELECT 1 FROM keys WHERE member = ?1)",
			(member.id, key.map(|key| key.0), self.block()),
		)?;
		self.review_messages(&member, 0)
	}

	fn depart(&mut self, id: CommunityId, account: &Account) -> Result<()> {
		let sql = "UPDATE members SET departed = ? WHERE community = ? AND account = ?";
		self.run(sql, (self.time, id, account.0))?;
		self.run("UPDATE communities SET members = members - 1 WHERE id = ?", [id])?;
		self.standing(id, account)?.map_or(Ok(()), |member| self.review_messages(&member, 0))
	}

	/// What the old key signed past `last_sequence` stops being the member's.
	fn replace_key(
		&mut self,
		id: CommunityId,
		account: &Account,
		key: &Key,
		last_sequence: i64,
	) -> Result<()> {
		let Some(member) = self.standing(id, account)? else { return Ok(()) };
		let sql = "UPDATE keys SET last_sequence = ? WHERE member = ? AND last_sequence IS NULL";
		self.run(sql, (last_sequence, member.id))?;
		self.run(
			"INSERT INTO keys (member, key, block) VALUES (?, ?, ?)",
			(member.id, key.0, self.block()),
		)?;
		self.review_messages(&member, last_sequence.saturating_add(1))
	}

	fn member_event(&mut self, id: CommunityId, event: &Community) -> Result<()> {
		const SET_BAN: &str =
			"UPDATE members SET banned = ?, ban_reason = ? WHERE community = ? AND account = ?";
		match event {
			ParamsSet { params, .. } => {
				self.run(
					"UPDATE communities SET params = ? WHERE id = ?",
					(params.to_string(), id),
				)?;
			}
			Joined { account, handle, key, .. } | Admitted { account, handle, key, .. } => {
				self.enrol(id, account, handle, 0, *key)?;
			}
			Left { account, .. } | Expelled { account, .. } => self.depart(id, account)?,
			MessageKeySet { account, key, last_sequence, .. } => {
				self.replace_key(id, account, key, clamped(*last_sequence))?;
			}
			PowerChanged { account, power, total_power, .. } => {
				let sql = "UPDATE members SET power = ? WHERE community = ? AND account = ?";
				self.run(sql, (power, id, account.0))?;
				self.run("UPDATE communities SET total_power = ? WHERE id = ?", (total_power, id))?;
			}
			Banned { account, reason, .. } => {
				self.run(SET_BAN, (self.block(), reason, id, account.0))?;
				self.review(id, Target::Member(*account))?;
			}
			Unbanned { account, .. } => {
				self.run(SET_BAN, (None::<u32>, None::<&str>, id, account.0))?;
				self.review(id, Target::Member(*account))?;
				self.lift_ban(id, Target::Member(*account))?;
			}
			ContentBanned { content, .. } => {
				let target = Target::from(*content);
				let sql = "INSERT OR IGNORE INTO content_bans VALUES (?, ?, ?)";
				self.run(sql, (id, target.to_string(), self.block()))?;
				self.review(id, target)?;
			}
			ContentUnbanned { content, .. } => {
				let target = Target::from(*content);
				let sql = "DELETE FROM content_bans WHERE community = ? AND target = ?";
				self.run(sql, (id, target.to_string()))?;
				self.review(id, target)?;
				self.lift_ban(id, target)?;
			}
			_ => {}
		}
		Ok(())
	}

	fn office_event(&mut self, id: CommunityId, event: &Community) -> Result<()> {
		match event {
			// The forum's own event names the lead, also where Root has set one.
			TermStarted { office, .. } | TermEnded { office, .. } if office == "Lead" => {}
			TermStarted { office, account, ends, .. } => {
				let sql = "INSERT OR REPLACE INTO terms VALUES (?, ?, ?, ?, ?)";
				self.run(sql, (id, office, account.0, self.block(), ends))?;
			}
			TermEnded { office, account, .. } => {
				let term = (id, office, account.0);
				self.run(
					"DELETE FROM terms WHERE community = ? AND office = ? AND account = ?",
					term,
				)?;
				self.run(
					"DELETE FROM approvals WHERE community = ? AND office = ? AND officer = ?",
					term,
				)?;
			}
			Recalled { account, .. } => {
				for sql in [
					"UPDATE changes SET suspended = 1 WHERE community = ? AND ? IN (SELECT value FROM json_each(approvers))",
					"UPDATE erasures SET suspended = 1 WHERE community = ? AND ? IN (SELECT value FROM json_each(approvers))",
				] {
					self.run(sql, (id, account.to_string()))?;
				}
			}
			DecisionApproved { officer, decision, expires, .. } => {
				let office =
					if Enforcement::of(decision).is_some() { "Enforcer" } else { "Admittor" };
				self.run("DELETE FROM approvals WHERE expires <= ?", [self.block()])?;
				self.run(
					"INSERT OR REPLACE INTO approvals VALUES (?, ?, ?, ?, ?, ?, ?)",
					(
						self.origin.0,
						id,
						decision.to_string(),
						office,
						officer.0,
						self.time,
						expires,
					),
				)?;
			}
			DecisionRetracted { officer, decision, .. } => {
				let sql =
					"DELETE FROM approvals WHERE community = ? AND decision = ? AND officer = ?";
				self.run(sql, (id, decision.to_string(), officer.0))?;
			}
			DecisionTaken { decision, approvers, .. } => {
				self.take_decision(id, decision, approvers)?
			}
			ChangeScheduled { account, kind, power, deadline, approvers, .. } => {
				self.run(
					"INSERT OR REPLACE INTO changes VALUES (?, ?, ?, ?, ?, ?, ?, 0)",
					(
						id,
						account.0,
						self.origin.0,
						kind,
						power,
						deadline,
						serde_json::to_string(approvers)?,
					),
				)?;
			}
			ChangeStopped { account, .. } => {
				let sql = "UPDATE changes SET deadline = NULL WHERE community = ? AND account = ?";
				self.run(sql, (id, account.0))?;
			}
			ChangeCancelled { account, .. }
			| ChangeDropped { account, .. }
			| ChangeApplied { account, .. } => {
				self.run(
					"DELETE FROM changes WHERE community = ? AND account = ?",
					(id, account.0),
				)?;
			}
			_ => {}
		}
		Ok(())
	}

	fn take_decision(
		&self,
		id: CommunityId,
		decision: &Value,
		approvers: &[Account],
	) -> Result<()> {
		let text = decision.to_string();
		self.run(
			"INSERT INTO decisions VALUES (?, ?, ?, ?, ?)",
			(self.origin.0, id, &text, serde_json::to_string(approvers)?, self.time),
		)?;
		// A ballot leaves the officers' approvals as they are.
		if !approvers.is_empty() {
			self.run("DELETE FROM approvals WHERE community = ? AND decision = ?", (id, &text))?;
		}
		match Enforcement::of(decision) {
			Some((target, true)) => self.schedule_ban(id, target, approvers),
			_ => Ok(()),
		}
	}
}
