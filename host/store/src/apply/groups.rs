//! Groups and their seats.

use crate::{Error, Result, sql::Sql, writer::Writer};
use moot_protocol::{
	CommunityId,
	events::{GroupKind, Groups, Groups::*, Settings},
	views::Topic,
	wiki::subject_key,
};

impl Writer<'_> {
	pub(super) fn groups_event(&mut self, event: &Groups) -> Result<()> {
		let community = match event {
			Created { community, .. } => self.follows(*community)?.then_some(*community),
			SettingsSet { group, .. }
			| SeatSet { group, .. }
			| SeatRemoved { group, .. }
			| Closed { group, .. } => self.value("SELECT community FROM groups WHERE id = ?", [group])?,
		};
		let Some(community) = community else { return Ok(()) };
		self.announce(community, Topic::Everything, None);
		let member = |account| {
			self.standing(community, account)?.map(|it| it.id).ok_or(Error::Damaged("a member"))
		};
		match event {
			Created { group, settings, .. } | SettingsSet { group, settings } => {
				self.set_group(community, *group, settings)
			}
			SeatSet { group, account, nickname, weight, consents } => {
				let sql = "INSERT OR REPLACE INTO seats VALUES (?, ?, ?, ?, ?)";
				self.run(sql, (group, member(account)?, nickname, weight, consents))
			}
			SeatRemoved { group, account } => self.run(
				"DELETE FROM seats WHERE group_id = ? AND member = ?",
				(group, member(account)?),
			),
			Closed { group, successor } => self.run(
				"UPDATE groups SET closed = 1, successor = ? WHERE id = ?",
				(successor, group),
			),
		}
		.map(drop)
	}

	fn set_group(&self, community: CommunityId, group: u64, settings: &Settings) -> Result<bool> {
		let Settings { name, kind, listed, subject } = settings;
		let (kind, default_score, joining_weight) = match *kind {
			GroupKind::Public { weight, default_score } => ("Public", default_score, Some(weight)),
			GroupKind::Moderated { default_score } => ("Moderated", default_score, Some(0)),
			GroupKind::ReadOnly => ("ReadOnly", 0, None),
		};
		let key = subject.as_deref().map(|subject| subject_key(subject).0);
		self.run(
			"INSERT OR REPLACE INTO groups VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, 0, NULL)",
			(group, community, name, kind, default_score, joining_weight, listed, subject, key),
		)
	}
}
