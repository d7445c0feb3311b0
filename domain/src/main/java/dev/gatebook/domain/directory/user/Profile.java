package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.identity.Username;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.StoredAs;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Value;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything personal about a user. Only a back end may edit {@code appMetadata}. */
public record Profile(
        @StoredAs("email") @Nullable Email email,
        @StoredAs("phone") @Nullable Phone phone,
        @StoredAs("username") @Nullable Username username,
        @StoredAs("name") @Nullable String name,
        @StoredAs("given_name") @Nullable String givenName,
        @StoredAs("family_name") @Nullable String familyName,
        @StoredAs("picture") @Nullable String picture,
        @StoredAs("locale") @Nullable String locale,
        @StoredAs("attributes") Map<String, Object> attributes,
        @StoredAs("app_metadata") Map<String, Object> appMetadata) {
    public static final Profile EMPTY = new Profile(null, null, null, null, null, null, null, null, Map.of(), Map.of());

    /** The names that no other user of the tenant may have. */
    public List<Identifier> identifiers() {
        return Stream.<Value>of(email, phone, username)
                .filter(Objects::nonNull)
                .map(name -> new Identifier(name.value()))
                .toList();
    }

    /** Objects merge as in RFC 7386. A username that the user has already needs no permission. */
    Profile patched(Patch<? extends NewProfile> patch, boolean usernames) {
        return ProfileForm.of(this, patch).check(usernames || !patch.fields().contains("username"));
    }

    Profile with(Email address) {
        return new Profile(
                address, phone, username, name, givenName, familyName, picture, locale, attributes, appMetadata);
    }

    EntryData describe() {
        return EntryData.of("email", email)
                .and("phone", phone)
                .and("username", username)
                .and("name", name)
                .and("given_name", givenName)
                .and("family_name", familyName)
                .and("picture", picture)
                .and("locale", locale)
                .and("attributes", attributes)
                .and("app_metadata", appMetadata);
    }
}
