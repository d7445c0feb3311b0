package dev.gatebook.domain.signin;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Outcome;
import dev.gatebook.domain.ledger.Owner;
import dev.gatebook.domain.ledger.Personal;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.user.Identifier;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Stored("security.brute_force_detected")
public record BruteForceDetected(
        @Nullable UserId userId, Personal<Identifier> identifier, int attempts, Instant lockedUntil)
        implements DomainEvent {
    public BruteForceDetected {
        identifier = SignInFailed.recordable(userId, identifier);
    }

    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public Outcome outcome() {
        return Outcome.FAILURE;
    }

    @Override
    public @Nullable Owner concerns() {
        return identifier.owner();
    }

    @Override
    public EntryData data() {
        return EntryData.of("identifier", identifier.shown(typed -> typed))
                .and("attempts", attempts)
                .and("locked_until", lockedUntil);
    }
}
