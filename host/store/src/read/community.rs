//! Communities, members and offices.

use super::{Paging, Snapshot};
use crate::{
	Result,
	sql::{Sql, json},
};
use moot_protocol::{
	Account, CommunityId, Hash,
	limits::SAFE_INTEGER,
	views::{Ban, Community, Member, MessageKey, Page, Rules, Term},
};

impl Snapshot<'_> {
	/// The communities, oldest first.
	pub fn communities(&self, paging: &Paging) -> Result<Page<Community>> {
		let sql = "SELECT id FROM communities WHERE id >= ? ORDER BY id LIMIT ?";
		let ids = self.column(sql, (paging.rising()?, paging.keys()))?;
		self.page(paging, ids, |id| *id, |id| self.community(id))
	}

	/// Whether the host serves this community.
	pub fn has_community(&self, id: CommunityId) -> Result<bool> {
		self.exists("SELECT 1 FROM communities WHERE id = ?", [id])
	}

	/// One community.
	pub fn community(&self, id: CommunityId) -> Result<Option<Community>> {
		self.view("SELECT * FROM communities WHERE id = ?", [id], |row| {
			let rules = row.get::<_, Option<_>>("rules_version")?.zip(row.get("rules")?);
			Ok(Community {
				id,
				name: row.get("name")?,
				params: json(row, "params")?,
				members: row.get("members")?,
				total_power: row.get("total_power")?,
				rules: rules.map(|(version, text)| Rules { version, text }),
			})
		})
	}

	/// Everyone who is or was a member, by handle.
	pub fn members(&self, community: CommunityId, paging: &Paging) -> Result<Page<Member>> {
		let handles: Vec<String> = self.column(
			"SELECT handle FROM members WHERE community = ? AND handle >= ? ORDER BY handle LIMIT ?",
			(community, paging.start(String::new())?, paging.keys()),
		)?;
		self.page(paging, handles, String::clone, |handle| self.member(community, &handle))
	}

	/// The row of the member with this handle or address.
	pub(super) fn member_id(&self, community: CommunityId, name: &str) -> Result<Option<i64>> {
		match name.parse::<Account>() {
			Ok(account) => self.value(
				"SELECT id FROM members WHERE community = ? AND account = ?",
				(community, account.0),
			),
			Err(_) => self.value(
				"SELECT id FROM members WHERE community = ? AND handle = ?",
				(community, name.trim_start_matches('@')),
			),
		}
	}

	/// The member with this handle or address.
	pub fn member(&self, community: CommunityId, name: &str) -> Result<Option<Member>> {
		let id = self.member_id(community, name)?;
		self.view("SELECT * FROM members WHERE id = ?", [id], |row| {
			let account = Account(row.get("account")?);
			let ban = row.get::<_, Option<_>>("banned")?.zip(row.get("ban_reason")?);
			let sql = "SELECT key, min(last_sequence, ?) FROM keys WHERE member = ? ORDER BY id";
			let keys = self.rows(sql, (SAFE_INTEGER, id))?.into_iter();
			Ok(Member {
				account,
				handle: row.get("handle")?,
				power: row.get("power")?,
				joined: row.get("joined")?,
				departed: row.get::<_, Option<i64>>("departed")?.is_some(),
				ban: ban.map(|(block, reason)| Ban { block, reason }),
				offices: self.column(
					"SELECT office FROM terms WHERE community = ? AND account = ? AND ifnull(ends > ?, 1)",
					(community, account.0, self.block),
				)?,
				keys: keys
					.map(|(key, last_sequence)| MessageKey { key: Hash(key), last_sequence })
					.collect(),
			})
		})
	}

	/// The running terms of all offices.
	pub fn terms(&self, community: CommunityId) -> Result<Page<Term>> {
		let rows = self.rows(
			"SELECT office, account, started, ends FROM terms WHERE community = ? AND ifnull(ends > ?, 1)",
			(community, self.block),
		)?;
		let terms = rows.into_iter().map(|(office, account, started, ends)| {
			Ok(Term { office, member: self.named(community, account)?, started, ends })
		});
		Ok(Page { items: terms.collect::<Result<_>>()?, next: None })
	}
}
