package dev.gatebook.application.clients.client;

import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.clients.client.ApplicationState;
import dev.gatebook.domain.clients.client.SamlCertificate;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An application as the protocol endpoints need it. */
public record Client(
        ApplicationId id,
        ApplicationState state,
        ApplicationConfig config,
        @Nullable Fingerprint secret,
        @Nullable PreviousSecret previousSecret,
        List<SamlCertificate> certificates,
        boolean builtIn,
        Instant createdAt,
        Instant updatedAt) {
    public static final Refusal DISABLED = Refusal.unauthenticated("invalid_client", "The application is disabled.");

    public record PreviousSecret(Fingerprint fingerprint, Instant expiresAt) {}

    public Client requireEnabled() {
        if (state != ApplicationState.ENABLED) {
            throw DISABLED;
        }
        return this;
    }

    /** Makes the write depend on the application still being enabled when it commits. */
    public void requireEnabled(LedgerTransaction transaction) {
        transaction.require(new ApplicationPrecondition.Enabled(id), DISABLED);
    }

    boolean hasSecret(Fingerprint presented, Instant now) {
        return (secret != null && secret.matches(presented))
                || (previousSecret != null
                        && now.isBefore(previousSecret.expiresAt())
                        && previousSecret.fingerprint().matches(presented));
    }
}
