package dev.gatebook.rest.outbound.protection.threat;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatebook.application.protection.threat.AddressLists;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.domain.protection.threat.ThreatFeed;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.rest.outbound.shared.http.GuardedHttpClient;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** A feed has one address or CIDR at the start of each line. What follows it, comments and blank lines are skipped. */
@Component
class FeedLists implements AddressLists, AutoCloseable {

    private static final int MAX_BYTES = 16 * 1024 * 1024;
    private static final int DOWNLOADS = 4;
    private static final Duration TIME_LIMIT = Duration.ofSeconds(20);
    private static final Pattern FIRST_WORD =
            Pattern.compile("[\\s\\h\\uFEFF\\uFFFD\"]*+((?:[^\\s\\h#;,\"/]|/(?!/))*+)");

    private record Version(TenantId tenant, VaultRef list, Fingerprint digest) {}

    private final Outbound outbound;
    private final Vault vault;

    FeedLists(Outbound outbound, Vault vault) {
        this.outbound = outbound;
        this.vault = vault;
    }

    private final Scheduler parsing = Schedulers.newBoundedElastic(1, 64, "feeds", 60, true);
    private final Scheduler loading = Schedulers.newBoundedElastic(1, 10_000, "feed-loads", 60, true);
    private final Set<TenantId> downloading = ConcurrentHashMap.newKeySet();

    private final AsyncCache<Version, AddressRanges> loaded = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 8)
            .<Version, AddressRanges>weigher((version, ranges) -> 300 + ranges.bytes())
            .expireAfterAccess(Duration.ofHours(2))
            .executor(Runnable::run)
            .buildAsync();

    @Override
    public Mono<Clean> of(List<String> cidrs) {
        return parse(() -> clean("cidrs", "item", cidrs.stream().map(String::strip)));
    }

    @Override
    public Mono<Clean> fetch(TenantId tenant, HttpUrl url) {
        Mono<Clean> fetching = outbound.download(url, MAX_BYTES, TIME_LIMIT).flatMap(file -> parse(() -> read(file)));
        return Mono.using(
                () -> downloading.size() < DOWNLOADS && downloading.add(tenant),
                free -> free
                        ? fetching
                        : Mono.error(Refusal.unavailable("Too many feeds are being read. Try again shortly.")),
                free -> downloading.removeIf(each -> free && each.equals(tenant)));
    }

    /** A list that is gone from the vault belongs to a feed that has just been deleted. */
    @Override
    public Mono<Boolean> holds(TenantId tenant, ThreatFeed feed, String ip) {
        Version version = new Version(tenant, feed.list(), feed.contents().digest());
        return Mono.fromFuture(
                        () -> loaded.get(
                                version,
                                (same, executor) -> vault.reveal(tenant, feed.list())
                                        .publishOn(loading)
                                        .map(text -> new AddressRanges(text.value()
                                                .lines()
                                                .map(line -> requireNonNull(AddressRanges.Range.parse(line)))))
                                        .defaultIfEmpty(new AddressRanges(Stream.empty()))
                                        .toFuture()),
                        true)
                .map(ranges -> ranges.holds(ip));
    }

    @Override
    public void close() {
        parsing.dispose();
        loading.dispose();
    }

    /** A file without a range is more likely a fault than an empty list. */
    static Clean read(byte[] file) {
        Clean clean =
                clean("url", "line", GuardedHttpClient.textOf(file).lines().map(line -> {
                    Matcher word = FIRST_WORD.matcher(line);
                    return word.lookingAt() ? word.group(1) : "";
                }));
        if (clean.ranges() == 0) {
            throw Refusal.invalid("url", "gave an empty list");
        }
        return clean;
    }

    private static Clean clean(String field, String unit, Stream<String> words) {
        StringJoiner text = new StringJoiner("\n");
        int number = 0;
        int ranges = 0;
        for (Iterator<String> each = words.iterator(); each.hasNext(); ) {
            String word = each.next();
            number++;
            if (word.isEmpty()) {
                continue;
            }
            if (word.length() > 64 || AddressRanges.Range.parse(word) == null) {
                throw Refusal.invalid(
                        field, "must give addresses or CIDRs, and " + unit + " " + number + " is neither");
            }
            if (++ranges > ThreatFeed.MAX_RANGES) {
                throw Refusal.invalid(field, "must give at most " + ThreatFeed.MAX_RANGES + " ranges");
            }
            text.add(word);
        }
        return new Clean(new Secret(text.toString()), ranges);
    }

    private <T> Mono<T> parse(Supplier<T> work) {
        return Mono.fromSupplier(work)
                .subscribeOn(parsing)
                .onErrorMap(
                        RejectedExecutionException.class,
                        full -> Refusal.unavailable("Too many feeds are being read. Try again shortly."));
    }
}
