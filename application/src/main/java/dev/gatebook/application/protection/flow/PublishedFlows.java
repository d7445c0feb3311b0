package dev.gatebook.application.protection.flow;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.protection.flow.Action;
import dev.gatebook.domain.protection.flow.FlowSlot;
import java.util.List;
import java.util.Map;

/** The actions that each of a tenant's flows runs, in order. */
public record PublishedFlows(Map<FlowSlot, List<Action.Version>> actions) {
    public static List<Action.Version> actionsOf(TenantContext tenant, FlowSlot slot) {
        return tenant.part(PublishedFlows.class).actions.getOrDefault(slot, List.of());
    }

    public static boolean runs(TenantContext tenant, FlowSlot slot) {
        return !actionsOf(tenant, slot).isEmpty();
    }
}
