# shellcheck shell=bash
# What every script sources. Nothing is installed until a script calls a `need_*` function.

set -euo pipefail

ROOT=$(CDPATH='' cd -- "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)

# shellcheck source=scripts/lib/system.sh
source "$ROOT/scripts/lib/system.sh"
# shellcheck source=scripts/lib/rust.sh
source "$ROOT/scripts/lib/rust.sh"
# shellcheck source=scripts/lib/javascript.sh
source "$ROOT/scripts/lib/javascript.sh"
# shellcheck source=scripts/lib/build.sh
source "$ROOT/scripts/lib/build.sh"
# shellcheck source=scripts/lib/runtime.sh
source "$ROOT/scripts/lib/runtime.sh"
# shellcheck source=scripts/lib/release.sh
source "$ROOT/scripts/lib/release.sh"
