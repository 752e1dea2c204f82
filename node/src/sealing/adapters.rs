//! Makes the SDK's sealer author and finalize in the ways that Aura and GRANDPA do.

use crate::parts::{self, Client};
use futures::{TryFutureExt, future::MapOk};
use moot_runtime::{Header, OpaqueBlock as Block};
use sc_client_api::Finalizer;
use sc_consensus::{BlockCheckParams, BlockImport, BlockImportParams, ImportResult};
use sp_consensus::{Environment, Error, ProposeArgs, Proposer};
use std::sync::Arc;

/// Records no proof of the state that a block touches, which is slow, and which nothing here reads.
pub struct Unrecorded<Inner>(pub Inner);

impl<Inner: Environment<Block>> Environment<Block> for Unrecorded<Inner> {
	type CreateProposer = MapOk<Inner::CreateProposer, fn(Inner::Proposer) -> Self::Proposer>;
	type Error = Inner::Error;
	type Proposer = Unrecorded<Inner::Proposer>;

	fn init(&mut self, parent: &Header) -> Self::CreateProposer {
		self.0.init(parent).map_ok(Unrecorded)
	}
}

impl<Inner: Proposer<Block>> Proposer<Block> for Unrecorded<Inner> {
	type Error = Inner::Error;
	type Proposal = Inner::Proposal;

	fn propose(self, args: ProposeArgs<Block>) -> Self::Proposal {
		self.0.propose(ProposeArgs { storage_proof_recorder: None, ..args })
	}
}

/// Finalizes a block after importing it. In an archive, the state of a block that is imported as final
/// stays in memory, and a later block cannot be finalized by itself.
pub struct ThenFinalize(pub parts::BlockImport, pub Arc<Client>);

#[async_trait::async_trait]
impl BlockImport<Block> for ThenFinalize {
	type Error = Error;

	async fn check_block(&self, block: BlockCheckParams<Block>) -> Result<ImportResult, Error> {
		self.0.check_block(block).await
	}

	async fn import_block(
		&self,
		mut block: BlockImportParams<Block>,
	) -> Result<ImportResult, Error> {
		let (hash, is_final) = (block.post_hash(), std::mem::take(&mut block.finalized));
		let result = self.0.import_block(block).await?;
		if is_final && matches!(result, ImportResult::Imported(_)) {
			self.1
				.finalize_block(hash, None, true)
				.map_err(|error| Error::ClientImport(error.to_string()))?;
		}
		Ok(result)
	}
}
