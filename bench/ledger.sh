# shellcheck shell=bash disable=SC2034,SC2154
# Grows one tenant's ledger to 100,000 and then 1,000,000 entries, and times reading, proving, rebuilding and following it.

measure_ledger() {
  local size before=0
  gatebook_api resource-types -o /dev/null --data '{"name":"document","relations":[{"name":"viewer"}]}'
  for size in 100000 1000000; do
    grow_ledger
    time_pages
    before=$size
  done
  timed Verifying gatebook_verify_ledger
  timed Rebuilding rebuild_projections
  time_stream 1
  time_stream 8
  time_stream "$CONNECTIONS"
}

# A tenth of the entries are imported users, four tenths relations, and the rest issued tokens.
grow_ledger() {
  import_users $((before / 10 + 1)) $(((size - before) / 10))
  seq $((before * 4 / 10 + 1)) $((size * 4 / 10)) | awk '{
    printf "%s{\"op\":\"create\",\"resource\":{\"type\":\"document\",\"external_id\":\"%d\"},", NR % 500 == 1 ? "{\"operations\":[" : ",", $1 / 4
    printf "\"relation\":\"viewer\",\"subject\":{\"type\":\"user\",\"id\":\"%d\"}}%s", $1, NR % 500 ? "" : "]}\n" }' |
    write_tuples $(((size - before) * 4 / 10))
  while (($(gatebook_stored) < size)); do issue_tokens "$CONNECTIONS" 5; done
}

# issue_tokens CONNECTIONS SECONDS
issue_tokens() {
  local wanted=$1
  gatebook_request() {
    url=$gatebook_url/oauth2/token authorization=$gatebook_client body=grant_type=client_credentials
    expect='"access_token"' stored=1 connections=$wanted
  }
  load tokens gatebook "$2" "$1 conn."
}

# Pages of 50 from random places, on one connection. A target has four entries.
time_pages() {
  local filter round rate p50 p99
  shuf -i "20000-$size" -n 5000 | jq -rR '@base64 | gsub("="; "")' >"$RUN/private/cursors"
  shuf -i "1-$((size / 10 - 1))" -n 5000 >"$RUN/private/targets"
  gatebook_request() {
    authorization="Bearer $gatebook_key" connections=1 expect='"position":' values=$RUN/private/cursors
    case $filter in
      type) url="$gatebook_url/api/v1/audit/events?type=user.created&cursor={value}" ;;
      prefix) url="$gatebook_url/api/v1/audit/events?type=relation.*&cursor={value}" ;;
      target) url="$gatebook_url/api/v1/audit/events?target_id=document:{value}" values=$RUN/private/targets ;;
    esac
  }
  for ((round = warmup ? 0 : 1; round <= rounds; round++)); do
    for filter in type prefix target; do
      load "$filter" gatebook "$((round ? seconds : warmup))" "round $round"
      ((round == 0)) || printf '{"read":"%s","size":%d,"rate":%s}\n' "$filter" "$size" "$rate" >>"$RUN/rounds.ndjson"
    done
  done
}

# timed LABEL COMMAND
timed() {
  local entries start took
  entries=$(gatebook_stored) start=$(date +%s%3N)
  "$2"
  took=$(($(date +%s%3N) - start))
  echo "$1 $entries entries took $took ms: $((entries * 1000 / took)) a second." | tee -a "$RUN/ledger.txt" >&2
}

rebuild_projections() {
  JAVA_OPTS='' "$ROOT/gatebook" projections rebuild --tenant default --data-dir "$RUN/gatebook" >&2
}

# time_stream CONNECTIONS. An entry's time is set before its commit, so this includes the wait for the disk.
time_stream() {
  local first last delays=$RUN/private/delays
  first=$(gatebook_stored)
  : >"$delays"
  http -N "$gatebook_url/api/v1/audit/stream?after=$first" -H "Authorization: Bearer $gatebook_key" --max-time 35 2>/dev/null \
    > >(jq -rR --unbuffered 'select(startswith("data:")) | "\(now) \(.[5:] | fromjson | .occurred_at)"' >"$delays") &
  pids+=($!)
  issue_tokens "$1" 30
  last=$(gatebook_stored)
  wait "${pids[-1]}" || true
  unset 'pids[-1]'
  (($(wc -l <"$delays") >= last - first)) || die "The stream brought only $(wc -l <"$delays") of $((last - first)) entries."
  # The first ten seconds warm the stream's code.
  jq -rRn --arg load "$1" '[inputs | split(" ") | {at: (.[0] | tonumber), made: ((.[1][:19] + "Z" | fromdate) + ("0" + .[1][19:-1] | tonumber))}]
    | (.[0].made + 10) as $warm | map(select(.made > $warm) | (.at - .made) * 1000) | sort
    | "With \($load) writing, \(length) entries reached the stream after \(.[length / 2 | floor] | round) ms at the median, and \(.[length * 0.99 | floor] | round) ms at p99."' \
    "$delays" | tee -a "$RUN/ledger.txt" >&2
}

report_ledger() {
  heading '1 connection'
  cat "$RUN/ledger.txt"
  echo
  echo '| Page by | At 100,000 entries, ms | At 1,000,000 entries, ms | Ratio |'
  compare_sizes size
}
