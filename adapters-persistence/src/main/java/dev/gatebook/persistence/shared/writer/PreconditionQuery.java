package dev.gatebook.persistence.shared.writer;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.tenancy.settings.Knob;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.tenancy.quota.UsageQueries;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Evaluates the checks of a whole batch in one query. */
final class PreconditionQuery {
    private static final String START = """
        SELECT g.n FROM unnest(?::text[], ?::text[], ?::text[], ?::text[], ?::text[]) WITH ORDINALITY g (kind, chain, subject, slot_kind, expected, n)
        WHERE CASE g.kind""";

    private static final String SLOT_UNCHANGED =
            "coalesce((SELECT version FROM slots WHERE chain_id = g.chain AND kind = g.slot_kind AND key = g.subject), '') = g.expected";

    private PreconditionQuery() {}

    private static String condition(Precondition.Kind kind) {
        return switch (kind) {
            case NEVER -> "false";
            case IN_TURN -> "true";
            case USERS_AT_MOST -> atMost(Knob.MAX_USERS);
            case STAFF_AT_MOST -> atMost(Knob.MAX_STAFF);
            case APPLICATIONS_AT_MOST -> atMost(Knob.MAX_APPLICATIONS);
            case TENANT_ACTIVE -> "(SELECT state = 'active' FROM tenants WHERE id = g.subject)";
            case APPLICATION_ENABLED ->
                "(SELECT state = 'enabled' FROM applications WHERE tenant_id = g.chain AND id = g.subject)";
            case USER_ACTIVE -> "(SELECT state = 'active' FROM users WHERE tenant_id = g.chain AND id = g.subject)";
            case USER_NOT_DELETED -> none("deleted_users", "id = g.subject");
            case SESSION_ACTIVE ->
                "(SELECT state = 'active' FROM sessions WHERE tenant_id = g.chain AND id = g.subject)";
            case SESSION_NOT_REVOKED ->
                "(SELECT state <> 'revoked' FROM sessions WHERE tenant_id = g.chain AND id = g.subject)";
            case APPLICATION_UNUSED -> """
                    (SELECT 1 FROM refresh_families f JOIN sessions s ON s.tenant_id = f.tenant_id AND s.id = f.session_id
                        WHERE f.tenant_id = g.chain AND application_id = g.subject AND ended_at IS NULL AND expires_at > now()
                        AND (s.state = 'active' OR offline AND s.state <> 'revoked') LIMIT 1) IS NULL""";
            case USER_EXISTS, USER_TAKEN_UP -> "NOT " + none("users", "id = g.subject");
            case PASSWORD_CURRENT ->
                "NOT "
                        + none(
                                "users",
                                "id = split_part(g.subject, ' ', 1) AND split_part(password_refs, ' ', 1) = split_part(g.subject, ' ', 2)");
            case PASSWORD_SERVES -> none("users", "id = g.subject AND password_must_be_reset");
            case CONTACT_HELD ->
                "NOT "
                        + none(
                                "users",
                                "id = split_part(g.subject, ' ', 1) AND split_part(g.subject, ' ', 2) IN (email, phone)");
            case NO_FACTOR -> none("users", "id = g.subject AND factors <> '{}'");
            case FACTOR_ENROLLED ->
                "NOT "
                        + none(
                                "users, unnest(factors) f",
                                "id = split_part(g.subject, ' ', 1) AND split_part(f, ' ', 1) = split_part(g.subject, ' ', 2)");
            case SESSIONS_NUMBER ->
                "(SELECT count(*) FROM sessions WHERE tenant_id = g.chain AND user_id = split_part(g.subject, ' ', 1))::text = split_part(g.subject, ' ', 2)";
            case INVITATION_OPEN -> "NOT " + none("invitations", "id = g.subject");
            case FAMILY_LIVE -> "NOT " + none("refresh_families", "id = g.subject AND ended_at IS NULL");
            case TOKEN_LIVE -> none("revoked_tokens", "jti = g.subject");
            case STAFF_ABSENT -> none("staff", "user_id = g.subject AND role IS NOT NULL");
            case STAFF_PRESENT -> "NOT " + condition(Precondition.Kind.STAFF_ABSENT);
            case STAFF_ROLE ->
                "NOT "
                        + none(
                                "staff",
                                "user_id = split_part(g.subject, ' ', 1) AND role = split_part(g.subject, ' ', 2)");
            case BUNDLE_EXISTS -> "NOT " + none("bundles", "id = g.subject");
            case MEMBER_ABSENT ->
                none(
                        "memberships",
                        "bundle_id = split_part(g.subject, ' ', 1) AND user_id = split_part(g.subject, ' ', 2)");
            case MEMBER_PRESENT -> "NOT " + condition(Precondition.Kind.MEMBER_ABSENT);
            case SCOPE_EXISTS -> "NOT " + none("scopes", "name = g.subject");
            case SCOPE_UNUSED -> none("scope_uses", "scope = g.subject");
            case ROLE_NAME_FREE -> none("bundles", "kind = 'role' AND unique_name = g.subject");
            case GROUP_SLUG_FREE -> none("bundles", "kind = 'group' AND unique_name = g.subject");
            case SLUG_FREE -> "(SELECT 1 FROM tenants WHERE slug = g.subject) IS NULL";
            case CONNECTION_SLUG_FREE -> none("connections", "slug = g.subject");
            case CONNECTIONS_AT_MOST ->
                "(SELECT count(*) FROM connections WHERE tenant_id = g.chain) <= g.subject::bigint";
            case CONNECTION_ENABLED -> "NOT " + none("connections", "id = g.subject AND enabled");
            case IDENTITY_FREE -> none("identities", "key = g.subject");
            case IDENTITY_HELD ->
                "NOT "
                        + none(
                                "identities",
                                "key = split_part(g.subject, ' ', 1) AND user_id = split_part(g.subject, ' ', 2)");
            case EMAIL_FREE -> none("users", "email = g.subject");
            case PHONE_FREE -> none("users", "phone = g.subject");
            case USERNAME_FREE -> none("users", "username = g.subject");
        };
    }

