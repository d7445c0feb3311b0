package dev.gatebook.application.audit.subscription;

import dev.gatebook.application.audit.log.AuditFeed;
import dev.gatebook.application.audit.log.AuditLog;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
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
@ApplicationService
public final class SubscriptionAdministration {
    private static final List<Scope> READS_THE_LEDGER = List.of(new Scope("audit:read"));
    private static final int MAX_OF_A_KIND = 50;

    public record ReplayForm(@Nullable Long fromPosition) {}

    private final Subscriptions subscriptions;
    private final AuditLog log;
    private final AuditFeed feed;
    private final Ledger ledger;
    private final IdGenerator ids;
    private final SecretGenerator secrets;

    public SubscriptionAdministration(
            Subscriptions subscriptions,
            AuditLog log,
            AuditFeed feed,
            Ledger ledger,
            IdGenerator ids,
            SecretGenerator secrets) {
        this.subscriptions = subscriptions;
        this.log = log;
        this.feed = feed;
        this.ledger = ledger;
        this.ids = ids;
        this.secrets = secrets;
    }

    public Mono<Page<SubscriptionView>> list(
            RequestContext context, String prefix, @Nullable String cursor, @Nullable Integer limit) {
        PageRequest page = PageRequest.parse(cursor, limit, PageRequest.idsWith(prefix));
        return subscriptions
                .list(context.tenantId(), prefix, page)
                .map(found -> page.page(found, stored -> stored.id().value())
                        .map(stored -> SubscriptionView.of(stored, null)));
    }

    public Mono<SubscriptionView> read(RequestContext context, String prefix, SubscriptionId id) {
        return find(context, prefix, id).map(stored -> SubscriptionView.of(stored, null));
    }

    public Mono<SubscriptionView> create(RequestContext context, String prefix, DestinationForm form) {
        SubscriptionId id = new SubscriptionId(ids.next(prefix));
        SubscriptionTerms terms = check(context, form);
        if (id.isWebhook() != (terms.channel() == DeliveryChannel.WEBHOOK)) {
            throw Refusal.invalid("type", "must be http or kafka");
        }
        // Standard Webhooks: the key is what the text after the prefix decodes to as base64, here 33 bytes.
        Secret secret = secrets.signingSecret();
        return subscriptions
                .list(context.tenantId(), prefix, new PageRequest(null, MAX_OF_A_KIND))
                .filter(others -> others.size() < MAX_OF_A_KIND)
                .switchIfEmpty(Mono.error(Refusal.conflict(
                        "too_many_subscriptions", "A tenant may have " + MAX_OF_A_KIND + " of these.")))
                .then(ledger.run(
                        context.origin(),
                        transaction -> transaction.send(new Subscribe(
                                id,
                                terms.with(keep(transaction, form.credential())),
                                transaction.vault().keep(Owner.TENANT, secret)))))
                .then(find(context, prefix, id))
                .map(stored -> SubscriptionView.of(stored, secret));
    }

    /** A credential is write-only, so it is not sent to a new place unless it is given again. */
    public Mono<SubscriptionView> edit(
            RequestContext context, String prefix, SubscriptionId id, Patch<DestinationForm> patch) {
        return find(context, prefix, id)
                .then(ledger.run(context.origin(), transaction -> {
                    SubscriptionTerms before = transaction.decide(new ReadTerms(id));
                    DestinationForm form = before.patched(patch);
                    SubscriptionTerms after = check(context, form);
                    VaultRef old = before.credential();
                    boolean replaced = patch.fields().contains("credential");
                    if (old != null && replaced) {
                        transaction.vault().destroy(old);
                    } else if (old != null && !before.leadsWhere(after)) {
                        throw Refusal.invalid("credential", "must be given again, or as null, with a new address");
                    }
                    transaction.send(
                            new ChangeTerms(id, after.with(replaced ? keep(transaction, form.credential()) : old)));
                }))
                .then(read(context, prefix, id));
    }

    public Mono<Void> delete(RequestContext context, String prefix, SubscriptionId id) {
        return find(context, prefix, id)
                .flatMap(stored -> ledger.run(context.origin(), transaction -> {
                    Optional.ofNullable(transaction.decide(new ReadTerms(id)).credential())
                            .ifPresent(transaction.vault()::destroy);
                    transaction.vault().destroy(stored.signingSecret());
                    transaction.send(new Unsubscribe(id));
                }));
    }

    /** Deliveries go on from that entry. A position that lies ahead would lose entries, and is refused. */
    public Mono<SubscriptionView> replay(RequestContext context, String prefix, SubscriptionId id, ReplayForm form) {
        context.caller().requireAny(READS_THE_LEDGER);
        long from = Input.required("from_position", form.fromPosition());
        return find(context, prefix, id)
                .zipWith(log.retained(context.tenant()))
                .flatMap(found -> {
                    long next = found.getT1().position() + 1;
                    if (from < 1 || from > next) {
                        throw Refusal.invalid(
                                "from_position", "must be from 1 to " + next + ", the next to be delivered");
                    }
                    return from <= found.getT2().after()
                            ? Mono.error(AuditLog.PAST_RETENTION)
                            : ledger.run(context.origin(), transaction -> transaction.send(new Replay(id, from)));
                })
                .then(read(context, prefix, id));
    }

    public Mono<Page<Delivery>> deliveries(
            RequestContext context,
            String prefix,
            SubscriptionId id,
            @Nullable String cursor,
            @Nullable Integer limit) {
        PageRequest page = PageRequest.parse(cursor, limit, PageRequest.idsWith(Delivery.PREFIX));
        return find(context, prefix, id)
                .then(subscriptions.deliveries(context.tenantId(), id, page))
                .map(found -> page.page(found, Delivery::id));
    }

    /** Brokers name other brokers to connect to, which no address policy sees, so only the operator chooses them. */
    private SubscriptionTerms check(RequestContext context, DestinationForm form) {
        context.caller().requireAny(READS_THE_LEDGER);
        SubscriptionTerms terms = form.check(feed.types());
        if (terms.channel() == DeliveryChannel.KAFKA) {
            context.caller().requireOperator();
        }
        return terms;
    }

    private Mono<Subscriptions.Stored> find(RequestContext context, String prefix, SubscriptionId id) {
        return (id.value().startsWith(prefix)
                        ? subscriptions.find(context.tenantId(), id)
                        : Mono.<Subscriptions.Stored>empty())
                .switchIfEmpty(Mono.error(Subscription.notFound(prefix.equals(SubscriptionId.PREFIX))));
    }

    private static @Nullable VaultRef keep(LedgerTransaction transaction, @Nullable Secret credential) {
        return credential == null ? null : transaction.vault().keep(Owner.TENANT, credential);
    }
}
