//! A host's database: one SQLite file, with one writer and several readers.
//!
//! - [`Store::apply`] commits finalized blocks together with the cursor.
//! - [`Store::add`] commits signed messages, judged by the chain's state in the same transaction.
//! - [`Store::read`] gives a [`Snapshot`], which never shows what is banned at its block.
//! - [`Store::erase`] takes hidden text out of the file, and [`Store::restore`] brings it back.
//! - [`Store::backfill`] applies the events that an earlier release skipped.
//!
//! Methods that are not `async` block, and belong on a thread that may.

mod apply;
mod audience;
mod erasure;
mod file;
mod hiding;
mod layout;
mod lens;
mod messages;
mod migrations;
mod ranges;
mod read;
mod sql;
mod texts;
mod words;
mod writer;

#[cfg(test)]
mod tests;

pub use erasure::Patience;
pub use file::Durability;
pub use messages::{Arrival, Refusal, Stored};
pub use read::{ArticleFilter, NoteFilter, Paging, Snapshot};
pub use words::MAX_QUERY;

use moot_protocol::{BlockNumber, CommunityId, Hash, views::Update};
use parking_lot::Mutex;
use rusqlite::Connection;
use sql::Sql;
use std::{
	collections::BTreeSet,
	path::{Path, PathBuf},
	sync::{Arc, atomic::AtomicBool},
};
use tokio::sync::{Semaphore, broadcast, watch};

/// The snapshots that can be open at once.
const READERS: usize = 4;

/// Why the database cannot do something.
#[derive(Debug, thiserror::Error)]
pub enum Error {
	/// SQLite refused.
	#[error(transparent)]
	Sql(#[from] rusqlite::Error),
	/// The system refused.
	#[error(transparent)]
	Io(#[from] std::io::Error),
	/// Stored JSON does not read.
	#[error("the database is damaged: {0}")]
	Json(#[from] serde_json::Error),
	/// A row that another refers to is gone.
	#[error("the database is damaged: it lacks {0}")]
	Damaged(&'static str),
	/// The file belongs to another program.
	#[error("this file is not a Moot host's database. Name another with --db")]
	Foreign,
	/// A later release has migrated it.
	#[error("the database has the format {0}, from a later release of Moot: run that release")]
	Newer(u32),
	/// Another process has it open.
	#[error("another host is using this database. Stop that one, or name another file with --db")]
	InUse,
	/// A block does not follow the cursor.
	#[error("block {0} is not the next one")]
	OutOfOrder(BlockNumber),
	/// A reader sent a cursor that this list never gave.
	#[error("`cursor` must be the `next` of an earlier page of this list")]
	Cursor,
}

/// What the database's methods give.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Which chain a database follows, and how far it has come.
#[derive(Clone, Debug, Eq, PartialEq)]
pub struct Cursor {
	/// The chain's genesis hash.
	pub genesis: Hash,
	/// The communities that it follows, unless it follows all.
	pub communities: Option<BTreeSet<CommunityId>>,
	/// The last block that it has applied.
	pub block: BlockNumber,
	/// That block's hash.
	pub hash: Hash,
}

/// A handle on the database.
#[derive(Clone)]
pub struct Store(Arc<Shared>);

struct Shared {
	path: PathBuf,
	readers: Mutex<Vec<Connection>>,
	reading: Arc<Semaphore>,
	writer: Mutex<Connection>,
	/// Whether the log may still have erased bytes.
	unscrubbed: AtomicBool,
	fingerprints: ranges::Fingerprints,
	layouts: layout::Layouts,
	/// The groups that the host follows.
	overlays: Vec<u64>,
	block: watch::Sender<BlockNumber>,
	updates: broadcast::Sender<(CommunityId, Update)>,
	_lock: std::fs::File,
}

fn cursor(connection: &Connection) -> Result<Option<Cursor>> {
	let row = connection.row("SELECT genesis, communities, block, hash FROM host", ())?;
	let Some((genesis, communities, block, hash)) = row else { return Ok(None) };
	let communities: Option<String> = communities;
	let communities = communities.as_deref().map(serde_json::from_str).transpose()?;
	Ok(Some(Cursor { genesis: Hash(genesis), communities, block, hash: Hash(hash) }))
}

impl Store {
	/// Opens the database at `path`, or makes one, and migrates it to this release's format.
	///
	/// No snapshot shows what one of the groups in `overlays` rejects.
	pub fn open(path: &Path, durability: Durability, overlays: Vec<u64>) -> Result<Self> {
		let lock = file::lock(path)?;
		let writer = file::open_writer(path, durability)?;
		Ok(Self(Arc::new(Shared {
			path: path.into(),
			readers: Mutex::default(),
			reading: Arc::new(Semaphore::new(READERS)),
			block: watch::Sender::new(cursor(&writer)?.map_or(0, |cursor| cursor.block)),
			writer: Mutex::new(writer),
			unscrubbed: true.into(),
			fingerprints: Default::default(),
			layouts: Default::default(),
			overlays,
			updates: broadcast::Sender::new(1_024),
			_lock: lock,
		})))
	}

	/// How far it has come, unless it is new.
	pub fn cursor(&self) -> Result<Option<Cursor>> {
		self.with_reader(cursor)
	}

	/// The last block that it has applied, as that changes.
	pub fn block(&self) -> watch::Receiver<BlockNumber> {
		self.0.block.subscribe()
	}

	/// What changes from now on, each after it is committed.
	pub fn updates(&self) -> broadcast::Receiver<(CommunityId, Update)> {
		self.0.updates.subscribe()
	}

	/// Runs `job` on a thread that may block.
	pub async fn run<T: Send + 'static>(&self, job: impl FnOnce(&Self) -> T + Send + 'static) -> T {
		let store = self.clone();
		match tokio::task::spawn_blocking(move || job(&store)).await {
			Ok(result) => result,
			Err(failure) if failure.is_panic() => std::panic::resume_unwind(failure.into_panic()),
			// The process is ending.
			Err(_) => std::future::pending().await,
		}
	}

	/// The same for a job that reads. Those wait their turn, so that their memory is bounded.
	async fn run_reader<T: Send + 'static>(
		&self,
		job: impl FnOnce(&Self) -> T + Send + 'static,
	) -> T {
		let turn = self.0.reading.clone().acquire_owned().await;
		self.run(|store| (job(store), turn).0).await
	}

	fn with_reader<T>(&self, job: impl FnOnce(&Connection) -> Result<T>) -> Result<T> {
		let idle = self.0.readers.lock().pop();
		let connection = idle.map_or_else(|| file::open_reader(&self.0.path), Ok)?;
		let result = job(&connection);
		self.0.readers.lock().push(connection);
		result
	}
}
