package dev.gatebook.domain.clients.client;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.value.Refusal;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.jspecify.annotations.Nullable;

/**
 * An OAuth client. Its id is its {@code client_id}. Whoever can edit it, enable it or learn its secret can use its
 * scopes, so each of these needs them.
 */
public class Application {
    public static final Refusal NOT_FOUND = Refusal.notFound("app_not_found", "There is no such application.");

    @AggregateIdentifier
    @Nullable
    ApplicationId id;

    private @Nullable ApplicationConfig config;
    private boolean builtIn;
    private boolean disabled;

    Application() {}

    @CommandHandler
    Application(CreateApplication command) {
        apply(new ApplicationCreated(command.applicationId(), command.config(), command.secret(), command.builtIn()));
    }

    @CommandHandler
    ApplicationConfig edit(EditApplication command) {
        ApplicationConfig before = existing();
        ApplicationConfig after = ApplicationForm.of(before, command.patch()).check();
        command.authority().requireMayHandOut(after.allowedScopes());
        if (!after.equals(before)) {
            apply(new ApplicationUpdated(command.applicationId(), before, after));
        }
        if (!after.lifetimes().equals(before.lifetimes())) {
            apply(new TokenSettingsUpdated(command.applicationId(), before.lifetimes(), after.lifetimes()));
        }
        if (before.saml() != null && after.saml() != null && !after.saml().equals(before.saml())) {
            apply(new SamlEvent.ConfigUpdated(command.applicationId(), before.saml(), after.saml()));
        }
        return after;
    }

    @CommandHandler
    void rotate(RotateSecret command) {
        if (!existing().authentication().method().usesSecret()) {
            throw Refusal.malformed("not_applicable", "This application has no client secret.");
        }
        command.authority().requireMayHandOut(existing().allowedScopes());
        apply(new SecretRotated(command.applicationId(), command.secret(), command.previousExpiresAt()));
    }

    @CommandHandler
    void change(ChangeLifecycle command) {
        String name = existing().name();
        if (command.operation() == ApplicationTransition.ENABLE) {
            command.authority().requireMayHandOut(existing().allowedScopes());
            if (disabled) {
                apply(new ApplicationEnabled(command.applicationId(), name));
            }
        } else if (builtIn) {
            throw Refusal.malformed("not_applicable", "The built-in application cannot be disabled or deleted.");
        } else if (command.operation() == ApplicationTransition.DELETE) {
            apply(new ApplicationDeleted(command.applicationId(), name));
        } else if (!disabled) {
            apply(new ApplicationDisabled(command.applicationId(), name));
        }
    }

    private ApplicationConfig existing() {
        if (config == null) {
            throw NOT_FOUND;
        }
        return config;
    }

    @EventSourcingHandler
    void on(ApplicationCreated event) {
        id = event.applicationId();
        config = event.config();
        builtIn = event.builtIn();
    }

    @EventSourcingHandler
    void on(ApplicationUpdated event) {
        config = event.after();
    }

    @EventSourcingHandler
    void on(ApplicationDisabled event) {
        disabled = true;
    }

    @EventSourcingHandler
    void on(ApplicationEnabled event) {
        disabled = false;
    }

    @EventSourcingHandler
    void on(ApplicationDeleted event) {
        config = null;
    }
}
