package dev.gatebook.application.shared.ledger;

import java.util.List;

/** Refuses the write, unless a precondition that was required earlier does. */
public record Never() implements Precondition {
    @Override
    public List<String> subjects() {
        return List.of();
    }
}
