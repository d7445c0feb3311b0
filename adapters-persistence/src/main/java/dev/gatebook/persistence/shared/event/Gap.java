package dev.gatebook.persistence.shared.event;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.vault.SymmetricKey;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import javax.crypto.Mac;

/**
 * Stands for a run of pruned events: the hash before its first, and that of its last. It is sealed with the chain's
 * key, so no other hole can pass for one.
 */
@SuppressWarnings("ArrayRecordComponent") // Gaps are never compared.
public record Gap(
        @StoredAs("first") long first,
        @StoredAs("last") long last,
        @StoredAs("hash_before") byte[] hashBefore,
        @StoredAs("hash_after") byte[] hashAfter,
        @StoredAs("seal") byte[] seal,
        @StoredAs("last_at") Instant lastAt) {
    /** An event's input starts with the length of a hash, which this is not. */
    private static final byte[] LABEL = "gap".getBytes(UTF_8);

    public static Gap sealed(
            SymmetricKey key, long first, long last, byte[] hashBefore, byte[] hashAfter, Instant lastAt) {
        Mac mac = key.mac();
        mac.update(LABEL);
        mac.update(ByteBuffer.allocate(20)
                .putLong(first)
                .putLong(last)
                .putInt(hashBefore.length)
                .array());
        mac.update(hashBefore);
        return new Gap(first, last, hashBefore, hashAfter, mac.doFinal(hashAfter), lastAt);
    }

    public static Gap read(ResultSet row) throws SQLException {
        return new Gap(
                row.getLong("first"),
                row.getLong("last"),
                row.getBytes("hash_before"),
                row.getBytes("hash_after"),
                row.getBytes("seal"),
                Jdbc.instant(row, "last_at"));
    }

    public boolean isSealedBy(SymmetricKey key) {
        return MessageDigest.isEqual(seal, sealed(key, first, last, hashBefore, hashAfter, lastAt).seal);
    }

    public boolean follows(long position, byte[] hash) {
        return first == position + 1 && Arrays.equals(hashBefore, hash);
    }
}
