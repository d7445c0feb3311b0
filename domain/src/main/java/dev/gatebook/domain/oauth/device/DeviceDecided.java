package dev.gatebook.domain.oauth.device;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;

@Stored(value = "oauth.device_decided", pruned = PruningStage.SINGLE)
public record DeviceDecided(
        @StoredAs("user_id") UserId userId,
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("scopes") List<Scope> scopes,
        @StoredAs("approved") boolean approved)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("client_id", applicationId).and("scopes", scopes).and("approved", approved);
    }
}
