package dev.gatebook.persistence.shared.vault;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The vault's keys for the write path. Its methods block. */
@Component
public class KeyStore {
    public static final String INSERT =
            "INSERT INTO vault_keys (chain_id, id, kind, owner, wrapped) VALUES (?, ?, ?, ?, ?)";

    private static final String INSERT_WHILE_OPEN =
            "INSERT INTO vault_keys (chain_id, id, kind, owner, wrapped) SELECT * FROM (VALUES (?, ?, ?, ?, ?)) made (chain_id) WHERE NOT EXISTS (SELECT 1 FROM chains WHERE id = made.chain_id AND closed) ON CONFLICT DO NOTHING RETURNING id";

    private final Database database;
    private final MasterKey master;
    private final IdGenerator ids;

    // For encrypting only. A key that lingers here after its erasure writes what nobody can read.
    private final Cache<KeyName, VaultKey> recent = Caffeine.newBuilder()
            .maximumSize(20_000)
            .expireAfterWrite(Duration.ofMinutes(10))
            .executor(Runnable::run)
            .build();

    public KeyStore(Database database, MasterKey master, IdGenerator ids) {
        this.database = database;
        this.master = master;
        this.ids = ids;
    }

    /** A key that is not stored yet. */
    public VaultKey create(KeyName name) {
        return new VaultKey(ids.next(VaultKey.ID_PREFIX), name, SymmetricKey.random());
    }

    /** The arguments of {@link #INSERT}. */
    public Object[] row(VaultKey key) {
        KeyName name = key.name();
        return new Object[] {
            name.chain(), key.id(), name.kind(), name.owner(), master.wrap(key.key(), name.label(key.id()))
        };
    }

    public @Nullable VaultKey find(KeyName name) {
        VaultKey key = recent.getIfPresent(name);
        if (key != null) {
            return key;
        }
        List<VaultKey> stored = Jdbc.list(
                database,
                "SELECT * FROM vault_keys WHERE chain_id = ? AND kind = ? AND owner = ?",
                row -> read(name.chain(), row),
                name.chain(),
                name.kind(),
                name.owner());
        // An identifier's key is made again after an erasure, so a remembered one could be the wrong one.
        if (!name.kind().equals(Owner.Kind.IDENTIFIER.value())) {
            stored.forEach(found -> recent.put(name, found));
        }
        return stored.isEmpty() ? null : stored.get(0);
    }

    /** Commits a missing key at once, apart from any write, so that parallel writes share it. */
    public VaultKey findOrCreate(KeyName name) {
        VaultKey key = find(name);
        if (key != null) {
            return key;
        }
        Jdbc.list(database, INSERT_WHILE_OPEN, row -> true, row(create(name)));
        key = find(name);
        if (key == null) {
            throw Ledger.CLOSED;
        }
        return key;
    }

    /** Reads past the cache, so that an erased value stays erased. */
    public OpenKeys namedIn(ChainId chain, Stream<String> stored) {
        String[] ids = OpenKeys.idsIn(stored);
        return new OpenKeys(
                ids.length == 0
                        ? List.of()
                        : Jdbc.list(
                                database,
                                "SELECT * FROM vault_keys WHERE chain_id = ? AND id = ANY (?)",
                                row -> read(chain, row),
                                chain,
                                ids));
    }

    private VaultKey read(ChainId chain, ResultSet row) throws SQLException {
        return master.unwrap(
                row.getString("id"),
                new KeyName(chain, row.getString("kind"), row.getString("owner")),
                row.getBytes("wrapped"));
    }
}
