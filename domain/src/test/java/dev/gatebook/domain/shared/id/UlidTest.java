package dev.gatebook.domain.shared.id;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UlidTest {
    private static final String DIGITS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    private final Random random = new Random(1);

    @Test
    void aUlidIsIts128BitsInCrockfordsBase32() {
        for (int round = 0; round < 2000; round++) {
            BigInteger number = new BigInteger(random.nextInt(129), random);
            StringBuilder expected = new StringBuilder();
            number.toString(32).chars().forEach(digit -> expected.append(DIGITS.charAt(Character.digit(digit, 32))));

            assertThat(ulid(number)).isEqualTo("0".repeat(26 - expected.length()) + expected);
        }
    }

    @Test
    void textOrderIsNumericOrder() {
        List<BigInteger> numbers = Stream.generate(() -> new BigInteger(random.nextInt(129), random))
                .limit(2000)
                .sorted()
                .toList();

        assertThat(numbers.stream().map(UlidTest::ulid).toList()).isSorted();
    }

    @Test
    void anIdIsItsPrefixAndTwentySixDigits() {
        for (int round = 0; round < 2000; round++) {
            StringBuilder id = new StringBuilder("usr_" + ulid(new BigInteger(128, random)));
            int place = random.nextInt(id.length());
            id.replace(place, place + random.nextInt(2), Character.toString(random.nextInt('0', 'z')));

            assertThat(Ulid.isId("usr_", id.toString()))
                    .as("%s", id)
                    .isEqualTo(id.toString().matches("usr_[0-9A-HJKMNP-TV-Z]{26}"));
        }
    }

    private static String ulid(BigInteger number) {
        return Ulid.of(number.shiftRight(80).longValue(), number.shiftRight(64).intValue(), number.longValue());
    }
}
