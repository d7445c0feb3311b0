package dev.gatebook.application.authentication.session;

import dev.gatebook.application.protection.location.GeoLocations;
import dev.gatebook.domain.shared.id.SessionId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The user agent is a readable name, such as Chrome 132 on macOS. */
public record SessionView(
        SessionId id,
        boolean current,
        Instant createdAt,
        Instant lastActiveAt,
        @Nullable String ip,
        GeoLocations.@Nullable Place ipGeo,
        @Nullable String userAgent,
        Device device) {
    /** The name is the client's own label. Gatebook takes no fingerprint of a device, so that field is null. */
    public record Device(
            UserAgents.Kind kind,
            @Nullable String name,
            @Nullable String fingerprint) {}
}
