//! Calls a runtime's benchmarks, on the state of its development preset.

use anyhow::{Context, Result, anyhow};
use codec::{Decode, Encode};
use frame_benchmarking::{
	BenchmarkBatch, BenchmarkConfig, BenchmarkList, BenchmarkParameter, BenchmarkResult,
	benchmarking::HostFunctions,
};
use sc_chain_spec::GenesisConfigBuilderRuntimeCaller;
use sc_executor::{HeapAllocStrategy, WasmExecutor};
use sp_core::traits::{CallContext, RuntimeCode, WrappedRuntimeCode};
use sp_keystore::{KeystoreExt, testing::MemoryKeystore};
use sp_runtime::traits::BlakeTwo256;
use sp_state_machine::{OverlayedChanges, StateMachine};
use std::{collections::BTreeMap, fmt, path::Path};

type State = sc_client_db::BenchmarkingState<BlakeTwo256>;

/// The runs that one call into the runtime times. It makes one more first, to warm its memory.
const RUNS_PER_CALL: u32 = 5;

/// A value for each of a benchmark's components.
pub type Point = Vec<(BenchmarkParameter, u32)>;

/// One benchmark of one pallet.
pub struct Benchmark {
	pub pallet: String,
	pub name: String,
	/// Each component, with its lowest and its highest value.
	pub components: Vec<(BenchmarkParameter, u32, u32)>,
	instance: Vec<u8>,
}

impl fmt::Display for Benchmark {
	fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
		write!(formatter, "{}::{}", self.pallet, self.name)
	}
}

impl Benchmark {
	/// Each component at `steps` values across its range, while the others are at their highest,
	/// and all of them at their lowest.
	pub fn points(&self, steps: u32) -> Vec<Point> {
		let highest: Point = self.components.iter().map(|&(name, _, high)| (name, high)).collect();
		let mut points = vec![self.components.iter().map(|&(name, low, _)| (name, low)).collect()];
		for (at, &(_, low, high)) in self.components.iter().enumerate() {
			for step in 0..steps {
				let mut point = highest.clone();
				point[at].1 =
					low + (u64::from(high - low) * u64::from(step) / u64::from(steps - 1)) as u32;
				if !points.contains(&point) {
					points.push(point);
				}
			}
		}
		points
	}
}

/// A runtime, ready to be called.
pub struct Runner {
	code: Vec<u8>,
	code_hash: Vec<u8>,
	executor: WasmExecutor<(sp_io::SubstrateHostFunctions, HostFunctions)>,
	/// Notes each key that is touched, which would spoil a timing.
	counting: State,
	timing: State,
}

impl Runner {
	pub fn load(path: &Path) -> Result<Self> {
		let code = std::fs::read(path)?;
		let genesis = GenesisConfigBuilderRuntimeCaller::<HostFunctions>::new(&code)
			.get_storage_for_named_preset(Some(&"dev".into()))
			.map_err(anyhow::Error::msg)?;
		let state =
			|counts| State::new(genesis.clone(), None, false, counts).map_err(anyhow::Error::msg);
		let heap = HeapAllocStrategy::Dynamic { maximum_pages: None };
		Ok(Self {
			code_hash: sp_crypto_hashing::blake2_256(&code).into(),
			executor: WasmExecutor::builder().with_offchain_heap_alloc_strategy(heap).build(),
			counting: state(true)?,
			timing: state(false)?,
			code,
		})
	}

	fn call<Output: Decode>(
		&self,
		state: &State,
		method: &str,
		input: impl Encode,
	) -> Result<Output> {
		let code = RuntimeCode {
			code_fetcher: &WrappedRuntimeCode(self.code.as_slice().into()),
			heap_pages: None,
			hash: self.code_hash.clone(),
		};
		// Some benchmarks sign what their call verifies.
		let mut extensions = sp_externalities::Extensions::new();
		extensions.register(KeystoreExt::new(MemoryKeystore::new()));
		let output = StateMachine::new(
			state,
			&mut OverlayedChanges::default(),
			&self.executor,
			method,
			&input.encode(),
			&mut extensions,
			&code,
			CallContext::Offchain,
		)
		.execute()
		.map_err(|error| anyhow!("{error}"))?;
		Ok(Output::decode(&mut &output[..])?)
	}

	/// The benchmarks, by pallet.
	pub fn list(&self) -> Result<BTreeMap<String, Vec<Benchmark>>> {
		let lists: Vec<BenchmarkList> = self
			.call(&self.timing, "Benchmark_benchmark_metadata", false)
			.context("was the runtime built with the feature runtime-benchmarks?")?;
		let mut pallets = BTreeMap::<_, Vec<_>>::new();
		for BenchmarkList { pallet, instance, benchmarks } in lists {
			let pallet = String::from_utf8(pallet)?;
			for benchmark in benchmarks {
				pallets.entry(pallet.clone()).or_default().push(Benchmark {
					pallet: pallet.clone(),
					name: String::from_utf8(benchmark.name)?,
					components: benchmark.components,
					instance: instance.clone(),
				});
			}
		}
		Ok(pallets)
	}

	fn run(
		&self,
		state: &State,
		benchmark: &Benchmark,
		point: &Point,
		verify: bool,
		runs: u32,
	) -> Result<Vec<BenchmarkResult>> {
		let config = BenchmarkConfig {
			pallet: benchmark.pallet.clone().into(),
			instance: benchmark.instance.clone(),
			benchmark: benchmark.name.clone().into(),
			selected_components: point.clone(),
			verify,
			internal_repeats: runs,
		};
		let batches: Result<Vec<BenchmarkBatch>, String> =
			self.call(state, "Benchmark_dispatch_benchmark", config)?;
		let batches = batches.map_err(|error| anyhow!("{error} at {point:?}"))?;
		Ok(batches.into_iter().flat_map(|batch| batch.results).collect())
	}

	/// Runs a benchmark with its assertions, and then without them to count what it touches.
	pub fn count(&self, benchmark: &Benchmark, point: &Point) -> Result<BenchmarkResult> {
		self.run(&self.timing, benchmark, point, true, 1)?;
		self.run(&self.counting, benchmark, point, false, 1)?.pop().context("it was skipped")
	}

	/// Times each point in turn, round after round, so that a slow moment bends no slope.
	pub fn time(
		&self,
		benchmark: &Benchmark,
		points: &[Point],
		repeats: u32,
	) -> Result<Vec<BenchmarkResult>> {
		let mut results = Vec::new();
		for done in (0..repeats).step_by(RUNS_PER_CALL as usize) {
			let runs = RUNS_PER_CALL.min(repeats - done);
			for point in points {
				results.extend(
					self.run(&self.timing, benchmark, point, false, runs + 1)?.into_iter().skip(1),
				);
			}
		}
		Ok(results)
	}
}
