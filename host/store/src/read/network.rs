//! Subjects of stake, and proposals to slash them.

use super::{Paging, Snapshot};
use crate::{
	Result,
	sql::{Sql, clamped, json},
};
use moot_protocol::{
	Account, Hash,
	views::{Page, Proposal, Subject},
};

impl Snapshot<'_> {
	/// The registered subjects, oldest first.
	pub fn subjects(&self, paging: &Paging) -> Result<Page<Subject>> {
		let sql = "SELECT id FROM subjects WHERE id >= ? ORDER BY id LIMIT ?";
		let ids = self.column(sql, (paging.rising()?, paging.keys()))?;
		self.page(paging, ids, |id| *id, |id| self.subject(id))
	}

	/// One subject.
	pub fn subject(&self, id: u64) -> Result<Option<Subject>> {
		self.view("SELECT * FROM subjects WHERE id = ?", [clamped(id)], |row| {
			Ok(Subject {
				id,
				kind: row.get("kind")?,
				owner: Account(row.get("owner")?),
				metadata: row.get("metadata")?,
				active: row.get("active")?,
				unbonding: row.get("unbonding")?,
				frozen: row.get("frozen")?,
			})
		})
	}

	/// The proposals, open and closed, newest first.
	pub fn proposals(&self, paging: &Paging) -> Result<Page<Proposal>> {
		let sql = "SELECT id FROM proposals WHERE id <= ? ORDER BY id DESC LIMIT ?";
		self.page_of(paging, self.column(sql, (paging.falling()?, paging.keys()))?, |id| {
			let sql =
				"SELECT proposals.*, name FROM proposals LEFT JOIN reasons ON reasons.id = reason
				WHERE proposals.id = ?";
			self.view(sql, [id], |row| {
				Ok(Proposal {
					id: row.get("id")?,
					proposer: Account(row.get("proposer")?),
					subject: row.get("subject")?,
					reason: Hash(row.get("reason")?),
					reason_name: row.get("name")?,
					evidence: json(row, "evidence")?,
					state: row.get("state")?,
					expires: row.get("expires")?,
					slashed: row.get("slashed")?,
				})
			})
		})
	}
}
