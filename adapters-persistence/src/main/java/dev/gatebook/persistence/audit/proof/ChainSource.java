package dev.gatebook.persistence.audit.proof;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.event.Gap;
import dev.gatebook.persistence.shared.event.StoredEvent;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/** Where a chain's events and gaps are read from, in order and some at a time. It blocks. */
public interface ChainSource {
    List<StoredEvent> eventsAfter(long position) throws SQLException;

    /** Those that end after the position. */
    List<Gap> gapsAfter(long position) throws SQLException;

    /** The ledger's own tables. */
    record Live(Connection connection, ChainId chain) implements ChainSource {
        @Override
        public List<StoredEvent> eventsAfter(long position) throws SQLException {
            return StoredEvent.after(connection, chain, position);
        }

        @Override
        public List<Gap> gapsAfter(long position) throws SQLException {
            return Jdbc.list(
                    connection,
                    "SELECT * FROM gaps WHERE chain_id = ? AND last > ? ORDER BY last LIMIT 2000",
                    Gap::read,
                    chain,
                    position);
        }
    }
}
