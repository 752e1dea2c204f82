//! Following finalized blocks into a host's database.

use crate::{
	Error, Node, Result, State,
	blocks::{self, Decoder},
	genesis,
};
use futures::{StreamExt, TryStreamExt, stream};
use moot_protocol::{
	BlockNumber, CommunityId,
	events::{Block, Link},
};
use moot_store::{Cursor, Store};
use std::{collections::BTreeSet, convert::Infallible, ops::RangeInclusive, time::Duration};
use tokio::{
	sync::{mpsc, watch},
	task::yield_now,
	time::{Instant, sleep},
};
use tracing::{info, warn};

const RETRY: Duration = Duration::from_secs(1);
const PROGRESS: Duration = Duration::from_secs(2);
/// The blocks that are on their way from the node at once.
const AHEAD: usize = 4;
/// One commit takes blocks until it has this many, or this many bytes of events.
const COMMIT: (usize, usize) = (512, 4 << 20);
/// The first version of the runtime with events that a database of format 1 has skipped.
const BACKFILL_VERSION: u32 = 2;

/// Writes a run of blocks to the database.
type Commit = fn(&Store, &[Block]) -> moot_store::Result<()>;

/// Keeps a database up with a node.
pub struct Follower {
	url: String,
	store: Store,
	link: watch::Sender<Link>,
}

impl Error {
	fn may_pass(&self) -> bool {
		matches!(self, Self::Unreachable(_) | Self::Rpc { .. })
	}
}

/// Whether the node had the old blocks for a repair. A host follows new blocks without them.
fn had_history(repair: Result<()>, loss: &str) -> Result<bool> {
	match repair {
		Err(Error::Pruned(block)) => {
			warn!(
				"The node has pruned the state of block {block}, so {loss}. Name with --chain a node that has never pruned"
			);
			Ok(false)
		}
		other => other.map(|()| true),
	}
}

impl Follower {
	/// A follower of the node at `url`. It does nothing yet.
	pub fn new(url: String, store: Store) -> Self {
		Self { url, store, link: watch::Sender::default() }
	}

	/// What it knows of its node, as that changes.
	pub fn link(&self) -> watch::Receiver<Link> {
		self.link.subscribe()
	}

	/// Runs `job` on one connection after another, until it ends for another reason than a lost one.
	async fn persist<T>(&self, job: impl AsyncFn(Node) -> Result<T>) -> Result<T> {
		let mut said = String::new();
		loop {
			match async { job(Node::connect(&self.url).await?).await }.await {
				Err(error) if error.may_pass() => {
					let was_up = self.link.send_if_modified(|link| std::mem::take(&mut link.is_up));
					if std::mem::replace(&mut said, error.to_string()) != said || was_up {
						warn!("{}; trying again every second", said.escape_debug());
					}
					sleep(RETRY).await;
				}
				ended => return ended,
			}
		}
	}

	/// Gives the database's cursor. A new database first gets the genesis state of these communities.
	pub async fn begin(&self, communities: Option<BTreeSet<CommunityId>>) -> Result<Cursor> {
		loop {
			if let Some(cursor) = self.store.run(Store::cursor).await? {
				return Ok(cursor);
			}
			let read = async |node: Node| {
				let block = async { genesis::block(&State::at(&node, node.genesis).await?).await };
				block.await.map_err(|error| blocks::explain(error, 0))
			};
			let (block, communities) = (self.persist(read).await?, communities.clone());
			self.store.run(move |store| store.begin(&block, communities.as_ref())).await?;
		}
	}

	/// Follows the chain until something happens that only the operator can mend.
	pub async fn run(&self) -> Error {
		let Err(error) = self.persist(async |node| self.follow(node).await).await;
		error
	}

	async fn follow(&self, node: Node) -> Result<Infallible> {
		let mut heads = node.heads().await?;
		let mut decoder = Decoder::default();
		let (mut can_backfill, mut can_restore) = (true, true);
		loop {
			let cursor = self
				.store
				.run(Store::cursor)
				.await?
				.ok_or(moot_store::Error::Damaged("a cursor"))?;
			let (finalized, _) = node.finalized().await?;
			// A development chain that was reset has its old genesis hash, and another history.
			for (block, ours) in [(0, cursor.genesis), (cursor.block, cursor.hash)] {
				let theirs = if block <= finalized { node.hash(block).await? } else { ours };
				if theirs != ours {
					return Err(Error::OtherChain { block, ours, theirs });
				}
			}
			if !self.link.send_replace(Link { is_up: true, finalized }).is_up {
				info!(
					"Following the node: it has finalized block {finalized}, and the database has block {}",
					cursor.block
				);
				if finalized < cursor.block {
					warn!(
						"The node is behind the database. If its chain was reset, name a new file with --db"
					);
				}
			}
			if finalized >= cursor.block {
				if can_backfill {
					let loss = "events that an earlier release skipped are still not applied";
					can_backfill = had_history(self.backfill(&node).await, loss)?;
				}
				let new = cursor.block + 1..=finalized;
				self.catch_up(&node, &mut decoder, new, Store::apply).await?;
				if can_restore {
					let loss = "erased posts cannot be restored";
					can_restore = had_history(self.restore(&node, finalized).await, loss)?;
				}
			}
			heads.wait().await?;
		}
	}

