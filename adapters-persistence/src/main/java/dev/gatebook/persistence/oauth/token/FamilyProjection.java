package dev.gatebook.persistence.oauth.token;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.authentication.session.SessionRevoked;
import dev.gatebook.domain.authentication.session.SignedOut;
import dev.gatebook.domain.clients.client.ApplicationDeleted;
import dev.gatebook.domain.oauth.token.FamilyStarted;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.RefreshGeneration;
import dev.gatebook.domain.oauth.token.TokenRefreshed;
import dev.gatebook.domain.oauth.token.TokenReuseDetected;
import dev.gatebook.domain.oauth.token.TokenRevoked;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.LedgerPruned;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

@Component
class FamilyProjection implements Projection {
    @Override
    public String name() {
        return "tokens";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("refresh_families", "tenant_id", "revoked_tokens", "tenant_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        DomainEvent any = recorded.event();
        ChainId tenant = recorded.chain();
        if (any instanceof FamilyStarted event) {
            Grant grant = event.grant();
            sql.add(
                    "INSERT INTO refresh_families VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    tenant,
                    event.familyId(),
                    grant.applicationId(),
                    grant.sessionId(),
                    event.outlivesSession(),
                    StoredJson.write(grant),
                    event.refreshToken(),
                    event.expiresAt(),
                    recorded.at());
        } else if (any instanceof TokenRefreshed event) {
            RefreshGeneration generation = event.generation();
            sql.add(
                    "UPDATE refresh_families SET current_tokens = ?, expires_at = ?, used_at = ? WHERE tenant_id = ? AND id = ?",
                    generation.current().stream().map(Fingerprint::value).collect(Collectors.joining(" ")),
                    generation.expiresAt(),
                    recorded.at(),
                    tenant,
                    event.familyId());
        } else if (any instanceof SessionRevoked event) {
            endAll(recorded, "session_id = ?", event.sessionId(), sql);
        } else if (any instanceof SignedOut event) {
            endAll(recorded, "session_id = ? AND NOT offline", event.sessionId(), sql);
        } else if (any instanceof ApplicationDeleted event) {
            endAll(recorded, "application_id = ?", event.applicationId(), sql);
        } else if (any instanceof LedgerPruned event) {
            event.families()
                    .forEach(id -> sql.add("DELETE FROM refresh_families WHERE tenant_id = ? AND id = ?", tenant, id));
            event.revokedTokens()
                    .forEach(jti -> sql.add("DELETE FROM revoked_tokens WHERE tenant_id = ? AND jti = ?", tenant, jti));
        } else if (any instanceof TokenReuseDetected event) {
            end(recorded, event.familyId(), sql);
        } else if (any instanceof TokenRevoked event && event.accessToken() != null) {
            sql.add(
                    "INSERT INTO revoked_tokens VALUES (?, ?, ?)",
                    tenant,
                    event.accessToken().jti(),
                    event.accessToken().expiresAt());
            sql.outdate(tenant, event.accessToken().jti());
        } else if (any instanceof TokenRevoked event) {
            end(recorded, requireNonNull(event.familyId()), sql);
        }
    }

    /** For the revocation list. A cached family need not hear of it, since its session and application are checked too. */
    private static void endAll(RecordedEvent recorded, String condition, Value subject, Statements sql) {
        sql.add(
                "UPDATE refresh_families SET ended_at = ? WHERE tenant_id = ? AND ended_at IS NULL AND " + condition,
                recorded.at(),
                recorded.chain(),
                subject);
    }

    private static void end(RecordedEvent recorded, FamilyId id, Statements sql) {
        sql.add(
                "UPDATE refresh_families SET ended_at = ? WHERE tenant_id = ? AND id = ?",
                recorded.at(),
                recorded.chain(),
                id);
        sql.outdate(recorded.chain(), id);
    }
}
