package dev.gatebook.application.clients.client;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.shared.id.ApplicationId;
import java.util.List;

/** What a write may need to be true of an application. */
public sealed interface ApplicationPrecondition extends Precondition {
    ApplicationId application();

    @Override
    default List<String> subjects() {
        return List.of(application().value());
    }

    record Enabled(ApplicationId application) implements ApplicationPrecondition {}

    /** None of its refresh tokens is live. */
    record Unused(ApplicationId application) implements ApplicationPrecondition {}
}
