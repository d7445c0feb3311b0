# shellcheck shell=bash disable=SC2034,SC2154
# One user's claims, for an access token with the scopes openid, profile and email.

gatebook_request() {
  url=$gatebook_url/oauth2/userinfo expect='"sub": "email":"user1@example.test"'
  authorization="Bearer $(gatebook_tokens 1 | jq -er .access_token)"
}

keycloak_request() {
  url=$keycloak_url/userinfo expect='"sub": "email":"user1@example.test"'
  authorization="Bearer $(keycloak_tokens 1 | jq -er .access_token)"
}
