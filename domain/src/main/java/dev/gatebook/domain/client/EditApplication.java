package dev.gatebook.domain.client;

import dev.gatebook.domain.access.Authority;
import dev.gatebook.domain.ledger.Decision;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Patch;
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
