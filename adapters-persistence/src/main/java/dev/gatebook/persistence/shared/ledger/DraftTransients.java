package dev.gatebook.persistence.shared.ledger;

import dev.gatebook.application.shared.ledger.TransientChanges;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.transientstate.RecordUnchanged;
import dev.gatebook.persistence.shared.transientstate.TransientRecordStore;
import dev.gatebook.persistence.shared.writer.Requirement;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One chain's transient records, as a draft reads and changes them. */
record DraftTransients(Draft draft, ChainId chain, TransientRecordStore store) implements TransientChanges {
    @Override
    public <T> @Nullable T read(TransientRecord<T> entry) {
        TransientRecordStore.Seen<T> seen = store.read(chain, entry);
        draft.append.require(
                new Requirement(chain, new RecordUnchanged(entry.kind(), entry.key(), seen.version()), null));
        return seen.value();
    }

    @Override
    public <T> void put(TransientRecord<T> entry, T value, Instant expiresAt) {
        draft.append.changeRecord(chain, entry, store.put(chain, entry, value, expiresAt, draft.sealerOf(chain)));
    }

    @Override
    public void remove(TransientRecord<?> entry) {
        draft.append.changeRecord(chain, entry, store.remove(chain, entry));
    }
}
