package dev.gatebook.domain.shared.ledger;

import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TokenId;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;

/**
 * Also ends the rows of the sessions, families and revoked tokens whose events have gone.
 *
 * @param total how many entries the chain has lost in all, so that none can be put back unseen
 */
@Stored(value = LedgerPruned.TYPE, pruned = PruningStage.SINGLE)
public record LedgerPruned(
        @StoredAs("entries") long entries,
        @StoredAs("total") long total,
        @StoredAs("last_position") long lastPosition,
        @StoredAs("sessions") List<SessionId> sessions,
        @StoredAs("families") List<FamilyId> families,
        @StoredAs("revoked_tokens") List<TokenId> revokedTokens)
        implements DomainEvent {
    public static final String TYPE = "audit.pruned";

    @Override
    public Subject target() {
        return Subject.LEDGER;
    }

    @Override
    public EntryData data() {
        return EntryData.of("entries", entries)
                .and("total", total)
                .and("last_position", lastPosition)
                .and("sessions", sessions.size())
                .and("families", families.size());
    }
}
