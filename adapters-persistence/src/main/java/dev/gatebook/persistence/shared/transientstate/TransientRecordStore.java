package dev.gatebook.persistence.shared.transientstate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.Sealing;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Statements;
import dev.gatebook.persistence.shared.vault.KeyStore;
import dev.gatebook.persistence.shared.vault.VaultReads;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** Expiring rows with a version, which lets a write depend on what it read. */
@Component
public class TransientRecordStore implements TransientRecords {
    private static final int SWEEP_ROWS = 5000;

    private final Database database;
    private final Reads reads;
    private final KeyStore keys;
    private final VaultReads vault;
    private final IdGenerator ids;
    private final Clock clock;

    TransientRecordStore(
            Database database, Reads reads, KeyStore keys, VaultReads vault, IdGenerator ids, Clock clock) {
        this.database = database;
        this.reads = reads;
        this.keys = keys;
        this.vault = vault;
        this.ids = ids;
        this.clock = clock;
    }

    /** The version is empty when there is no row. An expired row has a version and no value. */
    public record Seen<T>(String version, @Nullable T value) {}

    @Override
    public <T> Mono<T> peek(ChainId chain, TransientRecord<T> entry) {
        return Mono.defer(() -> reads.one(
                        Query.of(
                                "SELECT value FROM slots WHERE chain_id = ? AND kind = ? AND key = ? AND expires_at > ?",
                                chain,
                                entry.kind(),
                                entry.key(),
                                clock.instant()),
                        row -> row.text("value")))
                .flatMap(json -> vault.keysNamedIn(chain, Stream.of(json))
                        .map(opener -> StoredJson.read(json.getBytes(UTF_8), entry.type(), opener)));
    }

    /** Blocks. */
    public <T> Seen<T> read(ChainId chain, TransientRecord<T> entry) {
        List<Seen<String>> rows = Jdbc.list(
                database,
                "SELECT * FROM slots WHERE chain_id = ? AND kind = ? AND key = ?",
                row -> new Seen<>(
                        row.getString("version"),
                        Jdbc.instant(row, "expires_at").isAfter(clock.instant()) ? row.getString("value") : null),
                chain,
                entry.kind(),
                entry.key());
        Seen<String> stored = rows.isEmpty() ? new Seen<>("", null) : rows.get(0);
        String json = stored.value();
        return new Seen<>(
                stored.version(),
                json == null
                        ? null
                        : StoredJson.read(json.getBytes(UTF_8), entry.type(), keys.namedIn(chain, Stream.of(json))));
    }

    public <T> Consumer<Statements> put(
            ChainId chain, TransientRecord<T> entry, T value, Instant expiresAt, Sealing.Sealer sealer) {
        String json = new String(StoredJson.write(value, sealer), UTF_8);
        String version = ids.next("");
        return sql -> sql.add("""
            INSERT INTO slots VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (chain_id, kind, key)
            DO UPDATE SET value = excluded.value, version = excluded.version, expires_at = excluded.expires_at""", chain, entry.kind(), entry.key(), json, version, expiresAt);
    }

    public Consumer<Statements> remove(ChainId chain, TransientRecord<?> entry) {
        return sql -> sql.add(
                "DELETE FROM slots WHERE chain_id = ? AND kind = ? AND key = ?", chain, entry.kind(), entry.key());
    }

    /** Deletes expired rows, passing over those that a write has locked. Blocks. */
    public void sweep() {
        int deleted;
        do {
            deleted = Jdbc.list(database, """
                DELETE FROM slots WHERE ctid = ANY (ARRAY(SELECT ctid FROM slots WHERE expires_at < ? LIMIT ? FOR UPDATE SKIP LOCKED)) RETURNING 1""", row -> true, clock.instant(), SWEEP_ROWS)
                    .size();
        } while (deleted == SWEEP_ROWS);
    }
}
