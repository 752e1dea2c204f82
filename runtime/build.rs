//! Compiles the runtime to WASM.

/// The hash with which a wallet checks the metadata that it shows (RFC 78).
///
/// The builder could work it out, but only by compiling an executor and then the runtime a second
/// time, in every build. So it is committed, and a test holds it to the runtime's metadata.
#[cfg(feature = "std")]
const METADATA_HASH: &str = include_str!("metadata-hash.txt");

fn main() {
	#[cfg(feature = "std")]
	{
		// The builder looks for `Cargo.lock` above its output, which may lie outside the workspace.
		let manifest = std::env::var_os("CARGO_MANIFEST_DIR").expect("cargo runs this script");
		let workspace = std::path::Path::new(&manifest).join("..");
		// SAFETY: no other thread has started.
		unsafe {
			std::env::set_var("WASM_BUILD_WORKSPACE_HINT", workspace);
			// `CheckMetadataHash` reads this as it is compiled.
			std::env::set_var("RUNTIME_METADATA_HASH", METADATA_HASH.trim());
		}
		substrate_wasm_builder::WasmBuilder::build_using_defaults();
	}
}
