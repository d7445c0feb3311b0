package dev.gatebook.persistence.token;

import dev.gatebook.application.token.Families;
import dev.gatebook.application.token.FamilyRecord;
import dev.gatebook.domain.shared.FamilyId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.token.Grant;
import dev.gatebook.persistence.cache.NodeCache;
import dev.gatebook.persistence.database.Query;
import dev.gatebook.persistence.database.Reads;
import dev.gatebook.persistence.json.StoredJson;
import java.time.Instant;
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
}
