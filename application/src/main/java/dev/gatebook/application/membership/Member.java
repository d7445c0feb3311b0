package dev.gatebook.application.membership;

import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.user.Email;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record Member(
        UserId id,
        @Nullable Email email,
        @Nullable String name,
        Instant addedAt,
        @Nullable String addedBy) {}
