package dev.gatebook.persistence.projection;

import dev.gatebook.domain.shared.ChainId;
import dev.gatebook.domain.shared.Value;
import dev.gatebook.persistence.cache.NodeCache;
import dev.gatebook.persistence.database.Jdbc;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The statements of one transaction, in order, and the cache entries that they outdate. */
public final class Statements {
    private record Run(String sql, List<@Nullable Object[]> rows) {}

    private final List<Run> runs = new ArrayList<>();
    private final Set<String> outdated = new LinkedHashSet<>();

    public void add(String sql, @Nullable Object... arguments) {
        if (runs.isEmpty() || !runs.get(runs.size() - 1).sql().equals(sql)) {
            runs.add(new Run(sql, new ArrayList<>()));
        }
        runs.get(runs.size() - 1).rows().add(arguments);
    }

    public void outdate(ChainId chain, Value id) {
        outdated.add(NodeCache.key(chain, id));
    }

    public Set<String> outdated() {
        return outdated;
    }

    /** Sends what has been added. Repeats of one statement travel together. */
    public void flush(Connection connection) throws SQLException {
        for (Run run : runs) {
            try (PreparedStatement statement = connection.prepareStatement(run.sql())) {
                for (@Nullable Object[] row : run.rows()) {
                    Jdbc.bind(statement, row);
                    statement.addBatch();
                }
                statement.executeBatch();
            }
        }
        runs.clear();
    }
}
