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

use std::process::ExitCode;

fn main() -> ExitCode {
	match cli::run() {
		Ok(()) => ExitCode::SUCCESS,
		Err(error) => {
			eprintln!("Error: {error}");
			ExitCode::FAILURE
		}
	}
}
