package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/** The tokens that went into an exchange, as far as they were recognised. A refresh or ID token is named by its family. */
public record ExchangeLineage(
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("user_id") @Nullable UserId userId,
        @StoredAs("subject_token") @Nullable String subjectToken,
        @StoredAs("actor") @Nullable String actor,
        @StoredAs("actor_token") @Nullable String actorToken) {
    public Subject target() {
        return userId == null ? Subject.application(applicationId) : Subject.user(userId);
    }

    public EntryData describe(EntryData data) {
        return data.and("client_id", applicationId)
                .and("subject_jti", subjectToken)
                .and("actor", actor)
                .and("actor_jti", actorToken);
    }
}
