//! A transaction, and what follows its commit.

use crate::{Result, Store, ranges::Stale, sql::Sql};
use moot_protocol::{
	BlockNumber, CommunityId, Target, Time,
	views::{Topic, Update},
};
use parking_lot::MutexGuard;
use rusqlite::Connection;
use std::collections::{BTreeMap, BTreeSet};

/// Where on the chain something happened. Origins rise with time, and are the same on every host.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Origin(pub i64);

impl Origin {
	const EVENT_BITS: u32 = 24;

	pub fn new(block: BlockNumber, event: u32) -> Self {
		Self((i64::from(block) << Self::EVENT_BITS) + i64::from(event))
	}

	pub fn block(self) -> BlockNumber {
		(self.0 >> Self::EVENT_BITS) as BlockNumber
	}
}

/// The posts that a transaction has added to a thread, and the last of them.
#[derive(Default)]
pub(crate) struct Growth {
	pub posts: u32,
	pub last: (u32, Origin, Time),
}

pub(crate) struct Writer<'a> {
	connection: &'a Connection,
	/// The event that is being applied, or else the cursor's block.
	pub origin: Origin,
	pub time: Time,
	pub grown: BTreeMap<u64, Growth>,
	/// The threads in which posts were hidden or brought back.
	pub recount: BTreeSet<u64>,
	pub stale: BTreeMap<CommunityId, Stale>,
	updates: BTreeSet<(CommunityId, Update)>,
}

impl Sql for Writer<'_> {
	fn connection(&self) -> &Connection {
		self.connection
	}
}

impl Writer<'_> {
	pub fn block(&self) -> BlockNumber {
		self.origin.block()
	}

	/// Tells readers of a change, once it is committed.
	pub fn announce(&mut self, community: CommunityId, topic: Topic, target: Option<Target>) {
		self.updates.insert((community, Update { topic, target }));
	}

	/// Brings each thread's counters up to date, once however many of its posts changed.
	fn count_posts(&self) -> Result<()> {
		for (thread, Growth { posts, last: (position, origin, time) }) in &self.grown {
			self.run(
				"UPDATE threads SET posts = posts + ?, last_position = ?, last_origin = ?, last_time = ?
				WHERE id = ?",
				(posts, position, origin.0, time, thread),
			)?;
		}
		for thread in &self.recount {
			// Beside `max`, SQLite gives the other columns of the row that has the maximum.
			self.run(
				"UPDATE threads SET (posts, last_position, last_origin, last_time) = (
					SELECT count(*), ifnull(max(position), 0), ifnull(origin, 0), ifnull(created, 0)
					FROM posts WHERE thread = ?1 AND NOT banned AND NOT removed
				) WHERE id = ?1",
				[thread],
			)?;
		}
		Ok(())
	}
}

impl Store {
	/// Runs `job` in a transaction, which commits if it succeeds.
	pub(crate) fn write<T>(&self, job: impl FnOnce(&mut Writer) -> Result<T>) -> Result<T> {
		self.write_with(self.0.writer.lock(), job)
	}

	pub(crate) fn write_with<T>(
		&self,
		mut connection: MutexGuard<Connection>,
		job: impl FnOnce(&mut Writer) -> Result<T>,
	) -> Result<T> {
		let transaction = connection.transaction()?;
		let mut writer = Writer {
			connection: &transaction,
			origin: Origin::new(*self.0.block.borrow(), 0),
			time: 0,
			grown: BTreeMap::new(),
			recount: BTreeSet::new(),
			stale: BTreeMap::new(),
			updates: BTreeSet::new(),
		};
		let result = job(&mut writer)?;
		writer.count_posts()?;
		let Writer { origin, stale, updates, .. } = writer;
		transaction.commit()?;

		self.0.fingerprints.note(stale);
		self.0.block.send_if_modified(|block| std::mem::replace(block, origin.block()) != *block);
		updates.into_iter().for_each(|update| _ = self.0.updates.send(update));
		// Or a writer with much to do would keep the others out.
		MutexGuard::unlock_fair(connection);
		Ok(result)
	}
}
