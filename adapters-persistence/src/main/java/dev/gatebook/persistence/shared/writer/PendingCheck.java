package dev.gatebook.persistence.shared.writer;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.value.Refusal;
import org.jspecify.annotations.Nullable;

/** A condition that must hold under the head's lock. Without a refusal, its failure is a conflict. */
public record PendingCheck(
        ChainId chain,
        String kind,
        String subject,
        String slotKind,
        String expected,
        @Nullable Refusal otherwise) {
    static final String SLOT = "SLOT";

    public static PendingCheck of(ChainId chain, Precondition guard, Refusal otherwise) {
        return new PendingCheck(chain, guard.kind().name(), guard.subject(), "", "", otherwise);
    }

    public static PendingCheck unchanged(ChainId chain, TransientRecord<?> slot, String version) {
        return new PendingCheck(chain, SLOT, slot.key(), slot.kind(), version, null);
    }

    RuntimeException failure() {
        return otherwise == null ? new Conflict() : otherwise;
    }
}
