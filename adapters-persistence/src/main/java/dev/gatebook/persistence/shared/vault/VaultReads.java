package dev.gatebook.persistence.shared.vault;

import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** The vault for queries. Nothing here is cached. */
@Component
public class VaultReads implements Vault {
    private final Reads reads;
    private final MasterKey master;

    public VaultReads(Reads reads, MasterKey master) {
        this.reads = reads;
        this.master = master;
    }

    @Override
    public Mono<Secret> reveal(ChainId chain, VaultRef ref) {
        return reads.one(Query.of("""
            SELECT k.*, s.sealed FROM vault_secrets s JOIN vault_keys k ON k.chain_id = s.chain_id AND k.id = s.key_id
            WHERE s.chain_id = ? AND s.id = ?""", chain, ref), row -> read(chain, row).open(ref, row.get("sealed", byte[].class)));
    }

    public Mono<VaultKey> key(KeyName name) {
        return reads.one(
                Query.of(
                        "SELECT * FROM vault_keys WHERE chain_id = ? AND kind = ? AND owner = ?",
                        name.chain(),
                        name.kind(),
                        name.owner()),
                row -> read(name.chain(), row));
    }

    public Mono<OpenKeys> keysNamedIn(ChainId chain, Stream<String> stored) {
        String[] ids = OpenKeys.idsIn(stored);
        return ids.length == 0
                ? Mono.just(new OpenKeys(List.of()))
                : reads.list(
                                Query.of("SELECT * FROM vault_keys WHERE chain_id = ? AND id = ANY (?)", chain, ids),
                                row -> read(chain, row))
                        .map(OpenKeys::new);
    }

    private VaultKey read(ChainId chain, Columns row) {
        return master.unwrap(
                row.text("id"),
                new KeyName(chain, row.text("kind"), row.text("owner")),
                row.get("wrapped", byte[].class));
    }
}
