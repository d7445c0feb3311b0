package dev.gatebook.persistence.session;

import dev.gatebook.application.session.SessionRecord;
import dev.gatebook.application.session.Sessions;
import dev.gatebook.domain.session.Authentication;
import dev.gatebook.domain.session.SessionLimits;
import dev.gatebook.domain.session.SessionState;
import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.persistence.cache.NodeCache;
import dev.gatebook.persistence.database.Query;
import dev.gatebook.persistence.database.Reads;
import dev.gatebook.persistence.json.StoredJson;
import java.util.List;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class SessionQueries implements Sessions {
    private final Reads reads;
    private final NodeCache cache;

    SessionQueries(Reads reads, NodeCache cache) {
        this.reads = reads;
        this.cache = cache;
    }

    @Override
    public Mono<SessionRecord> find(TenantId tenant, SessionId id) {
        return cache.get(
                tenant,
                id,
                SessionRecord.class,
                () -> reads.one(
                        Query.of("SELECT * FROM sessions WHERE tenant_id = ? AND id = ?", tenant, id),
                        row -> new SessionRecord(
                                id,
                                new UserId(row.text("user_id")),
                                row.choice("state", SessionState.class),
                                StoredJson.read(row.text("authentication"), Authentication.class),
                                new Fingerprint(row.text("secret")),
                                StoredJson.read(row.text("limits"), SessionLimits.class),
                                row.time("started_at"))));
    }

    @Override
    public Mono<List<SessionId>> unrevokedOf(TenantId tenant, UserId user) {
        return reads.list(
                Query.of(
                        "SELECT id FROM sessions WHERE tenant_id = ? AND user_id = ? AND state <> 'revoked'",
                        tenant,
                        user),
                row -> new SessionId(row.text("id")));
    }
}
