#!/usr/bin/env bash
# shellcheck disable=SC2034,SC2154
# What the express lane gains on each @ExpressRoute route: one server answers the same request through the lane and
# through WebFlux, in alternating rounds. Run this file with the options of bench/run. ROUTES=A,B chooses among the routes.
[[ ${BASH_SOURCE[0]} != "$0" ]] || exec "$(dirname "$0")/run" --cases express "$@"

EXPRESS_ROUTES=client-credentials,client-credentials-es256,refresh,introspection,userinfo,check,check-batch
# The lane takes only the usual spellings of Accept, so the second one reaches the same handler through WebFlux.
declare -A ACCEPT_OF=([lane]='application/json' [webflux]='application/json, */*')

# A compiler thread that ended would take its share of the processor time with it.
express_prepare() { JAVA_OPTS="${JAVA_OPTS:-} -XX:-UseDynamicNumberOfCompilerThreads"; }

measure_express() {
  local name routes
  IFS=, read -ra routes <<<"${ROUTES:-$EXPRESS_ROUTES}"
  for name in "${routes[@]}"; do
    [[ ,$EXPRESS_ROUTES, == *,$name,* ]] || die "ROUTES takes some of $EXPRESS_ROUTES."
  done
  # The routes share most of their code, so all are warmed before any is measured.
  for name in "${routes[@]}"; do on_route warm_dispatchers; done
  for name in "${routes[@]}"; do on_route compare_dispatchers; done
}

# on_route COMMAND
on_route() {
  unset -f gatebook_request gatebook_prepare gatebook_finish
  # shellcheck source=/dev/null
  if [[ $name == check* ]]; then express_checks; else . "$BENCH/cases/$name.sh"; fi
  hook gatebook_prepare
  "$1"
  hook gatebook_finish
}

warm_dispatchers() {
  local way rate p50 p99 cost='' accept
  for way in webflux lane; do
    accept=${ACCEPT_OF[$way]}
    require_dispatcher
    if ((warmup)); then load "$name" gatebook "$warmup" "$way warm-up"; fi
  done
}

compare_dispatchers() {
  local round way ways=(lane webflux) rate p50 p99 cost accept
  for ((round = 1; round <= rounds; round++)); do
    for way in "${ways[@]}"; do
      accept=${ACCEPT_OF[$way]} cost=wanted
      load "$name" gatebook "$seconds" "$way $round"
      printf '{"case":"%s","way":"%s","round":%d,"rate":%s,"cost":%s}\n' "$name" "$way" "$round" "$rate" "$cost" >>"$RUN/rounds.ndjson"
    done
    ways=("${ways[1]}" "${ways[0]}")
  done
}

# The lane writes this header's name in lower case, and WebFlux in capitals, which tells who has answered.
require_dispatcher() {
  local url='' authorization='' body='' expect='' chains='' stored='' type=application/x-www-form-urlencoded spelling=content-type head
  gatebook_request
  [[ $body != '{'* ]] || type=application/json
  [[ -z $chains ]] || body+=$(head -n 1 "$chains")
  [[ $way == lane ]] || spelling=Content-Type
  head=$(http "$url" -o /dev/null -D - -H "Accept: $accept" -H "Authorization: $authorization" ${body:+-H "Content-Type: $type" -d "$body"})
  grep -q "^$spelling:" <<<"$head" || die "$name was not answered by $way."
}

# The user may view each document through its folder. A check asks about one, and a batch about 100.
express_checks() {
  local type
  if [[ -z ${express_graph:-} ]]; then
    express_graph=written
    while read -r type; do gatebook_api resource-types -o /dev/null --data "$type"; done <"$BENCH/checks/types.ndjson"
    jq -nc '{type: "folder", external_id: "shared"} as $folder | {operations: [
      {op: "create", resource: $folder, relation: "viewer", subject: {type: "user", id: "ada"}},
      (range(100) | {op: "create", resource: {type: "document", external_id: "d\(.)"}, relation: "parent", subject: {type: "folder", id: "shared"}})]}' |
      gatebook_api resources/relations/bulk -o /dev/null --data @-
  fi
  gatebook_request() {
    url=$gatebook_url/api/v1/resources/$name authorization="Bearer $gatebook_key" expect='"allowed":true'
    body=$(jq -nc --arg route "$name" '[range(100) | {action: "view", resource: {type: "document", external_id: "d\(.)"}}]
      | {subject: {type: "user", id: "ada"}} + if $route == "check" then .[0] else {checks: .} end')
  }
}

report_express() {
  heading "$CONNECTIONS connections"
  echo '| Route | Lane, requests/s | WebFlux, requests/s | Gain | Lane, CPU µs | WebFlux, CPU µs | Gain by CPU | Its range over the rounds |'
  echo '| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |'
  jq -rs 'def median: sort | (.[(length - 1) / 2 | floor] + .[length / 2 | floor]) / 2;
    def percent: "\((. - 1) * 100 | round)%";
    map(.cpu = 1000 * (.cost.jvm - .cost.compiler + .cost.postgres)) | group_by(.case)[]
    | map(select(.way == "lane")) as $lane | map(select(.way == "webflux")) as $webflux
    | [$lane, $webflux | map(.rate) | median] as $rate | [$lane, $webflux | map(.cpu) | median] as $cpu
    | ([$lane, $webflux] | transpose | map(.[1].cpu / .[0].cpu)) as $gains
    | "| \(.[0].case) | \($rate[0] | round) | \($rate[1] | round) | \($rate[0] / $rate[1] | percent) | \($cpu[0] | round) | \($cpu[1] | round)"
      + " | \($cpu[1] / $cpu[0] | percent) | \($gains | min | percent) to \($gains | max | percent) |"' "$RUN/rounds.ndjson"
}
