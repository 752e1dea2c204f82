//! `moot` is Moot's command line.

mod evidence;
mod ipfs;

use clap::Parser;
use std::{io::Write, process::ExitCode};

/// Moot's command line.
///
/// The exit status is 0 on success, 1 if a file or a value is wrong, and 2 for a wrong command line.
#[derive(Parser)]
#[command(name = "moot", version)]
enum Command {
	/// Make and check the files that support a proposal to slash.
	#[command(subcommand)]
	Evidence(evidence::Command),
}

fn main() -> ExitCode {
	let Command::Evidence(command) = Command::parse();
	match command.run().and_then(|output| Ok(writeln!(std::io::stdout(), "{output}")?)) {
		Ok(()) => ExitCode::SUCCESS,
		Err(error) => {
			eprintln!("error: {}", moot_files::printable(&format!("{error:#}")));
			ExitCode::FAILURE
		}
	}
}
