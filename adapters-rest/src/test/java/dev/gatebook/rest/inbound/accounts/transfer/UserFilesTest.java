package dev.gatebook.rest.inbound.accounts.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.accounts.transfer.ImportRow;
import dev.gatebook.domain.shared.value.FileFormat;
import dev.gatebook.domain.shared.value.Refusal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import reactor.core.publisher.Flux;
import tools.jackson.databind.json.JsonMapper;

class UserFilesTest {
    private static final List<String> PIECES = List.of("a", "Z", "ë", "郴", "😀", ",", ";", "|", "\"", "\\", "{", "x y");
    private static final List<String> CHARSETS = List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");

    private final JsonMapper json = JsonMapper.builder().build();
    private final UserFiles files = new UserFiles(json);

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void anyEncodingLineEndAndSplitOfTheBytesGivesTheSameRowsOnTheirLines(FileFormat format) {
        Random random = new Random(4);
        for (int round = 0; round < 200; round++) {
            CSVFormat csv = CSVFormat.RFC4180
                    .builder()
                    .setDelimiter(pick(random, List.of(',', ';', '\t', '|')))
                    .get();
            List<String> lines =
                    new ArrayList<>(format == FileFormat.CSV ? List.of(csv.format("email", "name")) : List.of());
            List<String> expected = new ArrayList<>();
            for (int row = random.nextInt(1, 20); row > 0; row--) {
                String name = Stream.generate(() -> pick(random, PIECES))
                        .limit(random.nextInt(1, 12))
                        .collect(Collectors.joining());
                lines.add(
                        format == FileFormat.CSV
                                ? csv.format("a@example.com", name)
                                : json.writeValueAsString(Map.of("email", "a@example.com", "name", name)));
                expected.add(lines.size() + " " + name);
                lines.addAll(Collections.nCopies(random.nextInt(3), ""));
            }
            String text = (random.nextBoolean() ? "\uFEFF" : "")
                    + String.join(pick(random, List.of("\n", "\r\n", "\r")), lines);

            List<ImportRow> rows = read(text.getBytes(Charset.forName(pick(random, CHARSETS))), format, random);

            assertThat(rows)
                    .as(text)
                    .extracting(row -> row.line() + " " + row.user().name())
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void aDamagedFileGivesRowsOrARefusalAndNothingElse(FileFormat format) {
        Random random = new Random(5);
        byte[] whole = (format == FileFormat.CSV
                        ? "email,name,attributes\na@example.com,\"Zoë\",\"{\"\"n\"\":1}\"\n"
                        : "{\"email\":\"a@example.com\",\"attributes\":{\"n\":1e5}}\n")
                .repeat(2)
                .getBytes(UTF_8);
        Set<String> outcomes = new HashSet<>();
        for (int round = 0; round < 500; round++) {
            byte[] damaged = whole.clone();
            random.ints(3, 0, damaged.length)
                    .forEach(place -> damaged[place] =
                            random.nextBoolean() ? (byte) random.nextInt(256) : whole[random.nextInt(whole.length)]);
            try {
                read(damaged, format, random).forEach(row -> outcomes.add(row.user() == null ? "bad row" : "user"));
            } catch (Refusal refusal) {
                outcomes.add(refusal.code());
            }
        }

        assertThat(outcomes).containsExactlyInAnyOrder("user", "bad row", "invalid_file");
    }

    private List<ImportRow> read(byte[] file, FileFormat format, Random random) {
        List<DataBuffer> parts = new ArrayList<>();
        for (int start = 0, end; start < file.length; start = end) {
            end = Math.min(file.length, start + random.nextInt(1, 40));
            parts.add(DefaultDataBufferFactory.sharedInstance.wrap(Arrays.copyOfRange(file, start, end)));
        }
        return files.read(Flux.fromIterable(parts), format, null).collectList().block();
    }

    private static <T> T pick(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
