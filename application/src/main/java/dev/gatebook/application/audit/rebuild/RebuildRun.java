package dev.gatebook.application.audit.rebuild;

import dev.gatebook.application.shared.ledger.Chains;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The installation's latest rebuild. Its progress is counted in entries.
 *
 * @param after the last chain that is done, so that a restart goes on from there
 * @param errors why some chains were left as they were
 */
record RebuildRun(
        @StoredAs("id") String id,
        @StoredAs("projections") List<String> projections,
        @StoredAs("tenant") @Nullable TenantId tenant,
        @StoredAs("running") boolean running,
        @StoredAs("after") String after,
        @StoredAs("done_before") long doneBefore,
        @StoredAs("done") long done,
        @StoredAs("total") long total,
        @StoredAs("errors") List<String> errors,
        @StoredAs("started_at") Instant startedAt) {
    private static final int MAX_ERRORS = 20;

    RebuildRun at(long position) {
        return new RebuildRun(
                id,
                projections,
                tenant,
                running,
                after,
                doneBefore,
                Math.min(total, doneBefore + position),
                total,
                errors,
                startedAt);
    }

    RebuildRun past(Chains.Head head, @Nullable String error) {
        long reached = Math.min(total, doneBefore + head.position());
        List<String> all = Stream.concat(errors.stream(), Stream.ofNullable(error))
                .limit(MAX_ERRORS)
                .toList();
        return new RebuildRun(
                id, projections, tenant, running, head.chain().value(), reached, reached, total, all, startedAt);
    }

    RebuildRun ended() {
        return new RebuildRun(id, projections, tenant, false, after, total, total, total, errors, startedAt);
    }
}
