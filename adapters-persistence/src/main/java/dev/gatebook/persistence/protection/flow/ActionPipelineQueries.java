package dev.gatebook.persistence.protection.flow;

import dev.gatebook.application.protection.flow.ActionPipelines;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.protection.flow.Action;
import dev.gatebook.domain.protection.flow.ActionId;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class ActionPipelineQueries implements ActionPipelines {

    private static final String OF_TENANT =
            "SELECT *, ARRAY(SELECT slot::text FROM flows f WHERE f.tenant_id = a.tenant_id AND a.id = ANY (f.actions) ORDER BY 1) AS slots FROM actions a WHERE tenant_id = ?";

    private final Reads reads;

    ActionPipelineQueries(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Mono<StoredAction> find(TenantId tenant, ActionId id) {
        return reads.one(Query.of(OF_TENANT, tenant).and("id = ?", id), ActionPipelineQueries::kept);
    }

    @Override
    public Mono<Page<StoredAction>> list(TenantId tenant, PageRequest page) {
        return reads.list(Query.of(OF_TENANT, tenant).page("id", page), ActionPipelineQueries::kept)
                .map(rows -> page.page(rows, kept -> kept.action().id().value()));
    }

    private static StoredAction kept(Columns row) {
        return new StoredAction(
                StoredJson.read(row.text("body"), Action.class),
                row.list("slots", slot -> Choice.find(FlowSlot.class, slot).orElseThrow()),
                row.time("created_at"),
                row.time("updated_at"));
    }
}
