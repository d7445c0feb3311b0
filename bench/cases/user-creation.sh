# shellcheck shell=bash disable=SC2034,SC2154
# A back end creates users with a name, a verified email and no password.

gatebook_request() {
  url=$gatebook_url/api/v1/users authorization="Bearer $gatebook_key" status=201 expect='"id":"usr_' stored=1
  body="{\"email\":\"new-$SECONDS-{value}@example.test\",\"email_verified\":true,\"given_name\":\"First\",\"family_name\":\"Last\"}"
}

# Keycloak's reply has no body, and by default it stores no admin events.
keycloak_request() {
  local email="new-$SECONDS-{value}@example.test"
  url=$keycloak_admin_url/users authorization=$(keycloak_admin) status=201
  body="{\"username\":\"$email\",\"email\":\"$email\",\"emailVerified\":true,\"enabled\":true,\"firstName\":\"First\",\"lastName\":\"Last\"}"
}
