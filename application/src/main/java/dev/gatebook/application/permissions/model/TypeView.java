package dev.gatebook.application.permissions.model;

import dev.gatebook.domain.permissions.model.RelationDefinition;
import dev.gatebook.domain.permissions.model.TypeDefinition;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record TypeView(
        String name,
        @Nullable String description,
        List<RelationDefinition> relations,
        Map<String, String> actions,
        Instant createdAt,
        Instant updatedAt) {
    public static TypeView of(TypeDefinition type, Instant createdAt, Instant updatedAt) {
        return new TypeView(type.name(), type.description(), type.relations(), type.actions(), createdAt, updatedAt);
    }
}
