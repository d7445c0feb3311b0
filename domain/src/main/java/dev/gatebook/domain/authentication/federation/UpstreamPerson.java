package dev.gatebook.domain.authentication.federation;

import dev.gatebook.domain.directory.user.ProfileField;
import dev.gatebook.domain.directory.user.ProfileForm;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Value;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who a provider says that someone is. The profile's fields go by their names in the API. */
public record UpstreamPerson(
        @StoredAs("subject") String subject,
        @StoredAs("email") @Nullable Email email,
        @StoredAs("email_verified") boolean emailVerified,
        @StoredAs("profile") Map<String, String> profile,
        @StoredAs("attributes") Map<String, Object> attributes,
        @StoredAs("app_metadata") Map<String, Object> appMetadata) {
    public ProfileForm fields() {
        return new ProfileForm(
                Value.textOf(email),
                null,
                null,
                ProfileField.each(field -> profile.get(field.value())),
                attributes,
                appMetadata);
    }

    /** All that the provider has sent but the address, which is the account's name. A mapped attribute that it no longer sends goes. */
    public Patch<ProfileForm> asEdit(ConnectionTerms terms) {
        UpstreamPerson whole = new UpstreamPerson(
                subject,
                email,
                emailVerified,
                profile,
                withAbsent(attributes, "attributes.", terms),
                withAbsent(appMetadata, "app_metadata.", terms));
        return new Patch<>(
                whole.fields(),
                Stream.concat(profile.keySet().stream(), Stream.of("attributes", "app_metadata"))
                        .collect(Collectors.toSet()));
    }

    @SuppressWarnings("NullAway") // In a merge patch, null removes a field.
    private static Map<String, Object> withAbsent(Map<String, Object> sent, String part, ConnectionTerms terms) {
        Map<String, Object> fields = new TreeMap<>(sent);
        terms.mapping().keySet().stream()
                .filter(field -> field.startsWith(part))
                .forEach(field -> fields.putIfAbsent(field.substring(part.length()), null));
        return fields;
    }
}
