package dev.gatebook.persistence.audit.retention;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.audit.log.AuditFeed;
import dev.gatebook.application.audit.retention.Pruner;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.ledger.DraftTransaction;
import dev.gatebook.persistence.shared.vault.KeyName;
import dev.gatebook.persistence.shared.vault.KeyStore;
import dev.gatebook.persistence.shared.vault.SymmetricKey;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class LedgerPruner implements Pruner {
    /** Two prunings of one chain take turns by it, since each merges its gaps with those that it has read. */
    private static final TransientRecord<Long> TURN = new TransientRecord<>("pruning", "pruning", Long.class);

    private final Database database;
    private final KeyStore keys;

    LedgerPruner(Database database, KeyStore keys) {
        this.database = database;
        this.keys = keys;
    }

    @Override
    public long prune(LedgerTransaction transaction, PruningStage kind, AuditFeed.Span span, Instant now) {
        DraftTransaction draft = (DraftTransaction) transaction;
        ChainId chain = draft.chain();
        SymmetricKey key = requireNonNull(keys.find(KeyName.chainOf(chain)), "the chain's key")
                .key();
        transaction.transients().read(TURN);
        Pruning pruning = Jdbc.with(database, connection -> {
            Jdbc.beginSnapshot(connection);
            return new Pruning(connection, chain, key).plan(kind, span, now);
        });
        List<DomainEvent> events = pruning.events();
        if (!events.isEmpty()) {
            transaction.transients().put(TURN, pruning.reached(), now.plus(Duration.ofDays(1)));
            draft.change(pruning::apply);
            events.forEach(transaction::record);
        }
        return pruning.reached();
    }
}
