package dev.gatebook.application.audit.log;

import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.TypePatterns;
import dev.gatebook.domain.shared.value.Choice;
import java.time.Instant;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Both times are inclusive. */
public record AuditFilter(
        TypePatterns types,
        @Nullable String actorId,
        @Nullable String targetId,
        @Nullable String requestId,
        @Nullable Outcome outcome,
        @Nullable Instant from,
        @Nullable Instant to,
        Order order) {
    public static final Pattern POSITIONS = Pattern.compile("[0-9]{1,18}");

    public enum Order implements Choice {
        DESC,
        ASC
    }

    public static AuditFilter inOrder(TypePatterns types) {
        return new AuditFilter(types, null, null, null, null, null, null, Order.ASC);
    }

    public AuditFilter about(@Nullable String actor, @Nullable String target) {
        return new AuditFilter(types, actor, target, requestId, outcome, from, to, order);
    }
}
