package dev.gatebook.oauth.hashing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.mkammerer.argon2.Argon2Factory;
import de.mkammerer.argon2.Argon2Factory.Argon2Types;
import dev.gatebook.domain.shared.Secret;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds Gatebook's Argon2id to the reference implementation. One hasher serves all, so its memory is reused. */
class Argon2HasherTest {
    private static final Argon2Hasher HASHER = new Argon2Hasher();

    @AfterAll
    static void close() {
        HASHER.close();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5, 100})
    void theReferenceVerifiesItsHashes(int repeats) {
        String password = "pässword \uD83D\uDD11".repeat(repeats) + "!";

        String hash = HASHER.hash(new Secret(password)).block().value();

        assertThat(hash).startsWith("$argon2id$v=19$m=19456,t=2,p=1$");
        assertThat(Argon2Factory.create(Argon2Types.ARGON2id).verify(hash, password.getBytes(UTF_8)))
                .isTrue();
        assertThat(HASHER.hash(new Secret(password)).block().value()).isNotEqualTo(hash);
    }

    @ParameterizedTest
    @CsvSource({"8,16", "16,32", "33,64", "16,65", "96,96"})
    void itVerifiesTheHashesOfTheReference(int saltBytes, int hashBytes) {
        Secret hash = new Secret(Argon2Factory.create(Argon2Types.ARGON2id, saltBytes, hashBytes)
                .hash(2, 19_456, 1, "right".getBytes(UTF_8)));

        assertThat(HASHER.matches(new Secret("right"), hash).block()).isTrue();
        assertThat(HASHER.matches(new Secret("wrong"), hash).block()).isFalse();
    }
}
