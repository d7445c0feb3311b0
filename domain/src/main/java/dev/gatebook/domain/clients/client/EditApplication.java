package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.value.Patch;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** Answers with the configuration after the edit. */
public record EditApplication(
        @TargetAggregateIdentifier ApplicationId applicationId, Patch<ApplicationForm> patch, Authority authority)
        implements Decision<ApplicationConfig> {
    @Override
    public Class<ApplicationConfig> outcomeType() {
        return ApplicationConfig.class;
    }
}
