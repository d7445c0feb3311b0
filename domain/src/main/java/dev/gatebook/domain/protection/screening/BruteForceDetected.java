package dev.gatebook.domain.protection.screening;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An account is locked, or an address that has missed this many accounts is slowed down. */
@Stored(value = "security.brute_force_detected", pruned = PruningStage.SINGLE)
public record BruteForceDetected(
        @StoredAs("user_id") @Nullable UserId userId,
        @StoredAs("identifier") Personal<Identifier> identifier,
        @StoredAs("attempts") int attempts,
        @StoredAs("locked_until") Instant lockedUntil,
        @StoredAs("kind") Kind kind)
        implements DomainEvent {
    public enum Kind implements Choice {
        ACCOUNT,
        ADDRESS
    }

    public static BruteForceDetected ofAddress(int accounts, Instant until) {
        return new BruteForceDetected(null, Personal.erased(), accounts, until, Kind.ADDRESS);
    }

    public BruteForceDetected {
        identifier = AttemptedName.recordable(userId, identifier);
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
        return EntryData.of("kind", kind)
                .and("identifier", kind == Kind.ADDRESS ? null : identifier.shown(typed -> typed))
                .and("attempts", attempts)
                .and("locked_until", lockedUntil);
    }
}