	/// Fetches and decodes while earlier blocks are written.
	async fn catch_up(
		&self,
		node: &Node,
		decoder: &mut Decoder,
		range: RangeInclusive<BlockNumber>,
		commit: Commit,
	) -> Result<()> {
		let (last, (sender, mut commits)) = (*range.end(), mpsc::channel::<Vec<Block>>(1));
		let write = async move {
			let (mut reported, mut is_long) = (Instant::now(), false);
			while let Some(blocks) = commits.recv().await {
				let reached = blocks.last().map_or(last, |block| block.number);
				self.store.run(move |store| commit(store, &blocks)).await?;
				if reached < last && (!is_long || reported.elapsed() > PROGRESS) {
					info!(
						"Catching up: block {reached} of {last} ({}%)",
						u64::from(reached) * 100 / u64::from(last)
					);
					(reported, is_long) = (Instant::now(), true);
				} else if reached == last && is_long {
					info!("Caught up at block {last}");
				}
			}
			Ok(())
		};
		// Both run to their end, so that no commit is under way when the cursor is next read.
		let (read, written): (_, Result<()>) =
			tokio::join!(read(node, decoder, range, sender), write);
		written.and(read)
	}

	/// Reads those blocks again in which an earlier release may have skipped events.
	async fn backfill(&self, node: &Node) -> Result<()> {
		let Some(range) = self.store.run(Store::backfill_range).await? else { return Ok(()) };
		let last = *range.end();
		if let Some(first) = blocks::first_run_by(node, BACKFILL_VERSION, range).await? {
			info!(
				"Reading blocks {first} to {last} again, for events that an earlier release skipped"
			);
			let mut decoder = Decoder::default();
			self.catch_up(node, &mut decoder, first..=last, Store::backfill).await?;
		}
		Ok(self.store.run(Store::end_backfill).await?)
	}

	/// Reads erased text that readers may have again, until there is a newer block to see to.
	async fn restore(&self, node: &Node, finalized: BlockNumber) -> Result<()> {
		let mut decoder = Decoder::default();
		while let Some(number) = self.store.run(Store::wanted).await? {
			let fetched = blocks::fetch(node.clone(), number, node.hash(number).await?).await?;
			let block = decoder.decode(node, fetched).await?;
			self.store.run(move |store| store.restore(&block)).await?;
			if node.finalized().await?.0 > finalized {
				break;
			}
		}
		Ok(())
	}
}

async fn read(
	node: &Node,
	decoder: &mut Decoder,
	range: RangeInclusive<BlockNumber>,
	commits: mpsc::Sender<Vec<Block>>,
) -> Result<()> {
	let last = *range.end();
	for first in range.step_by(COMMIT.0) {
		let hashes = node.hashes(first..=last.min(first + COMMIT.0 as u32 - 1)).await?;
		let mut fetches = stream::iter(hashes)
			.map(|(number, hash)| blocks::prefetch(node.clone(), number, hash))
			.buffered(AHEAD);
		let (mut blocks, mut bytes) = (Vec::new(), 0);
		while let Some(prefetched) = fetches.try_next().await? {
			// Oversized blocks are read here, in turn, so that a run of them is never in memory at once.
			let fetched = prefetched.complete(node).await?;
			bytes += fetched.events.len();
			blocks.push(decoder.decode(node, fetched).await?);
			if bytes >= COMMIT.1 {
				bytes = 0;
				if commits.send(std::mem::take(&mut blocks)).await.is_err() {
					return Ok(());
				}
				// The writing shares this task, and would otherwise start only after more decoding.
				yield_now().await;
			}
		}
		if !blocks.is_empty() && commits.send(blocks).await.is_err() {
			break;
		}
	}
	Ok(())
}
