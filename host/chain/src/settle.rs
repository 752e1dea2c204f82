//! Learning what became of a call that a pool was given.
//!
//! Only final blocks can tell. A pool may give up a transaction that a peer's pool, or a block being
//! built, still has. It may drop one without a word, and keep one that it refused as a new block came.
//! So a call keeps its nonce until a final block has used that up: however many copies of it are
//! signed, at most one can take effect.

use crate::{
	Error, Result, State,
	draft::{Draft, Offered},
	missing,
};
use moot_protocol::{BlockNumber, Hash};
use serde_json::Value;
use subxt::rpcs::client::RpcSubscription;

/// How often the pool may drop a call.
const DROPS: usize = 20;

/// Where a call is in the chain.
pub(crate) struct Place {
	pub block: BlockNumber,
	pub hash: Hash,
	/// Among the block's extrinsics.
	pub index: u32,
}

/// Ends when the pool says that it no longer has the transaction.
async fn given_up(statuses: &mut RpcSubscription<Value>) {
	while let Some(Ok(status)) = statuses.next().await {
		if status == "dropped" || status == "invalid" || status.get("usurped").is_some() {
			return;
		}
	}
}

async fn nonce_at(draft: &Draft<'_>, block: Hash) -> Result<u64> {
	let state = State { block, ..draft.state.clone() };
	let nonce = state.ask("AccountNonceApi", "account_nonce", &draft.account()).await?;
	nonce.as_u64().ok_or_else(|| missing("nonce"))
}

/// Waits until a final block has the call, or gives nothing once another call has used its nonce.
pub(crate) async fn settle(draft: &Draft<'_>, nonce: u64, first: Offered) -> Result<Option<Place>> {
	let node = &draft.state.node;
	let mut heads = node.heads().await?;
	let (mut copies, mut statuses, mut drops) = (vec![first.signed], first.statuses, 0);
	let (mut searched, _) = draft.birth;
	loop {
		let (last, last_hash) = node.finalized().await?;
		for block in searched + 1..=last {
			let hash = node.hash(block).await?;
			let mut extrinsics = (0..).zip(node.extrinsics(hash).await?);
			if let Some((index, _)) = extrinsics.find(|(_, it)| copies.contains(it)) {
				return Ok(Some(Place { block, hash, index }));
			}
		}
		searched = last;
		if nonce_at(draft, last_hash).await? > nonce {
			return Ok(None);
		}
		if statuses.is_none() {
			if drops == DROPS {
				return Err(Error::Unsettled("the node keeps dropping it".into()));
			}
			// A new draft, since an upgrade of the runtime may be why the last copy was dropped.
			let again = Draft::new(node, draft.signer, draft.call).await?;
			let offered = again.offer(nonce).await?;
			copies.push(offered.signed);
			statuses = offered.statuses;
		}
		match &mut statuses {
			Some(news) => tokio::select! {
				waited = heads.wait() => waited?,
				() = given_up(news) => (statuses, drops) = (None, drops + 1),
			},
			None => heads.wait().await?,
		}
	}
}
