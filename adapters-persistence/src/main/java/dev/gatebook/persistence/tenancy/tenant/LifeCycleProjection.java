package dev.gatebook.persistence.tenancy.tenant;

import dev.gatebook.application.tenancy.tenant.TenantView;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.tenancy.tenant.Deprovisioning;
import dev.gatebook.domain.tenancy.tenant.PlanUpgrade;
import dev.gatebook.domain.tenancy.tenant.Provisioning;
import dev.gatebook.domain.tenancy.tenant.Saga;
import dev.gatebook.domain.tenancy.tenant.SagaProgress;
import dev.gatebook.domain.tenancy.tenant.SagaStep;
import dev.gatebook.domain.tenancy.tenant.TenantEvent;
import dev.gatebook.domain.tenancy.tenant.Updating;
import dev.gatebook.persistence.shared.cache.NodeCache;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Each tenant's row, with the progress of its latest saga. */
@Component
class LifeCycleProjection implements Projection {
    @Override
    public String name() {
        return "tenants";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("tenants", "chain_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        if (!(recorded.event() instanceof TenantEvent any)) {
            return;
        }
        Row row = new Row(any.tenantId(), sql);
        if (any instanceof Provisioning event) {
            Provisioning.RequestedTenant wanted = event.wanted();
            sql.add(
                    "INSERT INTO tenants VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO NOTHING",
                    any.tenantId(),
                    recorded.chain(),
                    wanted.organizationId(),
                    wanted.slug(),
                    wanted.name(),
                    wanted.plan(),
                    any.state(),
                    recorded.at());
        } else if (any instanceof Updating.Renamed event) {
            row.set("name = ?", event.name());
        } else if (any instanceof PlanUpgrade.PlanChanged event) {
            row.set("plan = ?", event.to());
        } else if (any instanceof Deprovisioning.Archived event) {
            row.set("archive = ?", StoredJson.write(event.archive()));
        } else if (any instanceof Deprovisioning.Completed) {
            sql.outdated().addAll(NodeCache.everythingFrom(any.tenantId()));
        }
        if (any.state() != null) {
            row.set("state = ?", any.state());
        }
        follow(any, row);
        sql.outdate(any.tenantId(), any.tenantId());
    }

    private static void follow(TenantEvent any, Row row) {
        if (any instanceof Saga saga) {
            row.set(
                    "saga_id = ?, saga_kind = ?, saga_state = ?, saga_steps = ?, saga_done = '{}', saga_failed_step = NULL, saga_error = NULL",
                    saga.order().workflowId(),
                    saga.kind(),
                    TenantView.WorkflowState.RUNNING,
                    saga.steps().stream().map(SagaStep::value).toArray(String[]::new));
        } else if (any instanceof SagaProgress.StepDone event) {
            row.set(
                    "saga_done = array_append(saga_done, ?::text), saga_failed_step = NULL, saga_error = NULL",
                    event.step());
        } else if (any instanceof SagaProgress.StepFailed event) {
            row.set(
                    "saga_state = ?, saga_failed_step = ?, saga_error = ?",
                    event.failure().last() ? TenantView.WorkflowState.COMPENSATING : TenantView.WorkflowState.RUNNING,
                    event.failure().step(),
                    event.failure().error());
        } else if (any instanceof SagaProgress.Undone event) {
            row.set("saga_done = array_remove(saga_done, ?::text)", event.step());
        } else if (any instanceof SagaProgress.Ended) {
            row.set(
                    "saga_state = ?",
                    any.outcome() == Outcome.SUCCESS
                            ? TenantView.WorkflowState.COMPLETED
                            : TenantView.WorkflowState.FAILED);
        }
    }

    private record Row(TenantId id, Statements sql) {
        void set(String assignments, @Nullable Object... values) {
            sql.add(
                    "UPDATE tenants SET " + assignments + " WHERE id = ?",
                    Stream.concat(Arrays.stream(values), Stream.of(id)).toArray());
        }
    }
}
