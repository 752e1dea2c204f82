//! The loop that owns the connections. It never waits for the database: tasks do, and send errands.

mod peers;
mod swarm;

use crate::{
	Config,
	address::multiaddr,
	conduct::Faults,
	relay::{Errand, Relay},
};
use futures::StreamExt;
use libp2p::{
	PeerId, Swarm,
	gossipsub::{self, IdentTopic, MessageAcceptance, TopicHash},
	ping,
	request_response::{self, OutboundRequestId},
	swarm::SwarmEvent,
};
use moot_intake::{Accepted, Source};
use moot_protocol::{
	CommunityId, Hash,
	sync::{Mesh, Request, Response, topic},
};
use std::{
	collections::HashMap,
	sync::Arc,
	time::{Duration, Instant},
};
use swarm::{Failure, Protocols, ProtocolsEvent};
use tokio::sync::{Semaphore, broadcast, mpsc, oneshot, watch};

/// The bytes of gossip that can await a verdict. More is dropped, and found again by comparing.
const UNJUDGED_BYTES: usize = 8 << 20;
/// The peers' requests that are answered at once, and the gaps that are asked for.
const ANSWERS: usize = 32;
const GAPS: usize = 256;

pub(crate) struct Network {
	chain: Hash,
	swarm: Swarm<Protocols>,
	relay: Relay,
	errands: mpsc::UnboundedReceiver<Errand>,
	accepted: broadcast::Receiver<Accepted>,
	mesh: watch::Sender<Mesh>,
	named: Vec<peers::Named>,
	peers: HashMap<PeerId, peers::Comparison>,
	topics: HashMap<TopicHash, CommunityId>,
	asked: HashMap<OutboundRequestId, oneshot::Sender<Response>>,
	faults: Faults,
	unjudged: Arc<Semaphore>,
	answers: Arc<Semaphore>,
	gaps: Arc<Semaphore>,
}

/// Runs `job` in a task, unless `room` has less than `size` left.
fn spawn_within(
	room: &Arc<Semaphore>,
	size: usize,
	job: impl Future<Output = ()> + Send + 'static,
) -> bool {
	let place = room.clone().try_acquire_many_owned(size as u32);
	place.map(|place| tokio::spawn(async { (job.await, place).0 })).is_ok()
}

impl Network {
	pub async fn new(
		Config { chain, key, listen, peers, store, intake, link }: Config,
	) -> Result<Self, Failure> {
		// Libp2p would share the port with whoever has it.
		let listen = std::net::TcpListener::bind(listen)?.local_addr()?;
		let mut swarm = swarm::new(&key)?;
		swarm.listen_on(multiaddr(listen))?;
		let (sender, errands) = mpsc::unbounded_channel();
		let room = |size| Arc::new(Semaphore::new(size));
		let mut network = Self {
			chain,
			swarm,
			errands,
			accepted: intake.accepted(),
			relay: Relay { store, intake, link, errands: sender },
			mesh: watch::Sender::default(),
			named: peers.into_iter().map(Into::into).collect(),
			peers: HashMap::new(),
			topics: HashMap::new(),
			asked: HashMap::new(),
			faults: Faults::default(),
			unjudged: room(UNJUDGED_BYTES),
			answers: room(ANSWERS),
			gaps: room(GAPS),
		};
		while network.mesh.borrow().addresses.is_empty() {
			let event = network.swarm.select_next_some().await;
			network.on_event(event);
		}
		Ok(network)
	}

	pub fn mesh(&self) -> watch::Receiver<Mesh> {
		self.mesh.subscribe()
	}

	pub async fn run(mut self) {
		let (relay, mut ticks) =
			(self.relay.clone(), tokio::time::interval(Duration::from_secs(1)));
		tokio::spawn(async move {
			let mut block = relay.store.block();
			block.mark_changed();
			while block.changed().await.is_ok() {
				relay.send(Errand::Subscribe(relay.store.communities().await.unwrap_or_default()));
			}
		});
		loop {
			tokio::select! {
				event = self.swarm.select_next_some() => self.on_event(event),
				Some(errand) = self.errands.recv() => self.on_errand(errand),
				// What a burst pushes out of this channel, peers find by comparing.
				accepted = self.accepted.recv() => accepted.into_iter().for_each(|it| self.on_accepted(it)),
				_ = ticks.tick() => self.on_tick(),
			}
			let shunned = self.swarm.behaviour().shunned.blocked_peers().len() as u32;
			let counts = (self.peers.len() as u32, shunned);
			self.mesh.send_if_modified(|mesh| {
				let before = (mesh.peers, mesh.shunned);
				(mesh.peers, mesh.shunned) = counts;
				before != counts
			});
		}
	}

	fn on_tick(&mut self) {
		for peer in self.faults.forgive(Instant::now()) {
			self.swarm.behaviour_mut().shunned.unblock_peer(peer);
		}
		self.redial();
	}

