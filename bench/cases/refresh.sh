# shellcheck shell=bash disable=SC2034,SC2154
# Each connection refreshes its own user's tokens, with rotation and an ID token.

gatebook_request() {
  url=$gatebook_url/oauth2/token authorization=$gatebook_client stored=1
  refresh_chains gatebook_tokens
}

# Keycloak's default event types leave refreshes out, so it stores no event here.
keycloak_request() {
  url=$keycloak_url/token authorization=$keycloak_client
  refresh_chains keycloak_tokens
}

# Each run needs new tokens: wrk drops the replies that are on their way when it stops.
refresh_chains() {
  local number
  body='grant_type=refresh_token&refresh_token=' expect='"access_token":"ey "id_token":"ey' chains=$RUN/private/chains
  for ((number = 1; number <= CONNECTIONS; number++)); do "$1" "$number"; done | jq -er .refresh_token >"$chains"
}
