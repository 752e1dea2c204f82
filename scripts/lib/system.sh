# shellcheck shell=bash
# Messages, and the packages that come from the operating system.

CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/moot

say() { printf '==> %s\n' "$*" >&2; }

die() {
  printf 'error: %s\n' "$1" >&2
  shift
  if (($#)); then printf '  %s\n' "$@" >&2; fi
  exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

# at_least VERSION LEAST: compares major and minor numbers.
at_least() {
  [[ $1 =~ ([0-9]+)\.([0-9]+) ]] || return 1
  ((BASH_REMATCH[1] * 1000 + BASH_REMATCH[2] >= ${2%.*} * 1000 + ${2#*.}))
}

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif has sudo; then
    sudo "$@"
  else
    die "this needs root, and there is no sudo. Run it as root, then try again:" "$*"
  fi
}

apt_update() {
  [[ -z ${apt_updated:-} ]] || return 0
  as_root apt-get update -qq >&2 || say "Some package lists could not be updated"
  apt_updated=yes
}

# Fails on a system without apt, and where a package would have to be removed.
apt_install() {
  has apt-get || return 1
  say "Installing $*"
  apt_update
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends --no-remove "$@" >&2
}

has_protobuf() {
  has protoc && protoc --descriptor_set_out=/dev/null google/protobuf/descriptor.proto 2>/dev/null
}

# Prints the Debian names of the build tools that are missing.
missing_build_tools() {
  { has cc && has c++ && has make; } || echo build-essential
  has pkg-config || echo pkg-config
  pkg-config --exists openssl 2>/dev/null || echo libssl-dev
  has_protobuf || printf '%s\n' protobuf-compiler libprotobuf-dev
}

need_build_tools() {
  local package missing=()
  for package in $(missing_build_tools); do missing+=("$package"); done
  ((${#missing[@]})) || return 0
  apt_install "${missing[@]}" ||
    die "install a C++ compiler, make, pkg-config, OpenSSL's headers, and protoc with its .proto files:" \
      "Debian, Ubuntu: apt-get install ${missing[*]}" \
      "Fedora:         dnf install gcc-c++ make pkgconf openssl-devel protobuf-compiler protobuf-devel" \
      "Arch:           pacman -S base-devel openssl protobuf" \
      "macOS:          xcode-select --install && brew install pkgconf openssl protobuf"
}

# need_programs NAME...: for programs that come in a package of the same name.
need_programs() {
  local name
  for name; do has "$name" || apt_install "$name" || die "install the package $name"; done
}

# unpack_package NAME FOLDER: takes the files of a Debian package, and runs none of its scripts.
unpack_package() {
  has apt-get || return 1
  say "Unpacking $1 in $2"
  apt_update
  mkdir -p "$2" &&
    (cd "$2" && apt-get download -qq "$1" >&2 && dpkg-deb --extract "$1"_*.deb . && rm "$1"_*.deb)
}

# Installing Debian's nginx would also start a web server on port 80, so the package is only unpacked.
# The tests look for the program in the same places, and make its certificate with openssl.
need_nginx() {
  local package
  need_programs openssl
  if has nginx || [[ -x /usr/sbin/nginx || -x $CACHE/nginx/usr/sbin/nginx ]]; then return; fi
  # Before Debian 12 and Ubuntu 24.04, the program is in nginx-core.
  for package in nginx nginx-core; do
    if unpack_package "$package" "$CACHE/nginx" && "$CACHE/nginx/usr/sbin/nginx" -v; then return; fi
  done
  rm -rf "$CACHE/nginx"
  die "install the package nginx"
}
