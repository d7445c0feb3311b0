package dev.gatebook.persistence.shared.transientstate;

import dev.gatebook.application.shared.ledger.Precondition;
import java.util.List;

/** A transient record still has the version that a write read. A record that was absent has the empty version. */
public record RecordUnchanged(String kind, String key, String version) implements Precondition {
    @Override
    public List<String> subjects() {
        return List.of(key);
    }
}
