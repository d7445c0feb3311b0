package dev.gatebook.application.audit.subscription;

import dev.gatebook.application.audit.log.AuditFeed;
import dev.gatebook.application.audit.log.AuditLog;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.audit.subscription.ChangeTerms;
import dev.gatebook.domain.audit.subscription.DeliveryChannel;
import dev.gatebook.domain.audit.subscription.DestinationForm;
import dev.gatebook.domain.audit.subscription.ReadTerms;
import dev.gatebook.domain.audit.subscription.Replay;
import dev.gatebook.domain.audit.subscription.Subscribe;
import dev.gatebook.domain.audit.subscription.Subscription;
import dev.gatebook.domain.audit.subscription.SubscriptionId;
import dev.gatebook.domain.audit.subscription.SubscriptionTerms;
import dev.gatebook.domain.audit.subscription.Unsubscribe;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Webhooks and destinations are told apart by the prefix of their ids, and a route for one kind finds none of the other. */
public final class SubscriptionAdministration {
    private static final List<Scope> READS_THE_LEDGER = List.of(new Scope("audit:read"));
    private static final int MAX_OF_A_KIND = 50;

    public record ReplayForm(@Nullable Long fromPosition) {}

    private final Subscriptions subscriptions;
    private final AuditLog log;
    private final AuditFeed feed;
    private final Ledger ledger;
    private final Mint mint;

    public SubscriptionAdministration(
            Subscriptions subscriptions, AuditLog log, AuditFeed feed, Ledger ledger, Mint mint) {
        this.subscriptions = subscriptions;
        this.log = log;
        this.feed = feed;
        this.ledger = ledger;
        this.mint = mint;
    }

    public Mono<Page<SubscriptionView>> list(
            RequestContext call, String prefix, @Nullable String cursor, @Nullable Integer limit) {
        PageRequest page = PageRequest.parse(cursor, limit, PageRequest.idsWith(prefix));
        return subscriptions
                .list(call.tenantId(), prefix, page)
                .map(found -> page.page(found, stored -> stored.id().value())
                        .map(stored -> SubscriptionView.of(stored, null)));
    }

    public Mono<SubscriptionView> read(RequestContext call, String prefix, SubscriptionId id) {
        return find(call, prefix, id).map(stored -> SubscriptionView.of(stored, null));
    }

    public Mono<SubscriptionView> create(RequestContext call, String prefix, DestinationForm form) {
        SubscriptionId id = new SubscriptionId(mint.id(prefix));
        SubscriptionTerms terms = check(call, form);
        if (id.isWebhook() != (terms.channel() == DeliveryChannel.WEBHOOK)) {
            throw Refusal.invalid("type", "must be http or kafka");
        }
        // Standard Webhooks: the key is what the text after the prefix decodes to as base64, here 33 bytes.
        Secret secret = mint.signingSecret();
        return subscriptions
                .list(call.tenantId(), prefix, new PageRequest(null, MAX_OF_A_KIND))
                .filter(others -> others.size() < MAX_OF_A_KIND)
                .switchIfEmpty(Mono.error(Refusal.conflict(
                        "too_many_subscriptions", "A tenant may have " + MAX_OF_A_KIND + " of these.")))
                .then(ledger.run(
                        call.origin(),
                        write -> write.send(new Subscribe(
                                id, terms.with(keep(write, form.credential())), write.keep(Owner.TENANT, secret)))))
                .then(find(call, prefix, id))
                .map(stored -> SubscriptionView.of(stored, secret));
    }

    /** A credential is write-only, so it is not sent to a new place unless it is given again. */
    public Mono<SubscriptionView> edit(
            RequestContext call, String prefix, SubscriptionId id, Patch<DestinationForm> patch) {
        return find(call, prefix, id)
                .then(ledger.run(call.origin(), write -> {
                    SubscriptionTerms before = write.decide(new ReadTerms(id));
                    DestinationForm form = before.patched(patch);
                    SubscriptionTerms after = check(call, form);
                    VaultRef old = before.credential();
                    boolean replaced = patch.fields().contains("credential");
                    if (old != null && replaced) {
                        write.destroy(old);
                    } else if (old != null && !before.leadsWhere(after)) {
                        throw Refusal.invalid("credential", "must be given again, or as null, with a new address");
                    }
                    write.send(new ChangeTerms(id, after.with(replaced ? keep(write, form.credential()) : old)));
                }))
                .then(read(call, prefix, id));
    }

    public Mono<Void> delete(RequestContext call, String prefix, SubscriptionId id) {
        return find(call, prefix, id)
                .flatMap(stored -> ledger.run(call.origin(), write -> {
                    Optional.ofNullable(write.decide(new ReadTerms(id)).credential())
                            .ifPresent(write::destroy);
                    write.destroy(stored.signingSecret());
                    write.send(new Unsubscribe(id));
                }));
    }

    /** Deliveries go on from that entry. A position that lies ahead would lose entries, and is refused. */
    public Mono<SubscriptionView> replay(RequestContext call, String prefix, SubscriptionId id, ReplayForm form) {
        call.caller().requireAny(READS_THE_LEDGER);
        long from = Input.required("from_position", form.fromPosition());
        return find(call, prefix, id)
                .zipWith(log.retained(call.tenant()))
                .flatMap(found -> {
                    long next = found.getT1().position() + 1;
                    if (from < 1 || from > next) {
                        throw Refusal.invalid(
                                "from_position", "must be from 1 to " + next + ", the next to be delivered");
                    }
                    return from <= found.getT2().after()
                            ? Mono.error(AuditLog.PAST_RETENTION)
                            : ledger.run(call.origin(), write -> write.send(new Replay(id, from)));
                })
                .then(read(call, prefix, id));
    }

    public Mono<Page<Delivery>> deliveries(
            RequestContext call, String prefix, SubscriptionId id, @Nullable String cursor, @Nullable Integer limit) {
        PageRequest page = PageRequest.parse(cursor, limit, PageRequest.idsWith(Delivery.PREFIX));
        return find(call, prefix, id)
                .then(subscriptions.deliveries(call.tenantId(), id, page))
                .map(found -> page.page(found, Delivery::id));
    }

    /** Brokers name other brokers to connect to, which no address policy sees, so only the operator chooses them. */
    private SubscriptionTerms check(RequestContext call, DestinationForm form) {
        call.caller().requireAny(READS_THE_LEDGER);
        SubscriptionTerms terms = form.check(feed.types());
        if (terms.channel() == DeliveryChannel.KAFKA) {
            call.caller().requireOperator();
        }
        return terms;
    }

    private Mono<Subscriptions.Stored> find(RequestContext call, String prefix, SubscriptionId id) {
        return (id.value().startsWith(prefix)
                        ? subscriptions.find(call.tenantId(), id)
                        : Mono.<Subscriptions.Stored>empty())
                .switchIfEmpty(Mono.error(Subscription.notFound(prefix.equals(SubscriptionId.PREFIX))));
    }

    private static @Nullable VaultRef keep(LedgerTransaction write, @Nullable Secret credential) {
        return credential == null ? null : write.keep(Owner.TENANT, credential);
    }
}
