# shellcheck shell=bash
# The build, in a target folder that all clones share.

warn_of_cold_build() {
  [[ -x $ROOT/target/release/moot-node ]] ||
    say "A cold build is long: 35 to 45 minutes on 2 cores. Later builds reuse it."
}

link_target() {
  if [[ ! -e $ROOT/target ]]; then
    mkdir -p "$CACHE/target"
    ln -sfn "$CACHE/target" "$ROOT/target"
  fi
}

# Keeps other clones' scripts out of the target folder until `release_target`, or the script's end.
# A script that this one runs shares its lock.
lock_target() {
  [[ ${MOOT_LOCKED:-} != "$ROOT" ]] || return 0
  exec 9>>"$ROOT/target/.moot-lock"
  if has flock && ! flock --nonblock 9; then
    say "Waiting for another script that is using $ROOT/target"
    flock 9
  fi
  export MOOT_LOCKED=$ROOT
}

release_target() {
  exec 9>&-
  unset MOOT_LOCKED
}

# The first file names the clone that last ran a script here, the second the one that last built.
built_by_another_clone() {
  local owner=$ROOT/target/.moot-clone sources=$ROOT/target/release/moot-node.d
  { [[ -f $owner ]] && [[ $(<"$owner") != "$ROOT" ]]; } ||
    { [[ -f $sources ]] && ! grep -qF " ${ROOT// /\\ }/node/src/" "$sources"; }
}

# Cargo takes a source that is older than its output for unchanged, even if that output was made
# from another clone's source.
claim_target() {
  if built_by_another_clone; then
    say "Another clone built last, so Moot's own crates will be built again"
    find "$ROOT"/{files,host,node,pallets,runtime,weigher} -name '*.rs' -exec touch {} +
  fi
  echo "$ROOT" >"$ROOT/target/.moot-clone"
}

# After this, `cargo` is the right one and the target folder is this clone's.
need_cargo() {
  # These would leave the node without a runtime, or put it somewhere else.
  unset SKIP_WASM_BUILD SKIP_MOOT_RUNTIME_WASM_BUILD CARGO_TARGET_DIR CARGO_BUILD_TARGET_DIR
  need_build_tools
  need_rust
  link_target
  lock_target
  claim_target
}

# in_host COMMAND...: the host and the command line are a workspace of their own.
in_host() { (cd "$ROOT/host" && "$@"); }

build() {
  say "Building. Cargo names each crate as it starts; moot-runtime and moot-node take minutes each."
  (cd "$ROOT" && cargo build --release --workspace --locked)
  build_web
  in_host cargo build --release --workspace --locked
  say "Built after $((SECONDS / 60)) min $((SECONDS % 60)) s"
}
