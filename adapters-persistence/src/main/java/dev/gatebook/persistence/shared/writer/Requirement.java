package dev.gatebook.persistence.shared.writer;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.value.Refusal;
import org.jspecify.annotations.Nullable;

/** A precondition of one append. Without a refusal, its failure is a conflict, and the work runs again. */
public record Requirement(
        ChainId chain, Precondition precondition, @Nullable Refusal otherwise) {
    RuntimeException failure() {
        return otherwise == null ? new Conflict() : otherwise;
    }
}
