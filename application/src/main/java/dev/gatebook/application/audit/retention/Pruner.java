package dev.gatebook.application.audit.retention;

import dev.gatebook.application.audit.log.AuditFeed;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.domain.shared.ledger.PruningStage;
import java.time.Instant;

/** Replaces spent events with sealed gaps. */
public interface Pruner {
    /**
     * Prunes some of those that begin in the span and end by its end, and records that in the same write. Answers with
     * the position to go on after, which is the span's end once none is left. Blocks.
     */
    long prune(LedgerTransaction transaction, PruningStage kind, AuditFeed.Span span, Instant now);
}
