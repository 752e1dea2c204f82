//! The one way in for signed messages, from clients and from other hosts.
//!
//! Each caller checks its own message's signature, so that work spreads over all cores. One thread
//! then commits whatever has queued up meanwhile, so that many messages share a wait for the disk.

mod rate;
mod scribe;

use moot_protocol::{Hash, Invalid, Message, limits::TIME_AHEAD};
use moot_store::{Refusal, Store, Stored};
use scribe::Job;
use std::{num::NonZeroU32, sync::Arc, time::Duration};
use tokio::{
	sync::{OwnedSemaphorePermit, Semaphore, broadcast, mpsc, oneshot},
	time::{Instant, timeout_at},
};

/// The bytes of messages that can be on their way to the database.
const QUEUE_BYTES: usize = 16 << 20;
/// The bytes of messages that can wait for the chain: clients' in one room, and peers' in another.
const ROOM_BYTES: usize = 4 << 20;
/// What a message takes beside its text.
const OVERHEAD: usize = 2_048;

/// Where a message comes from.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Source {
	/// A client of this host.
	Client,
	/// Another host.
	Peer,
	/// The history of a host that the operator has named. No rate applies.
	NamedPeer,
}

/// Why a message was not stored.
#[derive(Clone, Debug, Eq, PartialEq, thiserror::Error)]
pub enum Rejection {
	/// It is no message.
	#[error(transparent)]
	Invalid(#[from] Invalid),
	/// It names another genesis hash.
	#[error("the message is for another chain: this host's is {0}")]
	OtherChain(Hash),
	/// Its date is too far ahead.
	#[error("the message is dated more than 15 minutes ahead of this host's clock")]
	Early,
	/// The chain's state speaks against it.
	#[error(transparent)]
	Refused(#[from] Refusal),
	/// The queue is full.
	#[error("the host has too many messages to store; send it again shortly")]
	Busy,
	/// The database failed.
	#[error("the host cannot write to its database")]
	Failed,
}

/// A message that is newly in the database.
#[derive(Clone, Debug)]
pub struct Accepted {
	/// The message.
	pub message: Arc<Message>,
	/// Where it came from.
	pub source: Source,
	/// Its previous message, if the host lacks that.
	pub gap: Option<Hash>,
}

/// A handle on the way in.
#[derive(Clone)]
pub struct Intake {
	chain: Hash,
	store: Store,
	jobs: mpsc::UnboundedSender<Job>,
	queue: Arc<Semaphore>,
	rooms: [Arc<Semaphore>; 2],
	accepted: broadcast::Sender<Accepted>,
}

fn size(message: &Message) -> u32 {
	(2 * message.canonical.len() + OVERHEAD) as u32
}

impl Intake {
	/// Starts the thread that stores messages for this chain, up to `rate` a minute from each member.
	pub fn start(store: Store, chain: Hash, rate: NonZeroU32) -> Self {
		let (jobs, queued) = mpsc::unbounded_channel();
		let accepted = broadcast::Sender::new(256);
		std::thread::spawn({
			let (store, accepted) = (store.clone(), accepted.clone());
			move || scribe::run(&store, queued, rate::Rates::new(rate), &accepted)
		});
		let room = |bytes| Arc::new(Semaphore::new(bytes));
		Self {
			chain,
			store,
			jobs,
			queue: room(QUEUE_BYTES),
			rooms: [ROOM_BYTES; 2].map(room),
			accepted,
		}
	}

	/// Clients' messages that are stored from now on, and any other that shows a gap.
	pub fn accepted(&self) -> broadcast::Receiver<Accepted> {
		self.accepted.subscribe()
	}

	/// Makes the checks that need no database.
	pub fn check(&self, bytes: &[u8]) -> Result<Arc<Message>, Rejection> {
		let message = Message::verify(bytes)?;
		if message.statement.chain != self.chain {
			return Err(Rejection::OtherChain(self.chain));
		}
		if message.statement.published > moot_protocol::now() + TIME_AHEAD {
			return Err(Rejection::Early);
		}
		Ok(Arc::new(message))
	}

	/// Stores a checked message if it is acceptable, and returns once that is committed.
	pub async fn store(&self, message: Arc<Message>, source: Source) -> Result<Stored, Rejection> {
		let queue = self.queue.clone();
		let place = match source {
			Source::Client => queue.try_acquire_many_owned(size(&message)).ok(),
			_ => queue.acquire_many_owned(size(&message)).await.ok(),
		};
		let (answer, verdict) = oneshot::channel();
		_ = self.jobs.send(Job { message, source, answer, _place: place.ok_or(Rejection::Busy)? });
		verdict.await.unwrap_or(Err(Rejection::Failed))
	}

	/// Room for a message to wait for the chain, if there is any.
	fn seat(&self, message: &Message, source: Source) -> Option<OwnedSemaphorePermit> {
		let room = self.rooms[usize::from(source == Source::Client)].clone();
		room.try_acquire_many_owned(size(message)).ok()
	}

	/// Tries a message now and after each block, for as long as `is_worth_waiting` and `patience` last.
	pub async fn store_patiently(
		&self,
		message: Arc<Message>,
		source: Source,
		patience: Duration,
		is_worth_waiting: impl Fn(Refusal) -> bool,
	) -> Result<Stored, Rejection> {
		let (deadline, mut block, mut seat) = (Instant::now() + patience, self.store.block(), None);
		loop {
			let verdict = self.store(message.clone(), source).await;
			if !matches!(verdict, Err(Rejection::Refused(refusal)) if is_worth_waiting(refusal)) {
				return verdict;
			}
			seat = seat.or_else(|| self.seat(&message, source));
			if seat.is_none() || !matches!(timeout_at(deadline, block.changed()).await, Ok(Ok(())))
			{
				return verdict;
			}
		}
	}
}
