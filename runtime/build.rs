//! Compiles the runtime to WASM.

fn main() {
	#[cfg(feature = "std")]
	{
		// The builder looks for `Cargo.lock` above its output, which may lie outside the workspace.
		let manifest = std::env::var_os("CARGO_MANIFEST_DIR").expect("cargo runs this script");
		let workspace = std::path::Path::new(&manifest).join("..");
		// SAFETY: no other thread has started.
		unsafe { std::env::set_var("WASM_BUILD_WORKSPACE_HINT", workspace) };
		substrate_wasm_builder::WasmBuilder::build_using_defaults();
	}
}
