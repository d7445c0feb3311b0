package dev.gatebook.domain.authentication.trust;

import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The device's id is the client's own word, and only a label. */
public record TrustedDevice(
        @StoredAs("id") String id,
        @StoredAs("device_id") @Nullable String deviceId,
        @StoredAs("user_agent") @Nullable String userAgent,
        @StoredAs("created_at") Instant createdAt,
        @StoredAs("trusted_until") Instant trustedUntil) {}