	fn on_event(&mut self, event: SwarmEvent<ProtocolsEvent>) {
		match event {
			SwarmEvent::NewListenAddr { address, .. } => {
				let address = format!("{address}/p2p/{}", self.swarm.local_peer_id());
				self.mesh.send_modify(|mesh| mesh.addresses.push(address));
			}
			SwarmEvent::ConnectionEstablished { peer_id, connection_id, .. } => {
				self.connected(peer_id, connection_id)
			}
			SwarmEvent::OutgoingConnectionError { connection_id, error, .. } => {
				self.lost(connection_id, error)
			}
			SwarmEvent::ConnectionClosed { peer_id, connection_id, num_established, .. } => {
				self.lost(connection_id, "the connection closed");
				if num_established == 0 {
					self.peers.remove(&peer_id);
				}
			}
			SwarmEvent::Behaviour(ProtocolsEvent::Ping(ping::Event {
				connection,
				result: Err(failure),
				..
			})) if !matches!(failure, ping::Failure::Unsupported) => {
				self.swarm.close_connection(connection);
			}
			SwarmEvent::Behaviour(ProtocolsEvent::Gossip(gossipsub::Event::Message {
				propagation_source,
				message_id,
				message,
			})) => self.on_gossip(propagation_source, message_id, message),
			SwarmEvent::Behaviour(ProtocolsEvent::Sync(event)) => self.on_sync(event),
			_ => {}
		}
	}

	fn on_gossip(&mut self, peer: PeerId, id: gossipsub::MessageId, message: gossipsub::Message) {
		let (relay, ignored) =
			(self.relay.clone(), Errand::Verdict(peer, id.clone(), MessageAcceptance::Ignore));
		let is_judged = self.topics.get(&message.topic).copied().is_some_and(|community| {
			spawn_within(&self.unjudged, message.data.len().max(2_048), async move {
				let verdict = relay.take(peer, community, &message.data, Source::Peer).await;
				relay.send(Errand::Verdict(peer, id, verdict));
			})
		});
		if !is_judged {
			self.on_errand(ignored);
		}
	}

	fn on_sync(&mut self, event: request_response::Event<Request, Response>) {
		use request_response::{Event, Message};
		match event {
			Event::Message { message: Message::Request { request, channel, .. }, .. } => {
				let relay = self.relay.clone();
				spawn_within(&self.answers, 1, async move {
					match relay.store.answer(request).await {
						Ok(response) => relay.send(Errand::Answer(channel, response)),
						Err(error) => tracing::error!("Cannot answer a peer: {error}"),
					}
				});
			}
			Event::Message { message: Message::Response { request_id, response }, .. } => {
				_ = self.asked.remove(&request_id).map(|asker| asker.send(response));
			}
			Event::OutboundFailure { request_id, .. } => _ = self.asked.remove(&request_id),
			_ => {}
		}
	}

	fn on_errand(&mut self, errand: Errand) {
		let Protocols { gossip, sync, shunned, .. } = self.swarm.behaviour_mut();
		match errand {
			Errand::Ask(peer, request, asker) if self.peers.contains_key(&peer) => {
				self.asked.insert(sync.send_request(&peer, request), asker);
			}
			Errand::Ask(..) => {}
			Errand::Answer(channel, response) => _ = sync.send_response(channel, response),
			Errand::Verdict(peer, id, verdict) => {
				_ = gossip.report_message_validation_result(&id, &peer, verdict)
			}
			Errand::Fault(peer, cause) => {
				if self.faults.add(peer, Instant::now()) {
					tracing::warn!(
						"Shunning the host {peer} for ten minutes. Its last fault: {}",
						cause.escape_debug()
					);
					shunned.block_peer(peer);
				}
			}
			Errand::Subscribe(communities) => {
				for community in communities.into_iter().take(swarm::MAX_TOPICS) {
					let topic = IdentTopic::new(topic(&self.chain, community));
					if self.topics.insert(topic.hash(), community).is_none() {
						_ = gossip.subscribe(&topic);
					}
				}
			}
			Errand::Dial(index, resolved) => self.dial(index, resolved),
		}
	}

	fn on_accepted(&mut self, Accepted { message, source, gap }: Accepted) {
		if self.peers.is_empty() {
			return;
		}
		let community = message.statement.community;
		if source == Source::Client {
			let topic = IdentTopic::new(topic(&self.chain, community));
			_ = self.swarm.behaviour_mut().gossip.publish(topic, message.canonical.as_bytes());
		}
		if let Some(id) = gap {
			let (relay, mut peers) =
				(self.relay.clone(), Vec::from_iter(self.peers.keys().copied()));
			let first = usize::from(id.0[0]) % peers.len();
			peers.rotate_left(first);
			spawn_within(&self.gaps, 1, async move { relay.fill_gap(peers, community, id).await });
		}
	}
}
