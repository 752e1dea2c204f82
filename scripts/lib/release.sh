# shellcheck shell=bash
# Builds the released programs from git history, for the compatibility tests.

RELEASE_COMMIT=3395bd9cdb21d5e823304d61de23a26581f1ce3c
RELEASE_FOLDER=$CACHE/release-${RELEASE_COMMIT:0:7}

extract_release() {
  local partial
  git -C "$ROOT" cat-file -e "$RELEASE_COMMIT^{commit}" 2>/dev/null ||
    die "the released programs are built from commit ${RELEASE_COMMIT:0:7}, which this copy of Moot lacks." \
      "In a shallow clone, run: git fetch --unshallow" \
      "In place of an archive, use a git clone."
  mkdir -p "$RELEASE_FOLDER"
  partial=$(mktemp -d "$RELEASE_FOLDER/source.XXXXXX")
  git -C "$ROOT" archive "$RELEASE_COMMIT" | tar -x -C "$partial"
  mv "$partial" "$RELEASE_FOLDER/source"
}

# The release's own scripts build it, as one more clone that locks and claims the shared target folder.
build_release() {
  [[ -d $RELEASE_FOLDER/source ]] || extract_release
  say "Building the release, commit ${RELEASE_COMMIT:0:7}"
  # shellcheck disable=SC2016 # The inner shell expands these.
  bash -c '
    cd "$1/source" || exit
    source scripts/lib/setup.sh
    need_cargo
    build
    for program in moot-node moot; do
      cp "target/release/$program" "$1/$program.partial"
      mv "$1/$program.partial" "$1/$program"
    done
  ' build-release "$RELEASE_FOLDER"
}

# Call this before `need_cargo`: the release's build needs the lock that `need_cargo` takes, and it
# leaves the released programs in the target folder until `build` replaces them.
need_release() {
  if [[ -z ${MOOT_RELEASED_NODE:-} || -z ${MOOT_RELEASED_CLI:-} ]]; then
    [[ -x $RELEASE_FOLDER/moot-node && -x $RELEASE_FOLDER/moot ]] || build_release
    export MOOT_RELEASED_NODE=$RELEASE_FOLDER/moot-node MOOT_RELEASED_CLI=$RELEASE_FOLDER/moot
  fi
}
