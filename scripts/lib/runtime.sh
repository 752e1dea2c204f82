# shellcheck shell=bash
# Builds runtimes with features that the node's own lacks. Call `need_cargo` first.

# copy_source FOLDER NAME [PATCH]: files whose text is the same keep their times, so cargo skips them.
copy_source() {
  local fresh
  need_programs patch rsync
  fresh=$(mktemp -d)
  cp -R "$ROOT"/{Cargo.lock,files,node,pallets,runtime,weigher} "$fresh"
  # The profile, which ends the manifest, is for native code.
  sed '/^\[profile\.release\]/,$d' "$ROOT/Cargo.toml" >"$fresh/Cargo.toml"
  if [[ -n ${3:-} ]]; then
    patch --directory "$fresh" --strip 1 --quiet <"$3" || die "$3 no longer fits the source"
  fi
  # Under its usual name the result would overwrite the WASM that goes into the node.
  printf '%s\n' '[lib]' "name = \"$2\"" 'crate-type = ["cdylib"]' >>"$fresh/runtime/Cargo.toml"
  mkdir -p "$1"
  rsync --recursive --checksum --delete "$fresh/" "$1"
  rm -rf "$fresh"
}

# build_runtime NAME FEATURE RUSTFLAGS OUTPUT [PATCH]
# It takes the folder and the profile in which the node's own WASM is built, to reuse the macros there.
build_runtime() {
  local copy=$CACHE/$1-source builds=$ROOT/target/release/wbuild/moot-runtime/target
  copy_source "$copy" "moot_$1" "${5:-}"
  RUSTFLAGS="--cfg substrate_runtime -C link-arg=--export-table $3" \
    cargo build --manifest-path "$copy/runtime/Cargo.toml" --release --locked --target-dir "$builds" \
    --config 'profile.release.lto="thin"' --config 'profile.release.panic="abort"' \
    --target "$WASM" --no-default-features --features "$2"
  cp "$builds/$WASM/release/moot_$1.wasm" "$4"
}

# build_checked_runtime OUTPUT [PATCH]
build_checked_runtime() {
  build_runtime checked try-runtime '-C opt-level=1 -C strip=symbols' "$@"
}

# build_benchmarks OUTPUT: optimized as the node's own runtime is, or its times would mislead.
build_benchmarks() {
  build_runtime benchmarks runtime-benchmarks '' "$1"
}
