//! Sending a call, so that it takes effect once, and telling what it did.

use crate::{
	Error, Keypair, Node, Record, Result, Runtime, blocks,
	draft::Draft,
	settle::{Place, settle},
};
use moot_protocol::BlockNumber;
use serde_json::Value;
use std::time::Duration;
use tokio::time::{sleep, timeout};

const PATIENCE: Duration = Duration::from_secs(300);
/// Calls that lost one nonce learn it together. They go on at random within this time, so as to take turns.
const SPREAD: Duration = Duration::from_secs(1);
/// How many nonces a call may lose to other calls of its account.
const ATTEMPTS: usize = 20;

/// A call to a pallet.
#[derive(Clone, Debug)]
pub struct Call {
	/// Such as `Forum`.
	pub pallet: String,
	/// Such as `add_post`.
	pub name: String,
	/// An object, with the arguments' names in camel case.
	pub arguments: Value,
}

/// What a call did.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Outcome {
	/// The finalized block that has it.
	pub block: BlockNumber,
	/// Its events, but for those of the system and of balances.
	pub events: Vec<Record>,
}

impl Error {
	/// Once a call is out, no error shows that it will not take effect.
	pub(crate) fn after_sending(self) -> Self {
		match self {
			Self::Unsettled(_) => self,
			other => Self::Unsettled(other.to_string()),
		}
	}
}

impl Node {
	/// Sends a call and waits until it is final. One that would fail is not sent, and costs nothing.
	pub async fn send(&self, signer: &Keypair, call: &Call) -> Result<Outcome> {
		for _ in 0..ATTEMPTS {
			let draft = Draft::new(self, signer, call).await?;
			draft.try_out().await?;
			let nonce = self.request("system_accountNextIndex", &draft.account()).await?;
			let offered = draft.offer(nonce).await?;
			let settled = timeout(PATIENCE, settle(&draft, nonce, offered))
				.await
				.map_err(|_| Error::Unsettled("it is not final after five minutes".into()))?;
			if let Some(place) = settled.map_err(Error::after_sending)? {
				return self.outcome(place).await;
			}
			sleep(SPREAD.mul_f64(rand::random())).await;
		}
		Err(Error::Refused("Other calls of this account keep taking this one's place.".into()))
	}

	async fn events_of(&self, place: &Place) -> Result<Vec<Record>> {
		let runtime = Runtime::at(self, self.header(place.hash).await?.parent_hash).await?;
		let fetched = blocks::fetch(self.clone(), place.block, place.hash).await?;
		runtime.events(&fetched.events, |extrinsic, _, _| extrinsic == Some(place.index))
	}

	async fn outcome(&self, place: Place) -> Result<Outcome> {
		let mut events = self.events_of(&place).await.map_err(Error::after_sending)?;
		if let Some(failure) = events.iter().find(|event| event.name == "ExtrinsicFailed") {
			return Err(Error::Refused(
				failure.fields["dispatchError"].as_str().unwrap_or_default().into(),
			));
		}
		events.retain(|event| !["System", "Balances"].contains(&event.pallet.as_str()));
		Ok(Outcome { block: place.block, events })
	}
}
