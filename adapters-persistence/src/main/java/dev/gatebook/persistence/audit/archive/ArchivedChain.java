package dev.gatebook.persistence.audit.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.audit.proof.ChainSource;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.event.Gap;
import dev.gatebook.persistence.shared.event.StoredEvent;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;

/** A chain as its archive has it. A part that cannot be read ends it there. It blocks. */
record ArchivedChain(Connection connection, ChainId chain) implements ChainSource {
    static final String EVENTS = "events";
    static final String GAPS = "gaps";

    @Override
    public List<StoredEvent> eventsAfter(long position) throws SQLException {
        return partAfter(EVENTS, position, line -> requireNonNull(line.event()).stored());
    }

    @Override
    public List<Gap> gapsAfter(long position) throws SQLException {
        return partAfter(GAPS, position, line -> requireNonNull(line.gap()));
    }

    /** Of the text that a download gives. Empty if a part cannot be read. */
    String sha256() throws SQLException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (String kind : List.of(EVENTS, GAPS)) {
                for (long last : Jdbc.list(
                        connection,
                        "SELECT last FROM archive_parts WHERE chain_id = ? AND kind = ? ORDER BY last",
                        row -> row.getLong(1),
                        chain,
                        kind)) {
                    digest.update(
                            ArchiveLine.unpack(parts(kind, last - 1).get(0)).getBytes(UTF_8));
                }
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (UncheckedIOException damaged) {
            return "";
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private <T> List<T> partAfter(String kind, long position, Function<ArchiveLine, T> item) throws SQLException {
        List<byte[]> found = parts(kind, position);
        try {
            return found.stream()
                    .flatMap(part -> ArchiveLine.unpack(part).lines())
                    .map(line -> item.apply(StoredJson.read(line, ArchiveLine.class)))
                    .toList();
        } catch (RuntimeException damaged) {
            return List.of();
        }
    }

    private List<byte[]> parts(String kind, long position) throws SQLException {
        return Jdbc.list(
                connection,
                "SELECT lines FROM archive_parts WHERE chain_id = ? AND kind = ? AND last > ? ORDER BY last LIMIT 1",
                row -> row.getBytes(1),
                chain,
                kind,
                position);
    }
}
