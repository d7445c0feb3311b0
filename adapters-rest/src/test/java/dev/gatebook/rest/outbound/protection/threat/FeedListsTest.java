package dev.gatebook.rest.outbound.protection.threat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeedListsTest {

    private static final String CLEAN = "192.0.2.0/24\n2001:db8::/32\n198.51.100.7";

    @Test
    void aFeedAsPeopleSaveItReadsLikeACleanOne() {
        String saved =
                "\uFEFF# A list, café\r\n\r\n  192.0.2.0/24 ; SBL1\r\n// more\r\"2001:db8::/32\",spam\n;\n\u00A0198.51.100.7\t12#x\r\n";

        assertThat(List.of(
                        saved.getBytes(UTF_8),
                        saved.getBytes(StandardCharsets.UTF_16LE),
                        saved.getBytes(StandardCharsets.UTF_16BE),
                        saved.substring(1).getBytes(StandardCharsets.ISO_8859_1)))
                .map(file -> FeedLists.read(file).text().value())
                .containsOnly(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<html>",
                "192.0.2.0/33",
                "192.0.2",
                "192.0.2.256",
                "::/129",
                "192.0.2.0/",
                "192.0.2.0/-1",
                "localhost",
                "192.0.2.1-192.0.2.9"
            })
    void aLineThatIsNoRangeIsNamed(String line) {
        assertThatThrownBy(() -> FeedLists.read((CLEAN + "\n\n" + line).getBytes(UTF_8)))
                .hasMessageContaining("line 5");
    }

    @Test
    void theSearchAgreesWithTryingEachRange() throws Exception {
        Random random = new Random(11);
        for (int round = 0; round < 200; round++) {
            int size = random.nextBoolean() ? 4 : 16;
            byte[] near = new byte[size];
            random.nextBytes(near);
            Map<BigInteger, Integer> prefixes = new HashMap<>();
            for (int count = random.nextInt(8); count > 0; count--) {
                prefixes.put(flip(near, random), random.nextInt(8 * size + 1));
            }
            List<AddressRanges.Range> parsed = new ArrayList<>();
            for (Map.Entry<BigInteger, Integer> prefix : prefixes.entrySet()) {
                parsed.add(AddressRanges.Range.parse(text(prefix.getKey(), size) + "/" + prefix.getValue()));
            }
            AddressRanges ranges = new AddressRanges(parsed.stream());
            for (int question = 0; question < 50; question++) {
                BigInteger address = flip(near, random);
                assertThat(ranges.holds(text(address, size)))
                        .isEqualTo(prefixes.entrySet().stream()
                                .anyMatch(prefix ->
                                        prefix.getKey().xor(address).bitLength() <= 8 * size - prefix.getValue()));
            }
        }
    }

    private static BigInteger flip(byte[] address, Random random) {
        return new BigInteger(1, address).flipBit(random.nextInt(8 * address.length));
    }

    private static String text(BigInteger address, int size) throws Exception {
        byte[] padded = address.setBit(8 * size).toByteArray();
        return InetAddress.getByAddress(Arrays.copyOfRange(padded, 1, padded.length))
                .getHostAddress();
    }
}
