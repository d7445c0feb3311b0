package dev.gatebook.domain.authentication.session;

import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;

/** A step-up. It repeats the session's latest end, by which its stream is pruned. */
@Stored("user.session_raised")
public record SessionRaised(
        @StoredAs("session_id") SessionId sessionId,
        @StoredAs("user_id") UserId userId,
        @StoredAs("authentication") Authentication authentication,
        @StoredAs("session_end") Instant sessionEnd)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public EntryData data() {
        Authentication.Lapse lapse = authentication.lapse();
        return EntryData.of("session_id", sessionId)
                .and("amr", authentication.amr())
                .and("acr", authentication.acr())
                .and("until", lapse == null ? null : lapse.at());
    }

    @Override
    public boolean isSpent(Instant recordedAt, Instant now) {
        return sessionEnd.isBefore(now);
    }
}
