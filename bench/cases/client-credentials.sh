# shellcheck shell=bash disable=SC2034,SC2154
# An RS256 access token for a confidential client. Both servers store an event for each.

gatebook_request() { client_credentials "$gatebook_url/oauth2/token" "$gatebook_client"; }
keycloak_request() { client_credentials "$keycloak_url/token" "$keycloak_client"; }

client_credentials() {
  url=$1 authorization=$2 body=grant_type=client_credentials stored=yes
  local header
  header=$(http "$url" -H "Authorization: $authorization" -d "$body" | jq -er '.access_token | split(".")[0]')
  jq -eR 'gsub("-"; "+") | gsub("_"; "/") | @base64d | fromjson | .alg == "RS256"' <<<"$header" >/dev/null ||
    die "$url does not sign with RS256."
  expect="\"access_token\":\"$header."
}
