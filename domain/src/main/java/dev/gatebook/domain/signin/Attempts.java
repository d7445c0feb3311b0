package dev.gatebook.domain.signin;

import dev.gatebook.domain.settings.Setting;
import dev.gatebook.domain.settings.Settings;
import java.time.Duration;
import java.time.Instant;

/** The recent failures against one account, or against an identifier that names none. */
public record Attempts(int failures, Instant windowEnd, boolean locked) {
    public static final Attempts NONE = new Attempts(0, Instant.EPOCH, false);

    public boolean isLocked(Instant now) {
        return locked && now.isBefore(windowEnd);
    }

    /** The window opens at the first failure. The failure that reaches the limit turns it into the lock. */
    public Attempts afterFailure(Settings settings, Instant now) {
        return afterFailure(
                settings.number(Setting.LOCKOUT_MAX_ATTEMPTS),
                settings.seconds(Setting.LOCKOUT_WINDOW),
                settings.seconds(Setting.LOCKOUT_DURATION),
                now);
    }

    public Attempts afterFailure(int limit, Duration window, Duration lock, Instant now) {
        boolean counting = now.isBefore(windowEnd);
        int count = counting ? failures + 1 : 1;
        return count >= limit
                ? new Attempts(count, now.plus(lock), true)
                : new Attempts(count, counting ? windowEnd : now.plus(window), false);
    }
}
