package dev.gatebook.persistence.audit.proof;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.audit.proof.Checkpoint;
import dev.gatebook.application.audit.proof.Verification;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.vault.KeyName;
import dev.gatebook.persistence.shared.vault.KeyStore;
import dev.gatebook.persistence.shared.vault.SymmetricKey;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Recomputes a chain's hashes. It blocks. */
@Component
public class ChainVerifier {
    private final Database database;
    private final KeyStore keys;

    ChainVerifier(Database database, KeyStore keys) {
        this.database = database;
        this.keys = keys;
    }

    public Verification verify(ChainId chain, @Nullable Checkpoint earlier) {
        return Jdbc.with(database, connection -> {
            // One snapshot, so that the head, the events and the gaps belong together while writes go on.
            Jdbc.beginSnapshot(connection);
            return verify(connection, chain, new ChainSource.Live(connection, chain), earlier);
        });
    }

    public Verification verify(Connection connection, ChainId chain, ChainSource source, @Nullable Checkpoint earlier)
            throws SQLException {
        SymmetricKey key = requireNonNull(keys.find(KeyName.chainOf(chain)), "the chain's key")
                .key();
        return new ChainWalk(connection, chain, source, key, earlier).toTheEnd();
    }
}
