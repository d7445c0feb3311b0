package dev.gatebook.persistence.audit.subscription;

import dev.gatebook.application.audit.subscription.Delivery;
import dev.gatebook.application.audit.subscription.DeliveryCursors;
import dev.gatebook.application.audit.subscription.Subscriptions;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.domain.audit.subscription.DestinationDeleted;
import dev.gatebook.domain.audit.subscription.WebhookDeleted;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.event.EventCatalog;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** Leases and waits go by the database's clock, which all nodes share. */
@Component
class CursorStore implements DeliveryCursors {
    /** Longer than any one delivery may take. */
    private static final String LEASE_END = "now() + interval '20 seconds'";

    private static final String LEASE = """
        WITH due AS (
          SELECT s.* FROM subscription_states s JOIN chains c ON c.id = s.tenant_id
          WHERE s.enabled AND NOT c.closed AND s.position < c.position AND s.due_at <= now() AND s.leased_until <= now() ORDER BY s.due_at LIMIT ?),
        leased AS (
          INSERT INTO cursors AS old SELECT tenant_id, id, position, start_set_at, revision, failures, 0, now(), ?, %s FROM due ORDER BY 1, 2
          ON CONFLICT (tenant_id, id) DO UPDATE SET
            position = CASE WHEN old.start_set_at < excluded.start_set_at THEN excluded.position ELSE old.position END,
            start_set_at = greatest(old.start_set_at, excluded.start_set_at),
            failures = CASE WHEN old.revision < excluded.revision THEN 0 ELSE old.failures END,
            revision = greatest(old.revision, excluded.revision),
            due_at = now(), lease = excluded.lease, leased_until = excluded.leased_until
          WHERE old.leased_until <= now() AND (old.due_at <= now() OR old.revision < excluded.revision)
          RETURNING *)
        SELECT l.tenant_id, l.id, l.position, l.failures, l.lost_up_to, d.revision, d.terms, d.signing_secret, d.created_at, d.updated_at
        FROM leased l JOIN due d USING (tenant_id, id)""".formatted(LEASE_END);

    private final Reads reads;
    private final IdGenerator ids;

    CursorStore(Reads reads, IdGenerator ids) {
        this.reads = reads;
        this.ids = ids;
    }

    @Override
    public Mono<List<Lease>> lease(int limit) {
        String token = ids.next("");
        return reads.list(Query.of(LEASE, limit, token), row -> {
            Subscriptions.Stored stored = SubscriptionQueries.stored(row);
            return new Lease(
                    token,
                    new TenantId(row.text("tenant_id")),
                    stored.id(),
                    stored.terms(),
                    stored.signingSecret(),
                    row.get("revision", Long.class),
                    stored.position(),
                    stored.failures(),
                    row.get("lost_up_to", Long.class));
        });
    }

    @Override
    public Mono<Boolean> advance(Lease lease, long position, @Nullable Delivery delivery) {
        return update(
                lease,
                delivery,
                "position = ?, leased_until = " + LEASE_END + (delivery == null ? "" : ", failures = 0"),
                position);
    }

    @Override
    public Mono<Void> fail(Lease lease, Delivery delivery, Duration wait) {
        return update(lease, delivery, "failures = failures + 1, due_at = now() + ? * interval '1 second'", (double)
                        wait.toSeconds())
                .then();
    }

    @Override
    public Mono<Void> noteLoss(Lease lease, long upTo) {
        return update(lease, null, "lost_up_to = ?", upTo).then();
    }

    @Override
    public Mono<Void> release(Lease lease) {
        return update(lease, null, "leased_until = 'epoch'").then();
    }

    @Override
    public Mono<Void> forgetDeliveriesBefore(Instant time) {
        return reads.exists(Query.of(
                        "DELETE FROM deliveries WHERE ctid = ANY (ARRAY(SELECT ctid FROM deliveries WHERE attempted_at < ? LIMIT 5000)) RETURNING 1",
                        time))
                .repeat()
                .takeWhile(some -> some)
                // A rebuild may yet bring back a subscription whose row is missing, so only the ledger can say that it
                // is gone.
                .then(reads.exists(Query.of(
                        """
                    DELETE FROM cursors c WHERE (SELECT type FROM events WHERE chain_id = c.tenant_id AND stream_id = c.id
                      ORDER BY stream_seq DESC LIMIT 1) = ANY (?)""", (Object) EventCatalog.namesOf(List.of(WebhookDeleted.class, DestinationDeleted.class)))))
                .then();
    }

    /** Answers whether the lease is still held, for the subscription as it was leased. */
    private Mono<Boolean> update(Lease lease, @Nullable Delivery delivery, String assignments, Object... values) {
        Query query = delivery == null
                ? Query.of("")
                : Query.of(
                        "WITH noted AS (INSERT INTO deliveries VALUES (?, ?, ?, ?, ?))",
                        lease.tenant(),
                        lease.id(),
                        delivery.id(),
                        delivery.attemptedAt(),
                        StoredJson.write(delivery));
        query.append("UPDATE cursors c SET " + assignments, values)
                .append("WHERE tenant_id = ? AND id = ? AND lease = ?", lease.tenant(), lease.id(), lease.token())
                .append(
                        "RETURNING coalesce((SELECT revision FROM subscriptions WHERE tenant_id = c.tenant_id AND id = c.id), 0) AS revision");
        return reads.one(query, row -> row.get("revision", Long.class) == lease.revision())
                .defaultIfEmpty(false);
    }
}
