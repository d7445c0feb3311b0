package dev.gatebook.persistence.authentication.trust;

import dev.gatebook.application.authentication.trust.StoredTrusts;
import dev.gatebook.domain.authentication.trust.DeviceTrust;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class TrustedDeviceQueries implements StoredTrusts, PreconditionSql.Source {
    private final Reads reads;

    TrustedDeviceQueries(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Mono<List<DeviceTrust>> of(TenantId tenant, UserId user) {
        return reads.list(
                Query.of(
                        "SELECT trust FROM trusted_devices WHERE tenant_id = ? AND user_id = ? ORDER BY position",
                        tenant,
                        user),
                row -> StoredJson.read(row.text("trust"), DeviceTrust.class));
    }

    @Override
    public List<PreconditionSql> conditions() {
        return List.of(PreconditionSql.of(Unchanged.class, """
        (SELECT count(*) = :count::int AND coalesce((array_agg(id ORDER BY position DESC))[1], '') = :newest
         FROM trusted_devices WHERE tenant_id = :chain AND user_id = :user)"""));
    }
}
