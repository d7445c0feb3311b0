package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A factor's last use. The counter is a TOTP time step, or an authenticator's signature count. */
public record FactorUse(
        @StoredAs("at") Instant at, @StoredAs("counter") long counter) {
    private static final long STEP_SECONDS = 30;

    /** The time steps whose codes count: one behind, the present and one ahead, if later than the last accepted. */
    public static List<Long> openSteps(@Nullable FactorUse last, Instant now) {
        long present = now.getEpochSecond() / STEP_SECONDS;
        return Stream.of(present - 1, present, present + 1)
                .filter(step -> last == null || step > last.counter)
                .toList();
    }

    /** WebAuthn, section 7.2: a count must rise, unless the authenticator keeps none and always reports zero. */
    public static boolean admitsCount(@Nullable FactorUse last, long reported) {
        return last == null || reported > last.counter || (reported == 0 && last.counter == 0);
    }
}
