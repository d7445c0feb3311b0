package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.identity.Username;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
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
    public static final Profile EMPTY = of(null, null, null, field -> null, Map.of(), Map.of());

    public static Profile of(
            @Nullable Email email,
            @Nullable Phone phone,
            @Nullable Username username,
            Function<ProfileField, @Nullable String> details,
            Map<String, Object> attributes,
            Map<String, Object> appMetadata) {
        return new Profile(
                email,
                phone,
                username,
                details.apply(ProfileField.NAME),
                details.apply(ProfileField.GIVEN_NAME),
                details.apply(ProfileField.FAMILY_NAME),
                details.apply(ProfileField.PICTURE),
                details.apply(ProfileField.LOCALE),
                attributes,
                appMetadata);
    }

    public @Nullable String detail(ProfileField field) {
        return switch (field) {
            case NAME -> name;
            case GIVEN_NAME -> givenName;
            case FAMILY_NAME -> familyName;
            case PICTURE -> picture;
            case LOCALE -> locale;
        };
    }

    public Stream<String> names() {
        return Arrays.stream(ProfileField.values())
                .filter(ProfileField::isName)
                .flatMap(field -> Stream.ofNullable(detail(field)));
    }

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
        return of(address, phone, username, this::detail, attributes, appMetadata);
    }

    EntryData describe() {
        EntryData data = EntryData.of("email", email).and("phone", phone).and("username", username);
        ProfileField.each(this::detail).forEach((field, text) -> data.and(field.value(), text));
        return data.and("attributes", attributes).and("app_metadata", appMetadata);
    }
}
