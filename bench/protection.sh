# shellcheck shell=bash disable=SC2034,SC2154
# Compares token and sign-in throughput with and without a rule, in alternating runs, and beside a tenant whose hook hangs.

FEED_RANGES=100000
EXPRESSION='user == null && application.type == "server" && !request.ip.startsWith("10.") ? {"claims": {"client": application.name, "scopes": request.scopes}} : {"deny": true}'

# The stand-in on loopback serves the feed, and never answers a hook.
protection_prepare() { export GATEBOOK_OUTBOUND_ALLOW=127.0.0.1/32; }

measure_protection() {
  local outside=http://127.0.0.1:$((port + 1)) action token listed unlisted hanging=''
  awk -v ranges=$FEED_RANGES 'BEGIN { for (n = 0; n < ranges; n++) printf "10.%d.%d.%d/31\n", n / 16384, n / 64 % 256, n % 64 * 4 }' >"$RUN/private/feed.txt"
  "$JAVA_HOME/bin/java" -Xmx64m "$BENCH/protection/StandIn.java" $((port + 1)) "$RUN/private/feed.txt" >"$RUN/stand-in.log" 2>&1 &
  pids+=($!)
  await_ready "The stand-in" $! "$RUN/stand-in.log" http "$outside/feed"

  . "$BENCH/cases/client-credentials.sh"
  action=$(published "$(jq -n --arg expression "$EXPRESSION" '{name: "Bench", kind: "expression", $expression}')")
  with() { set_flow "\"$action\""; }
  without() { set_flow ''; }
  with
  token=$(http "$gatebook_url/oauth2/token" -H "Authorization: $gatebook_client" -d grant_type=client_credentials | jq -er .access_token)
  [[ $(jwt_part 1 "$token" | jq -r .client) == Bench ]] || die "The expression adds no claim."
  compare expression

  prepare_hanging_tenant
  with() {
    # 50 requests wait for the hook at all times, each for its 5 seconds.
    curl -s --noproxy '*' -Z --parallel-immediate --parallel-max 50 -o /dev/null -H "Authorization: $hanging_client" -d grant_type=client_credentials \
      "$gatebook_url/t/hanging/oauth2/token?[1-100000]" >/dev/null 2>&1 &
    hanging=$!
    pids+=($!)
  }
  without() {
    [[ -n $hanging ]] || return 0
    kill "$hanging"
    wait "$hanging" || true
    unset 'pids[-1]'
    hanging=''
  }
  compare hook
  [[ $(gatebook_key=$hanging_key gatebook_api 'audit/events?type=flow.action_executed&limit=1') == *'no whole answer'* ]] || die "No hook has hung."

  . "$BENCH/cases/sign-in.sh"
  # Two tenants, so that the list is loaded once and not in each round.
  listed=$(gatebook_new_tenant listed) unlisted=$(gatebook_new_tenant unlisted)
  gatebook_key=$listed gatebook_api threat-feeds --data "{\"name\":\"Bench\",\"url\":\"$outside/feed\",\"response\":\"block\"}" |
    jq -e --argjson ranges $FEED_RANGES '.data.ranges == $ranges' >/dev/null
  listed+=" $(prepare_sign_ins listed "$listed")" unlisted+=" $(prepare_sign_ins unlisted "$unlisted")"
  with() { read -r gatebook_key gatebook_publishable_key <<<"$listed"; }
  without() { read -r gatebook_key gatebook_publishable_key <<<"$unlisted"; }
  gatebook_verify_ledger
  compare feed
  gatebook_verify_ledger
  with
  gatebook_verify_ledger
}

published() { gatebook_api "actions/$(gatebook_api actions --data "$1" | jq -er .data.id)/publish" -X POST | jq -er .data.id; }

set_flow() { gatebook_api flows/pre_token -X PUT -o /dev/null --data "{\"actions\":[$1]}"; }

# prepare_sign_ins SLUG SECRET_KEY: a publishable key of that tenant.
prepare_sign_ins() {
  local gatebook_key=$2
  gatebook_add_users
  gatebook_key=$(jq -er .operator_key "$RUN/gatebook/first-run.json") lift_rate_limit -H "X-Tenant-ID: $1"
  gatebook_new_key '"type":"publishable"'
}

prepare_hanging_tenant() {
  local application
  hanging_key=$(gatebook_new_tenant hanging)
  local gatebook_key=$hanging_key
  set_flow "\"$(published "{\"name\":\"Hangs\",\"kind\":\"http\",\"url\":\"$outside/hook\",\"timeout_ms\":5000}")\""
  application=$(gatebook_api applications --data '{"name":"Bench","type":"m2m"}')
  hanging_client=$(basic "$(jq -er .data.id <<<"$application")" "$(jq -er .data.client_secret <<<"$application")")
}

# compare WHAT: the functions with and without switch the rule.
compare() {
  local round state rate p50 p99
  for ((round = warmup ? 0 : 1; round <= rounds; round++)); do
    for state in $(if ((round % 2)); then echo with without; else echo without with; fi); do
      without
      [[ $state == without ]] || with
      load "$1 $state" gatebook "$((round ? seconds : (warmup + 1) / 2))" "round $round"
      ((round == 0)) || printf '{"what":"%s","state":"%s","rate":%s}\n' "$1" "$state" "$rate" >>"$RUN/rounds.ndjson"
    done
  done
  without
}

report_protection() {
  heading "$CONNECTIONS connections"
  echo '| | Without | With | Ratio |'
  echo '| --- | ---: | ---: | ---: |'
  jq -rs 'def median: sort | .[length / 2 | floor];
    {expression: "Tokens a second, an expression in `pre_token`", feed: "Sign-ins a second, a feed of 100,000 ranges",
     hook: "Tokens a second, 50 hanging hooks in another tenant"} as $names
    | group_by(.what)[] | .[0].what as $what | group_by(.state) | map(map(.rate) | median)
    | "| \($names[$what]) | \(.[1] | round) | \(.[0] | round) | \(.[0] / .[1] * 100 | round / 100)× |"' "$RUN/rounds.ndjson"
}
