package dev.gatebook.persistence.authentication.session;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.session.Sessions;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.authentication.session.SessionLimits;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.SessionOrigin;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.persistence.shared.cache.NodeCache;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class SessionQueries implements Sessions {
    private static final String USES = """
            SELECT s.*, f.*, (SELECT value FROM slots WHERE chain_id = s.tenant_id AND kind = ? AND key = s.id) AS signed_on
            FROM sessions s, LATERAL (
                SELECT max(used_at) AS used_at, coalesce(bool_or(offline AND ended_at IS NULL AND expires_at > now()), false) AS carries_on
                FROM refresh_families WHERE tenant_id = s.tenant_id AND session_id = s.id) f
            WHERE s.tenant_id = ? AND s.user_id = ? AND s.state <> 'revoked' ORDER BY s.id""";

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
                        SessionQueries::session));
    }

    @Override
    public Mono<SessionCount> census(TenantId tenant, UserId user) {
        return reads.one(
                Query.of("""
                SELECT count(*) AS total, coalesce(array_agg(id::text) FILTER (WHERE state <> 'revoked'), '{}') AS unrevoked
                FROM sessions WHERE tenant_id = ? AND user_id = ?""", tenant, user),
                row -> new SessionCount(row.list("unrevoked", SessionId::new), row.get("total", Long.class)));
    }

    @Override
    public Mono<Page<SessionRecord>> unrevoked(TenantId tenant, PageRequest page) {
        return reads.list(
                        Query.of("SELECT * FROM sessions WHERE tenant_id = ? AND state <> 'revoked'", tenant)
                                .page("id", page),
                        SessionQueries::session)
                .map(rows -> page.page(rows, session -> session.id().value()));
    }

    @Override
    public Mono<List<Use>> uses(TenantId tenant, UserId user) {
        return reads.list(Query.of(USES, LiveSessions.ACTIVITY, tenant, user), row -> {
            SessionRecord session = session(row);
            Instant signedOn = latest(
                    session.startedAt(), row.optional("signed_on", json -> StoredJson.read(json, Instant.class)));
            return new Use(
                    session,
                    new SessionOrigin(
                            row.optional("ip", String.class),
                            row.optional("user_agent", String.class),
                            row.optional("device_name", String.class)),
                    signedOn,
                    latest(signedOn, row.optional("used_at", Instant.class)),
                    row.flag("carries_on"));
        });
    }

    private static Instant latest(Instant known, @Nullable Instant other) {
        return other != null && other.isAfter(known) ? other : known;
    }

    private static SessionRecord session(Columns row) {
        return new SessionRecord(
                new SessionId(row.text("id")),
                new UserId(row.text("user_id")),
                row.choice("state", SessionState.class),
                StoredJson.read(row.text("authentication"), Authentication.class),
                new Fingerprint(row.text("secret")),
                StoredJson.read(row.text("limits"), SessionLimits.class),
                row.time("started_at"));
    }
}
