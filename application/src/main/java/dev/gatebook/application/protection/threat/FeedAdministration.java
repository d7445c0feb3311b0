package dev.gatebook.application.protection.threat;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.job.ScheduledTask;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.protection.threat.FeedId;
import dev.gatebook.domain.protection.threat.ThreatFeed;
import dev.gatebook.domain.protection.threat.ThreatFeeds;
import dev.gatebook.domain.shared.id.JobId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.util.retry.Retry;

/** A tenant's threat feeds. Those with a URL are read again each hour, and a failure leaves the last list in force. */
@ApplicationService
public final class FeedAdministration implements ScheduledTask {

    public record FeedForm(
            @Nullable String name,
            @Nullable List<String> cidrs,
            @Nullable String url,
            @Nullable String response) {}

    /** Ranges that were sent as a list are shown, unless there are very many. */
    public record FeedView(
            FeedId id,
            String name,
            ThreatFeed.Response response,
            @Nullable HttpUrl url,
            @Nullable List<String> cidrs,
            int ranges,
            @Nullable String lastError,
            Instant createdAt,
            Instant updatedAt) {}

    private static final int MAX_SHOWN = 1000;

    private final Ledger ledger;
    private final StoredThreatFeeds feeds;
    private final AddressLists lists;
    private final Vault vault;
    private final IdGenerator ids;

    public FeedAdministration(
            Ledger ledger, StoredThreatFeeds feeds, AddressLists lists, Vault vault, IdGenerator ids) {
        this.ledger = ledger;
        this.feeds = feeds;
        this.lists = lists;
        this.vault = vault;
        this.ids = ids;
    }

    public Mono<Page<FeedView>> list(RequestContext context, PageRequest page) {
        return feeds.list(context.tenantId(), page)
                .flatMap(found -> Flux.fromIterable(found.items())
                        .concatMap(this::view)
                        .collectList()
                        .map(views -> new Page<>(views, found.nextCursor(), found.limit())));
    }

    public Mono<FeedView> read(RequestContext context, FeedId id) {
        return find(context, id).flatMap(this::view);
    }

    public Mono<FeedView> create(RequestContext context, FeedForm form) {
        String name = Input.line("name", form.name(), 100);
        ThreatFeed.Response response = Choice.parse(ThreatFeed.Response.class, "response", form.response());
        HttpUrl url = HttpUrl.parseOptional("url", form.url());
        if ((url == null) == (form.cidrs() == null)) {
            throw Refusal.invalid("cidrs", "or url is required, and only one of them");
        }
        FeedId id = new FeedId(ids.next(FeedId.PREFIX));
        return (url == null
                        ? lists.of(Input.each("cidrs", form.cidrs(), ThreatFeed.MAX_RANGES, cidr -> cidr))
                        : fetch(context.tenantId(), url))
                .flatMap(clean -> ledger.run(
                        context.origin(),
                        transaction -> transaction.decide(new ThreatFeeds.Add(
                                context.tenantId(),
                                new ThreatFeed(
                                        id,
                                        name,
                                        response,
                                        url,
                                        transaction.vault().keep(Owner.TENANT, clean.text()),
                                        contentsOf(transaction, clean),
                                        null)))))
                .then(read(context, id));
    }

    public Mono<Void> delete(RequestContext context, FeedId id) {
        return ledger.run(
                context.origin(),
                transaction -> transaction
                        .vault()
                        .destroy(transaction
                                .decide(new ThreatFeeds.Remove(context.tenantId(), id))
                                .list()));
    }

    public Mono<FeedView> refresh(RequestContext context, FeedId id) {
        return find(context, id)
                .flatMap(kept -> refresh(context.origin(), kept))
                .then(read(context, id));
    }

    @Override
    public String name() {
        return "refresh_threat_feeds";
    }

    @Override
    public Duration interval() {
        return Duration.ofHours(1);
    }

    @Override
    public Mono<Void> run() {
        return PageRequest.all(feeds::inUse, kept -> kept.feed().id().value())
                .filter(kept -> kept.feed().url() != null)
                .concatMap(kept -> refresh(Origin.ofSystem(ids.next(JobId.PREFIX), kept.tenantId()), kept)
                        .retryWhen(Retry.fixedDelay(5, Duration.ofSeconds(5))
                                .filter(Refusal::isOutage)
                                .onRetryExhaustedThrow((spec, last) -> last.failure()))
                        .onErrorComplete(Refusal.class))
                .then();
    }

    private Mono<Void> refresh(Origin origin, StoredThreatFeeds.StoredFeed kept) {
        ThreatFeed feed = kept.feed();
        if (feed.url() == null) {
            return Mono.error(Refusal.malformed("not_applicable", "This feed has no url."));
        }
        return fetch(kept.tenantId(), feed.url())
                .<Consumer<LedgerTransaction>>map(clean -> transaction -> {
                    if (transaction
                                    .decide(new ThreatFeeds.Refresh(
                                            kept.tenantId(), feed.id(), contentsOf(transaction, clean), null))
                                    .error()
                            == null) {
                        transaction.vault().replace(feed.list(), Owner.TENANT, clean.text());
                    }
                })
                .onErrorResume(
                        Refusal.class,
                        refusal -> Refusal.isOutage(refusal)
                                ? Mono.error(refusal)
                                : Mono.just(transaction -> transaction.decide(new ThreatFeeds.Refresh(
                                        kept.tenantId(), feed.id(), null, refusal.getMessage()))))
                .flatMap(work -> ledger.run(origin, work));
    }

    private Mono<AddressLists.Clean> fetch(TenantId tenant, HttpUrl url) {
        return lists.fetch(tenant, url)
                .onErrorMap(
                        Outbound.Failure.class,
                        failure -> Refusal.invalid("upstream_unreachable", "url", "cannot be read")
                                .adding(failure.getMessage()));
    }

    private static ThreatFeed.Contents contentsOf(LedgerTransaction transaction, AddressLists.Clean clean) {
        return new ThreatFeed.Contents(
                clean.ranges(), transaction.vault().fingerprints().of(clean.text()));
    }

    private Mono<StoredThreatFeeds.StoredFeed> find(RequestContext context, FeedId id) {
        return feeds.find(context.tenantId(), id).switchIfEmpty(Mono.error(ThreatFeed.NOT_FOUND));
    }

    private Mono<FeedView> view(StoredThreatFeeds.StoredFeed kept) {
        ThreatFeed feed = kept.feed();
        return (feed.url() == null && feed.contents().ranges() <= MAX_SHOWN
                        ? vault.reveal(kept.tenantId(), feed.list())
                        : Mono.<Secret>empty())
                .map(text -> text.value().lines().toList())
                .singleOptional()
                .map(cidrs -> new FeedView(
                        feed.id(),
                        feed.name(),
                        feed.response(),
                        feed.url(),
                        cidrs.orElse(null),
                        feed.contents().ranges(),
                        feed.error(),
                        kept.createdAt(),
                        kept.updatedAt()));
    }
}
