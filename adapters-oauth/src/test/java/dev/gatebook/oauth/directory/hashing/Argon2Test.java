package dev.gatebook.oauth.directory.hashing;

import static org.assertj.core.api.Assertions.assertThat;

import de.mkammerer.argon2.Argon2Factory;
import de.mkammerer.argon2.Argon2Factory.Argon2Types;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Against the implementation by Argon2's authors. */
class Argon2Test {
    @Test
    void theReferenceAcceptsANewHashForItsPasswordAlone() {
        for (byte[] password : new byte[][] {{}, {'a', 0, 'b'}, new byte[1024]}) {
            String hash = Argon2.hash(password);
            var reference = Argon2Factory.create(Argon2Types.ARGON2id);

            assertThat(hash).startsWith("$argon2id$v=19$m=19456,t=2,p=1$").isNotEqualTo(Argon2.hash(password));
            assertThat(reference.verify(hash, password)).isTrue();
            assertThat(reference.verify(hash, Arrays.copyOf(password, password.length + 1)))
                    .isFalse();
        }
    }

    @Test
    void aHashOfTheReferenceInAnyImportableShapeMatchesItsPasswordAlone() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            byte[] password = new byte[1 + random.nextInt(80)];
            random.nextBytes(password);
            int lanes = 1 + random.nextInt(8);
            String hash = Argon2Factory.create(
                            random.nextBoolean() ? Argon2Types.ARGON2id : Argon2Types.ARGON2i,
                            8 + random.nextInt(89),
                            16 + random.nextInt(81))
                    .hash(1 + random.nextInt(10), 8 * lanes + random.nextInt(200), lanes, password.clone());

            assertThat(Argon2.verify(hash, password)).as(hash).isTrue();
            password[random.nextInt(password.length)] ^= 1;
            assertThat(Argon2.verify(hash, password)).as(hash).isFalse();
        }
    }
}