    private static String atMost(Knob knob) {
        return UsageQueries.count(knob, "g.chain") + " <= g.subject::bigint";
    }

    /** Not EXISTS, which the planner may turn into a scan of the whole table. */
    private static String none(String table, String condition) {
        return "((SELECT 1 FROM " + table + " WHERE tenant_id = g.chain AND " + condition + " LIMIT 1) IS NULL)";
    }

    static Set<PendingCheck> failing(Connection connection, List<Append> batch) throws SQLException {
        List<PendingCheck> checks = batch.stream()
                .flatMap(append -> append.checks.stream())
                .distinct()
                .toList();
        if (checks.isEmpty()) {
            return Set.of();
        }
        return new HashSet<>(Jdbc.list(
                connection,
                failingAmong(checks),
                row -> checks.get(row.getInt(1) - 1),
                column(checks, PendingCheck::kind),
                column(checks, check -> check.chain().value()),
                column(checks, PendingCheck::subject),
                column(checks, PendingCheck::slotKind),
                column(checks, PendingCheck::expected)));
    }

    /** It names only the kinds at hand, because each execution opens every table that a query names. */
    private static String failingAmong(List<PendingCheck> checks) {
        return checks.stream()
                .map(PendingCheck::kind)
                .distinct()
                .sorted()
                .map(kind -> " WHEN '" + kind + "' THEN "
                        + (kind.equals(PendingCheck.SLOT)
                                ? SLOT_UNCHANGED
                                : condition(Precondition.Kind.valueOf(kind))))
                .collect(Collectors.joining("", START, " END IS NOT TRUE"));
    }

    private static String[] column(List<PendingCheck> checks, Function<PendingCheck, String> part) {
        return checks.stream().map(part).toArray(String[]::new);
    }
}
