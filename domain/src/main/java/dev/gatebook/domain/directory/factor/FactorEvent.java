package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.directory.user.UserEvent;
import java.util.Map;
import java.util.TreeMap;

/** A change to a user's factors. */
public interface FactorEvent extends UserEvent {
    static Map<String, Object> describe(FactorId id, FactorKind kind) {
        return new TreeMap<>(Map.of("id", id, "kind", kind));
    }
}
