//! Connections: dialling the named peers, and keeping up with whoever is connected.

use super::Network;
use crate::{PeerAddress, relay::Errand};
use libp2p::{
	Multiaddr, PeerId,
	swarm::{ConnectionId, dial_opts::DialOpts},
};
use moot_intake::Source;
use tokio::task::AbortHandle;
use tracing::{info, warn};

/// A peer that the operator has named.
pub(super) struct Named {
	address: PeerAddress,
	state: State,
	/// The attempts that have failed since it was last connected.
	failures: usize,
}

#[derive(PartialEq)]
enum State {
	Idle,
	Resolving,
	Dialled(ConnectionId),
}

impl From<PeerAddress> for Named {
	fn from(address: PeerAddress) -> Self {
		Self { address, state: State::Idle, failures: 0 }
	}
}

impl Named {
	fn fail(&mut self, cause: impl std::fmt::Display) {
		if self.failures == 0 {
			warn!(
				"Cannot reach the peer {}: {}; trying again",
				self.address,
				cause.to_string().escape_debug()
			);
		}
		(self.state, self.failures) = (State::Idle, self.failures + 1);
	}
}

/// The task that compares with a connected peer.
pub(super) struct Comparison(Source, AbortHandle);

impl Drop for Comparison {
	fn drop(&mut self) {
		self.1.abort();
	}
}

impl Network {
	pub(super) fn redial(&mut self) {
		for (index, named) in
			self.named.iter_mut().enumerate().filter(|(_, it)| it.state == State::Idle)
		{
			let (relay, address, attempt) =
				(self.relay.clone(), named.address.clone(), named.failures);
			tokio::spawn(
				async move { relay.send(Errand::Dial(index, address.resolve(attempt).await)) },
			);
			named.state = State::Resolving;
		}
	}

	pub(super) fn dial(&mut self, index: usize, resolved: std::io::Result<Multiaddr>) {
		let named = &mut self.named[index];
		// From its listening port, a host that dials one that is dialling it would garble both handshakes.
		match resolved
			.map(|address| DialOpts::unknown_peer_id().address(address).allocate_new_port().build())
		{
			Ok(options) => {
				named.state = State::Dialled(options.connection_id());
				self.swarm.dial(options).unwrap_or_else(|error| named.fail(error));
			}
			Err(error) => named.fail(error),
		}
	}

	fn named_by(&mut self, connection: ConnectionId) -> Option<&mut Named> {
		self.named.iter_mut().find(|named| named.state == State::Dialled(connection))
	}

	pub(super) fn connected(&mut self, peer: PeerId, connection: ConnectionId) {
		let is_named = self.named_by(connection).map(|named| named.failures = 0).is_some();
		let source = if is_named { Source::NamedPeer } else { Source::Peer };
		match self.peers.get(&peer) {
			Some(Comparison(known, _)) if *known == source || !is_named => return,
			Some(_) => {}
			None => info!("Connected to the host {peer}"),
		}
		let task = tokio::spawn(self.relay.clone().keep_up_with(peer, source));
		self.peers.insert(peer, Comparison(source, task.abort_handle()));
	}

	pub(super) fn lost(&mut self, connection: ConnectionId, cause: impl std::fmt::Display) {
		if let Some(named) = self.named_by(connection) {
			named.fail(cause);
		}
	}
}
