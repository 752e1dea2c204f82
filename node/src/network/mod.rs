//! `new-network`: from a short file of validators, council and balances to a chain spec.

mod checks;
mod file;
mod values;

#[cfg(test)]
mod tests;

use crate::chain_spec;
use file::File;
use sc_service::{ChainSpec, ChainType};
use std::path::PathBuf;

/// The arguments of `new-network`.
#[derive(Debug, clap::Args)]
pub struct NewNetwork {
	/// The network's JSON file, or - for standard input. docs/network.md has its format.
	file: PathBuf,

	/// Write the chain spec to this new file. By default it is printed.
	#[arg(long, value_name = "FILE")]
	out: Option<PathBuf>,
}

/// Reads a network's file, or says all that is wrong with it.
fn parse(text: &str) -> Result<File, String> {
	let file = moot_files::parse(text).map_err(|error| error.to_string())?;
	match checks::mistakes(&file).as_slice() {
		[] => Ok(file),
		[only] => Err(only.clone()),
		many => Err(format!("{} mistakes\n  {}", many.len(), many.join("\n  "))),
	}
}

/// The spec is raw, so that every later version of the node finds the same genesis in it.
fn raw_spec(file: File) -> Result<String, String> {
	let spec = chain_spec::builder(&file.id, &file.name, ChainType::Live)?
		.with_boot_nodes(file.boot_nodes.clone())
		.with_genesis_config_patch(file.into_network().into_patch())
		.build();
	ChainSpec::as_json(&spec, true)
}

impl NewNetwork {
	pub fn run(&self) -> Result<(), String> {
		let text = moot_files::read(&self.file).map_err(|error| error.to_string());
		let file = text.and_then(|text| parse(&text));
		let spec = raw_spec(file.map_err(|error| format!("{}: {error}", self.file.display()))?)?;
		let write = |mut out: Box<dyn std::io::Write>| writeln!(out, "{spec}");
		match &self.out {
			None => write(Box::new(std::io::stdout())).map_err(|error| error.to_string()),
			Some(path) => std::fs::File::create_new(path)
				.and_then(|file| write(Box::new(file)))
				.map_err(|error| format!("{}: {error}", path.display())),
		}
	}
}
