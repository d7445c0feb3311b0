package dev.gatebook.persistence.clients.apikey;

import dev.gatebook.domain.clients.apikey.ApiKeyCreated;
import dev.gatebook.domain.clients.apikey.ApiKeyEvent;
import dev.gatebook.domain.clients.apikey.ApiKeyRevoked;
import dev.gatebook.domain.clients.apikey.ApiKeyRotated;
import dev.gatebook.domain.clients.apikey.ApiKeyTerms;
import dev.gatebook.domain.clients.apikey.ApiKeyUpdated;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class ApiKeyProjection implements Projection {
    @Override
    public String name() {
        return "api_keys";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("api_keys", "tenant_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        if (!(recorded.event() instanceof ApiKeyEvent any)) {
            return;
        }
        ChainId tenant = recorded.chain();
        ApiKeyId id = any.keyId();
        if (any instanceof ApiKeyCreated event) {
            ApiKeyTerms terms = event.terms();
            sql.add(
                    "INSERT INTO api_keys VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    tenant,
                    id,
                    terms.name(),
                    terms.type(),
                    terms.environment(),
                    event.fingerprint(),
                    event.prefix(),
                    event.lastFour(),
                    Scope.join(terms.scopes()),
                    terms.expiresAt(),
                    recorded.at());
        } else if (any instanceof ApiKeyUpdated event) {
            sql.add(
                    "UPDATE api_keys SET name = ?, scopes = ? WHERE tenant_id = ? AND id = ?",
                    event.after().name(),
                    Scope.join(event.after().scopes()),
                    tenant,
                    id);
        } else if (any instanceof ApiKeyRotated event) {
            sql.add("UPDATE api_keys SET revokes_at = ? WHERE tenant_id = ? AND id = ?", event.revokesAt(), tenant, id);
        } else if (any instanceof ApiKeyRevoked) {
            sql.add(
                    "UPDATE api_keys SET revoked = true, revokes_at = ? WHERE tenant_id = ? AND id = ?",
                    recorded.at(),
                    tenant,
                    id);
        }
        sql.outdate(tenant, id);
    }
}
