package dev.gatebook.domain.authentication.federation;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What an administrator decides about a connection.
 *
 * @param source the issuer, GitHub's address, or the URL of SAML metadata unless that was given as XML
 * @param verifyEmails whether the provider's word verifies a new user's address. Only the scope {@code *} can say so.
 * @param domains those whose addresses the sign-in page sends here
 * @param trustedDomains those whose existing accounts the provider's word opens, or an asterisk for all
 */
public record ConnectionTerms(
        @StoredAs("name") String name,
        @StoredAs("slug") String slug,
        @StoredAs("type") ConnectionKind type,
        @StoredAs("preset") @Nullable ProviderPreset preset,
        @StoredAs("source") @Nullable HttpUrl source,
        @StoredAs("client_id") @Nullable String clientId,
        @StoredAs("scopes") List<Scope> scopes,
        @StoredAs("domains") List<String> domains,
        @StoredAs("trusted_domains") List<String> trustedDomains,
        @StoredAs("mapping") Map<String, String> mapping,
        @StoredAs("verify_emails") boolean verifyEmails,
        @StoredAs("create_users") boolean createUsers,
        @StoredAs("update_users") boolean updateUsers,
        @StoredAs("show_button") boolean showButton,
        @StoredAs("require_signed_assertion") boolean requireSignedAssertion,
        @StoredAs("enabled") boolean enabled) {
    public boolean isTrustedFor(Email email) {
        return trustedDomains.contains("*") || trustedDomains.contains(domainOf(email));
    }

    /** A provider that serves particular domains, such as one customer's own, does not vouch for addresses at others. */
    public boolean speaksFor(Email email) {
        return isTrustedFor(email)
                || (verifyEmails
                        && (domains.contains(domainOf(email))
                                || (domains.isEmpty() && trustedDomains.isEmpty() && type != ConnectionKind.SAML)));
    }

    /** Whether nobody with every scope has chosen to believe this provider. */
    public boolean isUnendorsed() {
        return !verifyEmails && trustedDomains.isEmpty();
    }

    /** What the provider may write of the data that only a back end can. */
    Map<String, String> backEndMapping() {
        Map<String, String> fields = new TreeMap<>(mapping);
        fields.keySet().removeIf(field -> !field.startsWith("app_metadata."));
        return fields;
    }

    public static String domainOf(Email email) {
        return email.value().substring(email.value().lastIndexOf('@') + 1);
    }

    /** Whether both let the same provider say who is who, in the same way. */
    boolean believesAs(ConnectionTerms other) {
        return Objects.equals(source, other.source)
                && Objects.equals(clientId, other.clientId)
                && requireSignedAssertion == other.requireSignedAssertion
                && ClaimMapping.DECISIVE.stream()
                        .allMatch(field -> Objects.equals(mapping.get(field), other.mapping.get(field)));
    }

    EntryData describe() {
        return EntryData.of("name", name)
                .and("slug", slug)
                .and("type", type)
                .and("preset", preset)
                .and("source", source)
                .and("client_id", clientId)
                .and("scopes", scopes)
                .and("domains", domains)
                .and("trusted_domains", trustedDomains)
                .and("mapping", mapping)
                .and("verify_emails", verifyEmails)
                .and("create_users", createUsers)
                .and("update_users", updateUsers)
                .and("show_button", showButton)
                .and("require_signed_assertion", requireSignedAssertion)
                .and("enabled", enabled);
    }
}
