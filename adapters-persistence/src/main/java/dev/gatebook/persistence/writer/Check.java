package dev.gatebook.persistence.writer;

import dev.gatebook.application.ledger.Guard;
import dev.gatebook.application.ledger.Slot;
import dev.gatebook.domain.shared.ChainId;
import dev.gatebook.domain.shared.Refusal;
import org.jspecify.annotations.Nullable;

/** A condition that must hold under the head's lock. Without a refusal, its failure is a conflict. */
public record Check(
        ChainId chain,
        String kind,
        String subject,
        String slotKind,
        String expected,
        @Nullable Refusal otherwise) {
    static final String SLOT = "SLOT";

    public static Check of(ChainId chain, Guard guard, Refusal otherwise) {
        return new Check(chain, guard.kind().name(), guard.subject(), "", "", otherwise);
    }

    public static Check unchanged(ChainId chain, Slot<?> slot, String version) {
        return new Check(chain, SLOT, slot.key(), slot.kind(), version, null);
    }

    RuntimeException failure() {
        return otherwise == null ? new Conflict() : otherwise;
    }
}
