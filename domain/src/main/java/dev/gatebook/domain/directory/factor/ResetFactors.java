package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Decision;

public record ResetFactors(UserId userId) implements FactorCommand, Decision<RemovedFactors> {
    @Override
    public Class<RemovedFactors> outcomeType() {
        return RemovedFactors.class;
    }
}
