# shellcheck shell=bash disable=SC2034,SC2154
# The users take turns to sign in with their password, which each server hashes with its own default Argon2id.

third=hashing

# All of the load comes from one address. The limit is still counted.
gatebook_prepare() { lift_rate_limit; }

# lift_rate_limit [CURL OPTIONS]
lift_rate_limit() {
  gatebook_api settings -X PATCH -o /dev/null --data '{"rate_limits":{"per_ip_per_minute":1000000}}' "$@"
}

gatebook_request() {
  url=$gatebook_url/v1/auth/sign-in authorization="Bearer $gatebook_publishable_key"
  body="{\"email\":\"user{value}@example.test\",\"password\":\"$gatebook_password\"}"
  # The session, the family of tokens, and the tokens.
  sign_ins 3
}

keycloak_request() {
  url=$keycloak_url/token authorization=$keycloak_client
  body="grant_type=password&username=user{value}&password=$keycloak_password"
  sign_ins 1
}

# sign_ins EVENTS_FOR_EACH
sign_ins() {
  expect='"access_token":"ey "refresh_token":"' stored=$1 values=$RUN/private/values
  seq "$CONNECTIONS" >"$values"
}

# The library and the cost that Gatebook uses, on every core, with nothing else.
hash_barely() {
  (cd "$RUN/private" && "$JAVA_HOME/bin/jar" tf "$ROOT/bootstrap/target/gatebook.jar" | grep -E '/(lazysodium|jna|[a-z-]*adapters-oauth)-' |
    xargs "$JAVA_HOME/bin/jar" xf "$ROOT/bootstrap/target/gatebook.jar")
  rate=$("$JAVA_HOME/bin/java" -cp "$RUN/private/BOOT-INF/lib/*" "$BENCH/hashing/BareHashing.java" "$seconds") p99=0
  say "$(printf '%-20s %-9s %-9s %8.0f/s' "$name" hashing "round $round" "$rate")"
}
