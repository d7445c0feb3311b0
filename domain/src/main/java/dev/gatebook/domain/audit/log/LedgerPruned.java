package dev.gatebook.domain.audit.log;

import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TokenId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import java.util.List;

/**
 * Also ends the rows of the sessions, families and revoked tokens whose events have gone.
 *
 * @param total how many entries the chain has lost in all, so that none can be put back unseen
 */
@Stored(LedgerPruned.TYPE)
public record LedgerPruned(
        long entries,
        long total,
        long lastPosition,
        List<SessionId> sessions,
        List<FamilyId> families,
        List<TokenId> revokedTokens)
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
