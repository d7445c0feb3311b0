package dev.gatebook.persistence.shared.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.domain.shared.value.FreeForm;
import dev.gatebook.domain.shared.value.Refusal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class StoredJsonTest {
    private final Random random = new Random(1);

    @Test
    void aFreeFormNumberIsRefusedOrReadsBackAsItWasWritten() {
        Set<Boolean> verdicts = new HashSet<>();
        for (int round = 0; round < 3000; round++) {
            BigInteger digits = new BigInteger(random.nextInt(1, random.nextBoolean() ? 400 : 4000), random);
            int scale = switch (random.nextInt(4)) {
                case 0 -> 0;
                case 1 -> Integer.MIN_VALUE + random.nextInt(100);
                case 2 -> random.nextInt();
                default -> random.nextInt(-500, 500);
            };
            BigDecimal number = new BigDecimal(random.nextBoolean() ? digits : digits.negate(), scale);
            Map<String, Object> object = Map.of("n", scale == 0 ? number.toBigInteger() : number);
            boolean accepted = accepts(object);
            verdicts.add(accepted);

            if (accepted) {
                Map<?, ?> read = StoredJson.read(StoredJson.write(object), Map.class);
                assertThat(new BigDecimal(read.get("n").toString())).isEqualTo(number);
            }
        }
        assertThat(verdicts).hasSize(2);
    }

    @Test
    void whatWasWrittenOpensWhateverTheLengthOfItsNumbersAndNames() {
        Map<String, Object> object = Map.of(
                "n".repeat(60_000), List.of(new BigDecimal("9".repeat(999) + "e1"), new BigInteger("9".repeat(5000))));

        assertThat(StoredJson.read(StoredJson.write(object), Object.class)).isEqualTo(object);
    }

    private static boolean accepts(Map<String, Object> object) {
        try {
            FreeForm.object("attributes", object);
            return true;
        } catch (Refusal refused) {
            return false;
        }
    }
}
