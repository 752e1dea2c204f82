//! The thread that commits messages.

use crate::{Accepted, Rejection, Source, rate::Rates};
use moot_protocol::{Activity, Message};
use moot_store::{Arrival, Store, Stored};
use std::{sync::Arc, time::Instant};
use tokio::sync::{OwnedSemaphorePermit, broadcast, mpsc, oneshot};

/// The most messages in one commit.
const BATCH: usize = 1_024;

/// The paragraphs that count as one message. Together they are no larger than one can be.
const PARAGRAPHS: u32 = 10;

pub(crate) struct Job {
	pub message: Arc<Message>,
	pub source: Source,
	pub answer: oneshot::Sender<Result<Stored, Rejection>>,
	pub _place: OwnedSemaphorePermit,
}

impl Job {
	fn arrival(&self) -> Arrival<'_> {
		let (is_relayed, is_rated) =
			(self.source != Source::Client, self.source != Source::NamedPeer);
		Arrival { message: &self.message, is_relayed, is_rated }
	}
}

pub(crate) fn run(
	store: &Store,
	mut queued: mpsc::UnboundedReceiver<Job>,
	mut rates: Rates,
	accepted: &broadcast::Sender<Accepted>,
) {
	let mut jobs = Vec::new();
	while queued.blocking_recv_many(&mut jobs, BATCH) > 0 {
		let (arrivals, now) = (Vec::from_iter(jobs.iter().map(Job::arrival)), Instant::now());
		let within_rate = |Message { statement, .. }: &Message| {
			let parts =
				if let Activity::Paragraph(_) = statement.activity { PARAGRAPHS } else { 1 };
			rates.take((statement.community, statement.author), parts, now)
		};
		// After a failure there are no verdicts, and each caller learns of it from its dropped job.
		let verdicts = store.add(&arrivals, within_rate).unwrap_or_else(|error| {
			tracing::error!("Cannot store messages: {error}");
			Vec::new()
		});
		for (Job { message, source, answer, .. }, verdict) in jobs.drain(..).zip(verdicts) {
			if let Ok(Stored::New { gap }) = verdict
				&& (source == Source::Client || source == Source::Peer && gap.is_some())
			{
				_ = accepted.send(Accepted { message, source, gap });
			}
			_ = answer.send(verdict.map_err(Into::into));
		}
	}
}
