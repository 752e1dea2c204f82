#!/usr/bin/env bash
# Fills community 0 of a development chain from the texts in demo/. It adds only what is missing, so
# it can be run again after an interruption.
#
#   forum/CATEGORY/about.md                    a title and a description
#   forum/CATEGORY/THREAD/POSITION-AUTHOR.md   a post; the first begins with the thread's title
#   forum/CATEGORY/THREAD/poll.md              a question and a list of answers
#   notes/AUTHOR.md, wiki/SUBJECT.md

# shellcheck source=scripts/lib/setup.sh
source "$(dirname "$0")/setup.sh"

if (($# != 2)); then
  echo "Usage: scripts/lib/demo.sh NODE_URL HOST_URL" >&2
  exit 2
fi
node_url=$1
host_url=${2%/}
cli=${MOOT_CLI:-$ROOT/target/release/moot}
demo=$ROOT/demo
home=$(mktemp -d)
trap 'rm -rf "$home"' EXIT
shopt -s nullglob

GROUP='Guides'
AUTHORS=(Alice Bob Charlie Dave Eve Ferdie)

moot() { "$cli" "--chain=$node_url" "--host=$host_url" "--home=$home" --community=0 "$@"; }

# as AUTHOR ARGUMENT...: says nothing unless it fails.
as() {
  local said
  said=$(moot "--key=//$1" "${@:2}" 2>&1) || die "$1 could not add to the demo" "$said"
}

rpc() {
  curl -fsS --noproxy '*' -H 'content-type: application/json' "http${node_url#ws}" \
    -d "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"$1\",\"params\":[${2:-}]}"
}

# await_host METHOD: waits until the host has the block whose hash this RPC method gives.
await_host() {
  local block health
  [[ $(rpc "$1") =~ \"0x[0-9a-f]+\" ]] || die "no node answers at $node_url"
  [[ $(rpc chain_getHeader "${BASH_REMATCH[0]}") =~ \"number\":\"(0x[0-9a-f]+) ]]
  block=$((BASH_REMATCH[1]))
  for _ in {1..1500}; do
    health=$(curl -sS --noproxy '*' "$host_url/health")
    if [[ $health =~ \"block\":([0-9]+) ]] && ((BASH_REMATCH[1] >= block)); then return; fi
    sleep 0.2
  done
  die "the host has not reached block $block after five minutes"
}

# Text as a JSON string.
quoted() { printf '"%s"' "$(sed -e 's/[\\"]/\\&/g' -e '$!s/$/\\n/' <<<"$1" | tr -d '\n')"; }
title() { sed -n '1s/^# //p' "$1"; }
body() { sed '1{/^# /{N;d;};}' "$1"; }

# id_in LIST TITLE: the id of the first item with this title, in a list as moot prints it.
id_in() { awk -v title="  $2 (" 'index($0, title) && !found { print $1; found = 1 }' <<<"$1"; }
thread_id() { id_in "$threads" "$(title "$1"/0-*.md)"; }

# call PALLET NAME FIELDS: one call of a batch.
call() { printf '{"%s": {"%s": {%s}}},' "$@"; }

# batch AUTHOR CALLS: all of them take effect, or none.
batch() { as "$1" call Utility.batch_all "{\"calls\": [${2%,}]}"; }

add_categories() {
  local about calls=
  [[ -z $(id_in "$categories" "$(title "$demo/forum/1-start/about.md")") ]] || return 0
  for about in "$demo"/forum/*/about.md; do
    calls+=$(call Forum create_category "\"community\": 0, \"custody\": \"Light\",
      \"title\": $(quoted "$(title "$about")"), \"description\": $(quoted "$(body "$about")")")
  done
  batch Alice "$calls$(call Community fund '"community": 0, "amount": "1000000000000000"')"
}

add_group() {
  [[ -n $group ]] || as Dave group create "$GROUP" --nickname dave --subject Moot
}

poll_in() {
  local answer answers=
  [[ -e $1/poll.md ]] || { echo null && return; }
  while read -r _ answer; do answers+=$(quoted "$answer"),; done < <(body "$1/poll.md")
  echo "{\"description\": $(quoted "$(title "$1/poll.md")"), \"alternatives\": [${answers%,}], \"deadline\": 432000}"
}

# What else an author does, in the batch that has their posts at this position.
besides() {
  local welcome poll
  welcome=$(thread_id "$demo/forum/1-start/welcome")
  poll=$(thread_id "$demo/forum/3-sandbox/poll")
  case $1 in
    0-Bob) call Groups join "\"group\": $group, \"nickname\": \"bob\"" ;;
    1-Eve | 1-Ferdie) call Forum react "\"thread\": $welcome, \"position\": 0, \"value\": 0" ;;
    2-Alice)
      call Forum set_stickies "\"threads\": [$welcome],
        \"category\": $(id_in "$categories" "$(title "$demo/forum/1-start/about.md")")"
      ;;
  esac
  case $1 in
    1-Eve | 1-Dave) call Forum vote_on_poll "\"thread\": $poll, \"alternative\": 0" ;;
    1-Ferdie) call Forum vote_on_poll "\"thread\": $poll, \"alternative\": 2" ;;
  esac
}

# add_posts POSITION AUTHOR: in every thread that has one.
add_posts() {
  local file folder thread text shown calls=
  for file in "$demo"/forum/*/*/"$1-$2.md"; do
    folder=${file%/*}
    thread=$(thread_id "$folder")
    text=$(body "$file")
    if (($1 == 0)); then
      [[ -z $thread ]] || return 0
      calls+=$(call Forum create_thread "\"title\": $(quoted "$(title "$file")"),
        \"category\": $(id_in "$categories" "$(title "$folder/../about.md")"),
        \"text\": $(quoted "$text"), \"poll\": $(poll_in "$folder")")
    else
      shown=$(moot thread show "$thread" --limit=500)
      [[ $shown != *"${text%%$'\n'*}"* ]] || return 0
      calls+=$(call Forum add_post "\"thread\": $thread, \"text\": $(quoted "$text"),
        \"editable\": true, \"replyTo\": $(($1 - 1))")
    fi
  done
  [[ -z $calls ]] || batch "$2" "$calls$(besides "$1-$2")"
}

add_note() {
  local author notes
  author=$(basename "$1" .md)
  notes=$(moot message list --limit=500)
  [[ $notes == *"$(head -n 1 "$1")"* ]] || as "$author" message send "--file=$1"
}

# An article is several messages, so one that was cut short is withdrawn and written again.
add_article() {
  local subject listed id
  subject=$(basename "$1" .md)
  listed=$(moot article list "--subject=$subject" --limit=500)
  id=$(awk '/, by dave / && !found { print $1; found = 1 }' <<<"$listed")
  if [[ -n $id ]]; then
    [[ $(moot article read "$id") != "$(<"$1")" ]] || return 0
    as Dave message delete "$id"
  fi
  as Dave article write "$subject" "--title=$subject" "--group=$group" "--file=$1"
}

running=()
meanwhile() {
  "$@" &
  running+=("$!")
}

# Waits for what was begun, and reads what there is now.
take_stock() {
  local job groups failed=
  for job in ${running[@]+"${running[@]}"}; do wait "$job" || failed=yes; done
  [[ -z $failed ]] || exit 1
  running=()
  await_host "${1:-chain_getFinalizedHead}"
  categories=$(moot category list --limit=500)
  threads=$(moot thread list --limit=500)
  groups=$(moot group list --limit=500)
  group=$(id_in "$groups" "$GROUP")
}

# An interrupted run may have left calls in blocks that are not final yet.
take_stock chain_getBlockHash
meanwhile add_categories
meanwhile add_group
for note in "$demo"/notes/*.md; do meanwhile add_note "$note"; done
for position in 0 1 2; do
  take_stock
  for author in "${AUTHORS[@]}"; do meanwhile add_posts "$position" "$author"; done
  ((position > 0)) || meanwhile add_article "$demo/wiki/Glossary.md"
done
take_stock
