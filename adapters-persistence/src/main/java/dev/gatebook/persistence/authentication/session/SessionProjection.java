package dev.gatebook.persistence.authentication.session;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.authentication.session.SessionCutoff;
import dev.gatebook.domain.authentication.session.SessionRaised;
import dev.gatebook.domain.authentication.session.SessionRevoked;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.authentication.session.SignedIn;
import dev.gatebook.domain.authentication.session.SignedOut;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.identity.SessionOrigin;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.LedgerPruned;
import dev.gatebook.domain.tenancy.settings.PolicyUpdated;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class SessionProjection implements Projection {
    @Override
    public String name() {
        return "sessions";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("sessions", "tenant_id", "session_cutoffs", "tenant_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        DomainEvent any = recorded.event();
        ChainId tenant = recorded.chain();
        if (any instanceof SignedIn event) {
            SessionOrigin from = requireNonNullElse(event.from().value(), new SessionOrigin(null, null));
            sql.add(
                    """
                    INSERT INTO sessions VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (tenant_id, id) DO UPDATE
                    SET (authentication, secret, limits, started_at, ip, user_agent) = (excluded.authentication,
                        excluded.secret, excluded.limits, excluded.started_at, excluded.ip, excluded.user_agent)""",
                    tenant,
                    event.sessionId(),
                    event.userId(),
                    SessionState.ACTIVE,
                    StoredJson.write(event.authentication()),
                    event.secret(),
                    StoredJson.write(event.limits()),
                    recorded.at(),
                    from.ip(),
                    from.userAgent(),
                    from.deviceName());
            sql.outdate(tenant, event.sessionId());
        } else if (any instanceof SessionRaised event) {
            sql.add(
                    "UPDATE sessions SET authentication = ? WHERE tenant_id = ? AND id = ?",
                    StoredJson.write(event.authentication()),
                    tenant,
                    event.sessionId());
            sql.outdate(tenant, event.sessionId());
        } else if (any instanceof SignedOut event) {
            end(tenant, event.sessionId(), SessionState.SIGNED_OUT, sql);
        } else if (any instanceof SessionRevoked event) {
            end(tenant, event.sessionId(), SessionState.REVOKED, sql);
        } else if (any instanceof PolicyUpdated event && event.formerSessionLimits() != null) {
            SessionCutoff cutoff = SessionCutoff.of(event.formerSessionLimits(), recorded.at());
            sql.add("""
        INSERT INTO session_cutoffs AS old VALUES (?, ?, ?) ON CONFLICT (tenant_id) DO UPDATE
        SET started_by = greatest(old.started_by, excluded.started_by), idle_since = greatest(old.idle_since, excluded.idle_since)""", tenant, cutoff.startedBy(), cutoff.idleSince());
        } else if (any instanceof LedgerPruned event) {
            event.sessions().forEach(id -> sql.add("DELETE FROM sessions WHERE tenant_id = ? AND id = ?", tenant, id));
        } else if (any instanceof UserDeleted event) {
            // The same write has revoked each of them, which is all that a cached copy needs to know.
            sql.add("DELETE FROM sessions WHERE tenant_id = ? AND user_id = ?", tenant, event.userId());
        }
    }

    private static void end(ChainId tenant, SessionId id, SessionState state, Statements sql) {
        sql.add("UPDATE sessions SET state = ? WHERE tenant_id = ? AND id = ?", state, tenant, id);
        sql.outdate(tenant, id);
    }
}
