//! The command line.

use crate::{
	chain_spec,
	check_upgrade::CheckUpgrade,
	network::NewNetwork,
	parts::{Backend, Chain, Client, Options, Parts},
	rpc,
	sealing::Sealing,
	service,
};

use moot_runtime::OpaqueBlock;
use sc_cli::{CliConfiguration, Result, SubstrateCli};
use sc_service::Configuration;
use std::sync::Arc;

#[derive(Debug, clap::Parser)]
// A tenth of the pool is for transactions that wait for an earlier nonce. On a busy node all that
// arrives during a block can, so that tenth must hold a full block.
#[command(mut_arg("pool_limit", |arg| arg.default_value("50000")))]
#[command(mut_arg("pool_kbytes", |arg| arg.default_value("49152")))]
// The fork-aware pool keeps a view of its transactions for each block. Once a later block is final it
// drops the view, and any transaction that waits only there for an earlier nonce. A block is final
// within a second here, which is too soon for a busy node to have copied those to the next view.
#[command(mut_arg("pool_type", |arg| {
	arg.default_value("single-state").default_value_if("sealing", "manual", "fork-aware")
}))]
// Each block's events pass through this cache, so a busy node fills it whatever its size.
#[command(mut_arg("trie_cache_size", |arg| arg.default_value("67108864")))]
#[command(mut_args(rpc::flags::with_defaults))]
struct Cli {
	#[command(subcommand)]
	command: Option<Command>,

	#[command(flatten)]
	options: Options,

	/// Serve RPC to anyone, through a proxy on this machine.
	///
	/// Offers only the safe methods, takes any origin and host name, and has limits that suit many
	/// readers. The other --rpc flags override those limits.
	#[arg(long, conflicts_with_all = ["rpc_methods", "experimental_rpc_endpoint"])]
	public_rpc: bool,

	#[command(flatten)]
	node: sc_cli::RunCmd,
}

#[derive(Debug, clap::Subcommand)]
#[allow(clippy::large_enum_variant, reason = "there is one, for the life of the process")]
enum Command {
	/// Make, inspect and insert keys.
	#[command(subcommand)]
	Key(sc_cli::KeySubcommand),
	/// Make a new network's chain spec from a file of its validators, council and balances.
	NewNetwork(NewNetwork),
	/// Try a runtime's migrations and invariants on a chain's saved state.
	CheckUpgrade(CheckUpgrade),
	/// Print a chain spec, with a default boot node.
	BuildSpec(sc_cli::BuildSpecCmd),
	/// Print a chain spec.
	ExportChainSpec(sc_cli::ExportChainSpecCmd),
	/// Print the best and the finalized block of the database.
	ChainInfo(sc_cli::ChainInfoCmd),
	/// Execute a stored block again.
	CheckBlock(sc_cli::CheckBlockCmd),
	/// Write blocks to a file.
	ExportBlocks(sc_cli::ExportBlocksCmd),
	/// Read blocks from a file.
	ImportBlocks(sc_cli::ImportBlocksCmd),
	/// Print a block's state as a chain spec.
	ExportState(sc_cli::ExportStateCmd),
	/// Undo blocks that are not final.
	Revert(sc_cli::RevertCmd),
	/// Delete the database.
	PurgeChain(sc_cli::PurgeChainCmd),
}

impl SubstrateCli for Cli {
	fn impl_name() -> String {
		"Moot node".into()
	}

	fn impl_version() -> String {
		env!("CARGO_PKG_VERSION").into()
	}

	fn description() -> String {
		env!("CARGO_PKG_DESCRIPTION").into()
	}

	fn author() -> String {
		"the Moot contributors".into()
	}

	fn support_url() -> String {
		"the maintainers of your copy of Moot".into()
	}

	fn copyright_start_year() -> i32 {
		2026
	}

	fn load_spec(&self, name: &str) -> std::result::Result<Box<dyn sc_service::ChainSpec>, String> {
		Ok(Box::new(chain_spec::load(name)?))
	}
}

impl Cli {
	/// Opens the database for `command`, and runs the job that `start` makes of it.
	fn with_database<Job: Future<Output = Result<()>>>(
		&self,
		command: &impl CliConfiguration,
		start: impl FnOnce(Configuration, Chain) -> Job,
	) -> Result<()> {
		self.create_runner(command)?.async_run(|mut config| {
			let Parts { chain, tasks, .. } = Parts::open(&mut config, &self.options)?;
			Ok((start(config, chain), tasks))
		})
	}

	/// The same for a job that imports nothing. The import queue's task would log a failure if the
	/// queue were dropped before it.
	fn without_imports<Job: Future<Output = Result<()>>>(
		&self,
		command: &impl CliConfiguration,
		start: impl FnOnce(Configuration, Arc<Client>, Arc<Backend>) -> Job,
	) -> Result<()> {
		self.with_database(command, |config, Chain { backend, client, import_queue }| {
			std::mem::forget(import_queue);
			start(config, client, backend)
		})
	}
}

/// The SDK's other errors would put words of their own before the message.
fn plainly(message: String) -> sc_cli::Error {
	sc_cli::Error::Application(message.into())
}

/// Does what the process's arguments say.
pub fn run() -> Result<()> {
	let mut cli = Cli::from_args();
	if cli.options.sealing.is_some_and(|sealing| sealing != Sealing::Manual) {
		// The fork-aware pool strands transactions that arrive while blocks are finalized this fast.
		cli.node.pool_config.pool_type = sc_cli::TransactionPoolType::SingleState;
	}
	let Some(command) = &cli.command else {
		return cli
			.create_runner(&cli.node)?
			.run_node_until_exit(|config| async { Ok(service::start(config, &cli.options)?) });
	};
	match command {
		Command::Key(key) => key.run(&cli),
		Command::NewNetwork(network) => network.run().map_err(plainly),
		Command::CheckUpgrade(check) => check.run().map_err(plainly),
		Command::BuildSpec(build) => cli
			.create_runner(build)?
			.sync_run(|config| build.run(config.chain_spec, config.network)),
		Command::ExportChainSpec(export) => export.run(cli.load_spec(&export.chain)?),
		Command::ChainInfo(info) => {
			cli.create_runner(info)?.sync_run(|config| info.run::<OpaqueBlock>(&config))
		}
		Command::CheckBlock(check) => {
			cli.with_database(check, |_, chain| check.run(chain.client, chain.import_queue))
		}
		Command::ExportBlocks(export) => {
			cli.without_imports(export, |config, client, _| export.run(client, config.database))
		}
		Command::ImportBlocks(import) => {
			cli.with_database(import, |_, chain| import.run(chain.client, chain.import_queue))
		}
		Command::ExportState(export) => {
			cli.without_imports(export, |config, client, _| export.run(client, config.chain_spec))
		}
		Command::Revert(revert) => cli.without_imports(revert, |_, client, backend| {
			let votes = |client, _, blocks| Ok(sc_consensus_grandpa::revert(client, blocks)?);
			revert.run(client, backend, Some(Box::new(votes)))
		}),
		Command::PurgeChain(purge) => {
			cli.create_runner(purge)?.sync_run(|config| purge.run(config.database))
		}
	}
}
