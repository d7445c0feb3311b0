package dev.gatebook.persistence.shared.projection;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.value.CacheKey;
import dev.gatebook.persistence.shared.cache.NodeCache;
import dev.gatebook.persistence.shared.database.Jdbc;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The statements of one transaction, in order, and the cache entries that they outdate. */
public final class Statements {
    public static final String ADD_TO_COUNT =
            "ON CONFLICT (tenant_id) DO UPDATE SET users = user_counts.users + excluded.users";

    private record Run(String sql, boolean byColumn, List<@Nullable Object[]> rows) {}

    private final List<Run> runs = new ArrayList<>();
    private final Map<ChainId, Long> newUsers = new HashMap<>();
    private final Set<String> outdated = new LinkedHashSet<>();

    public void add(String sql, @Nullable Object... arguments) {
        runOf(sql, false).rows().add(arguments);
    }

    /** For a statement that takes an array of texts for each column. Its repeats become one execution. */
    public void addRow(String sql, List<String> columns) {
        runOf(sql, true).rows().add(columns.toArray());
    }

    /** Counted once at the end, so that the statements that add users still repeat. */
    public void countNewUser(ChainId tenant) {
        newUsers.merge(tenant, 1L, Long::sum);
    }

    public void outdate(ChainId chain, CacheKey id) {
        outdated.add(NodeCache.key(chain, id));
    }

    public Set<String> outdated() {
        return outdated;
    }

    /** Sends what has been added. Repeats of one statement travel together. */
    public void flush(Connection connection) throws SQLException {
        newUsers.forEach(
                (tenant, count) -> add("INSERT INTO user_counts VALUES (?, ?) " + ADD_TO_COUNT, tenant, count));
        newUsers.clear();
        for (Run run : runs) {
            try (PreparedStatement statement = connection.prepareStatement(run.sql())) {
                for (@Nullable
                Object[] row : run.byColumn() ? List.<@Nullable Object[]>of(columns(run.rows())) : run.rows()) {
                    Jdbc.bind(statement, row);
                    statement.addBatch();
                }
                statement.executeBatch();
            }
        }
        runs.clear();
    }

    private Run runOf(String sql, boolean byColumn) {
        if (runs.isEmpty() || !runs.get(runs.size() - 1).sql().equals(sql)) {
            runs.add(new Run(sql, byColumn, new ArrayList<>()));
        }
        return runs.get(runs.size() - 1);
    }

    private static Object[] columns(List<@Nullable Object[]> rows) {
        return IntStream.range(0, rows.get(0).length)
                .mapToObj(
                        column -> rows.stream().map(row -> (String) row[column]).toArray(String[]::new))
                .toArray();
    }
}
