package dev.gatebook.domain.authentication.session;

import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import java.time.Duration;
import java.time.Instant;

/** How long a tenant's sessions last. */
public record SessionLimits(
        @StoredAs("idle") Duration idle, @StoredAs("max") Duration max) {
    public static final SessionLimits BOUND = new SessionLimits(Duration.ofMinutes(30), Duration.ofHours(8));

    public static SessionLimits of(Settings settings) {
        return new SessionLimits(settings.seconds(Setting.SESSION_IDLE), settings.seconds(Setting.SESSION_MAX));
    }

    public boolean allow(Instant startedAt, Instant lastActiveAt, Instant now) {
        return now.isBefore(startedAt.plus(max)) && now.isBefore(lastActiveAt.plus(idle));
    }

    /** The shorter of each, so that raising a limit lengthens no session that began before. */
    public SessionLimits within(SessionLimits other) {
        return new SessionLimits(
                idle.compareTo(other.idle) < 0 ? idle : other.idle, max.compareTo(other.max) < 0 ? max : other.max);
    }
}
