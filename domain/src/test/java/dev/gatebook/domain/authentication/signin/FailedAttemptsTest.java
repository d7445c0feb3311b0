package dev.gatebook.domain.authentication.signin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FailedAttemptsTest {
    /** The model keeps the time of each failure that still counts. A locked account takes no attempts. */
    @Test
    void enoughFailuresInOneWindowLockTheAccountForTheDuration() {
        Random random = new Random(1);
        int locks = 0;
        for (int round = 0; round < 300; round++) {
            int limit = random.nextInt(1, 6);
            int window = random.nextInt(1, 12);
            int duration = random.nextInt(1, 12);
            Settings settings = Settings.DEFAULTS
                    .with(Setting.LOCKOUT_MAX_ATTEMPTS, limit)
                    .with(Setting.LOCKOUT_WINDOW, window)
                    .with(Setting.LOCKOUT_DURATION, duration);
            FailedAttempts attempts = FailedAttempts.NONE;
            List<Integer> failures = new ArrayList<>();
            int lockedUntil = 0;
            for (int now = 0; now < 60; now += random.nextInt(4)) {
                Instant time = Instant.ofEpochSecond(now);
                assertThat(attempts.isLocked(time))
                        .as("round %d at %d", round, now)
                        .isEqualTo(now < lockedUntil);
                if (now < lockedUntil) {
                    continue;
                }
                if (!failures.isEmpty() && now >= failures.get(0) + window) {
                    failures.clear();
                }
                failures.add(now);
                attempts = attempts.afterFailure(settings, time);
                assertThat(attempts.failures()).isEqualTo(failures.size());
                if (failures.size() == limit) {
                    lockedUntil = now + duration;
                    failures.clear();
                    locks++;
                }
            }
        }
        assertThat(locks).isPositive();
    }
}
