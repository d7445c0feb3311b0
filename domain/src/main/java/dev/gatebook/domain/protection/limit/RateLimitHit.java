package dev.gatebook.domain.protection.limit;

import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Recorded once for each window in which a limit is passed. The identifier is the one that the request named. */
@Stored(value = "security.rate_limit_hit", pruned = PruningStage.SINGLE)
public record RateLimitHit(
        @StoredAs("setting") Setting setting,
        @StoredAs("limit") int limit,
        @StoredAs("identifier") Personal<Identifier> identifier,
        @StoredAs("until") Instant until)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.user(null);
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
        return EntryData.of("setting", setting)
                .and("limit", limit)
                .and("identifier", identifier.shown(name -> name))
                .and("until", until);
    }
}
