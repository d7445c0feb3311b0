package dev.gatebook.domain.session;

import org.jspecify.annotations.Nullable;

/** Where a session was started from. */
public record Whereabouts(@Nullable String ip, @Nullable String userAgent) {}
