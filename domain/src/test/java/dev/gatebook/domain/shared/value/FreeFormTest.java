package dev.gatebook.domain.shared.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class FreeFormTest {
    private static final String OBJECT = "an object";

    private final Random random = new Random(1);

    /** The model sees a document as what stands at each path, and a patch as edits of those paths, outermost first. */
    @Test
    void aMergeFollowsRfc7386() {
        for (int round = 0; round < 3000; round++) {
            Map<String, Object> target = object(3, false);
            Map<String, Object> patch = object(3, true);
            Map<String, Object> expected = paths("", target);
            paths("", patch).forEach((path, value) -> {
                if (!OBJECT.equals(value)) {
                    expected.keySet().removeIf(inner -> inner.startsWith(path));
                }
                if (value != null) {
                    expected.put(path, value);
                }
            });

            assertThat(paths("", FreeForm.merge(target, patch)))
                    .as("%s with %s", target, patch)
                    .isEqualTo(expected);
        }
    }

    @Test
    void aMergeLeavesItsInputsAsTheyWere() {
        for (int round = 0; round < 1000; round++) {
            List<Map<String, Object>> inputs = List.of(object(3, false), object(3, true));
            String before = inputs.toString();

            FreeForm.merge(inputs.get(0), inputs.get(1));

            assertThat(inputs).hasToString(before);
        }
    }

    @Test
    void aNumberHasAtMostAHundredDigitsAndTheExponentOfADouble() {
        Map<String, Object> widest = Map.of(
                "n",
                List.of(
                        new BigInteger("9".repeat(100)),
                        new BigDecimal("-1.7976931348623157e308"),
                        new BigDecimal("4.9e-324")));
        assertThat(FreeForm.object("attributes", widest)).isEqualTo(widest);

        for (Number number : List.<Number>of(
                new BigInteger("9".repeat(101)),
                new BigDecimal("0." + "9".repeat(101)),
                new BigDecimal("1e309"),
                new BigDecimal("1e-325"),
                new BigDecimal("10e2147483647"),
                Double.NaN)) {
            assertThatThrownBy(() -> FreeForm.object("attributes", Map.of("a", List.of(Map.of("n", number)))))
                    .isInstanceOf(Refusal.class)
                    .hasMessageStartingWith("attributes must hold only numbers");
        }
    }

    private Map<String, Object> object(int depth, boolean withNulls) {
        Map<String, Object> object = new TreeMap<>();
        for (String name : List.of("a", "b", "c")) {
            switch (random.nextInt(6)) {
                case 0 -> object.put(name, random.nextInt(9));
                case 1 -> object.put(name, List.of(Map.of("a", random.nextInt(9))));
                case 2 -> object.put(name, withNulls ? null : "text");
                case 3, 4 -> object.put(name, depth == 0 ? Map.of() : object(depth - 1, withNulls));
                default -> {}
            }
        }
        return object;
    }

    private static Map<String, Object> paths(String prefix, Map<?, ?> object) {
        Map<String, Object> paths = new TreeMap<>();
        object.forEach((name, value) -> {
            String path = prefix + name + "/";
            paths.put(path, value instanceof Map ? OBJECT : value);
            if (value instanceof Map<?, ?> inner) {
                paths.putAll(paths(path, inner));
            }
        });
        return paths;
    }
}
