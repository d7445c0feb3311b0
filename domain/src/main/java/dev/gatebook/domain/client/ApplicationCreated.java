package dev.gatebook.domain.client;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Fingerprint;
import org.jspecify.annotations.Nullable;

@Stored("application.created")
public record ApplicationCreated(
        ApplicationId applicationId,
        ApplicationConfig config,
        @Nullable Fingerprint secret,
        boolean builtIn) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.application(applicationId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("name", config.name())
                .and("type", config.type())
                .and("redirect_uris", config.redirectUris())
                .and("allowed_scopes", config.allowedScopes())
                .and("grant_types", config.grantTypes())
                .and("audience", config.audience())
                .and("built_in", builtIn);
    }
}
