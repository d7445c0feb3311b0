package dev.gatebook.domain.authorization;

import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.UserId;
import java.util.List;

@Stored("oauth.device_decided")
public record DeviceDecided(UserId userId, ApplicationId applicationId, List<Scope> scopes, boolean approved)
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
