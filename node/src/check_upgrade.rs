//! `check-upgrade`: tries a runtime's migrations and invariants on a chain's saved state.

use crate::parts::Executor;
use codec::{Decode, Encode};
use sc_executor::{HeapAllocStrategy, RuntimeVersionOf};
use sc_service::GenericChainSpec;
use sp_core::{
	storage::{StateVersion, well_known_keys::CODE},
	traits::{CallContext, CodeExecutor, Externalities, RuntimeCode, WrappedRuntimeCode},
};
use sp_runtime::{BuildStorage, Weight};
use sp_state_machine::BasicExternalities;
use sp_version::RuntimeVersion;
use std::path::PathBuf;

/// The id of the `TryRuntime` API is the hash of this.
const API: &[u8] = b"TryRuntime";

/// `UpgradeCheckSelect`, which the node is built without.
#[derive(Encode)]
enum Checks {
	#[codec(index = 1)]
	All,
	#[codec(index = 3)]
	TryState,
}

/// The arguments of `check-upgrade`.
#[derive(Debug, clap::Args)]
pub struct CheckUpgrade {
	/// A chain's state, as `export-state` prints it.
	state: PathBuf,

	/// The new runtime, built with the feature `try-runtime`.
	#[arg(long, value_name = "WASM")]
	runtime: PathBuf,
}

/// A runtime, and a state to run it on.
struct Trial {
	executor: Executor,
	state: BasicExternalities,
}

impl Trial {
	fn with_code<R, E: ToString>(
		&mut self,
		action: impl FnOnce(&Executor, &mut BasicExternalities, &RuntimeCode) -> Result<R, E>,
	) -> Result<R, String> {
		let code = self.state.storage(CODE).ok_or("the state has no runtime")?;
		let hash = sp_crypto_hashing::blake2_256(&code).into();
		let code =
			RuntimeCode { code_fetcher: &WrappedRuntimeCode(code.into()), heap_pages: None, hash };
		action(&self.executor, &mut self.state, &code).map_err(|error| error.to_string())
	}

	fn version(&mut self) -> Result<RuntimeVersion, String> {
		self.with_code(|executor, state, code| executor.runtime_version(state, code))
	}

	/// Returns what the migrations weighed, and what a block may.
	fn upgrade(&mut self, checks: Checks) -> Result<(Weight, Weight), String> {
		let (method, arguments) = ("TryRuntime_on_runtime_upgrade", checks.encode());
		let weights = self.with_code(|executor, state, code| {
			executor.call(state, code, method, &arguments, CallContext::Offchain).0
		})?;
		Decode::decode(&mut &weights[..]).map_err(|error| error.to_string())
	}
}

impl CheckUpgrade {
	fn load_state(&self) -> Result<BasicExternalities, String> {
		let spec = GenericChainSpec::<Option<()>>::from_json_file(self.state.clone());
		let storage = spec.and_then(|spec| spec.build_storage());
		storage
			.map(BasicExternalities::new)
			.map_err(|error| format!("{}: {error}", self.state.display()))
	}

	pub fn run(&self) -> Result<(), String> {
		// The runtime logs why a check fails.
		sc_cli::LoggerBuilder::new("warn").init().map_err(|error| error.to_string())?;
		let of_runtime = |error: String| format!("{}: {error}", self.runtime.display());
		let code = std::fs::read(&self.runtime).map_err(|error| of_runtime(error.to_string()))?;
		// The invariants read all of the state at once.
		let heap = HeapAllocStrategy::Dynamic { maximum_pages: None };
		let executor = Executor::builder().with_offchain_heap_alloc_strategy(heap).build();
		let mut trial = Trial { executor, state: self.load_state()? };

		let old = trial.version()?;
		trial.state.set_storage(CODE.into(), code);
		let new = trial.version().map_err(of_runtime)?;
		check_versions(&old, &new).map_err(of_runtime)?;

		let (used, limit) = trial.upgrade(Checks::All)?;
		if used.any_gt(limit) {
			return Err(format!("the migrations weigh {used}, and a block may weigh {limit}"));
		}
		let root = trial.state.storage_root(StateVersion::V1);
		trial.upgrade(Checks::TryState)?;
		if trial.state.storage_root(StateVersion::V1) != root {
			return Err("the migrations change the state again when they run a second time".into());
		}

		let (from, to) = (old.spec_version, new.spec_version);
		let percent = used.ref_time() as f64 * 100.0 / limit.ref_time() as f64;
		println!(
			"Version {from} to {to}: every check passed. Migrating takes {percent:.1}% of a block."
		);
		if from == to {
			println!("The chain would refuse this runtime until its spec_version is above {from}.");
		}
		Ok(())
	}
}

fn check_versions(old: &RuntimeVersion, new: &RuntimeVersion) -> Result<(), String> {
	if new.spec_name != old.spec_name {
		Err(format!("is a runtime of {}, and the chain runs {}", new.spec_name, old.spec_name))
	} else if new.spec_version < old.spec_version {
		Err(format!("has version {}, below the chain's {}", new.spec_version, old.spec_version))
	} else if new.api_version(&sp_crypto_hashing::blake2_64(API)).is_none() {
		Err("was built without the feature try-runtime: use scripts/check-upgrade".into())
	} else {
		Ok(())
	}
}
