package dev.gatebook.persistence.oauth.token;

import dev.gatebook.application.oauth.token.Families;
import dev.gatebook.application.oauth.token.FamilyRecord;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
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
class FamilyQueries implements Families {
    private final Reads reads;
    private final NodeCache cache;

    FamilyQueries(Reads reads, NodeCache cache) {
        this.reads = reads;
        this.cache = cache;
    }

    @Override
    public Mono<FamilyRecord> find(TenantId tenant, FamilyId id) {
        return cache.get(
                tenant,
                id,
                FamilyRecord.class,
                () -> reads.one(
                        Query.of("SELECT * FROM refresh_families WHERE tenant_id = ? AND id = ?", tenant, id),
                        FamilyQueries::family));
    }

    @Override
    public Mono<Instant> expiryOf(TenantId tenant, FamilyId id, @Nullable Fingerprint refreshToken) {
        return reads.one(
                Query.of("SELECT expires_at FROM refresh_families WHERE tenant_id = ? AND id = ?", tenant, id)
                        .and("? = ANY (string_to_array(current_tokens, ' '))", refreshToken),
                row -> row.time("expires_at"));
    }

    @Override
    public Mono<List<ApplicationId>> applicationsOf(TenantId tenant, SessionId session) {
        return reads.list(
                Query.of(
                        "SELECT DISTINCT application_id FROM refresh_families WHERE tenant_id = ? AND session_id = ?",
                        tenant,
                        session),
                row -> new ApplicationId(row.text("application_id")));
    }

    @Override
    public Mono<Boolean> anyLiveIn(TenantId tenant, SessionId session) {
        return reads.exists(Query.of(
                "SELECT 1 FROM refresh_families WHERE tenant_id = ? AND session_id = ? AND ended_at IS NULL LIMIT 1",
                tenant,
                session));
    }

    @Override
    public Mono<List<FamilyRecord>> liveOf(TenantId tenant, UserId user, ApplicationId application) {
        return reads.list(Query.of("""
        SELECT f.* FROM sessions s, LATERAL (
            SELECT * FROM refresh_families WHERE tenant_id = s.tenant_id AND session_id = s.id OFFSET 0) f
        WHERE s.tenant_id = ? AND s.user_id = ? AND f.application_id = ? AND f.ended_at IS NULL""", tenant, user, application), FamilyQueries::family);
    }

    @Override
    public Mono<List<Ended>> endedSince(TenantId tenant, Instant from, int limit) {
        return reads.list(
                Query.of("""
        SELECT id, ended_at FROM refresh_families WHERE tenant_id = ? AND ended_at >= ? AND ended_at < coalesce((
            SELECT date_trunc('second', ended_at) + interval '1 second' FROM refresh_families
            WHERE tenant_id = ? AND ended_at >= ? ORDER BY ended_at OFFSET ? LIMIT 1), 'infinity')
        ORDER BY ended_at, id""", tenant, from, tenant, from, limit - 1),
                row -> new Ended(new FamilyId(row.text("id")), row.time("ended_at")));
    }

    private static FamilyRecord family(Columns row) {
        return new FamilyRecord(
                new FamilyId(row.text("id")),
                StoredJson.read(row.text("granted"), Grant.class),
                row.optional("ended_at", Instant.class) != null);
    }
}
