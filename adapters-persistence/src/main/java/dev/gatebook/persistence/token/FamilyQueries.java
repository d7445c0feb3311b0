package dev.gatebook.persistence.token;

import dev.gatebook.application.token.Families;
import dev.gatebook.application.token.FamilyRecord;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.FamilyId;
import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.token.Grant;
import dev.gatebook.persistence.cache.NodeCache;
import dev.gatebook.persistence.database.Query;
import dev.gatebook.persistence.database.Reads;
import dev.gatebook.persistence.json.StoredJson;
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
                        row -> new FamilyRecord(
                                id,
                                StoredJson.read(row.text("granted"), Grant.class),
                                row.optional("ended_at", Instant.class) != null)));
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
}
