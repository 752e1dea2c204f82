# shellcheck shell=bash
# Builds runtimes that have the feature try-runtime. Call `need_cargo` first.

# build_checked_runtime OUTPUT [PATCH]
# The source is copied to one place, whose files keep their times while their text stays the same, so
# that cargo builds only what differs from the last such runtime.
build_checked_runtime() {
  local output=$1 patch=${2:-} fresh copy=$ROOT/target/checked-runtime/source
  # The node's own WASM is built in this folder, which therefore has the macros compiled already.
  local builds=$ROOT/target/release/wbuild/moot-runtime/target
  need_programs patch rsync
  fresh=$(mktemp -d)
  cp -R "$ROOT"/{Cargo.toml,Cargo.lock,cli,files,node,pallets,runtime} "$fresh"
  if [[ -n $patch ]]; then
    patch --directory "$fresh" --strip 1 --quiet --no-backup-if-mismatch <"$patch" ||
      die "$patch no longer fits the source"
  fi
  mkdir -p "$copy"
  rsync --recursive --checksum --delete "$fresh/" "$copy"
  rm -rf "$fresh"
  (
    cd "$copy" &&
      RUSTFLAGS='--cfg substrate_runtime -C link-arg=--export-table' \
        cargo rustc --release --locked --package moot-runtime --crate-type cdylib --target "$WASM" \
        --no-default-features --features try-runtime --target-dir "$builds" \
        --config 'profile.release.opt-level=1' --config 'profile.release.strip=true'
  )
  cp "$builds/$WASM/release/moot_runtime.wasm" "$output"
}
