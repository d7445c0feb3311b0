package dev.gatebook.domain.authentication.mfa;

import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.user.UserEvent;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Surface;
import java.util.List;

@Stored(value = "user.mfa_required", pruned = PruningStage.SINGLE)
public record MfaRequired(
        @StoredAs("user_id") UserId userId,
        @StoredAs("available") List<FactorKind> available,
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("surface") Surface surface)
        implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("available_factors", available)
                .and("client_id", applicationId)
                .and("surface", surface);
    }
}
