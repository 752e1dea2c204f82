# shellcheck shell=bash
# Finds or installs Node.js, and the JavaScript packages. Builds the web app.

NODE_LEAST=20.19
NODE_TO_INSTALL=20

has_recent_node() { has npm && at_least "$(node --version 2>/dev/null)" "$NODE_LEAST"; }

# Where the system's Node.js is too old, its npm can still fetch a newer one into the cache.
install_node() {
  local processor
  has npm || apt_install nodejs npm ca-certificates || return 1
  if has_recent_node; then return; fi
  [[ $(uname -s) == Linux ]] && processor=$(node -p process.arch) || return 1
  say "Installing Node.js $NODE_TO_INSTALL in $CACHE/node"
  mkdir -p "$CACHE/node" &&
    npm install --prefix "$CACHE/node" --ignore-scripts "node@npm:node-linux-$processor@$NODE_TO_INSTALL" >&2
}

need_node() {
  if has_recent_node; then return; fi
  PATH=$CACHE/node/node_modules/node/bin:$PATH
  has_recent_node ||
    { install_node && hash -r && has_recent_node; } ||
    die "install Node.js $NODE_LEAST or later, with npm:" \
      "Fedora: dnf install nodejs npm" "Arch:   pacman -S nodejs npm" "macOS:  brew install node"
}

# need_packages FOLDER: those of its package-lock.json.
need_packages() {
  need_node
  if [[ $1/package-lock.json -nt $1/node_modules/.package-lock.json ]]; then
    say "Installing the JavaScript packages of $1"
    (cd "$1" && npm ci --include=dev --ignore-scripts >&2)
  fi
}

need_node_modules() { need_packages "$ROOT"; }

need_browser() { [[ -n ${CHROMIUM:-} ]] || has chromium-browser || has google-chrome || need_programs chromium; }

# Each build of the web app makes cargo build `moot` again, so one that is up to date stays.
build_web() {
  local web=$ROOT/web
  need_packages "$web"
  if [[ ! -f $web/dist/index.html ||
    -n $(find "$web" -mindepth 1 \( -name dist -o -name node_modules \) -prune -o -newer "$web/dist/index.html" -print -quit) ]]; then
    say "Building the web app"
    (cd "$web" && npm run --silent build -- --logLevel warn >&2)
  fi
}

# run_typescript FILE ARGUMENTS...: becomes that program, in the caller's working directory.
run_typescript() {
  need_node_modules
  exec node --import "$ROOT/node_modules/tsx/dist/loader.mjs" "$ROOT/$1" "${@:2}"
}
