//! Aura and GRANDPA.

use crate::{
	parts::{BlockImport, Client, GrandpaLink, Pool, SelectChain},
	voting,
};
use moot_runtime::OpaqueBlock as Block;
use sc_consensus::DefaultImportQueue;
use sc_consensus_aura::{ImportQueueParams, SlotProportion, StartAuraParams};
use sc_consensus_grandpa::{GrandpaParams, SharedVoterState};
use sc_network::{NotificationService, ProtocolName, service::traits::NetworkService};
use sc_service::{Configuration, Error, TaskManager, config::PrometheusConfig};
use sc_telemetry::TelemetryHandle;
use sc_transaction_pool_api::OffchainTransactionPoolFactory;
use sp_consensus_aura::{
	SlotDuration, inherents::InherentDataProvider as Slot, sr25519::AuthorityPair,
};
use sp_timestamp::InherentDataProvider as Time;
use std::{sync::Arc, time::Duration};

/// A proof of finality is kept at least once in this many blocks.
pub const JUSTIFICATION_PERIOD: u32 = 512;

/// The time allowed for a vote to reach the other validators. A round waits twice this before its
/// first vote, so it sets both the wait for finality and the number of rounds on an idle chain. Votes
/// that take longer only make the round longer.
const GOSSIP_DURATION: Duration = Duration::from_millis(250);

pub type Proposer = sc_basic_authorship::ProposerFactory<Pool, Client>;

/// What any way of authoring blocks needs.
pub struct Author {
	pub block_import: BlockImport,
	pub client: Arc<Client>,
	pub pool: Arc<Pool>,
	pub proposer: Proposer,
	pub select_chain: SelectChain,
}

/// What Aura and GRANDPA need beside that.
pub struct Consensus {
	pub force_authoring: bool,
	pub keystore: sp_keystore::KeystorePtr,
	pub link: GrandpaLink,
	pub name: String,
	pub network: Arc<dyn NetworkService>,
	pub prometheus: Option<PrometheusConfig>,
	pub protocol: (ProtocolName, Box<dyn NotificationService>),
	pub role: sc_service::Role,
	pub sync: Arc<sc_network_sync::SyncingService<Block>>,
	pub telemetry: Option<TelemetryHandle>,
	pub voter_state: SharedVoterState,
}

fn slot_and_time(duration: SlotDuration) -> (Slot, Time) {
	let time = Time::from_system_time();
	(Slot::from_timestamp_and_slot_duration(*time, duration), time)
}

/// Checks each block's author and slot before it is imported.
pub fn import_queue(
	config: &Configuration,
	client: &Arc<Client>,
	block_import: &BlockImport,
	tasks: &TaskManager,
	telemetry: Option<TelemetryHandle>,
) -> Result<DefaultImportQueue<Block>, Error> {
	let duration = sc_consensus_aura::slot_duration(&**client)?;
	Ok(sc_consensus_aura::import_queue::<AuthorityPair, _, _, _, _, _>(ImportQueueParams {
		block_import: block_import.clone(),
		check_for_equivocation: Default::default(),
		client: client.clone(),
		compatibility_mode: Default::default(),
		create_inherent_data_providers: move |_, ()| async move { Ok(slot_and_time(duration)) },
		justification_import: Some(Box::new(block_import.clone())),
		registry: config.prometheus_registry(),
		spawner: &tasks.spawn_essential_handle(),
		telemetry,
	})?)
}

impl Consensus {
	/// Authors blocks, if the node is a validator.
	pub fn start_aura(&self, author: Author, tasks: &TaskManager) -> Result<(), Error> {
		if !self.role.is_authority() {
			return Ok(());
		}
		let duration = sc_consensus_aura::slot_duration(&*author.client)?;
		let params = StartAuraParams {
			backoff_authoring_blocks: None::<()>,
			block_import: author.block_import,
			// Leaves a third of the slot for the others to import the block.
			block_proposal_slot_portion: SlotProportion::new(2.0 / 3.0),
			client: author.client,
			compatibility_mode: Default::default(),
			create_inherent_data_providers: move |_, ()| async move { Ok(slot_and_time(duration)) },
			force_authoring: self.force_authoring,
			justification_sync_link: self.sync.clone(),
			keystore: self.keystore.clone(),
			max_block_proposal_slot_portion: None,
			proposer_factory: author.proposer,
			select_chain: author.select_chain,
			slot_duration: duration,
			sync_oracle: self.sync.clone(),
			telemetry: self.telemetry.clone(),
		};
		let aura =
			sc_consensus_aura::start_aura::<AuthorityPair, _, _, _, _, _, _, _, _, _, _>(params)?;
		tasks.spawn_essential_handle().spawn_blocking("aura", Some("block-authoring"), aura);
		Ok(())
	}

	/// Follows finality, and votes on it if the node is a validator.
	pub fn start_grandpa(self, pool: Arc<Pool>, tasks: &TaskManager) -> Result<(), Error> {
		let (protocol_name, notification_service) = self.protocol;
		let voter = sc_consensus_grandpa::run_grandpa_voter(GrandpaParams {
			config: sc_consensus_grandpa::Config {
				gossip_duration: GOSSIP_DURATION,
				justification_generation_period: JUSTIFICATION_PERIOD,
				keystore: self.role.is_authority().then_some(self.keystore),
				local_role: self.role,
				name: Some(self.name),
				observer_enabled: false,
				protocol_name,
				telemetry: self.telemetry.clone(),
			},
			link: self.link,
			network: self.network,
			notification_service,
			offchain_tx_pool_factory: OffchainTransactionPoolFactory::new(pool),
			prometheus_registry: self.prometheus.map(|prometheus| prometheus.registry),
			shared_voter_state: self.voter_state,
			sync: self.sync,
			telemetry: self.telemetry,
			voting_rule: voting::rule(),
		})?;
		tasks.spawn_essential_handle().spawn_blocking("grandpa", None, voter);
		Ok(())
	}
}
