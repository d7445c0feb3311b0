package dev.gatebook.persistence.writer;

import dev.gatebook.application.ledger.Guard;
import dev.gatebook.persistence.database.Jdbc;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Evaluates the checks of a whole batch in one query. */
final class Guards {
    private static final String FAILING = """
        SELECT g.n FROM unnest(?::text[], ?::text[], ?::text[], ?::text[], ?::text[]) WITH ORDINALITY g (kind, chain, subject, slot_kind, expected, n)
        WHERE CASE g.kind WHEN 'SLOT' THEN
          coalesce((SELECT version FROM slots WHERE chain_id = g.chain AND kind = g.slot_kind AND key = g.subject), '') = g.expected"""
            + Arrays.stream(Guard.Kind.values())
                    .map(kind -> " WHEN '" + kind.name() + "' THEN " + condition(kind))
                    .collect(Collectors.joining())
            + " END IS NOT TRUE";

    private Guards() {}

    private static String condition(Guard.Kind kind) {
        return switch (kind) {
            case TENANT_ACTIVE -> "(SELECT state = 'active' FROM tenants WHERE id = g.subject)";
            case APPLICATION_ENABLED ->
                "(SELECT state = 'enabled' FROM applications WHERE tenant_id = g.chain AND id = g.subject)";
            case USER_ACTIVE -> "(SELECT state = 'active' FROM users WHERE tenant_id = g.chain AND id = g.subject)";
            case SESSION_ACTIVE ->
                "(SELECT state = 'active' FROM sessions WHERE tenant_id = g.chain AND id = g.subject)";
            case SESSION_NOT_REVOKED ->
                "(SELECT state <> 'revoked' FROM sessions WHERE tenant_id = g.chain AND id = g.subject)";
            case SLUG_FREE -> "(SELECT 1 FROM tenants WHERE slug = g.subject) IS NULL";
            case EMAIL_FREE -> "(SELECT 1 FROM users WHERE tenant_id = g.chain AND email = g.subject) IS NULL";
            case PHONE_FREE -> "(SELECT 1 FROM users WHERE tenant_id = g.chain AND phone = g.subject) IS NULL";
            case USERNAME_FREE -> "(SELECT 1 FROM users WHERE tenant_id = g.chain AND username = g.subject) IS NULL";
        };
    }

    static Set<Check> failing(Connection connection, List<Append> batch) throws SQLException {
        List<Check> checks = batch.stream()
                .flatMap(append -> append.checks.stream())
                .distinct()
                .toList();
        if (checks.isEmpty()) {
            return Set.of();
        }
        return new HashSet<>(Jdbc.list(
                connection,
                FAILING,
                row -> checks.get(row.getInt(1) - 1),
                column(checks, Check::kind),
                column(checks, check -> check.chain().value()),
                column(checks, Check::subject),
                column(checks, Check::slotKind),
                column(checks, Check::expected)));
    }

    private static String[] column(List<Check> checks, Function<Check, String> part) {
        return checks.stream().map(part).toArray(String[]::new);
    }
}
