package dev.gatebook.domain.audit.subscription;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.value.Refusal;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** A webhook or a destination. How far it has come is working state, and no part of its stream. */
public class Subscription {
    @AggregateIdentifier
    @Nullable
    SubscriptionId id;

    private @Nullable SubscriptionTerms terms;

    Subscription() {}

    @CommandHandler
    Subscription(Subscribe command) {
        apply(
                command.id().isWebhook()
                        ? new WebhookCreated(command.id(), command.terms(), command.signingSecret())
                        : new DestinationCreated(command.id(), command.terms(), command.signingSecret()));
    }

    public static Refusal notFound(boolean webhook) {
        return webhook
                ? Refusal.notFound("webhook_not_found", "There is no such webhook.")
                : Refusal.notFound("destination_not_found", "There is no such destination.");
    }

    @CommandHandler
    SubscriptionTerms read(ReadTerms command) {
        return existing(command.id());
    }

    @CommandHandler
    void change(ChangeTerms command) {
        SubscriptionTerms before = existing(command.id());
        SubscriptionTerms after = command.terms();
        if (after.equals(before)) {
            return;
        }
        if (command.id().isWebhook()) {
            apply(new WebhookUpdated(command.id(), before, after));
        } else {
            apply(
                    before.enabled() && !after.enabled()
                            ? new DestinationDisabled(command.id(), before, after)
                            : new DestinationUpdated(command.id(), before, after));
        }
    }

    @CommandHandler
    void replay(Replay command) {
        existing(command.id());
        apply(new ReplayRequested(command.id(), command.fromPosition()));
    }

    @CommandHandler
    void delete(Unsubscribe command) {
        existing(command.id());
        apply(command.id().isWebhook() ? new WebhookDeleted(command.id()) : new DestinationDeleted(command.id()));
    }

    private SubscriptionTerms existing(SubscriptionId named) {
        if (terms == null) {
            throw notFound(named.isWebhook());
        }
        return terms;
    }

    @EventSourcingHandler
    void on(SubscriptionEvent.Created event) {
        id = event.id();
        terms = event.terms();
    }

    @EventSourcingHandler
    void on(SubscriptionEvent.Changed event) {
        terms = event.after();
    }

    @EventSourcingHandler
    void on(SubscriptionEvent.Deleted event) {
        terms = null;
    }
}
