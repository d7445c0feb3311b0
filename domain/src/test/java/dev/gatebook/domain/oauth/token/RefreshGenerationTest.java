package dev.gatebook.domain.oauth.token;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.TokenId;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RefreshGenerationTest {
    private static final Duration LIFETIME = Duration.ofDays(1);
    private static final RefreshGeneration FIRST =
            new RefreshGeneration(List.of(token(0)), List.of(), Instant.EPOCH, Instant.EPOCH.plus(LIFETIME));

    /** The model numbers each token with the count of rotations before its birth. */
    @Test
    void onlyTheNewestTokensWorkAndTheirParentsWithinTheGrace() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            int grace = random.nextInt(4);
            List<Integer> births = new ArrayList<>(List.of(0));
            RefreshGeneration generation = FIRST;
            int rotations = 0;
            int rotatedAt = 0;
            for (int now = 0; now < 30; now += random.nextInt(3)) {
                int presented = Math.max(0, births.size() - 1 - random.nextInt(4));
                int age = rotations - births.get(presented);

                Optional<RefreshGeneration> next = generation.after(refresh(presented, births.size(), now, grace));

                assertThat(next.isPresent())
                        .as("round %d at %d", round, now)
                        .isEqualTo(age == 0 || (age == 1 && now < rotatedAt + grace));
                if (next.isPresent()) {
                    if (age == 0) {
                        rotations++;
                        rotatedAt = now;
                    }
                    births.add(rotations);
                    generation = next.get();
                    assertThat(generation.expiresAt())
                            .isEqualTo(Instant.ofEpochSecond(rotatedAt).plus(LIFETIME));
                }
            }
        }
    }

    @Test
    void theGraceForgivesAtMostSixtyFourRacers() {
        RefreshGeneration generation = FIRST;
        for (int racer = 1; racer <= 64; racer++) {
            generation = generation.after(refresh(0, racer, 0, 60)).orElseThrow();
        }
        assertThat(generation.after(refresh(0, 65, 0, 60))).isEmpty();
    }

    private static RotateFamily refresh(int presented, int replacement, int now, int grace) {
        return new RotateFamily(
                new FamilyId("rft_1"),
                token(presented),
                token(replacement),
                TokenFacts.of(new TokenId("jti"), List.of(), List.of(), Instant.EPOCH),
                Instant.ofEpochSecond(now),
                LIFETIME,
                Duration.ofSeconds(grace));
    }

    private static Fingerprint token(int number) {
        return new Fingerprint("token-" + number);
    }
}
