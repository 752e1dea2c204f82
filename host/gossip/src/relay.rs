//! Taking in a message from a peer. This runs in tasks of its own, beside the network's loop.

use crate::conduct::{DRIFT, is_suspect};
use libp2p::{
	PeerId,
	gossipsub::{self, MessageAcceptance},
	request_response::ResponseChannel,
};
use moot_intake::{Intake, Rejection, Source};
use moot_protocol::{
	BlockNumber, CommunityId, Message,
	events::Link,
	sync::{Request, Response},
	views::Status,
};
use moot_store::{Refusal, Store};
use std::{sync::Arc, time::Duration};
use tokio::sync::{mpsc, oneshot, watch};

/// The longest that a peer's message waits for the chain.
const PATIENCE: Duration = Duration::from_secs(120);

/// What a task asks of the network's loop.
pub(crate) enum Errand {
	Ask(PeerId, Request, oneshot::Sender<Response>),
	Answer(ResponseChannel<Response>, Response),
	Verdict(PeerId, gossipsub::MessageId, MessageAcceptance),
	Fault(PeerId, String),
	Subscribe(Vec<CommunityId>),
	/// Dial the named peer with this index.
	Dial(usize, std::io::Result<libp2p::Multiaddr>),
}

#[derive(Clone)]
pub(crate) struct Relay {
	pub store: Store,
	pub intake: Intake,
	pub link: watch::Receiver<Link>,
	pub errands: mpsc::UnboundedSender<Errand>,
}

impl Relay {
	pub fn send(&self, errand: Errand) {
		_ = self.errands.send(errand);
	}

	fn block(&self) -> BlockNumber {
		*self.store.block().borrow()
	}

	pub fn status(&self) -> Status {
		self.link.borrow().status(self.block())
	}

	/// There is no response if the peer is gone or too slow.
	pub async fn ask(&self, peer: PeerId, request: Request) -> Option<Response> {
		let (answer, response) = oneshot::channel();
		self.send(Errand::Ask(peer, request, answer));
		response.await.ok()
	}

	/// Takes in bytes that `peer` offers as a message of `community`, and says whether to pass them on.
	pub async fn take(
		&self,
		peer: PeerId,
		community: CommunityId,
		bytes: &[u8],
		source: Source,
	) -> MessageAcceptance {
		let fault = |cause: String| {
			self.send(Errand::Fault(peer, cause));
			MessageAcceptance::Reject
		};
		let message = match self.intake.check(bytes) {
			Ok(message) if message.statement.community != community => {
				return fault("another community's message".into());
			}
			Ok(message) if message.canonical.as_bytes() != bytes => {
				return fault("not in canonical form".into());
			}
			Ok(message) => message,
			// Clocks differ.
			Err(Rejection::Early) => return MessageAcceptance::Ignore,
			Err(rejection) => return fault(rejection.to_string()),
		};
		match self.intake.store(message.clone(), source).await {
			Ok(_) => return MessageAcceptance::Accept,
			Err(Rejection::Refused(refusal)) if self.may_change(refusal) => {
				tokio::spawn(self.clone().wait(peer, message, source));
			}
			Err(_) => {}
		}
		MessageAcceptance::Ignore
	}

	fn may_change(&self, refusal: Refusal) -> bool {
		matches!(refusal, Refusal::WrongKey { .. }) || is_suspect(refusal, self.block())
	}

	/// Gives the chain time to catch up with the peer. Other hosts get a late message by comparing.
	async fn wait(self, peer: PeerId, message: Arc<Message>, source: Source) {
		let (arrived, kept_up) = (self.block(), self.status() == Status::Ok);
		let is_over = || self.block() >= arrived.saturating_add(DRIFT);
		let is_worth_waiting = |refusal| self.may_change(refusal) && !is_over();
		let verdict =
			self.intake.store_patiently(message, source, PATIENCE, is_worth_waiting).await;
		if let Err(Rejection::Refused(refusal)) = verdict
			&& kept_up
			&& is_over()
			&& is_suspect(refusal, arrived)
		{
			self.send(Errand::Fault(peer, refusal.to_string()));
		}
	}
}
