//! Passes signed messages between hosts, over libp2p.
//!
//! Gossip is quick and may lose a message. Comparing with each peer every few seconds finds whatever
//! was lost, so hosts converge for as long as they are connected, however indirectly.

mod address;
mod conduct;
mod network;
mod relay;
mod sync;
mod wire;

pub use address::PeerAddress;

use moot_intake::Intake;
use moot_protocol::{Hash, SigningKey, events::Link, sync::Mesh};
use moot_store::Store;
use std::net::SocketAddr;
use tokio::sync::watch;

/// What gossip needs.
pub struct Config {
	/// The chain's genesis hash.
	pub chain: Hash,
	/// The host's identity.
	pub key: SigningKey,
	/// Where to listen for other hosts.
	pub listen: SocketAddr,
	/// The hosts to keep connected to.
	pub peers: Vec<PeerAddress>,
	/// The database.
	pub store: Store,
	/// The way into it.
	pub intake: Intake,
	/// How well the host keeps up with the chain.
	pub link: watch::Receiver<Link>,
}

/// Why gossip cannot start.
#[derive(Debug, thiserror::Error)]
#[error("cannot listen for other hosts on {address}: {cause}")]
pub struct Error {
	address: SocketAddr,
	cause: Box<dyn std::error::Error + Send + Sync>,
}

/// Starts to listen and to dial, in a task of its own.
pub async fn start(config: Config) -> Result<watch::Receiver<Mesh>, Error> {
	let address = config.listen;
	let network = network::Network::new(config).await.map_err(|cause| Error { address, cause })?;
	let mesh = network.mesh();
	tokio::spawn(network.run());
	Ok(mesh)
}
