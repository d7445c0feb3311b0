# shellcheck shell=bash disable=SC2034,SC2154
# A free-text search for "userN" among 12,500 users, with each N in turn. At most 20 users come back.

search_users=12500

gatebook_prepare() {
  seq $((CONNECTIONS + 1)) "$search_users" |
    jq -c '{email: "user\(.)@example.test", email_verified: true, given_name: "First\(.)", family_name: "Last\(.)"}' >"$RUN/private/users"
  gatebook_import "$RUN/private/users"
}

# Keycloak slows down as a transaction grows, so the users come in small parts.
keycloak_prepare() {
  local admin part
  admin=$(keycloak_admin)
  seq $((CONNECTIONS + 1)) "$search_users" |
    jq -sc 'map({username: "user\(.)", email: "user\(.)@example.test", emailVerified: true, enabled: true,
      firstName: "First\(.)", lastName: "Last\(.)"}) | range(0; length; 100) as $from | {users: .[$from:$from + 100]}' |
    while read -r part; do
      http "$keycloak_admin_url/partialImport" -H "Authorization: $admin" -H 'Content-Type: application/json' -o /dev/null --data "$part"
    done
}

gatebook_request() {
  url="$gatebook_url/api/v1/users?limit=20&q=user{value}" authorization="Bearer $gatebook_key"
  searches
}

# Keycloak's default is a search by prefix. Gatebook's looks anywhere in the text.
keycloak_request() {
  url="$keycloak_admin_url/users?max=20&search=user{value}" authorization=$(keycloak_admin)
  searches
}

searches() {
  expect='"email":"user{value}@example.test"' values=$RUN/private/values
  shuf -i "1-$search_users" >"$values"
}
