package dev.gatebook.domain.shared.identity;

import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/** Where a session was started from. The device's name is the client's own word. */
public record SessionOrigin(
        @StoredAs("ip") @Nullable String ip,
        @StoredAs("user_agent") @Nullable String userAgent,
        @StoredAs("device_name") @Nullable String deviceName) {
    public SessionOrigin(@Nullable String ip, @Nullable String userAgent) {
        this(ip, userAgent, null);
    }

    public SessionOrigin named(@Nullable String name) {
        return new SessionOrigin(ip, userAgent, name);
    }
}
