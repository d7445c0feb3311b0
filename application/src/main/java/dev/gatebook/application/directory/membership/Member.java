package dev.gatebook.application.directory.membership;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record Member(
        UserId id,
        @Nullable Email email,
        @Nullable String name,
        Instant addedAt,
        @Nullable String addedBy) {}
