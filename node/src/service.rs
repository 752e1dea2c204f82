//! Starts a node: its pool, network, RPC and consensus.

use crate::{
	consensus::{Author, Consensus, Proposer},
	parts::{Chain, Options, Parts, SelectChain},
	rpc,
	sealing::ensure_never_sealed,
};
use moot_runtime::{OpaqueBlock as Block, constants::BLOCK_BYTES};
use sc_consensus_grandpa::{SharedVoterState, warp_proof::NetworkProvider};
use sc_network::{
	Litep2pNetworkBackend as Network, NetworkBackend,
	config::{FullNetworkConfiguration, NetworkBackendType},
};
use sc_service::{
	BuildNetworkParams, Configuration, Error, SpawnTasksParams, TaskManager, WarpSyncConfig,
};
use sp_blockchain::HeaderBackend;
use sp_core::H256;
use std::sync::Arc;

/// Starts the node's tasks. They run until the returned manager is dropped.
pub fn start(mut config: Configuration, options: &Options) -> Result<TaskManager, Error> {
	let sealing = options.sealing;
	if !matches!(config.network.network_backend, NetworkBackendType::Litep2p) {
		return Err("this node has only the litep2p network back end".into());
	}
	let Parts { chain, block_import, grandpa, keystore, mut tasks, mut telemetry } =
		Parts::open(&mut config, options)?;
	let Chain { backend, client, import_queue } = chain;
	if sealing.is_none() {
		ensure_never_sealed(&client)?;
	}
	let registry = config.prometheus_registry().cloned();
	let telemetry_handle = telemetry.as_ref().map(|telemetry| telemetry.handle());

	let is_validator = config.role.is_authority().into();
	let pool = sc_transaction_pool::Builder::new(
		tasks.spawn_essential_handle(),
		client.clone(),
		is_validator,
	)
	.with_options(config.transaction_pool.clone())
	.with_prometheus(registry.as_ref())
	.build();
	let pool = Arc::new(pool);

	let mut net_config =
		FullNetworkConfiguration::<Block, H256, Network>::new(&config.network, registry.clone());
	let metrics =
		<Network as NetworkBackend<Block, H256>>::register_notification_metrics(registry.as_ref());
	let protocol_name = sc_consensus_grandpa::protocol_standard_name(
		&client.info().genesis_hash,
		&config.chain_spec,
	);
	let (protocol, notifications) = sc_consensus_grandpa::grandpa_peers_set_config::<Block, Network>(
		protocol_name.clone(),
		metrics.clone(),
		net_config.peer_store_handle(),
	);
	if sealing.is_none() {
		net_config.add_notification_protocol(protocol);
	}
	let warp =
		NetworkProvider::new(backend.clone(), grandpa.shared_authority_set().clone(), vec![]);
	let (network, system_rpc_tx, tx_handler_controller, sync, _) =
		sc_service::build_network(BuildNetworkParams {
			block_announce_validator_builder: None,
			block_relay: None,
			client: client.clone(),
			config: &config,
			gap_sync_body_policy: None,
			import_queue,
			metrics,
			net_config,
			spawn_essential_handle: tasks.spawn_essential_handle(),
			spawn_handle: tasks.spawn_handle(),
			transaction_pool: pool.clone(),
			warp_sync_config: Some(WarpSyncConfig::WithProvider(Arc::new(warp))),
		})?;

	let voter_state = SharedVoterState::empty();
	let (sealer, seal_requests) = futures::channel::mpsc::channel(64);
	let rpc_builder = rpc::builder(
		client.clone(),
		backend.clone(),
		pool.clone(),
		(&grandpa, voter_state.clone()),
		sealing.map(|_| sealer),
	);
	let runs_grandpa = !config.disable_grandpa;
	let consensus = Consensus {
		force_authoring: config.force_authoring,
		keystore: keystore.keystore(),
		link: grandpa,
		name: config.network.node_name.clone(),
		network: network.clone(),
		prometheus: config.prometheus_config.clone(),
		protocol: (protocol_name, notifications),
		role: config.role,
		sync: sync.clone(),
		telemetry: telemetry_handle.clone(),
		voter_state,
	};
	sc_service::spawn_tasks(SpawnTasksParams {
		backend: backend.clone(),
		client: client.clone(),
		config,
		keystore: keystore.keystore(),
		network,
		rpc_builder: Box::new(rpc_builder),
		sync_service: sync,
		system_rpc_tx,
		task_manager: &mut tasks,
		telemetry: telemetry.as_mut(),
		tracing_execute_block: None,
		transaction_pool: pool.clone(),
		tx_handler_controller,
	})?;

	let mut proposer = Proposer::new(
		tasks.spawn_handle(),
		client.clone(),
		pool.clone(),
		registry.as_ref(),
		telemetry_handle,
	);
	proposer.set_default_block_size_limit(BLOCK_BYTES as usize);
	let select_chain = SelectChain::new(backend);
	let author = Author { block_import, client, pool: pool.clone(), proposer, select_chain };
	if let Some(sealing) = sealing {
		sealing.start(author, seal_requests, &tasks);
	} else {
		consensus.start_aura(author, &tasks)?;
		if runs_grandpa {
			consensus.start_grandpa(pool, &tasks)?;
		}
	}
	Ok(tasks)
}
