# shellcheck shell=bash disable=SC2034,SC2154
# Makes 2,000 tenants one after another, and compares their creation, the server's start and token throughput with few tenants.

TENANTS=2000

measure_tenants() {
  local first=$RUN/gatebook/first-run.json operator round tenants rate p50 p99
  operator=$(jq -er .operator_key "$first")
  organization=organizations/$(jq -er .organization_id "$first")
  time_starts 1
  create_tenants
  register_clients
  time_starts "$TENANTS"
  gatebook_request() {
    url=$gatebook_url/oauth2/token connections=$CONNECTIONS body='grant_type=client_credentials' expect='"access_token"'
    callers=$RUN/private/callers-$tenants
  }
  for ((round = warmup ? 0 : 1; round <= rounds; round++)); do
    for tenants in $(if ((round % 2)); then echo "$TENANTS" 1; else echo 1 "$TENANTS"; fi); do
      load "tokens $tenants" gatebook "$((round ? seconds : warmup))" "round $round"
      ((round == 0)) || keep_tenants tokens "$tenants" "$rate"
    done
  done
}

# keep_tenants WHAT TENANTS VALUE
keep_tenants() { printf '{"what":"%s","tenants":%d,"value":%s}\n' "$@" >>"$RUN/rounds.ndjson"; }

as_operator() { gatebook_key=$operator gatebook_api "$@"; }

# Each is active before the next is asked for. The times are the server's own, from the request to the last step.
create_tenants() {
  local number id deadline
  for ((number = 1; number <= TENANTS; number++)); do
    [[ $(as_operator "$organization/tenants" --data "{\"slug\":\"tenant-$number\",\"name\":\"Tenant\",\"plan\":\"PRO\"}") =~ \"id\":\"(tnt_[0-9A-Z]+) ]]
    id=${BASH_REMATCH[1]} deadline=$((SECONDS + 60))
    until [[ $(as_operator "$organization/tenants/$id") == *'"state":"active"'* ]]; do
      ((SECONDS < deadline)) || die "The tenant $number is not active after a minute."
      sleep 0.03
    done
    if ((number >= 10 && number < 60)); then keep_creation 10; elif ((number > TENANTS - 50)); then keep_creation "$TENANTS"; fi
    ((number % 200)) || say "$number tenants are active."
  done
}

keep_creation() {
  local events
  events=$(as_operator "$organization/events?tenant_id=$id")
  keep_tenants creation "$1" "$(jq -e '.data[-1].data.total_duration_seconds * 1000' <<<"$events")"
}

register_clients() {
  local number
  for ((number = 1; number <= TENANTS; number++)); do
    [[ $(as_operator applications -H "X-Tenant-ID: tenant-$number" --data '{"name":"Bench","type":"m2m"}') =~ \"id\":\"([^\"]+)\".*\"client_secret\":\"([^\"]+)\" ]]
    printf '/t/tenant-%d\t%s\n' "$number" "$(basic "${BASH_REMATCH[1]}" "${BASH_REMATCH[2]}")"
  done | shuf >"$RUN/private/callers-$TENANTS"
  head -n 1 "$RUN/private/callers-$TENANTS" >"$RUN/private/callers-1"
}

# time_starts TENANTS
time_starts() {
  local round took
  for ((round = 1; round <= rounds; round++)); do
    restart gatebook
    keep_tenants start "$1" "$took"
  done
}

report_tenants() {
  heading "$CONNECTIONS connections"
  echo '| | With one or few tenants | With 2,000 | Ratio |'
  echo '| --- | ---: | ---: | ---: |'
  jq -rs 'def median: sort | .[length / 2 | floor];
    {creation: "Creation, ms",  start: "Start, ms", tokens: "Tokens a second"} as $names
    | group_by(.what)[] | .[0].what as $what | group_by(.tenants) | map(map(.value) | median)
    | "| \($names[$what]) | \(.[0] | round) | \(.[1] | round) | \(.[1] / .[0] * 100 | round / 100)× |"' "$RUN/rounds.ndjson"
}
