package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Decision;
import org.jspecify.annotations.Nullable;

/**
 * What a saga does next.
 *
 * @param attempt 1 for the first try
 * @param again whether an earlier run has done this step, and was undone
 */
public record SagaMove(Saga saga, SagaStep step, boolean undo, int attempt, boolean again) {
    /** The answer to each command of a saga. It has no move once the saga has ended. */
    public record Next(@Nullable SagaMove move) {}

    public interface Command extends Decision<Next> {
        @Override
        default Class<Next> outcomeType() {
            return Next.class;
        }
    }

    public TenantId tenantId() {
        return saga.tenantId();
    }

    public String workflowId() {
        return saga.order().workflowId();
    }

    public boolean isSameAs(@Nullable SagaMove other) {
        return other != null && workflowId().equals(other.workflowId()) && step == other.step && undo == other.undo;
    }
}
