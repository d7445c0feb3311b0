package dev.gatebook.application.audit.subscription;

import dev.gatebook.domain.audit.subscription.DeliveryChannel;
import dev.gatebook.domain.audit.subscription.KafkaTarget;
import dev.gatebook.domain.audit.subscription.SubscriptionId;
import dev.gatebook.domain.audit.subscription.SubscriptionTerms;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The secret is there only in the reply that creates the subscription. */
public record SubscriptionView(
        SubscriptionId id,
        DeliveryChannel type,
        @Nullable String description,
        @Nullable HttpUrl url,
        @Nullable KafkaTarget kafka,
        List<String> eventTypes,
        boolean enabled,
        boolean hasCredential,
        @Nullable Secret secret,
        long position,
        int consecutiveFailures,
        Instant createdAt,
        Instant updatedAt) {
    static SubscriptionView of(Subscriptions.Stored stored, @Nullable Secret secret) {
        SubscriptionTerms terms = stored.terms();
        return new SubscriptionView(
                stored.id(),
                terms.channel(),
                terms.description(),
                terms.url(),
                terms.kafka(),
                terms.eventTypes(),
                terms.enabled(),
                terms.credential() != null,
                secret,
                stored.position(),
                stored.failures(),
                stored.createdAt(),
                stored.updatedAt());
    }
}
