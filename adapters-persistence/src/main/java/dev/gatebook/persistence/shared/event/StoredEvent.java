package dev.gatebook.persistence.shared.event;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.vault.SymmetricKey;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import javax.crypto.Mac;
import org.jspecify.annotations.Nullable;

/** A row of the ledger. */
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
public record StoredEvent(ChainId chain, long position, Instant occurredAt, EventBody body, byte[] hash) {

    public static final int PAGE = 2000;

    /** The event that follows the one with the given hash. A chain's first follows the empty hash. */
    public static StoredEvent chained(
            SymmetricKey key, byte[] previous, ChainId chain, long position, Instant occurredAt, EventBody body) {
        Mac mac = key.mac();
        field(mac, previous);
        for (Object value : Arrays.asList(
                chain.value(),
                position,
                micros(occurredAt),
                body.type(),
                body.revision(),
                body.streamId(),
                body.streamSeq(),
                body.actorType(),
                body.actorId(),
                body.targetType(),
                body.targetId(),
                body.outcome(),
                body.requestId(),
                body.client())) {
            field(mac, value == null ? null : value.toString().getBytes(UTF_8));
        }
        field(mac, body.payload());
        return new StoredEvent(chain, position, occurredAt, body, mac.doFinal());
    }

    /** Whether its hash is the one that it must have after that one. */
    public boolean follows(SymmetricKey key, byte[] previous) {
        return MessageDigest.isEqual(
                hash, chained(key, previous, chain, position, occurredAt, body).hash());
    }

    public static String text(byte[] hash) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(hash);
    }

    public static long micros(Instant time) {
        return time.getEpochSecond() * 1_000_000 + time.getNano() / 1000;
    }

    public static StoredEvent read(ResultSet row) throws SQLException {
        return new StoredEvent(
                ChainId.of(row.getString("chain_id")),
                row.getLong("position"),
                Jdbc.instant(row, "occurred_at"),
                new EventBody(
                        row.getString("type"),
                        row.getInt("revision"),
                        row.getString("stream_id"),
                        row.getObject("stream_seq", Long.class),
                        row.getString("actor_type"),
                        row.getString("actor_id"),
                        row.getString("target_type"),
                        row.getString("target_id"),
                        row.getString("outcome"),
                        row.getString("request_id"),
                        row.getString("client"),
                        row.getBytes("payload")),
                row.getBytes("hash"));
    }

    public static StoredEvent read(Columns row) {
        return new StoredEvent(
                ChainId.of(row.text("chain_id")),
                row.get("position", Long.class),
                row.time("occurred_at"),
                new EventBody(
                        row.text("type"),
                        row.get("revision", Integer.class),
                        row.optional("stream_id", String.class),
                        row.optional("stream_seq", Long.class),
                        row.text("actor_type"),
                        row.optional("actor_id", String.class),
                        row.text("target_type"),
                        row.optional("target_id", String.class),
                        row.text("outcome"),
                        row.text("request_id"),
                        row.optional("client", String.class),
                        row.get("payload", byte[].class)),
                row.get("hash", byte[].class));
    }

    /** The next events of a chain, in order. Blocks. */
    public static List<StoredEvent> after(Connection connection, ChainId chain, long position) throws SQLException {
        return Jdbc.list(
                connection,
                "SELECT * FROM events WHERE chain_id = ? AND position > ? ORDER BY position LIMIT " + PAGE,
                StoredEvent::read,
                chain,
                position);
    }

    /** A ULID made of the time, the position and a digest of the chain's id. Ids therefore sort as positions do. */
    public String id() {
        return "evt_"
                + Ulid.of(
                        occurredAt.toEpochMilli(),
                        (int) (position >>> 32),
                        (position << 32) | Integer.toUnsignedLong(chain.value().hashCode()));
    }

    /** The position in an {@link #id}. */
    public static long positionIn(String id) {
        return Ulid.bitsOf(id.substring(id.length() - Ulid.LENGTH))
                        .shiftRight(32)
                        .longValue()
                & ((1L << 48) - 1);
    }

    /** Each field goes in with its length, -1 for null, so that no two rows hash alike. */
    private static void field(Mac mac, byte @Nullable [] bytes) {
        mac.update(ByteBuffer.allocate(Integer.BYTES)
                .putInt(bytes == null ? -1 : bytes.length)
                .array());
        if (bytes != null) {
            mac.update(bytes);
        }
    }
}
