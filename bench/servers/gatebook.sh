# shellcheck shell=bash
# A new Gatebook on its embedded PostgreSQL, with one application and a user for each connection.
# Cases use $gatebook_url, $gatebook_client (an Authorization header), $gatebook_key, $gatebook_publishable_key,
# $gatebook_password, gatebook_api, gatebook_import and gatebook_tokens.

gatebook_callback=http://127.0.0.1/callback

gatebook_start() {
  local application
  gatebook_url=http://127.0.0.1:$1
  say "Starting Gatebook."
  gatebook_launch
  say "Gatebook is process $gatebook_pid."

  application=$(gatebook_api applications --data "$(jq -n --arg callback "$gatebook_callback" '{
    name: "Bench", type: "server", redirect_uris: [$callback],
    grant_types: ["authorization_code", "refresh_token", "client_credentials"]}')")
  gatebook_client_id=$(jq -er .data.id <<<"$application")
  gatebook_client=$(basic "$gatebook_client_id" "$(jq -er .data.client_secret <<<"$application")")
  gatebook_publishable_key=$(jq -er .publishable_key "$RUN/gatebook/first-run.json")
  gatebook_password=$(secret)
  gatebook_add_users
}

gatebook_add_users() {
  local number
  for ((number = 1; number <= CONNECTIONS; number++)); do
    gatebook_api users -o /dev/null --data "{\"email\":\"user$number@example.test\",\"email_verified\":true,
      \"given_name\":\"First$number\",\"family_name\":\"Last$number\",\"password\":\"$gatebook_password\"}"
  done
}

# It starts the embedded PostgreSQL too, and returns at the first answer that reads a tenant.
gatebook_launch() {
  JAVA_OPTS="${JAVA_OPTS:-} $HEAP" "$ROOT/gatebook" serve --bind 127.0.0.1 --port "${gatebook_url##*:}" --public-url "$gatebook_url" \
    --data-dir "$RUN/gatebook" </dev/null >>"$RUN/gatebook.log" 2>&1 &
  gatebook_pid=$!
  pids+=($!)
  await_ready Gatebook "$gatebook_pid" "$RUN/gatebook.log" gatebook_is_ready "$RUN/gatebook/first-run.json"
}

gatebook_is_ready() {
  http "$gatebook_url/health/ready" && gatebook_key=$(jq -er .secret_key "$1") && gatebook_api settings
}

# gatebook_api PATH [CURL OPTIONS]
gatebook_api() {
  http "$gatebook_url/api/v1/$1" -H "Authorization: Bearer $gatebook_key" -H 'Content-Type: application/json' "${@:2}"
}

# gatebook_new_tenant SLUG: a secret key of a new tenant, with every scope.
gatebook_new_tenant() {
  local first=$RUN/gatebook/first-run.json gatebook_key tenants id
  gatebook_key=$(jq -er .operator_key "$first")
  tenants=organizations/$(jq -er .organization_id "$first")/tenants
  id=$(gatebook_api "$tenants" --data "{\"slug\":\"$1\",\"name\":\"$1\"}" | jq -er .data.id)
  await_ready "The tenant $1" "$gatebook_pid" "$RUN/gatebook.log" gatebook_is_active "$tenants/$id"
  gatebook_new_key '"type":"secret","scopes":["*"]' -H "X-Tenant-ID: $id"
}

# gatebook_new_key FIELDS [CURL OPTIONS]
gatebook_new_key() {
  http "$gatebook_url/v1/api-keys" -H "Authorization: Bearer $gatebook_key" -H 'Content-Type: application/json' \
    --data "{\"name\":\"Bench\",$1}" "${@:2}" | jq -er .key
}

gatebook_is_active() { gatebook_api "$1" | jq -e '.data.state == "active"'; }

