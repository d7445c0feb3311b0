package dev.gatebook.persistence.audit.proof;

import dev.gatebook.application.audit.proof.ChainProofs;
import dev.gatebook.application.audit.proof.Checkpoint;
import dev.gatebook.application.audit.proof.Verification;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.database.Workers;
import dev.gatebook.persistence.shared.event.StoredEvent;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** Verifies one chain at a time on a thread of its own, since a verification blocks while it reads every event. */
@Component
class ChainProofQueries implements ChainProofs, AutoCloseable {
    private final ChainVerifier verifier;
    private final Reads reads;
    private final Workers thread = new Workers("ledger-verify-", 1, 16);

    ChainProofQueries(ChainVerifier verifier, Reads reads) {
        this.verifier = verifier;
        this.reads = reads;
    }

    @Override
    public Mono<Checkpoint> head(ChainId chain) {
        return reads.one(
                Query.of("SELECT * FROM chains WHERE id = ?", chain),
                row -> new Checkpoint(
                        chain, row.get("position", Long.class), StoredEvent.text(row.get("hash", byte[].class))));
    }

    @Override
    public Mono<Verification> verify(ChainId chain, @Nullable Checkpoint earlier) {
        return thread.run(() -> verifier.verify(chain, earlier));
    }

    @Override
    public void close() {
        thread.close();
    }
}
