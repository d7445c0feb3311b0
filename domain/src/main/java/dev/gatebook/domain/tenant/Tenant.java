package dev.gatebook.domain.tenant;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.TenantId;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** A tenant from its request until it is active. */
public class Tenant {
    @AggregateIdentifier
    @Nullable
    TenantId id;

    private final Set<ProvisioningStep> done = EnumSet.noneOf(ProvisioningStep.class);
    private Instant requestedAt = Instant.EPOCH;
    private int failedAttempts;

    Tenant() {}

    @CommandHandler
    Tenant(RequestTenant command) {
        apply(new ProvisioningStarted(
                command.tenantId(),
                command.organizationId(),
                command.slug(),
                command.name(),
                command.plan(),
                command.requestedBy(),
                command.now()));
    }

    @CommandHandler
    boolean complete(CompleteProvisioningStep command) {
        if (done.contains(command.step())) {
            return false;
        }
        apply(new ProvisioningStepCompleted(
                command.tenantId(),
                command.step(),
                Duration.between(command.startedAt(), command.now()).toMillis()));
        if (done.size() == ProvisioningStep.values().length) {
            apply(new ProvisioningCompleted(
                    command.tenantId(),
                    Duration.between(requestedAt, command.now()).toMillis(),
                    List.copyOf(done)));
        }
        return true;
    }

    @CommandHandler
    void fail(FailProvisioningStep command) {
        if (!done.contains(command.step())) {
            apply(new ProvisioningStepFailed(command.tenantId(), command.step(), failedAttempts + 1, command.error()));
        }
    }

    @EventSourcingHandler
    void on(ProvisioningStarted event) {
        id = event.tenantId();
        requestedAt = event.requestedAt();
    }

    @EventSourcingHandler
    void on(ProvisioningStepCompleted event) {
        done.add(event.step());
        failedAttempts = 0;
    }

    @EventSourcingHandler
    void on(ProvisioningStepFailed event) {
        failedAttempts = event.attempt();
    }
}
