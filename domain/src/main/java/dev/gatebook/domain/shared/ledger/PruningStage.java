package dev.gatebook.domain.shared.ledger;

import java.util.List;

/** The order in which events go once they are past retention and spent. */
public enum PruningStage {
    /** An event that belongs to no stream, and that no projection needs. */
    SINGLE,
    /** A stream that depends on another, as a refresh family does on its session. */
    DEPENDENT_STREAM,
    STREAM,
    NEVER;

    public static final List<PruningStage> IN_ORDER = List.of(SINGLE, DEPENDENT_STREAM, STREAM);
}
