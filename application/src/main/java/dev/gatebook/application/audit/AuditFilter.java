package dev.gatebook.application.audit;

import dev.gatebook.domain.ledger.Outcome;
import dev.gatebook.domain.shared.Choice;
import java.time.Instant;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A type may end in {@code *}, which makes it a prefix. Both times are inclusive. */
public record AuditFilter(
        @Nullable String type,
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

    public boolean admits(String eventType) {
        if (type == null) {
            return true;
        }
        return type.endsWith("*") ? eventType.startsWith(type.substring(0, type.length() - 1)) : eventType.equals(type);
    }

    public AuditFilter about(@Nullable String actor, @Nullable String target) {
        return new AuditFilter(type, actor, target, requestId, outcome, from, to, order);
    }
}
