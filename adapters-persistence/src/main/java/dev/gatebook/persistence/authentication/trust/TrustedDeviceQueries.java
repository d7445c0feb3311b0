package dev.gatebook.persistence.authentication.trust;

import dev.gatebook.application.authentication.trust.StoredTrusts;
import dev.gatebook.domain.authentication.trust.DeviceTrust;
import dev.gatebook.domain.authentication.trust.DeviceTrustChanged;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.persistence.shared.event.EventReads;
import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class TrustedDeviceQueries implements StoredTrusts, PreconditionSql.Source {
    private final EventReads events;

    TrustedDeviceQueries(EventReads events) {
        this.events = events;
    }

    @Override
    public Mono<List<DeviceTrust>> of(TenantId tenant, UserId user) {
        return events.at(
                        tenant,
                        "SELECT position FROM trusted_devices WHERE tenant_id = ? AND user_id = ?",
                        tenant,
                        user)
                .map(found -> found.stream()
                        .flatMap(each -> Stream.ofNullable(
                                ((DeviceTrustChanged) each.event()).trust().value()))
                        .toList());
    }

    @Override
    public List<PreconditionSql> conditions() {
        return List.of(PreconditionSql.of(Unchanged.class, """
        (SELECT count(*) = :count::int AND coalesce((array_agg(id ORDER BY position DESC))[1], '') = :newest
         FROM trusted_devices WHERE tenant_id = :chain AND user_id = :user)"""));
    }
}
