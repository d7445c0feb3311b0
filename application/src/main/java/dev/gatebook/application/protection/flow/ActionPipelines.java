package dev.gatebook.application.protection.flow;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.protection.flow.Action;
import dev.gatebook.domain.protection.flow.ActionId;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.id.TenantId;
import java.time.Instant;
import java.util.List;
import reactor.core.publisher.Mono;

/** Reads actions and flows. */
public interface ActionPipelines {

    record StoredAction(Action action, List<FlowSlot> slots, Instant createdAt, Instant updatedAt) {}

    Mono<StoredAction> find(TenantId tenant, ActionId id);

    Mono<Page<StoredAction>> list(TenantId tenant, PageRequest page);
}
