package dev.gatebook.domain.session;

import dev.gatebook.domain.settings.Setting;
import dev.gatebook.domain.settings.Settings;
import java.time.Duration;
import java.time.Instant;

/** How long a tenant's sessions last. */
public record SessionLimits(Duration idle, Duration max) {
    public static SessionLimits of(Settings settings) {
        return new SessionLimits(settings.seconds(Setting.SESSION_IDLE), settings.seconds(Setting.SESSION_MAX));
    }

    public boolean allow(Instant startedAt, Instant lastActiveAt, Instant now) {
        return now.isBefore(startedAt.plus(max)) && now.isBefore(lastActiveAt.plus(idle));
    }
}
