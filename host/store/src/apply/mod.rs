//! The effects of the chain's events. Those of a community that the host does not follow find no row.

mod backfill;
mod ballots;
mod categories;
mod community;
mod gone_threads;
mod groups;
mod network;
mod posts;

use crate::{
	Error, Result, Store,
	sql::Sql,
	writer::{Origin, Writer},
};
use moot_protocol::{
	CommunityId,
	events::{Block, Event},
};
use std::collections::BTreeSet;

impl Store {
	/// Starts a new database, from events that describe the state at `genesis`.
	pub fn begin(
		&self,
		genesis: &Block,
		communities: Option<&BTreeSet<CommunityId>>,
	) -> Result<()> {
		self.write_texts(|writer| {
			if crate::cursor(writer.connection())?.is_some() {
				return Err(Error::OutOfOrder(0));
			}
			writer.run(
				"INSERT INTO host (genesis, communities, block, hash) VALUES (?1, ?2, 0, ?1)",
				(genesis.hash.0, communities.map(serde_json::to_string).transpose()?),
			)?;
			writer.apply(genesis)
		})
	}

	/// Commits the next blocks, all or none, together with the cursor.
	pub fn apply(&self, blocks: &[Block]) -> Result<()> {
		self.write_texts(|writer| {
			for block in blocks {
				let sql = "UPDATE host SET block = ?1, hash = ?2 WHERE block = ?1 - 1";
				if !writer.run(sql, (block.number, block.hash.0))? {
					return Err(Error::OutOfOrder(block.number));
				}
				writer.apply(block)?;
			}
			Ok(())
		})
	}
}

impl Writer<'_> {
	pub fn follows(&self, community: CommunityId) -> Result<bool> {
		self.exists("SELECT 1 FROM communities WHERE id = ?", [community])
	}

	fn apply(&mut self, block: &Block) -> Result<()> {
		(self.origin, self.time) = (Origin::new(block.number, 0), block.time);
		for (index, event) in &block.events {
			self.origin = Origin::new(block.number, *index);
			match event {
				Event::Community(event) => self.community_event(event),
				Event::Forum(event) => self.forum_event(event),
				Event::Governance(event) => self.governance_event(event),
				Event::Groups(event) => self.groups_event(event),
				Event::Slashing(event) => self.slashing_event(event),
				Event::Stake(event) => self.stake_event(event),
			}?;
		}
		Ok(())
	}
}
