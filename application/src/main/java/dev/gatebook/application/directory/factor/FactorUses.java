package dev.gatebook.application.directory.factor;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorUse;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The last use of each of a user's factors. A write that reads them runs again if another use comes first. */
record FactorUses(@StoredAs("by_factor") Map<String, FactorUse> byFactor) {
    static final FactorUses NONE = new FactorUses(Map.of());
    private static final Instant FAR = Instant.parse("3000-01-01T00:00:00Z");

    static FactorUses read(LedgerTransaction transaction, UserId user) {
        return requireNonNullElse(transaction.transients().read(recordOf(user)), NONE);
    }

    static TransientRecord<FactorUses> recordOf(UserId user) {
        return new TransientRecord<>("factor_uses", user.value(), FactorUses.class);
    }

    @Nullable
    FactorUse of(FactorId factor) {
        return byFactor.get(factor.value());
    }

    void note(LedgerTransaction transaction, UserId user, FactorId factor, FactorUse use) {
        Map<String, FactorUse> uses = new HashMap<>(byFactor);
        uses.put(factor.value(), use);
        transaction.transients().put(recordOf(user), new FactorUses(uses), FAR);
    }

    void drop(LedgerTransaction transaction, UserId user, List<Factor> gone) {
        Map<String, FactorUse> uses = new HashMap<>(byFactor);
        gone.forEach(factor -> uses.remove(factor.id().value()));
        transaction.transients().put(recordOf(user), new FactorUses(uses), FAR);
    }
}
