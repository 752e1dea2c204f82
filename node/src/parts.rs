//! Opens the database, and builds what a running node and the subcommands both need.

use crate::{consensus, sealing::Sealing};
use moot_runtime::{OpaqueBlock as Block, RuntimeApi};
use sc_consensus::{DefaultImportQueue, LongestChain};
use sc_consensus_grandpa::{GrandpaBlockImport, GrandpaPruningFilter, LinkHalf};
use sc_service::{ChainType, Configuration, Error, KeystoreContainer, PruningMode, TaskManager};
use sc_telemetry::{Telemetry, TelemetryWorker};
use std::sync::Arc;

pub type Executor = sc_executor::WasmExecutor<sp_io::SubstrateHostFunctions>;
pub type Backend = sc_service::TFullBackend<Block>;
pub type Client = sc_service::TFullClient<Block, RuntimeApi, Executor>;
pub type Pool = sc_transaction_pool::TransactionPoolHandle<Block, Client>;
pub type SelectChain = LongestChain<Backend, Block>;
pub type BlockImport = GrandpaBlockImport<Backend, Block, Client, SelectChain>;
pub type GrandpaLink = LinkHalf<Block, Client, SelectChain>;

/// The stored chain, and the way into it.
pub struct Chain {
	pub backend: Arc<Backend>,
	pub client: Arc<Client>,
	pub import_queue: DefaultImportQueue<Block>,
}

/// A node before its network starts.
pub struct Parts {
	pub chain: Chain,
	pub block_import: BlockImport,
	pub grandpa: GrandpaLink,
	pub keystore: KeystoreContainer,
	pub tasks: TaskManager,
	pub telemetry: Option<Telemetry>,
}

impl Parts {
	pub fn open(config: &mut Configuration, sealing: Option<Sealing>) -> Result<Self, Error> {
		if sealing.is_some() && config.chain_spec.chain_type() != ChainType::Development {
			return Err("--sealing is for development chains only: add --dev".into());
		}
		// Events are state, and the only home of `Light` text, so a new database keeps every
		// finalized state unless it is told to prune. An old one keeps the mode that it has.
		if !config.database.path().is_some_and(|path| path.exists()) {
			config.state_pruning.get_or_insert(PruningMode::ArchiveCanonical);
		}

		let telemetry = match config.telemetry_endpoints.clone().filter(|list| !list.is_empty()) {
			Some(endpoints) => {
				let worker = TelemetryWorker::new(16)?;
				Some((worker.handle().new_telemetry(endpoints), worker))
			}
			None => None,
		};
		let handle = telemetry.as_ref().map(|(telemetry, _)| telemetry.handle());
		let (client, backend, keystore, tasks) = sc_service::new_full_parts(
			config,
			handle.clone(),
			sc_service::new_wasm_executor(&config.executor),
			vec![Arc::new(GrandpaPruningFilter)],
		)?;
		let client: Arc<Client> = Arc::new(client);
		let telemetry = telemetry.map(|(telemetry, worker)| {
			tasks.spawn_handle().spawn("telemetry", None, worker.run());
			telemetry
		});

		let (block_import, grandpa) = sc_consensus_grandpa::block_import(
			client.clone(),
			consensus::JUSTIFICATION_PERIOD,
			&client,
			SelectChain::new(backend.clone()),
			handle.clone(),
		)?;
		let import_queue = match sealing {
			None => consensus::import_queue(config, &client, &block_import, &tasks, handle)?,
			Some(_) => sc_consensus_manual_seal::import_queue(
				Box::new(block_import.clone()),
				&tasks.spawn_essential_handle(),
				config.prometheus_registry(),
			),
		};
		let chain = Chain { backend, client, import_queue };
		Ok(Self { chain, block_import, grandpa, keystore, tasks, telemetry })
	}
}
