//! Opens the database, and builds what a running node and the subcommands both need.

use crate::{consensus, sealing::Sealing};
use moot_runtime::{OpaqueBlock as Block, RuntimeApi};
use sc_consensus::{DefaultImportQueue, LongestChain};
use sc_consensus_grandpa::{GrandpaBlockImport, GrandpaPruningFilter, LinkHalf};
use sc_executor::{DEFAULT_HEAP_ALLOC_STRATEGY, HeapAllocStrategy};
use sc_network::config::SyncMode;
use sc_service::{ChainType, Configuration, Error, KeystoreContainer, PruningMode, TaskManager};
use sc_telemetry::{Telemetry, TelemetryWorker};
use std::{path::PathBuf, sync::Arc};

pub type Executor = sc_executor::WasmExecutor<sp_io::SubstrateHostFunctions>;
pub type Backend = sc_service::TFullBackend<Block>;
pub type Client = sc_service::TFullClient<Block, RuntimeApi, Executor>;
pub type Pool = sc_transaction_pool::TransactionPoolHandle<Block, Client>;
pub type SelectChain = LongestChain<Backend, Block>;
pub type BlockImport = GrandpaBlockImport<Backend, Block, Client, SelectChain>;
pub type GrandpaLink = LinkHalf<Block, Client, SelectChain>;

/// The flags that Moot adds to the SDK's.
#[derive(Debug, clap::Args)]
pub struct Options {
	/// Seal blocks without Aura, and finalize them at once. For development chains only.
	///
	/// `manual` waits for the RPC call `engine_createBlock`, `instant` seals as transactions
	/// arrive, and a number seals a block every so many milliseconds.
	#[arg(long, global = true, value_name = "manual|instant|MILLISECONDS")]
	pub sealing: Option<Sealing>,

	/// Keep compiled runtimes in this folder, so that later starts need not compile them.
	///
	/// Nodes can share one. The node runs what it finds there, so let nobody else write to it.
	#[arg(long, global = true, value_name = "FOLDER")]
	wasm_cache: Option<PathBuf>,
}

impl Options {
	fn executor(
		&self,
		Configuration { executor: config, .. }: &Configuration,
	) -> Result<Executor, Error> {
		let heap = match config.default_heap_pages {
			Some(pages) => {
				HeapAllocStrategy::Static { extra_pages: pages.try_into().unwrap_or(u32::MAX) }
			}
			None => DEFAULT_HEAP_ALLOC_STRATEGY,
		};
		let builder = Executor::builder()
			.with_execution_method(config.wasm_method)
			.with_max_runtime_instances(config.max_runtime_instances)
			.with_offchain_heap_alloc_strategy(heap)
			.with_onchain_heap_alloc_strategy(heap)
			.with_runtime_cache_size(config.runtime_cache_size);
		let Some(folder) = &self.wasm_cache else { return Ok(builder.build()) };
		// Wasmtime would pass over a relative path, or one that it cannot use, with only a warning.
		let folder = std::fs::create_dir_all(folder)
			.and_then(|()| folder.canonicalize())
			.map_err(|error| format!("--wasm-cache {}: {error}", folder.display()))?;
		Ok(builder.with_cache_path(folder).build())
	}
}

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
	pub fn open(config: &mut Configuration, options: &Options) -> Result<Self, Error> {
		let sealing = options.sealing;
		if sealing.is_some() && config.chain_spec.chain_type() != ChainType::Development {
			return Err("--sealing is for development chains only: add --dev".into());
		}
		// Events are state, and the only home of `Light` text, so a new database keeps every
		// finalized state unless it is told to prune. An old one keeps the mode that it has.
		if !config.database.path().is_some_and(|path| path.exists()) {
			let pruning = config.state_pruning.get_or_insert(PruningMode::ArchiveCanonical);
			// The SDK would refuse this too, after making a database whose mode cannot be changed.
			if pruning.is_archive() && config.network.sync_mode != SyncMode::Full {
				return Err("only --sync full gives the state of every block: add --state-pruning with the number of blocks to keep".into());
			}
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
			options.executor(config)?,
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
