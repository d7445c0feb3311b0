package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.access.ChangesScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Stored("application.created")
public record ApplicationCreated(
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("config") ApplicationConfig config,
        @StoredAs("secret") @Nullable Fingerprint secret,
        @StoredAs("built_in") boolean builtIn)
        implements ApplicationEvent, ChangesScopes {
    @Override
    public EntryData data() {
        EntryData data = config.describe().and("built_in", builtIn);
        config.lifetimes().describe().fields().forEach(data::and);
        return data;
    }

    @Override
    public List<Scope> scopesAfter() {
        return config.allowedScopes();
    }
}
