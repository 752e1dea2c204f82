# shellcheck shell=bash
# Finds or installs a Rust that can compile the runtime, and sets RUST_BIN to its folder.

RUST_LEAST=1.93
RUST_TO_INSTALL=1.96.0
WASM=wasm32v1-none
CARGO_BIN=${CARGO_HOME:-$HOME/.cargo}/bin
DEBIAN_BIN=/usr/bin

# with_rust FOLDER COMMAND...
# Cargo prefers the subcommands in CARGO_BIN to all others unless that folder has a place in PATH.
with_rust() { RUSTUP_AUTO_INSTALL=0 PATH="$1:$PATH:$CARGO_BIN" "$1/$2" "${@:3}"; }

# Descriptor 9 is the lock on the target folder, which a compiler cache's daemon must not inherit.
cargo() { with_rust "$RUST_BIN" cargo "$@" 9>&-; }

is_recent_rust() {
  [[ -x $1/cargo && -x $1/rustc ]] &&
    at_least "$(with_rust "$1" rustc --version 2>/dev/null)" "$RUST_LEAST"
}

# A missing linker would otherwise show only at the end of a cold build.
links_wasm() {
  local scratch status=0
  scratch=$(mktemp -d)
  echo '#![no_std] #[panic_handler] fn halt(_: &core::panic::PanicInfo) -> ! { loop {} }' >"$scratch/probe.rs"
  with_rust "$1" rustc --target "$WASM" --crate-type cdylib --out-dir "$scratch" "$scratch/probe.rs" || status=$?
  rm -rf "$scratch"
  return "$status"
}

find_rust() {
  local folder first
  first=$(type -P rustc || true)
  for folder in "${first%/*}" "$CARGO_BIN" \
    "${RUSTUP_HOME:-$HOME/.rustup}/toolchains/$RUST_TO_INSTALL"-*/bin "$DEBIAN_BIN"; do
    if is_recent_rust "$folder" && links_wasm "$folder" 2>/dev/null; then
      RUST_BIN=$folder
      return 0
    fi
  done
  return 1
}

run_rustup() { PATH="$PATH:$CARGO_BIN" rustup "$@" >&2; }

install_rustup() {
  local installer
  has curl || apt_install curl ca-certificates || return 1
  say "Installing rustup"
  installer=$(curl --proto '=https' --tlsv1.2 --connect-timeout 20 -fsS https://sh.rustup.rs) || return 1
  sh -c "$installer" rustup-init -y --no-modify-path --default-toolchain none >&2
}

rust_from_rustup() {
  local rustup
  has rustup || [[ -x $CARGO_BIN/rustup ]] || install_rustup || return 1
  rustup=$(type -P rustup || echo "$CARGO_BIN/rustup")
  if is_recent_rust "${rustup%/*}"; then
    say "Adding the target $WASM with rustup"
    run_rustup target add "$WASM"
  else
    say "Installing Rust $RUST_TO_INSTALL with rustup"
    run_rustup toolchain install "$RUST_TO_INSTALL" --no-self-update --profile minimal \
      --target "$WASM" --component clippy,rustfmt
  fi
}

# Debian ships no libraries for the target, so they are compiled from its copy of their source.
build_wasm_libraries() {
  local scratch libraries status=0
  say "Compiling Rust's libraries for $WASM"
  libraries=$(with_rust "$DEBIAN_BIN" rustc --print sysroot)/lib/rustlib/$WASM/lib
  scratch=$(mktemp -d)
  printf '%s\n' '[package]' 'name = "empty"' 'edition = "2021"' '[lib]' 'path = "lib.rs"' \
    '[workspace]' >"$scratch/Cargo.toml"
  echo '#![no_std]' >"$scratch/lib.rs"
  (
    cd "$scratch" &&
      RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Zforce-unstable-if-unmarked -Cembed-bitcode=yes' \
        with_rust "$DEBIAN_BIN" cargo build --release --target "$WASM" --target-dir out -Zbuild-std=core,alloc &&
      as_root mkdir -p "$libraries" &&
      as_root rm -f "$libraries"/lib{core,alloc,compiler_builtins}-*.{rlib,rmeta} &&
      as_root install -m 644 "out/$WASM"/release/deps/lib{core,alloc,compiler_builtins}-*.{rlib,rmeta} "$libraries"
  ) || status=$?
  rm -rf "$scratch"
  return "$status"
}

rust_from_debian() {
  apt_install rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy rustfmt-web || return 1
  is_recent_rust "$DEBIAN_BIN" || return 1
  # `rust-lld` is a link to a program that comes in a package of the same name.
  [[ -e $DEBIAN_BIN/rust-lld ]] || apt_install "$(basename "$(readlink "$DEBIAN_BIN/rust-lld")")" || return 1
  build_wasm_libraries && links_wasm "$DEBIAN_BIN"
}

need_rust() {
  find_rust ||
    { rust_from_rustup && find_rust; } ||
    { rust_from_debian && find_rust; } ||
    die "install Rust $RUST_LEAST or later with the target $WASM. With rustup (https://rustup.rs):" \
      "rustup toolchain install $RUST_TO_INSTALL --target $WASM"
  say "Using $(with_rust "$RUST_BIN" rustc --version) in $RUST_BIN"
}

has_rust_linters() { [[ -x $RUST_BIN/cargo-clippy ]] && cargo clippy --version && cargo fmt --version; } >/dev/null 2>&1

need_rust_linters() {
  if has_rust_linters; then return; fi
  if [[ $RUST_BIN -ef $DEBIAN_BIN && ! $RUST_BIN/rustc -ef $RUST_BIN/rustup ]]; then
    apt_install rust-web-clippy rustfmt-web || true
  else
    run_rustup component add clippy rustfmt || true
  fi
  has_rust_linters || die "install clippy and rustfmt for the Rust in $RUST_BIN:" "rustup component add clippy rustfmt"
}
