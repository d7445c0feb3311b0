package dev.gatebook.application.permissions.model;

import dev.gatebook.domain.permissions.model.ModelNames;
import java.time.Instant;
import java.util.Map;
import java.util.regex.Pattern;

public record ResourceView(
        String type, String externalId, Map<String, Object> attributes, Instant createdAt, Instant updatedAt) {
    static final Pattern KEYS = Pattern.compile(ModelNames.NAME + " .+", Pattern.DOTALL);

    /** The type and the id, with a space between. */
    String key() {
        return type + " " + externalId;
    }
}
