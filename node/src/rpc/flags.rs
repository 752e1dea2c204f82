//! The defaults of the SDK's RPC flags, for a private node and under `--public-rpc`.

use clap::Arg;

/// In MiB. The SDK's 15 are too few for the events of a full block, which programs that do not know
/// `moot_eventsPart` read in one answer.
const PRIVATE_RESPONSE_SIZE: &str = "128";

/// The defaults under `--public-rpc`, by the flag's id.
const PUBLIC_DEFAULTS: [(&str, &str); 7] = [
	// The SDK would offer the unsafe ones to a proxy, since that connects on loopback.
	("rpc_methods", "safe"),
	// This also turns off the check of the `Host` header.
	("rpc_cors", "all"),
	("rpc_max_connections", "5000"),
	("rpc_max_subscriptions_per_connection", "64"),
	// An answer stays in memory until its reader takes it.
	("rpc_max_response_size", "15"),
	("rpc_max_batch_request_len", "100"),
	// Calls a minute, for each connection.
	("rpc_rate_limit", "6000"),
];

/// Gives one of the node's flags Moot's defaults, if it has any.
pub fn with_defaults(mut flag: Arg) -> Arg {
	if flag.get_id() == "rpc_max_response_size" {
		flag = flag.default_value(PRIVATE_RESPONSE_SIZE);
	}
	match PUBLIC_DEFAULTS.iter().find(|(id, _)| flag.get_id() == *id) {
		Some((_, value)) => flag.default_value_if("public_rpc", "true", *value),
		None => flag,
	}
}
