package dev.gatebook.domain.authentication.federation;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All of a connection: what was decided, what its provider's metadata says, and where its client secret is. */
public record ConnectionSetup(
        @StoredAs("terms") ConnectionTerms terms,
        @StoredAs("upstream") ProviderMetadata upstream,
        @StoredAs("secret") @Nullable VaultRef secret) {
    /** Whether a subject means the same person under both. Entra gives each client subjects of its own. */
    public boolean namesUsersAs(ConnectionSetup other) {
        return upstream.issuer().equals(other.upstream.issuer())
                && Objects.equals(
                        terms.mapping().get("subject"), other.terms.mapping().get("subject"))
                && (terms.preset() != ProviderPreset.MICROSOFT
                        || Objects.equals(terms.clientId(), other.terms.clientId()));
    }

    EntryData describe() {
        return terms.describe()
                .and("issuer", upstream.issuer())
                .and("sign_in_url", upstream.signInUrl())
                .and("certificates", upstream.certificates());
    }
}
