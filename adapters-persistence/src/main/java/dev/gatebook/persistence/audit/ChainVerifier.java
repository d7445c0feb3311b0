package dev.gatebook.persistence.audit;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.audit.Verification;
import dev.gatebook.domain.shared.ChainId;
import dev.gatebook.persistence.database.Database;
import dev.gatebook.persistence.database.Jdbc;
import dev.gatebook.persistence.event.StoredEvent;
import dev.gatebook.persistence.vault.KeyName;
import dev.gatebook.persistence.vault.KeyStore;
import dev.gatebook.persistence.vault.SymmetricKey;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.springframework.stereotype.Component;

/** Recomputes a chain's hashes. It blocks. */
@Component
class ChainVerifier {
    private final Database database;
    private final KeyStore keys;

    ChainVerifier(Database database, KeyStore keys) {
        this.database = database;
        this.keys = keys;
    }

    Verification verify(ChainId chain) {
        SymmetricKey key = requireNonNull(keys.find(KeyName.chainOf(chain)), "the chain's key")
                .key();
        try (Connection connection = database.jdbc().getConnection()) {
            connection.setAutoCommit(false);
            // One snapshot, so that the head and the events belong together while writes go on.
            Jdbc.update(connection, "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
            long count = 0;
            byte[] previous = new byte[0];
            for (List<StoredEvent> page = StoredEvent.after(connection, chain, Long.MIN_VALUE);
                    !page.isEmpty();
                    page = StoredEvent.after(connection, chain, count)) {
                for (StoredEvent row : page) {
                    previous = StoredEvent.chained(key, previous, chain, count + 1, row.occurredAt(), row.body())
                            .hash();
                    if (row.position() != count + 1 || !MessageDigest.isEqual(previous, row.hash())) {
                        return new Verification(false, count, count + 1);
                    }
                    count++;
                }
            }
            boolean endsAtHead = !Jdbc.list(
                            connection,
                            "SELECT 1 FROM chains WHERE id = ? AND position = ? AND hash = ?",
                            row -> true,
                            chain,
                            count,
                            previous)
                    .isEmpty();
            return new Verification(endsAtHead, count, endsAtHead ? null : count + 1);
        } catch (SQLException failure) {
            throw Jdbc.translate(failure);
        }
    }
}
