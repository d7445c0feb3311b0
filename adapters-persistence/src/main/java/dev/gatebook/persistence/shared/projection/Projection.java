package dev.gatebook.persistence.shared.projection;

import java.util.Map;

/** Turns events into plain SQL. The same code runs inside each commit and in a rebuild. */
public interface Projection {
    /** What an operator calls it. */
    String name();

    /** The tables that this projection fills, each with the column that holds the id of the source chain. */
    Map<String, String> tables();

    void apply(RecordedEvent recorded, Statements sql);
}
