//! Finds the chain that `--chain` names.

use moot_runtime::{WASM_BINARY, constants, presets};
use sc_chain_spec::ChainSpecBuilder;
use sc_service::{ChainType, GenericChainSpec, Properties};

/// Loads a built-in chain by its name, or a chain spec by its path.
pub fn load(name: &str) -> Result<GenericChainSpec, String> {
	match name {
		"" => Err("name a chain: --dev, --chain local, or --chain with a chain spec's path".into()),
		presets::DEV => from_preset(name, "Moot Development", ChainType::Development),
		presets::LOCAL => from_preset(name, "Moot Local", ChainType::Local),
		path => GenericChainSpec::from_json_file(path.into()),
	}
}

fn from_preset(preset: &str, title: &str, kind: ChainType) -> Result<GenericChainSpec, String> {
	Ok(builder(&format!("moot_{preset}"), title, kind)?
		.with_genesis_config_preset_name(preset)
		.build())
}

/// A spec with this node's runtime, and no genesis yet.
pub fn builder(id: &str, title: &str, kind: ChainType) -> Result<ChainSpecBuilder, String> {
	let code = WASM_BINARY.ok_or("this node was built with SKIP_WASM_BUILD, and has no runtime")?;
	let properties = Properties::from_iter([
		("tokenSymbol".into(), constants::SYMBOL.into()),
		("tokenDecimals".into(), constants::DECIMALS.into()),
		("ss58Format".into(), constants::SS58_PREFIX.into()),
	]);
	Ok(GenericChainSpec::builder(code, None)
		.with_id(id)
		.with_name(title)
		.with_chain_type(kind)
		.with_properties(properties))
}
