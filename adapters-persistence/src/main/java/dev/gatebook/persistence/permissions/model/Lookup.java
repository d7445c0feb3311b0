package dev.gatebook.persistence.permissions.model;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;

/** One fact about one tenant's graph. */
record Lookup(ChainId chain, LookupKind fact, List<String> key) {
    /** Each lookup's text, in order; empty where there is nothing to find. Blocks. */
    public static List<String> read(Connection connection, List<Lookup> lookups) throws SQLException {
        // Only the facts asked for, since PostgreSQL prepares every branch of a CASE each time.
        String cases = lookups.stream()
                .map(Lookup::fact)
                .distinct()
                .sorted()
                .map(fact -> " WHEN '" + fact + "' THEN (" + fact.query() + ")")
                .collect(Collectors.joining());
        return Jdbc.list(
                connection,
                "SELECT coalesce(CASE g.fact" + cases + """
                     END, '')
                    FROM (SELECT *, k->>0 AS type, k->>1 AS id, k->>2 AS name
                      FROM unnest(?::text[], ?::text[], ?::text[]::jsonb[]) WITH ORDINALITY u (chain, fact, k, n)) g ORDER BY n""",
                row -> row.getString(1),
                lookups.stream().map(lookup -> lookup.chain.value()).toArray(String[]::new),
                lookups.stream().map(lookup -> lookup.fact.name()).toArray(String[]::new),
                lookups.stream().map(lookup -> StoredJson.write(lookup.key)).toArray(String[]::new));
    }
}
