package dev.gatebook.domain.protection.threat;

import dev.gatebook.domain.shared.value.Value;

public record FeedId(String value) implements Value {
    public static final String PREFIX = "thf_";
}
