package dev.gatebook.persistence.protection.flow;

import dev.gatebook.application.protection.flow.PublishedFlows;
import dev.gatebook.domain.protection.flow.Action;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.tenancy.tenant.TenantPart;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class PublishedFlowsQuery implements TenantPart<PublishedFlows> {
    private final Reads reads;

    PublishedFlowsQuery(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Class<PublishedFlows> type() {
        return PublishedFlows.class;
    }

    @Override
    public Mono<PublishedFlows> load(TenantId tenant) {
        return reads.list(
                        Query.of(
                                "SELECT slot, body FROM flows f JOIN actions a ON a.tenant_id = f.tenant_id AND a.id = ANY (f.actions) WHERE f.tenant_id = ? ORDER BY array_position(f.actions, a.id::text)",
                                tenant),
                        row -> Map.entry(
                                row.choice("slot", FlowSlot.class),
                                StoredJson.read(row.text("body"), Action.class).live()))
                .map(rows -> rows.stream()
                        .collect(Collectors.groupingBy(
                                Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList()))))
                .map(PublishedFlows::new);
    }
}
