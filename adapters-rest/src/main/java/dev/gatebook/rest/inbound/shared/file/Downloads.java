package dev.gatebook.rest.inbound.shared.file;

import dev.gatebook.application.shared.access.AccessRecheck;
import dev.gatebook.domain.shared.value.FileFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.springframework.http.ContentDisposition;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Flux;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@Component
public class Downloads {
    // Every cell is quoted, so that a spreadsheet that splits at semicolons finds no new cell inside one.
    private static final CSVFormat CSV =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL_NON_NULL).get();

    private static final int PIECE_CHARACTERS = 16 * 1024;

    private final JsonMapper json;

    Downloads(JsonMapper json) {
        this.json = json;
    }

    /** Each column is a path of fields with slashes between, and is headed by it with underscores. NDJSON has every field. */
    public ResponseEntity<Flux<String>> of(
            String name, FileFormat format, Flux<?> items, List<String> columns, AccessRecheck recheck) {
        List<JsonPointer> cells = columns.stream()
                .map(column -> JsonPointer.compile("/" + column))
                .toList();
        Flux<String> lines = format == FileFormat.NDJSON
                ? items.map(item -> json.writeValueAsString(item) + "\n")
                : items.map(item -> line(json.valueToTree(item), cells))
                        .startWith(String.join(",", columns).replace('/', '_') + "\r\n");
        return of(
                name + "." + format.value(),
                format == FileFormat.CSV ? "text/csv" : MediaType.APPLICATION_NDJSON_VALUE,
                lines,
                recheck);
    }

    /** If the caller loses access on the way, the connection is broken off, so that the file cannot pass for whole. */
    public ResponseEntity<Flux<String>> of(String fileName, String type, Flux<String> text, AccessRecheck recheck) {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(type + ";charset=UTF-8"))
                .headers(headers -> headers.setContentDisposition(
                        ContentDisposition.attachment().filename(fileName).build()))
                .body(recheck.guard(inPieces(text)));
    }

    /** The web server reads a fixed number of pieces ahead of a slow client. Small ones keep little in memory, and little past the check. */
    private static Flux<String> inPieces(Flux<String> text) {
        return Flux.defer(() -> {
                    AtomicInteger size = new AtomicInteger();
                    return text.bufferUntil(next ->
                            size.updateAndGet(before -> (before >= PIECE_CHARACTERS ? 0 : before) + next.length())
                                    >= PIECE_CHARACTERS);
                })
                .map(some -> String.join("", some));
    }

    private static String line(JsonNode item, List<JsonPointer> cells) {
        return CSV.format(cells.stream()
                        .map(item::at)
                        .map(value -> value.isNull()
                                ? null
                                : Formulas.defuse(value.isString() ? value.asString() : value.toString()))
                        .toArray())
                + "\r\n";
    }
}
