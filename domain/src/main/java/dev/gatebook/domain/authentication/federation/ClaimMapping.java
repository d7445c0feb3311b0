package dev.gatebook.domain.authentication.federation;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.directory.user.ProfileField;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.value.FreeForm;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a person from a provider's claims or attributes. A mapping names, for a user's field, the claim to take it from. */
public final class ClaimMapping {
    /** These decide whose account is opened. */
    static final List<String> DECISIVE = List.of("subject", "email", "email_verified");
    /** Under this name, a SAML assertion's NameID is among its attributes, unless it is transient. */
    public static final String NAME_ID = "NameID";

    private static final List<String> PROFILE = ProfileField.keys();
    private static final Pattern OWN_FIELD = Pattern.compile("(attributes|app_metadata)\\.[\\w-]{1,64}");
    private static final String WS = "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/";
    private static final Map<String, List<String>> SAML = Map.of(
            "subject", List.of(NAME_ID),
            "email", List.of("email", "mail", WS + "emailaddress", "urn:oid:0.9.2342.19200300.100.1.3", NAME_ID),
            "name",
                    List.of(
                            "name",
                            "displayName",
                            "http://schemas.microsoft.com/identity/claims/displayname",
                            "urn:oid:2.16.840.1.113730.3.1.241"),
            "given_name", List.of("given_name", "givenName", "firstName", WS + "givenname", "urn:oid:2.5.4.42"),
            "family_name", List.of("family_name", "sn", "lastName", WS + "surname", "urn:oid:2.5.4.4"));

    private final ConnectionTerms terms;
    private final Map<String, Object> claims;

    private ClaimMapping(ConnectionTerms terms, Map<String, Object> claims) {
        this.terms = terms;
        this.claims = claims;
    }

    static Map<String, String> check(@Nullable Map<String, String> sent) {
        Map<String, String> mapping = new TreeMap<>(requireNonNullElse(sent, Map.of()));
        if (mapping.size() > 50
                || !mapping.keySet().stream()
                        .allMatch(field -> DECISIVE.contains(field)
                                || PROFILE.contains(field)
                                || OWN_FIELD.matcher(field).matches())) {
            throw Refusal.invalid(
                    "mapping",
                    "takes at most 50 of " + String.join(", ", DECISIVE) + ", " + String.join(", ", PROFILE)
                            + ", attributes.NAME and app_metadata.NAME");
        }
        mapping.replaceAll((field, claim) -> Input.line("mapping." + field, claim, 500));
        return mapping;
    }

    public static UpstreamPerson read(ConnectionTerms terms, Map<String, Object> claims) {
        return new ClaimMapping(terms, claims).person();
    }

    /** A field that no profile could hold is left out, and stops no sign-in. */
    private UpstreamPerson person() {
        String subject = text("subject");
        if (subject == null || subject.isBlank() || subject.length() > 1000) {
            throw SsoFailure.NO_SUBJECT.refusal();
        }
        Email email = orNull(() -> Email.parse("email", requireNonNullElse(text("email"), "")));
        // A SAML provider has no word for it, and is believed for the domains that it serves.
        boolean verified = email != null
                && terms.speaksFor(email)
                && isTheVouchedOne(email)
                && ("true".equalsIgnoreCase(text("email_verified"))
                        || (terms.type() == ConnectionKind.SAML
                                && !terms.mapping().containsKey("email_verified")));
        Map<String, String> profile = new TreeMap<>();
        for (String field : PROFILE) {
            String value = text(field);
            if (value != null
                    && orNull(() -> new UpstreamPerson(
                                            subject,
                                            new Email("a@example.com"),
                                            false,
                                            Map.of(field, value),
                                            Map.of(),
                                            Map.of())
                                    .fields()
                                    .check(false))
                            != null) {
                profile.put(field, value);
            }
        }
        return new UpstreamPerson(
                Input.storable("subject", subject), email, verified, profile, own("attributes"), own("app_metadata"));
    }

    /** The standard claim is about the standard address. Google stands behind an address only at Gmail, or in a Workspace. */
    private boolean isTheVouchedOne(Email email) {
        if (terms.preset() == ProviderPreset.GOOGLE
                && claims.get("hd") == null
                && !Set.of("gmail.com", "googlemail.com").contains(ConnectionTerms.domainOf(email))) {
            return false;
        }
        return terms.type() == ConnectionKind.SAML
                || terms.mapping().containsKey("email_verified")
                || email.equals(orNull(() -> Email.parse("email", String.valueOf(claims.get("email")))));
    }

    private Map<String, Object> own(String part) {
        Map<String, Object> fields = new TreeMap<>();
        terms.mapping().keySet().stream()
                .filter(field -> field.startsWith(part + "."))
                .forEach(field -> fields.compute(field.substring(part.length() + 1), (name, absent) -> value(field)));
        return requireNonNullElse(orNull(() -> FreeForm.object(part, fields)), Map.of());
    }

    private @Nullable String text(String field) {
        Object value = value(field);
        Object first = value instanceof List<?> all
                        && (all.size() == 1
                                || (!all.isEmpty() && !field.equals("subject") && !field.equals("email_verified")))
                ? all.get(0)
                : value;
        return first instanceof String || first instanceof Number || first instanceof Boolean ? first.toString() : null;
    }

    private @Nullable Object value(String field) {
        return namesOf(field).stream()
                .map(claims::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private List<String> namesOf(String field) {
        String mapped = terms.mapping().get(field);
        if (mapped != null) {
            return List.of(mapped);
        }
        if (terms.type() == ConnectionKind.SAML) {
            return SAML.getOrDefault(field, List.of(field));
        }
        // Entra's email can be any text. Its optional claim xms_edov says that the domain's owner stands behind it.
        return List.of(
                field.equals("subject")
                        ? "sub"
                        : field.equals("email_verified") && terms.preset() == ProviderPreset.MICROSOFT
                                ? "xms_edov"
                                : field);
    }

    private static <T> @Nullable T orNull(Supplier<T> checked) {
        try {
            return checked.get();
        } catch (Refusal unusable) {
            return null;
        }
    }
}
