package dev.gatebook.persistence.audit.proof;

import dev.gatebook.application.audit.proof.Checkpoint;
import dev.gatebook.application.audit.proof.Verification;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.LedgerPruned;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.event.Gap;
import dev.gatebook.persistence.shared.event.StoredEvent;
import dev.gatebook.persistence.shared.vault.SymmetricKey;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over a chain, in which each position must be either an event with the right hash or in a sealed gap. It blocks. */
final class ChainWalk {
    private final Connection connection;
    private final ChainId chain;
    private final ChainSource source;
    private final SymmetricKey key;
    private final @Nullable Checkpoint checkpoint;
    private final Deque<Gap> gaps = new ArrayDeque<>();
    private long gapsReadTo = Long.MIN_VALUE;
    private boolean moreGaps = true;
    private long position;
    private byte[] hash = new byte[0];
    private long pruned;
    private @Nullable StoredEvent lastPruning;
    private Verification.@Nullable Finding finding;

    ChainWalk(
            Connection connection,
            ChainId chain,
            ChainSource source,
            SymmetricKey key,
            @Nullable Checkpoint checkpoint) {
        this.source = source;
        this.connection = connection;
        this.chain = chain;
        this.key = key;
        this.checkpoint = checkpoint;
    }

    Verification toTheEnd() throws SQLException {
        compareCheckpoint();
        for (List<StoredEvent> page = source.eventsAfter(Long.MIN_VALUE);
                !page.isEmpty();
                page = source.eventsAfter(position)) {
            for (StoredEvent row : page) {
                if (!crossGapsBefore(row.position()) || !step(row)) {
                    return result(position + 1);
                }
            }
        }
        if (!crossGapsBefore(Long.MAX_VALUE) || !isAtTheHead()) {
            return result(position + 1);
        }
        if (lastPruning != null && ((LedgerPruned) lastPruning.body().decodeWithoutPersonal()).total() != pruned) {
            return result(lastPruning.position());
        }
        if (checkpoint != null && finding == null) {
            finding = Verification.Finding.CUT_SHORT;
            return result(position + 1);
        }
        return result(null);
    }

    private boolean step(StoredEvent row) {
        if (row.position() != position + 1 || !row.follows(key, hash)) {
            return false;
        }
        position++;
        hash = row.hash();
        if (row.body().type().equals(LedgerPruned.TYPE)) {
            lastPruning = row;
        }
        compareCheckpoint();
        return true;
    }

    private boolean crossGapsBefore(long next) throws SQLException {
        for (Gap gap = nextGap(); gap != null && gap.first() <= next; gap = nextGap()) {
            if (!gap.follows(position, hash) || !gap.isSealedBy(key)) {
                return false;
            }
            if (gap.last() >= next) {
                // An event has been put into the gap.
                pruned += next - 1 - position;
                position = next - 1;
                return false;
            }
            gaps.remove();
            pruned += gap.last() - position;
            position = gap.last();
            hash = gap.hashAfter();
            compareCheckpoint();
        }
        return true;
    }

    private @Nullable Gap nextGap() throws SQLException {
        if (gaps.isEmpty() && moreGaps) {
            gaps.addAll(source.gapsAfter(gapsReadTo));
            moreGaps = !gaps.isEmpty();
            gapsReadTo = moreGaps ? gaps.getLast().last() : gapsReadTo;
        }
        return gaps.peek();
    }

    private void compareCheckpoint() {
        if (checkpoint != null && finding == null && position >= checkpoint.position()) {
            finding = position > checkpoint.position()
                    ? Verification.Finding.PRUNED
                    : StoredEvent.text(hash).equals(checkpoint.hash())
                            ? Verification.Finding.MATCHES
                            : Verification.Finding.DIFFERS;
        }
    }

    private boolean isAtTheHead() throws SQLException {
        return !Jdbc.list(
                        connection,
                        "SELECT 1 FROM chains WHERE id = ? AND position = ? AND hash = ?",
                        row -> true,
                        chain,
                        position,
                        hash)
                .isEmpty();
    }

    private Verification result(@Nullable Long broken) {
        Long bad = checkpoint != null && finding == Verification.Finding.DIFFERS
                ? Long.valueOf(checkpoint.position())
                : broken;
        return new Verification(bad == null, position - pruned, bad, pruned == 0 ? null : pruned, finding);
    }
}
