package dev.gatebook.domain.authentication.mfa;

import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.user.UserEvent;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.Surface;
import java.util.List;

@Stored("user.mfa_required")
public record MfaRequired(UserId userId, List<FactorKind> available, ApplicationId applicationId, Surface surface)
        implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("available_factors", available)
                .and("client_id", applicationId)
                .and("surface", surface);
    }
}
