package dev.gatebook.persistence.shared.database;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Readings for the operator's metrics. They block. */
public final class DatabaseMetrics {
    private DatabaseMetrics() {}

    public static Map<String, Supplier<Number>> of(Database database) {
        Map<String, Supplier<Number>> readings = new TreeMap<>(database.poolUse());
        readings.put("jobs.overdue", () -> {
            try {
                return Jdbc.list(
                                database,
                                "SELECT count(*) FROM jobs WHERE NOT picked AND execution_time < now() - interval '1 minute'",
                                row -> row.getLong(1))
                        .get(0);
            } catch (Refusal away) {
                return Double.NaN;
            }
        });
        return readings;
    }
}