# gatebook_import FILE: uploads users in NDJSON, and returns once every one of them exists.
gatebook_import() {
  local job
  job=$(http "$gatebook_url/api/v1/users/bulk-import" -H "Authorization: Bearer $gatebook_key" \
    -H 'Content-Type: application/x-ndjson' --max-time 1800 -X POST -T "$1")
  while [[ $job == *'"state":"running"'* ]]; do
    sleep 0.5
    job=$(gatebook_api "users/bulk-import/$(jq -er .data.id <<<"$job")")
  done
  jq -e --argjson users "$(wc -l <"$1")" '.data | .state == "completed" and .imported == $users' <<<"$job" >/dev/null ||
    die "The import is incomplete: ${job:0:500}"
}

# gatebook_tokens USER_NUMBER: the token reply of a new code flow. The form shows only until the user has a session.
gatebook_tokens() {
  local cookies=$RUN/private/cookies-$1 page=$RUN/private/page.html fields=() field location
  # The example of RFC 7636, appendix B.
  local verifier=dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk challenge=E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM
  local browser=(http -b "$cookies" -c "$cookies" -o "$page" -w '%{redirect_url}')
  location=$("${browser[@]}" -G "$gatebook_url/oauth2/authorize" -d response_type=code -d "client_id=$gatebook_client_id" \
    -d "redirect_uri=$gatebook_callback" -d scope=openid+profile+email+offline_access \
    -d code_challenge_method=S256 -d "code_challenge=$challenge")
  if [[ -z $location ]]; then
    while read -r field; do
      fields+=(--data-urlencode "$field")
    done < <(sed -n 's/&amp;/\&/g; s/.*<input type="hidden" name="\([^"]*\)" value="\([^"]*\)".*/\1=\2/p' <(sed 's/<input/\n&/g' "$page"))
    location=$("${browser[@]}" "$gatebook_url/sign-in" "${fields[@]}" -d "email=user$1@example.test" -d "password=$gatebook_password")
  fi
  [[ $location =~ [?\&]code=([^\&]+) ]] || die "Signing in at Gatebook gave no code: $location"
  http "$gatebook_url/oauth2/token" -H "Authorization: $gatebook_client" -d grant_type=authorization_code \
    -d "code=${BASH_REMATCH[1]}" -d "redirect_uri=$gatebook_callback" -d "code_verifier=$verifier"
}

# The processor time of the JVM, of its JIT compiler alone, and of its PostgreSQL so far, in ms, and the bytes of the tables and indexes.
gatebook_usage() {
  local cluster=$RUN/gatebook/postgres/data postmaster
  postmaster=$(head -n 1 "$cluster/postmaster.pid")
  # shellcheck disable=SC2046
  printf '{"jvm":%d,"compiler":%d,"postgres":%d,"bytes":%d}' "$(cpu_ms "$gatebook_pid")" "$(compiler_ms)" \
    "$(cpu_ms "$postmaster" $(pgrep -P "$postmaster"))" \
    "$({ du -sb "$cluster/base" 2>/dev/null || true; } | cut -f 1)"
}

# A compiler thread's name has a blank in it, which moves the fields on by one.
compiler_ms() {
  { cat "/proc/$gatebook_pid"/task/*/stat 2>/dev/null || true; } |
    awk -v ticks="$(getconf CLK_TCK)" '$3 ~ /^CompilerThre/ { sum += $15 + $16 } END { printf "%d", sum * 1000 / ticks }'
}

# cpu_ms PID...: with their children that have ended.
cpu_ms() {
  for pid; do cat "/proc/$pid/stat" 2>/dev/null || true; done |
    awk -v ticks="$(getconf CLK_TCK)" '{ sum += $14 + $15 + $16 + $17 } END { printf "%d", sum * 1000 / ticks }'
}

# Positions have no gaps, so the last one is the number of entries.
gatebook_stored() {
  gatebook_api 'audit/events?limit=1' | jq -e '.data[0].position'
}

gatebook_verify_ledger() {
  local entries verdict
  entries=$(gatebook_stored)
  verdict=$(gatebook_api audit/verify --max-time 1800)
  jq -e --argjson entries "$entries" '.data.valid and .data.entries >= $entries' <<<"$verdict" >/dev/null ||
    die "The ledger of $entries entries does not verify: $verdict"
  say "The ledger verifies: $entries entries."
}
