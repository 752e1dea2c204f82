//! Makes a development chain's blocks on demand, in place of Aura and GRANDPA.

mod adapters;

use crate::{consensus::Author, parts::Client};
use adapters::{ThenFinalize, Unrecorded};
use futures::{
	StreamExt,
	channel::{mpsc, oneshot},
	future::OptionFuture,
	stream,
};
use sc_consensus_manual_seal::{EngineCommand, ManualSealParams, run_manual_seal};
use sc_service::{Error, TaskManager};
use sc_transaction_pool_api::TransactionPool;
use sp_blockchain::HeaderBackend;
use sp_consensus_aura::AURA_ENGINE_ID;
use std::{num::NonZeroU32, str::FromStr, time::Duration};

/// A request to seal or finalize a block.
pub type Command = EngineCommand<sp_core::H256>;

/// How often `instant` looks at the pool. Looking, unlike a notice of each new transaction, also
/// finds those that did not fit in the last block.
const POLL: Duration = Duration::from_millis(20);

/// Refuses to go on with Aura and GRANDPA from a sealed block. GRANDPA has no record of how that
/// became final, and would never finalize another.
pub fn ensure_never_sealed(client: &Client) -> Result<(), Error> {
	let info = client.info();
	for hash in [info.best_hash, info.finalized_hash] {
		let header = client.expect_header(hash)?;
		let mut engines = header.digest.logs.iter().filter_map(|item| item.as_pre_runtime());
		if header.number > 0 && !engines.any(|(engine, _)| engine == AURA_ENGINE_ID) {
			return Err("this chain's blocks were made with --sealing, and without it none would become final: add --sealing 6000 to go on, or use another --base-path for a new chain".into());
		}
	}
	Ok(())
}

/// When blocks are sealed.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Sealing {
	/// On `engine_createBlock`, which the other modes serve too.
	Manual,
	/// While transactions wait.
	Instant,
	/// After each such pause.
	Every(Duration),
}

impl FromStr for Sealing {
	type Err = &'static str;

	fn from_str(text: &str) -> Result<Self, Self::Err> {
		match text {
			"manual" => Ok(Self::Manual),
			"instant" => Ok(Self::Instant),
			_ => text
				.parse::<NonZeroU32>()
				.map(|millis| Self::Every(Duration::from_millis(millis.get().into())))
				.map_err(
					|_| "expected `manual`, `instant`, or a whole number of milliseconds above 0",
				),
		}
	}
}

impl Sealing {
	/// Seals blocks on this schedule, and on each of `requests`.
	pub fn start(self, author: Author, requests: mpsc::Receiver<Command>, tasks: &TaskManager) {
		let start = (author.pool.clone(), None);
		let schedule = stream::unfold(start, move |(pool, last)| async move {
			// The sealer logs an answer that nobody waits for as a warning.
			OptionFuture::from(last).await;
			match self {
				Self::Manual => return None,
				Self::Every(pause) => tokio::time::sleep(pause).await,
				Self::Instant => loop {
					tokio::time::sleep(POLL).await;
					if pool.status().ready > 0 {
						break;
					}
				},
			}
			// The pool can lag behind a block. With a sender, finding it empty is not logged.
			let (sender, answer) = (self == Self::Instant).then(oneshot::channel).unzip();
			let create_empty = self != Self::Instant;
			Some((
				Command::SealNewBlock { create_empty, finalize: true, parent_hash: None, sender },
				(pool, answer),
			))
		});
		let sealer = run_manual_seal(ManualSealParams {
			block_import: ThenFinalize(author.block_import, author.client.clone()),
			client: author.client,
			commands_stream: stream::select(requests, schedule.boxed()),
			consensus_data_provider: None,
			create_inherent_data_providers: |_, ()| async {
				Ok(sp_timestamp::InherentDataProvider::from_system_time())
			},
			env: Unrecorded(author.proposer),
			pool: author.pool,
			select_chain: author.select_chain,
		});
		tasks.spawn_essential_handle().spawn_blocking("sealing", Some("block-authoring"), sealer);
	}
}
