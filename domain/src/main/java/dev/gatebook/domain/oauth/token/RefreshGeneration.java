package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A family's refresh tokens since its last rotation. There is more than one current token only after a race that the
 * grace window forgave.
 */
public record RefreshGeneration(
        @StoredAs("current") List<Fingerprint> current,
        @StoredAs("previous") List<Fingerprint> previous,
        @StoredAs("rotated_at") Instant rotatedAt,
        @StoredAs("expires_at") Instant expiresAt) {
    private static final int MAX_RACERS = 64;

    /** The generation after a refresh, or none when the token counts as reused. */
    Optional<RefreshGeneration> after(RotateFamily refresh) {
        // A steady token replaces itself, and keeps its first expiry.
        if (current.contains(refresh.presented()) && refresh.presented().equals(refresh.replacement())) {
            return Optional.of(this);
        }
        if (current.contains(refresh.presented())) {
            return Optional.of(new RefreshGeneration(
                    List.of(refresh.replacement()),
                    current,
                    refresh.now(),
                    refresh.now().plus(refresh.lifetime())));
        }
        // With no grace, a racer that read the clock before the winner did must still lose.
        if (!refresh.grace().isZero()
                && previous.contains(refresh.presented())
                && refresh.now().isBefore(rotatedAt.plus(refresh.grace()))
                && current.size() < MAX_RACERS) {
            return Optional.of(new RefreshGeneration(
                    Stream.concat(current.stream(), Stream.of(refresh.replacement()))
                            .toList(),
                    previous,
                    rotatedAt,
                    expiresAt));
        }
        return Optional.empty();
    }
}
