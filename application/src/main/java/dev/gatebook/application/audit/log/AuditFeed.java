package dev.gatebook.application.audit.log;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.TypePatterns;
import java.time.Instant;
import java.util.SortedSet;
import reactor.core.publisher.Mono;

/** Reads a chain. */
public interface AuditFeed {
    /** The positions after one, up to and with another. */
    record Span(long after, long upTo) {
        public static final Span ALL = new Span(0, Long.MAX_VALUE);

        public Span after(long position) {
            return new Span(position, upTo);
        }
    }

    /** The next cursor is null at the end of the span. */
    Mono<Page<AuditEntry>> list(ChainId chain, AuditFilter filter, Span span, PageRequest page);

    /** The same in ascending order, but an entry of a user's deletion keeps the real id and nothing personal. */
    Mono<Page<AuditEntry>> toPush(ChainId chain, TypePatterns types, Span span, int limit);

    /** From the last position that is at or before the time, or that has been pruned, to the head. */
    Mono<Span> since(ChainId chain, Instant time);

    /** The last position that has been pruned, or 0. */
    Mono<Long> prunedUpTo(ChainId chain);

    /** The time of that entry, if there is one. */
    Mono<Instant> prunedUntil(ChainId chain);

    /** What happened from one time up to another. */
    Mono<Activity.Period> activity(ChainId chain, Instant from, Instant until);

    /** The position of the entry that has this id. */
    long positionOf(String id);

    /** Every type that an entry can have. */
    SortedSet<String> types();
}
