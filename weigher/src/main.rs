//! `moot-weigher` runs the benchmarks of a WASM runtime, and writes weights from them.
//!
//! It speaks the SDK's `Benchmark` API and uses its state and its statistics. It exists because the
//! SDK's own program takes half an hour to build, and this one is made of the node's crates.

mod fit;
mod render;
mod runner;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use runner::{Benchmark, Runner};
use std::{fs, path::PathBuf, process::ExitCode};

/// The node's, since a call's time includes what the host allocates for it.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Runs a runtime's benchmarks.
#[derive(Parser)]
struct Cli {
	/// A runtime that was built with the feature `runtime-benchmarks`.
	runtime: PathBuf,
	/// Only these pallets, such as `pallet_forum`.
	pallets: Vec<String>,
	/// Write the weights into this source tree. Without it, each benchmark runs only as a test.
	#[arg(long, value_name = "ROOT")]
	write: Option<PathBuf>,
	/// How many values of each component to measure.
	#[arg(long, default_value_t = 6, value_parser = clap::value_parser!(u32).range(2..=100))]
	steps: u32,
	/// How often to measure each.
	#[arg(long, default_value_t = 15, value_parser = clap::value_parser!(u32).range(1..=1_000))]
	repeats: u32,
}

impl Cli {
	fn run(&self) -> Result<()> {
		let runner =
			Runner::load(&self.runtime).with_context(|| self.runtime.display().to_string())?;
		let mut pallets = runner.list()?;
		for name in &self.pallets {
			let known = Vec::from_iter(pallets.keys().map(String::as_str)).join(", ");
			ensure!(pallets.contains_key(name), "{name} has no benchmarks. These do: {known}");
		}
		pallets.retain(|name, _| self.pallets.is_empty() || self.pallets.contains(name));

		let (mut count, mut failures) = (0, 0);
		for benchmark in pallets.values().flatten() {
			let outcome = benchmark
				.points(2)
				.iter()
				.try_for_each(|point| runner.count(benchmark, point).map(drop));
			match outcome {
				Ok(()) => println!("test {benchmark} ... ok"),
				Err(error) => {
					println!("test {benchmark} ... FAILED: {error:#}");
					failures += 1;
				}
			}
			count += 1;
		}
		ensure!(failures == 0, "{failures} of {count} benchmarks failed");

		let Some(root) = &self.write else { return Ok(()) };
		for (pallet, benchmarks) in &pallets {
			let path = root.join(render::path_of(pallet));
			let source = self.measure(&runner, benchmarks)?;
			fs::write(&path, source).with_context(|| path.display().to_string())?;
			println!("Wrote {}", path.display());
		}
		Ok(())
	}

	fn measure(&self, runner: &Runner, benchmarks: &[Benchmark]) -> Result<String> {
		let mut functions = Vec::new();
		for benchmark in benchmarks {
			let points = benchmark.points(self.steps);
			let counts = points.iter().map(|point| runner.count(benchmark, point));
			let counts = counts.collect::<Result<Vec<_>>>()?;
			let times = runner.time(benchmark, &points, self.repeats)?;
			let formula =
				fit::Formula::of(&times, &counts).with_context(|| benchmark.to_string())?;
			functions.push(render::function(benchmark, &formula));
		}
		Ok(render::file(&functions, self.steps, self.repeats))
	}
}

fn main() -> ExitCode {
	match Cli::parse().run() {
		Ok(()) => ExitCode::SUCCESS,
		Err(error) => {
			eprintln!("Error: {error:#}");
			ExitCode::FAILURE
		}
	}
}
