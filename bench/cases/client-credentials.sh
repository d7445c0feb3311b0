# shellcheck shell=bash disable=SC2034,SC2154
# An RS256 access token for a confidential client. Gatebook and Keycloak store an event for each, and oidc-provider nothing.

third=provider

gatebook_request() { client_credentials "$gatebook_url/oauth2/token" "$gatebook_client"; }
keycloak_request() { client_credentials "$keycloak_url/token" "$keycloak_client"; }
provider_request() { client_credentials "$provider_url/token" "$provider_client"; stored=''; }

# client_credentials URL AUTHORIZATION [ALGORITHM]
client_credentials() {
  url=$1 authorization=$2 body=grant_type=client_credentials stored=1
  local header algorithm=${3:-RS256}
  header=$(http "$url" -H "Authorization: $authorization" -d "$body" | jq -er '.access_token | split(".")[0]')
  [[ $(jwt_part 0 "$header" | jq -r .alg) == "$algorithm" ]] || die "$url does not sign with $algorithm."
  expect="\"access_token\":\"$header."
}
