package dev.gatebook.persistence.audit.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.database.PrivateFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A file with the id of an erased user on each line. Blank lines, and those that start with #, say nothing. */
public final class ErasureList {
    /** In a folder of backups. */
    public static final String NAME = "erased.txt";

    private ErasureList() {}

    public static SortedSet<String> read(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
        List<String> lines = new String(bytes, wide ? StandardCharsets.UTF_16 : UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .map(String::strip)
                .toList();
        SortedSet<String> ids = new TreeSet<>();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            if (Ulid.isId(UserId.PREFIX, line)) {
                ids.add(line);
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                throw new CannotStart("Line " + (index + 1) + " of " + file + " is not a user's id.");
            }
        }
        return ids;
    }

    /** It keeps the ids that it has, since the database may have gone back to before them. */
    static void extend(Path file, List<String> more) throws IOException {
        SortedSet<String> ids = Files.exists(file) ? read(file) : new TreeSet<>();
        ids.addAll(more);
        PrivateFiles.write(file, ids.stream().map(id -> id + "\n").collect(Collectors.joining()));
    }
}
