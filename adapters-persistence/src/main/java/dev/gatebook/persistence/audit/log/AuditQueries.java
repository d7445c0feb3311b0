package dev.gatebook.persistence.audit.log;

import dev.gatebook.application.audit.log.Activity;
import dev.gatebook.application.audit.log.AuditEntry;
import dev.gatebook.application.audit.log.AuditFeed;
import dev.gatebook.application.audit.log.AuditFilter;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.ledger.TypePatterns;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.persistence.shared.cache.NodeCache;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.event.EventBody;
import dev.gatebook.persistence.shared.event.EventCatalog;
import dev.gatebook.persistence.shared.event.StoredEvent;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.vault.OpenKeys;
import dev.gatebook.persistence.shared.vault.VaultReads;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** Shows stored events as audit entries. */
@Component
class AuditQueries implements AuditFeed {
    private final Reads reads;
    private final VaultReads vault;
    private final ErasedIds erased;
    private final Clock clock;
    private final NodeCache cache;

    AuditQueries(Reads reads, VaultReads vault, ErasedIds erased, NodeCache cache, Clock clock) {
        this.reads = reads;
        this.vault = vault;
        this.erased = erased;
        this.cache = cache;
        this.clock = clock;
    }

    @Override
    public Mono<Page<AuditEntry>> list(ChainId chain, AuditFilter filter, Span span, PageRequest request) {
        return erased.unmask(chain, filter)
                .flatMap(plain -> read(chain, plain, span, request))
                .flatMap(entries -> erased.mask(chain, entries));
    }

    @Override
    public Mono<Page<AuditEntry>> toPush(ChainId chain, TypePatterns types, Span span, int limit) {
        return read(chain, AuditFilter.inOrder(types), span, new PageRequest(null, limit))
                .flatMap(plain -> erased.mask(chain, plain)
                        .map(masked -> new Page<>(
                                IntStream.range(0, plain.items().size())
                                        .mapToObj(index -> masked.items()
                                                .get(index)
                                                .pushed(plain.items().get(index).target()))
                                        .toList(),
                                plain.nextCursor(),
                                limit)));
    }

    @Override
    public Mono<Span> since(ChainId chain, Instant time) {
        return reads.one(
                Query.of(
                        "SELECT greatest(position_at(id, ?), (SELECT max(last) FROM gaps WHERE chain_id = id)) AS after, position FROM chains WHERE id = ?",
                        time,
                        chain),
                row -> new Span(row.get("after", Long.class), row.get("position", Long.class)));
    }

    @Override
    public Mono<Long> prunedUpTo(ChainId chain) {
        return reads.one(
                Query.of("SELECT coalesce(max(last), 0) AS last FROM gaps WHERE chain_id = ?", chain),
                row -> row.get("last", Long.class));
    }

    @Override
    public Mono<Instant> prunedUntil(ChainId chain) {
        return reads.one(
                Query.of("SELECT last_at FROM gaps WHERE chain_id = ? ORDER BY last DESC LIMIT 1", chain),
                row -> row.time("last_at"));
    }

    /** A period that is over is counted once. */
    @Override
    public Mono<Activity.Period> activity(ChainId chain, Instant from, Instant until) {
        String count =
                "(SELECT count(*) FROM events WHERE chain_id = id AND type IN (%s) AND position > first AND position <= last)";
        Supplier<Mono<Activity.Period>> counting = () -> reads.one(
                Query.of(
                        "WITH span AS MATERIALIZED (SELECT id, position_at(id, ?) AS first, position_at(id, ?) AS last FROM chains WHERE id = ?) SELECT "
                                + count.formatted("'user.signed_in'") + " AS sign_ins, "
                                + count.formatted("'user.signed_in.failed'") + " AS failures, "
                                + count.formatted(
                                        "'oauth.token_issued', 'oauth.token_refreshed', 'oauth.token_exchange_completed'")
                                + " AS tokens FROM span",
                        from.minus(1, ChronoUnit.MICROS),
                        until.minus(1, ChronoUnit.MICROS),
                        chain),
                row -> new Activity.Period(
                        from,
                        row.get("sign_ins", Long.class),
                        row.get("failures", Long.class),
                        row.get("tokens", Long.class)));
        return until.plusSeconds(60).isBefore(clock.instant())
                ? cache.getForGood(chain.value() + " " + from + " " + until, Activity.Period.class, counting)
                : counting.get();
    }

