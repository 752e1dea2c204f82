//! Fetching what this host lacks: all that one peer has, or the one message that a gap names.

use crate::relay::{Errand, Relay};
use futures::future::join_all;
use libp2p::PeerId;
use moot_intake::Source;
use moot_protocol::{
	CommunityId, Message, MessageId,
	sync::{MAX_ITEMS, Request, Response},
	views::Status,
};
use std::time::Duration;
use tokio::time::sleep;

/// The pause between comparisons with a peer. One that finds no difference takes 30 bytes a community.
const PAUSE: Duration = Duration::from_secs(5);
/// The requests in one comparison. The next goes on where it stopped: what is fetched no longer differs.
const MAX_STEPS: usize = 4_096;
/// The pauses before the attempts to fill a gap. The missing message may never have existed.
const GAP_PAUSES: [Duration; 3] =
	[Duration::from_millis(500), Duration::from_secs(2), Duration::from_secs(8)];

impl Relay {
	/// Compares with `peer` again and again. The network ends this task when the peer goes.
	pub async fn keep_up_with(self, peer: PeerId, source: Source) {
		loop {
			// A host that is behind the chain would refuse the messages of members that it has yet to see.
			if self.status() == Status::CatchingUp {
				sleep(PAUSE / 10).await;
				continue;
			}
			if let Err(error) = self.compare(peer, source).await {
				tracing::error!("Cannot compare messages with a peer: {error}");
			}
			sleep(PAUSE).await;
		}
	}

	/// Goes depth first, so that the ranges still to see stay few.
	async fn compare(&self, peer: PeerId, source: Source) -> moot_store::Result<()> {
		let mut waiting = self.store.first_probes(self.store.communities().await?).await?;
		for _ in 0..MAX_STEPS {
			let probes = waiting.split_off(waiting.len().saturating_sub(MAX_ITEMS));
			if probes.is_empty() {
				break;
			}
			let findings = match self.ask(peer, Request::Compare(probes.clone())).await {
				Some(Response::Findings(findings)) if findings.len() == probes.len() => findings,
				other => {
					self.unfit(peer, other);
					break;
				}
			};
			let (deeper, lacking) =
				self.store.differences(probes.into_iter().zip(findings).collect()).await?;
			waiting.extend(deeper);
			for (community, ids) in lacking {
				if !self.fetch(peer, community, &ids, source).await {
					return Ok(());
				}
			}
		}
		Ok(())
	}

	fn unfit(&self, peer: PeerId, response: Option<Response>) {
		if response.is_some() {
			self.send(Errand::Fault(peer, "an answer that does not fit the question".into()));
		}
	}

	/// Says whether the peer answered for all.
	async fn fetch(
		&self,
		peer: PeerId,
		community: CommunityId,
		mut ids: &[MessageId],
		source: Source,
	) -> bool {
		while !ids.is_empty() {
			let asked = &ids[..ids.len().min(MAX_ITEMS)];
			let fits = |messages: &[Option<Vec<u8>>]| {
				let is_asked = |(bytes, id): (&Option<Vec<u8>>, _)| {
					bytes.as_ref().is_none_or(|it| Message::id_of(it) == id)
				};
				(1..=asked.len()).contains(&messages.len())
					&& messages.iter().zip(asked.iter().copied()).all(is_asked)
			};
			let messages = match self.ask(peer, Request::Fetch(community, asked.into())).await {
				Some(Response::Messages(messages)) if fits(&messages) => messages,
				other => {
					self.unfit(peer, other);
					return false;
				}
			};
			ids = &ids[messages.len()..];
			join_all(
				messages.iter().flatten().map(|bytes| self.take(peer, community, bytes, source)),
			)
			.await;
		}
		true
	}

	/// Asks for a message a few times, of one of these peers after another.
	pub async fn fill_gap(&self, peers: Vec<PeerId>, community: CommunityId, id: MessageId) {
		for (pause, peer) in GAP_PAUSES.into_iter().zip(peers.into_iter().cycle()) {
			sleep(pause).await;
			if self.store.holds(community, id).await.unwrap_or(true) {
				break;
			}
			self.fetch(peer, community, &[id], Source::Peer).await;
		}
	}
}
