//! Which refusals are a peer's fault, and when it has had too many.

use libp2p::PeerId;
use moot_protocol::BlockNumber;
use moot_store::Refusal;
use std::{
	collections::HashMap,
	time::{Duration, Instant},
};

/// An honest peer is at most this many blocks ahead or behind.
pub(crate) const DRIFT: BlockNumber = 10;
/// The faults within [`MEMORY`] for which a peer is shunned.
const TOLERANCE: u32 = 16;
/// How long faults count, and how long a peer is shunned.
const MEMORY: Duration = Duration::from_secs(600);

/// Whether only a peer that is ahead of `block` could honestly have accepted the message.
///
/// Such a message waits. If the refusal still stands [`DRIFT`] blocks later, it is the peer's fault.
pub(crate) fn is_suspect(refusal: Refusal, block: BlockNumber) -> bool {
	match refusal {
		Refusal::UnknownAuthor => true,
		Refusal::AuthorBanned { since }
		| Refusal::ContentBanned { since }
		| Refusal::WrongKey { since } => block > since.saturating_add(DRIFT),
		_ => false,
	}
}

/// Each peer's faults, and the time of the first or of the one that had it shunned.
#[derive(Default)]
pub(crate) struct Faults(HashMap<PeerId, (u32, Instant)>);

impl Faults {
	/// Counts a fault, and says whether it is the one for which the peer is shunned.
	pub fn add(&mut self, peer: PeerId, now: Instant) -> bool {
		let (count, since) = self.0.entry(peer).or_insert((0, now));
		*count = count.saturating_add(1);
		if *count == TOLERANCE {
			*since = now;
		}
		*count == TOLERANCE
	}

	/// Forgets old faults, and gives the peers that are no longer shunned.
	pub fn forgive(&mut self, now: Instant) -> Vec<PeerId> {
		let old = self.0.extract_if(|_, (_, since)| now >= *since + MEMORY);
		old.filter(|(_, (count, _))| *count >= TOLERANCE).map(|(peer, _)| peer).collect()
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn a_peer_a_few_blocks_behind_a_ban_or_a_new_key_is_not_at_fault() {
		for refusal in [Refusal::AuthorBanned { since: 5 }, Refusal::WrongKey { since: 5 }] {
			assert_eq!(
				[5 + DRIFT, 6 + DRIFT].map(|block| is_suspect(refusal, block)),
				[false, true]
			);
		}
	}

	#[test]
	fn faults_must_come_close_together_and_shunning_ends() {
		let (mut faults, peer, start) = (Faults::default(), PeerId::random(), Instant::now());
		assert!((1..TOLERANCE).all(|_| !faults.add(peer, start)));
		assert_eq!(faults.forgive(start + MEMORY), []);
		let verdicts = Vec::from_iter((0..=TOLERANCE).map(|_| faults.add(peer, start + MEMORY)));
		assert_eq!(verdicts.iter().rposition(|shunned| *shunned), Some(TOLERANCE as usize - 1));
		assert_eq!(faults.forgive(start + MEMORY * 3 / 2), []);
		assert_eq!(faults.forgive(start + MEMORY * 2), [peer]);
	}
}
