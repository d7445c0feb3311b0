package dev.gatebook.application.directory.role;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.RoleId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record RoleView(
        RoleId id,
        String name,
        @Nullable String description,
        List<Scope> scopes,
        long memberCount,
        Instant createdAt,
        Instant updatedAt) {}
