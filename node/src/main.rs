//! `moot-node` authors blocks with Aura, finalizes them with GRANDPA, and serves the standard RPC.

#![allow(clippy::result_large_err, reason = "the errors are the SDK's, and end the process")]

mod chain_spec;
mod check_upgrade;
mod cli;
mod consensus;
mod network;
mod parts;
mod rpc;
mod sealing;
mod service;
mod voting;

use std::process::ExitCode;

/// Authoring and import spend much of their time on small allocations, for which this one is made.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
	match cli::run() {
		Ok(()) => ExitCode::SUCCESS,
		Err(error) => {
			eprintln!("Error: {error}");
			ExitCode::FAILURE
		}
	}
}
