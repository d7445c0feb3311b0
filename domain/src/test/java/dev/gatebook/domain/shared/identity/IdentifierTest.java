package dev.gatebook.domain.shared.identity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.domain.shared.value.Refusal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class IdentifierTest {
    private static final int ROUNDS = 3000;

    private final Random random = new Random(1);

    @Test
    void everySpellingOfAnAddressNamesOneAccount() {
        for (int round = 0; round < ROUNDS; round++) {
            String address = text("abzéöñ09+_", 1, 8) + "@" + text("abzéü09", 1, 8) + ".org";
            StringBuilder typed = new StringBuilder(text(" \t", 0, 2));
            address.chars()
                    .forEach(letter -> typed.append(Normalizer.normalize(
                            Character.toString(random.nextBoolean() ? Character.toUpperCase(letter) : letter),
                            random.nextBoolean() ? Normalizer.Form.NFD : Normalizer.Form.NFC)));
            typed.append(text(" \n", 0, 2));

            assertThat(Email.parse("email", typed.toString()).value()).isEqualTo(address);
            assertThat(Identifier.of(typed.toString())).isEqualTo(new Identifier(address));
        }
    }

    @Test
    void punctuationInAPhoneNumberDoesNotCount() {
        for (int round = 0; round < ROUNDS; round++) {
            String digits = "1" + text("0123456789", 6, 14);
            StringBuilder typed = new StringBuilder("+");
            digits.chars().forEach(digit -> typed.append(text(" ().-", 0, 2)).appendCodePoint(digit));

            assertThat(Identifier.of(typed.toString())).isEqualTo(new Identifier("+" + digits));
        }
    }

    @Test
    void anAddressIsDottedWordsAtTwoOrMoreLabels() {
        Set<Boolean> verdicts = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            String text = text("aaaabb1.-+@,", 0, 5) + "@" + text("aaaabb11..-+", 0, 8);
            boolean expected = isAddress(text);
            verdicts.add(expected);

            assertThat(parses(text)).as(text).isEqualTo(expected);
        }
        assertThat(verdicts).hasSize(2);
    }

    @Test
    void anAddressKeepsToTheLengthsOfRfc5321() {
        String longest = "a".repeat(64) + "@" + "b".repeat(63) + "." + "c".repeat(63) + "." + "d".repeat(61);

        assertThat(parses(longest)).isTrue();
        assertThat(List.of(longest + "d", "a".repeat(65) + "@b.c", "a@" + "b".repeat(64) + ".c"))
                .noneMatch(IdentifierTest::parses);
    }

    private static boolean isAddress(String text) {
        String[] halves = text.split("@", -1);
        List<String> labels = List.of(halves[1].split("\\.", -1));
        return halves.length == 2
                && Arrays.stream(halves[0].split("\\.", -1)).noneMatch(word -> word.isEmpty() || word.contains(","))
                && labels.size() >= 2
                && labels.stream()
                        .noneMatch(label ->
                                label.isEmpty() || label.contains("+") || label.startsWith("-") || label.endsWith("-"));
    }

    private static boolean parses(String text) {
        try {
            Email.parse("email", text);
            return true;
        } catch (Refusal refused) {
            return false;
        }
    }

    private String text(String alphabet, int min, int max) {
        return random.ints(random.nextInt(min, max + 1), 0, alphabet.length())
                .mapToObj(index -> alphabet.substring(index, index + 1))
                .collect(Collectors.joining());
    }
}
