//! A group's judgement: its weights, and the scores that follow from them.
//!
//! ```text
//! score = default score + Σ weight × clamp(sum of that member's votes, -1, +1)
//! ```
//!
//! The sum is over members whose present weight is above 0.

use crate::{
	Result,
	sql::{Sql, clamped},
};
use moot_protocol::{Account, CommunityId, Target, views::Verdict};
use std::{cell::RefCell, collections::HashMap};

/// One member's row, and the sum of their votes on an item.
pub(crate) type Votes = Vec<(i64, i64)>;

pub(crate) struct Lens {
	pub community: CommunityId,
	pub audience: Target,
	/// The same as text.
	pub urn: String,
	pub default_score: i64,
	/// The weights that have been looked up. In a personal group, that of its one member.
	weights: RefCell<HashMap<i64, Option<i64>>>,
}

impl Lens {
	fn new(community: CommunityId, audience: Target, default_score: i64) -> Self {
		Self {
			community,
			audience,
			urn: audience.to_string(),
			default_score,
			weights: RefCell::default(),
		}
	}

	pub fn of_group(database: &impl Sql, group: u64) -> Result<Option<Self>> {
		let row = database
			.row("SELECT community, default_score FROM groups WHERE id = ?", [clamped(group)])?;
		Ok(row.map(|(community, default_score)| {
			Self::new(community, Target::Group(group), default_score)
		}))
	}

	fn personal(
		database: &impl Sql,
		community: CommunityId,
		account: Account,
	) -> Result<Option<Self>> {
		let member = database.value(
			"SELECT id FROM members WHERE community = ? AND account = ?",
			(community, account.0),
		)?;
		Ok(member.map(|member| Self {
			weights: HashMap::from([(member, Some(1))]).into(),
			..Self::new(community, Target::Member(account), 0)
		}))
	}

	pub fn of(
		database: &impl Sql,
		community: CommunityId,
		audience: Target,
	) -> Result<Option<Self>> {
		match audience {
			Target::Group(group) => {
				Ok(Self::of_group(database, group)?.filter(|lens| lens.community == community))
			}
			Target::Member(account) => Self::personal(database, community, account),
			_ => Ok(None),
		}
	}

	/// The weight of a member who has a seat.
	pub fn weight(&self, database: &impl Sql, member: i64) -> Result<Option<i64>> {
		let known = self.weights.borrow().get(&member).copied();
		let (None, Target::Group(group)) = (known, self.audience) else {
			return Ok(known.flatten());
		};
		let weight = database
			.value("SELECT weight FROM seats WHERE group_id = ? AND member = ?", (group, member))?;
		self.weights.borrow_mut().insert(member, weight);
		Ok(weight)
	}

	pub fn blacklists(&self, database: &impl Sql, member: i64) -> Result<bool> {
		Ok(self.weight(database, member)?.is_some_and(|weight| weight < 0))
	}

	/// Whether the member's posts and modifications belong to the group.
	pub fn lets_post(&self, database: &impl Sql, member: i64) -> Result<bool> {
		Ok(self.weight(database, member)? >= Some(0))
	}

	pub fn votes(&self, database: &impl Sql, target: Target) -> Result<Votes> {
		database.rows(
			"SELECT author, sum(vote) FROM messages INDEXED BY messages_as_votes
			WHERE community = ? AND audience = ? AND votee = ? AND vote IS NOT NULL AND NOT hidden GROUP BY author",
			(self.community, &self.urn, target.to_string()),
		)
	}

	/// What the votes add to a score.
	pub fn sum(&self, database: &impl Sql, votes: &[(i64, i64)]) -> Result<i64> {
		votes
			.iter()
			.map(|(member, sum)| {
				Ok(self.weight(database, *member)?.unwrap_or(0).max(0) * sum.signum())
			})
			.sum()
	}

	pub fn verdict(&self, database: &impl Sql, target: Target, author: i64) -> Result<Verdict> {
		let score = self.default_score + self.sum(database, &self.votes(database, target)?)?;
		Ok(Verdict { score, shows: score > 0 && !self.blacklists(database, author)? })
	}
}
