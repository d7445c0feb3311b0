package dev.gatebook.rest.inbound.accounts.transfer;

import dev.gatebook.application.accounts.transfer.ImportRow;
import dev.gatebook.domain.shared.value.Refusal;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** One JSON object on each line. */
final class NdjsonRows implements Rows {
    private final FileText text;
    private final JsonMapper json;
    private boolean first = true;

    NdjsonRows(FileText text, JsonMapper json) {
        this.text = text;
        this.json = json;
    }

    @Override
    public @Nullable ImportRow next() throws IOException {
        while (true) {
            long line = text.line();
            text.startRow();
            String read = text.readLine();
            if (read == null) {
                return null;
            }
            String row = UserRow.trim(read.replace("\u001A", ""));
            if (!row.isEmpty()) {
                if (first && (row.startsWith("[") || row.equals("{"))) {
                    throw UserFiles.unreadable(
                            line,
                            "starts a JSON array or an indented object. NDJSON has one whole object on each line: `jq -c '.[]'` makes it from an array.");
                }
                first = false;
                return parse(line, row);
            }
        }
    }

    private ImportRow parse(long line, String row) {
        try {
            if (json.readValue(row, Object.class) instanceof Map<?, ?> fields) {
                UserRow user = new UserRow(json);
                fields.forEach((name, value) -> set(user, name.toString(), value));
                return new ImportRow(line, row.length(), user.user(), null);
            }
        } catch (Refusal refusal) {
            return ImportRow.unreadable(line, refusal);
        } catch (JacksonException | NumberFormatException notJson) {
            // Reported below, without the parser's words, which quote the row.
        }
        return ImportRow.unreadable(
                line, Refusal.malformed("invalid_json", "This line is not one JSON object, or repeats a field."));
    }

    private static void set(UserRow user, String name, @Nullable Object value) {
        UserColumn column = UserColumn.named(name);
        if (column != null) {
            user.set(column, value);
        } else if (!UserColumn.isReadOnly(name)) {
            // A name that is no plain word may be someone's data, and errors outlive an erasure.
            throw Refusal.invalid(
                    "unknown_field", name.matches("[A-Za-z_]{1,40}") ? name : "A key", "is not a field of a user");
        }
    }
}