    @Override
    public long positionOf(String id) {
        return StoredEvent.positionIn(id);
    }

    @Override
    public SortedSet<String> types() {
        return new TreeSet<>(EventCatalog.ALL.names());
    }

    private Mono<Page<AuditEntry>> read(ChainId chain, AuditFilter filter, Span span, PageRequest request) {
        return reads.list(query(chain, filter, span, request), StoredEvent::read)
                .flatMap(rows -> {
                    Page<StoredEvent> page = request.page(rows, row -> Long.toString(row.position()));
                    return vault.keysNamedIn(
                                    chain,
                                    page.items().stream()
                                            .flatMap(row -> row.body().sealedTexts()))
                            .map(keys -> page.map(row -> entry(row, keys)));
                });
    }

    private static Query query(ChainId chain, AuditFilter filter, Span span, PageRequest page) {
        boolean ascending = filter.order() == AuditFilter.Order.ASC;
        String direction = ascending ? " ASC" : " DESC";
        Object types =
                EventCatalog.ALL.names().stream().filter(filter.types()::admits).toArray(String[]::new);
        boolean everyType = filter.types().patterns().contains("*");
        // With no narrower index to use, each type is read from its own index range and the ranges are merged.
        boolean byType =
                !everyType && filter.actorId() == null && filter.targetId() == null && filter.requestId() == null;
        Query query = byType
                ? Query.of(
                        "SELECT e.* FROM unnest(?::text[]) wanted, LATERAL (SELECT * FROM events WHERE chain_id = ? AND type BETWEEN wanted AND wanted",
                        types,
                        chain)
                : Query.of("SELECT * FROM events WHERE chain_id = ?", chain)
                        .and("type = ANY (?)", everyType ? null : types);
        // Given an equality, PostgreSQL may walk the whole chain by position in search of a rare value. A range of one
        // value keeps its column in the order, which only that column's index yields.
        String leading = byType
                ? "type"
                : filter.requestId() != null
                        ? null
                        : filter.targetId() != null ? "target_id" : filter.actorId() != null ? "actor_id" : null;
        if (filter.actorId() != null) {
            query.append("AND actor_id BETWEEN ? AND ?", filter.actorId(), filter.actorId());
        }
        if (filter.targetId() != null) {
            query.append("AND target_id BETWEEN ? AND ?", filter.targetId(), filter.targetId());
        }
        query.append("AND position > ? AND position <= ?", span.after(), span.upTo())
                .and("request_id = ?", filter.requestId())
                .and(
                        ascending ? "position > ?" : "position < ?",
                        page.after() == null ? null : Long.valueOf(page.after()));
        if (filter.outcome() != null) {
            query.append(filter.outcome() == Outcome.FAILURE ? "AND outcome = 'failure'" : "AND outcome = 'success'");
        }
        if (filter.from() != null) {
            query.append(
                    "AND position > (SELECT position_at(?, ?))",
                    chain,
                    filter.from().minusNanos(1));
        }
        if (filter.to() != null) {
            query.append("AND position <= (SELECT position_at(?, ?))", chain, filter.to());
        }
        String order = "position" + direction + " LIMIT ?";
        query.append("ORDER BY " + (leading == null ? "" : leading + direction + ", ") + order, page.rowsToFetch());
        return byType ? query.append(") e ORDER BY " + order, page.rowsToFetch()) : query;
    }

    private static AuditEntry entry(StoredEvent row, OpenKeys keys) {
        EventBody body = row.body();
        return new AuditEntry(
                row.id(),
                row.position(),
                body.type(),
                row.occurredAt(),
                new Actor(Choice.find(Actor.Type.class, body.actorType()).orElseThrow(), body.actorId()),
                new Subject(Choice.find(Subject.Type.class, body.targetType()).orElseThrow(), body.targetId()),
                Choice.find(Outcome.class, body.outcome()).orElseThrow(),
                body.decode(keys).data().fields(),
                context(body, keys));
    }

    private static AuditEntry.RequestContext context(EventBody body, OpenKeys keys) {
        if (body.client() == null) {
            return new AuditEntry.RequestContext(body.requestId(), null, null, null);
        }
        byte[] json = keys.open(body.client()).value();
        Request.Sender client = json == null
                ? new Request.Sender(Personal.REDACTED, Personal.REDACTED, null)
                : StoredJson.read(json, Request.Sender.class, keys);
        return new AuditEntry.RequestContext(body.requestId(), client.ip(), client.userAgent(), client.actedBy());
    }
}
