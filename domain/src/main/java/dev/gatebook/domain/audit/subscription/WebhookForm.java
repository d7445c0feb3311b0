package dev.gatebook.domain.audit.subscription;

import java.util.List;
import org.jspecify.annotations.Nullable;

public record WebhookForm(
        @Nullable String url,
        @Nullable List<String> eventTypes,
        @Nullable String description,
        @Nullable Boolean enabled) {
    public DestinationForm asDestination() {
        return new DestinationForm(DeliveryChannel.WEBHOOK, description, url, null, eventTypes, enabled, null);
    }
}
