package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.value.Value;

public record SubscriptionId(String value) implements Value {
    public static final String PREFIX = "whk_";
    public static final String DESTINATION_PREFIX = "dst_";

    public boolean isWebhook() {
        return value.startsWith(PREFIX);
    }

    @Override
    public String toString() {
        return value;
    }
}
