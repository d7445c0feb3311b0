package dev.gatebook.persistence.audit.retention;

import dev.gatebook.domain.authentication.session.SignedIn;
import dev.gatebook.domain.directory.user.ActivityCarriedForward;
import dev.gatebook.domain.oauth.token.FamilyStarted;
import dev.gatebook.domain.oauth.token.TokenRevoked;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TokenId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.LedgerPruned;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.persistence.shared.database.Jdbc;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What pruned events leave in the projections: the rows that go with them, and the facts to carry forward. It blocks. */
final class PrunedRows {
    private static final String OTHER_GRANTS = """
        SELECT 1 FROM user_applications a WHERE tenant_id = ? AND user_id = ? AND application_id = ? AND (
          SELECT 1 FROM sessions s, LATERAL (SELECT id, application_id FROM refresh_families WHERE tenant_id = s.tenant_id AND session_id = s.id OFFSET 0) f
          WHERE s.tenant_id = a.tenant_id AND s.user_id = a.user_id AND f.application_id = a.application_id AND f.id <> ALL (?) LIMIT 1) IS NULL""";
    private static final String LAST_SIGN_IN = """
        SELECT last_signed_in_at FROM users u WHERE tenant_id = ? AND id = ? AND last_signed_in_at IS NOT NULL AND (
          SELECT 1 FROM sessions WHERE tenant_id = u.tenant_id AND user_id = u.id AND started_at = u.last_signed_in_at AND id <> ALL (?) LIMIT 1) IS NULL""";

    private record Use(UserId user, ApplicationId application) {}

    private final Connection connection;
    private final ChainId tenant;
    private final List<SessionId> sessions = new ArrayList<>();
    private final List<FamilyId> families = new ArrayList<>();
    private final List<TokenId> tokens = new ArrayList<>();
    private final Set<UserId> signedIn = new LinkedHashSet<>();
    private final Set<Use> uses = new LinkedHashSet<>();

    PrunedRows(Connection connection, ChainId tenant) {
        this.connection = connection;
        this.tenant = tenant;
    }

    /** Notes that the event goes, with the stream that it starts. False if a family still rests on it. */
    boolean letGo(DomainEvent first) throws SQLException {
        if (first instanceof SignedIn event) {
            if (exists(
                    "SELECT 1 FROM refresh_families WHERE tenant_id = ? AND session_id = ? LIMIT 1",
                    tenant,
                    event.sessionId())) {
                return false;
            }
            sessions.add(event.sessionId());
            signedIn.add(event.userId());
        } else if (first instanceof FamilyStarted event) {
            families.add(event.familyId());
            uses.add(new Use(event.grant().userId(), event.grant().applicationId()));
        } else if (first instanceof TokenRevoked event && event.accessToken() != null) {
            tokens.add(event.accessToken().jti());
        }
        return true;
    }

    /** A fact is carried forward only if no event that stays still gives it. */
    List<DomainEvent> events(long entries, long total, long lastPosition) throws SQLException {
        List<DomainEvent> events = new ArrayList<>();
        for (Use use : uses) {
            if (exists(OTHER_GRANTS, tenant, use.user(), use.application(), texts(families))) {
                events.add(new ActivityCarriedForward(use.user(), null, use.application()));
            }
        }
        for (UserId user : signedIn) {
            events.addAll(Jdbc.list(
                    connection,
                    LAST_SIGN_IN,
                    row -> new ActivityCarriedForward(user, Jdbc.instant(row, "last_signed_in_at"), null),
                    tenant,
                    user,
                    texts(sessions)));
        }
        events.add(new LedgerPruned(entries, total, lastPosition, sessions, families, tokens));
        return events;
    }

    private boolean exists(String sql, Object... arguments) throws SQLException {
        return !Jdbc.list(connection, sql, row -> true, arguments).isEmpty();
    }

    private static String[] texts(List<? extends Value> ids) {
        return ids.stream().map(Value::value).toArray(String[]::new);
    }
}
