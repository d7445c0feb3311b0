package dev.gatebook.domain.authentication.signin;

import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import java.time.Duration;
import java.time.Instant;

/** The recent failures against one account, or against an identifier that names none. */
public record FailedAttempts(
        @StoredAs("failures") int failures,
        @StoredAs("window_end") Instant windowEnd,
        @StoredAs("locked") boolean locked) {
    public static final FailedAttempts NONE = new FailedAttempts(0, Instant.EPOCH, false);

    public boolean isLocked(Instant now) {
        return locked && now.isBefore(windowEnd);
    }

    /** The window opens at the first failure. The failure that reaches the limit turns it into the lock. */
    public FailedAttempts afterFailure(Settings settings, Instant now) {
        return afterFailure(
                settings.number(Setting.LOCKOUT_MAX_ATTEMPTS),
                settings.seconds(Setting.LOCKOUT_WINDOW),
                settings.seconds(Setting.LOCKOUT_DURATION),
                now);
    }

    public FailedAttempts afterFailure(int limit, Duration window, Duration lock, Instant now) {
        boolean counting = now.isBefore(windowEnd);
        int count = counting ? failures + 1 : 1;
        return count >= limit
                ? new FailedAttempts(count, now.plus(lock), true)
                : new FailedAttempts(count, counting ? windowEnd : now.plus(window), false);
    }
}
