package dev.gatebook.persistence.protection.breach;

import dev.gatebook.application.protection.breach.Incidents;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.directory.user.BreachEvent;
import dev.gatebook.domain.directory.user.IncidentId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class IncidentQueries implements Incidents {

    private static final String OF_TENANT = "SELECT * FROM breach_incidents WHERE tenant_id = ?";

    private final Reads reads;

    IncidentQueries(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Mono<IncidentView> find(TenantId tenant, IncidentId id) {
        return reads.one(Query.of(OF_TENANT, tenant).and("id = ?", id), IncidentQueries::view);
    }

    @Override
    public Mono<Page<IncidentView>> list(TenantId tenant, @Nullable State state, PageRequest page) {
        String which =
                state == null ? "" : state == State.OPEN ? " AND resolution IS NULL" : " AND resolution IS NOT NULL";
        return reads.list(Query.of(OF_TENANT + which, tenant).page("id", page), IncidentQueries::view)
                .map(rows -> page.page(rows, incident -> incident.id().value()));
    }

    private static IncidentView view(Columns row) {
        BreachEvent.Resolution resolution = row.optional(
                "resolution",
                name -> Choice.find(BreachEvent.Resolution.class, name).orElseThrow());
        return new IncidentView(
                new IncidentId(row.text("id")),
                new UserId(row.text("user_id")),
                resolution == null ? State.OPEN : State.RESOLVED,
                resolution,
                row.time("opened_at"),
                row.optional("resolved_at", Instant.class));
    }
}
