# shellcheck shell=bash disable=SC2034,SC2154
# A confidential client asks about one live access token of a user.

gatebook_request() {
  url=$gatebook_url/oauth2/introspect authorization=$gatebook_client expect='"active":true "sub":'
  body=token=$(gatebook_tokens 1 | jq -er .access_token)
}

keycloak_request() {
  url=$keycloak_url/token/introspect authorization=$keycloak_client expect='"active":true "sub":'
  body=token=$(keycloak_tokens 1 | jq -er .access_token)
}
