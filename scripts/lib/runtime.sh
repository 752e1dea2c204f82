# shellcheck shell=bash
# Builds runtimes that have the feature try-runtime. Call `need_cargo` first.

# copy_source FOLDER [PATCH]: files whose text is the same keep their times, so cargo skips them.
copy_source() {
  local fresh
  need_programs patch rsync
  fresh=$(mktemp -d)
  cp -R "$ROOT"/{Cargo.toml,Cargo.lock,cli,files,node,pallets,runtime} "$fresh"
  if [[ -n ${2:-} ]]; then
    patch --directory "$fresh" --strip 1 --quiet <"$2" || die "$2 no longer fits the source"
  fi
  # Under its usual name the result would overwrite the WASM that goes into the node.
  printf '%s\n' '[lib]' 'name = "moot_checked"' 'crate-type = ["cdylib"]' >>"$fresh/runtime/Cargo.toml"
  mkdir -p "$1"
  rsync --recursive --checksum --delete "$fresh/" "$1"
  rm -rf "$fresh"
}

# build_checked_runtime OUTPUT [PATCH]
# It takes the folder and the profile in which the node's own WASM is built, to reuse the macros there.
build_checked_runtime() {
  local copy=$CACHE/checked-source builds=$ROOT/target/release/wbuild/moot-runtime/target
  copy_source "$copy" "${2:-}"
  RUSTFLAGS='--cfg substrate_runtime -C link-arg=--export-table -C opt-level=1 -C strip=symbols' \
    cargo build --manifest-path "$copy/runtime/Cargo.toml" --release --locked --target-dir "$builds" \
    --config 'profile.release.lto="thin"' --config 'profile.release.panic="abort"' \
    --target "$WASM" --no-default-features --features try-runtime
  cp "$builds/$WASM/release/moot_checked.wasm" "$1"
}
