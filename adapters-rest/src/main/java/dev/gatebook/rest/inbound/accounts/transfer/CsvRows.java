package dev.gatebook.rest.inbound.accounts.transfer;

import dev.gatebook.application.accounts.transfer.ImportRow;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.rest.inbound.shared.file.Formulas;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** RFC 4180, with a comma, semicolon, tab or bar. The header is the first line that names an email or phone column. */
final class CsvRows implements Rows {
    private static final int MAX_TITLE_LINES = 20;
    private static final Pattern ATTRIBUTE = Pattern.compile("(?i)attributes?[.:](.+)");

    private final FileText text;
    private final JsonMapper json;
    private final List<String> header;
    private final List<BiConsumer<UserRow, String>> columns = new ArrayList<>();
    private final Iterator<CSVRecord> records;

    private CsvRows(FileText text, JsonMapper json, CSVFormat format, List<String> header, long line)
            throws IOException {
        this.text = text;
        this.json = json;
        this.header = header;
        // A password keeps its spaces, unless the header shows that every cell is padded.
        boolean padded = header.stream().skip(1).allMatch(heading -> !heading.equals(UserRow.trim(heading)))
                && header.size() > 1;
        Set<Object> seen = new HashSet<>();
        for (String heading : header) {
            columns.add(column(UserRow.trim(heading), padded, seen, line));
        }
        this.records = format.builder()
                .setIgnoreSurroundingSpaces(padded)
                .get()
                .parse(text)
                .iterator();
    }

    static CsvRows open(FileText text, JsonMapper json) throws IOException {
        for (int tried = 0; tried < MAX_TITLE_LINES; ) {
            long line = text.line();
            text.startRow();
            String row = text.readLine();
            if (row == null) {
                break;
            }
            CSVFormat format = Stream.of(',', ';', '\t', '|')
                    .map(mark -> CSVFormat.RFC4180.builder().setDelimiter(mark).get())
                    .max(Comparator.comparingLong(
                            each -> known(cells(row, each)).count()))
                    .orElseThrow();
            List<String> cells = cells(row, format);
            if (known(cells).anyMatch(column -> column.equals(UserColumn.EMAIL) || column.equals(UserColumn.PHONE))) {
                return new CsvRows(text, json, format, cells, line);
            }
            tried += row.isBlank() ? 0 : 1;
        }
        throw Refusal.invalid(
                "invalid_file",
                "The file",
                "has no header with an email or phone column in its first " + MAX_TITLE_LINES + " lines");
    }

    @Override
    public @Nullable ImportRow next() {
        while (true) {
            long line = text.line();
            text.startRow();
            List<String> cells = read(line);
            if (cells == null) {
                return null;
            }
            if (!cells.equals(header) && !cells.stream().allMatch(CsvRows::isBlank)) {
                return row(line, cells);
            }
        }
    }

    private @Nullable List<String> read(long line) {
        try {
            return records.hasNext() ? records.next().toList() : null;
        } catch (UncheckedIOException failure) {
            throw failure.getCause() instanceof CSVException
                    ? UserFiles.unreadable(
                            line, "has a quotation mark that is not closed, or text after a closing one.")
                    : failure;
        }
    }

    private ImportRow row(long line, List<String> cells) {
        try {
            UserRow user = new UserRow(json);
            for (int index = 0; index < cells.size(); index++) {
                (index < columns.size() ? columns.get(index) : (BiConsumer<UserRow, String>) CsvRows::requireBlank)
                        .accept(user, cells.get(index));
            }
            return new ImportRow(line, text.startRow(), user.user(), null);
        } catch (Refusal refusal) {
            return ImportRow.unreadable(line, refusal);
        }
    }

    private static BiConsumer<UserRow, String> column(String heading, boolean padded, Set<Object> seen, long line) {
        Matcher attribute = ATTRIBUTE.matcher(heading);
        UserColumn column = UserColumn.named(heading);
        if (!heading.isEmpty() && !seen.add(column == null ? heading : column)) {
            throw UserFiles.unreadable(
                    line, "has two columns for " + (column == null ? heading : column.value()) + ".");
        }
        if (column != null && column.equals(UserColumn.PASSWORD)) {
            return (user, cell) -> user.set(column, padded ? UserRow.trim(cell) : cell);
        }
        if (column != null) {
            return (user, cell) -> user.set(column, Formulas.restore(UserRow.trim(cell)));
        }
        if (attribute.matches()) {
            return (user, cell) -> user.setAttribute(attribute.group(1), Formulas.restore(UserRow.trim(cell)));
        }
        if (heading.isEmpty()) {
            return CsvRows::requireBlank;
        }
        if (UserColumn.isReadOnly(heading)) {
            return (user, cell) -> {};
        }
        throw UserFiles.unreadable(
                line,
                "has the column " + heading + ", which is not a field of a user. Remove it, or call it attributes."
                        + heading + " to keep it.");
    }

    private static void requireBlank(UserRow user, String cell) {
        if (!isBlank(cell)) {
            throw Refusal.malformed(
                    "invalid_row", "This row has a value under no heading. Does a cell lack its quotation marks?");
        }
    }

    private static boolean isBlank(String cell) {
        return UserRow.trim(cell).isEmpty() || cell.equals("\u001A");
    }

    private static Stream<UserColumn> known(List<String> cells) {
        return cells.stream().map(UserColumn::named).filter(Objects::nonNull);
    }

    private static List<String> cells(String row, CSVFormat format) {
        try (CSVParser parser = CSVParser.parse(row, format)) {
            return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (IOException | UncheckedIOException notThisFormat) {
            return List.of();
        }
    }
}
