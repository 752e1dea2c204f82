//! The libp2p protocols that a host speaks, and their limits.

use crate::wire::Wire;
use libp2p::{
	StreamProtocol, Swarm, SwarmBuilder,
	allow_block_list::{self, BlockedPeers},
	connection_limits::{self, ConnectionLimits},
	gossipsub::{self, MessageAuthenticity, ValidationMode},
	identity, noise, ping,
	request_response::{self, ProtocolSupport},
	swarm::NetworkBehaviour,
	tcp, yamux,
};
use moot_protocol::{Message, SigningKey, limits::MESSAGE_BYTES, sync::PROTOCOL};
use std::time::Duration;

pub(crate) type Failure = Box<dyn std::error::Error + Send + Sync>;

/// The communities whose messages a host gossips. Those of any others come by comparing.
pub(super) const MAX_TOPICS: usize = 1_000;

/// The hosts that may connect without being named.
const MAX_INCOMING: u32 = 64;

#[derive(NetworkBehaviour)]
pub(super) struct Protocols {
	pub shunned: allow_block_list::Behaviour<BlockedPeers>,
	limits: connection_limits::Behaviour,
	ping: ping::Behaviour,
	pub gossip: gossipsub::Behaviour,
	pub sync: request_response::Behaviour<Wire>,
}

fn protocols() -> Result<Protocols, Failure> {
	// A message has its author's signature, and its id is its hash: libp2p adds neither.
	let gossip = gossipsub::ConfigBuilder::default()
		.validation_mode(ValidationMode::Anonymous)
		.message_id_fn(|message| Message::id_of(&message.data).0.into())
		.validate_messages()
		.max_transmit_size(MESSAGE_BYTES + 1_024)
		.connection_handler_queue_len(512)
		.build()?;
	let topics = gossipsub::MaxCountSubscriptionFilter {
		filter: gossipsub::AllowAllSubscriptionFilter {},
		max_subscribed_topics: MAX_TOPICS,
		max_subscriptions_per_request: MAX_TOPICS,
	};
	let limits = ConnectionLimits::default()
		.with_max_pending_incoming(Some(MAX_INCOMING))
		.with_max_established_incoming(Some(MAX_INCOMING))
		.with_max_established_per_peer(Some(4));
	let sync = request_response::Config::default().with_request_timeout(Duration::from_secs(30));
	Ok(Protocols {
		shunned: Default::default(),
		limits: connection_limits::Behaviour::new(limits),
		ping: Default::default(),
		gossip: gossipsub::Behaviour::new_with_subscription_filter(
			MessageAuthenticity::Anonymous,
			gossip,
			topics,
		)?,
		sync: request_response::Behaviour::new(
			[(StreamProtocol::new(PROTOCOL), ProtocolSupport::Full)],
			sync,
		),
	})
}

pub(super) fn new(key: &SigningKey) -> Result<Swarm<Protocols>, Failure> {
	let swarm = SwarmBuilder::with_existing_identity(identity::Keypair::ed25519_from_bytes(
		key.to_bytes(),
	)?)
	.with_tokio()
	.with_tcp(tcp::Config::default(), noise::Config::new, yamux::Config::default)?
	.with_behaviour(|_| protocols())?
	.with_swarm_config(|config| config.with_idle_connection_timeout(Duration::from_secs(600)));
	Ok(swarm.build())
}
