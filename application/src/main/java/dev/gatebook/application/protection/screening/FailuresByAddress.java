package dev.gatebook.application.protection.screening;

import dev.gatebook.application.protection.limit.Counters;
import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.protection.screening.BruteForceDetected;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.CaptchaPolicy;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Counts wrong passwords and codes by the address that they come from. Once it has missed enough different accounts,
 * its attempts wait, and longer with each further miss. No count asks whether an account exists.
 */
@ApplicationService
public final class FailuresByAddress {

    private static final Duration STEP = Duration.ofMillis(100);
    private static final Duration LONGEST_HOLD = Duration.ofSeconds(5);

    private final Counters counters;
    private final Ledger ledger;
    private final RefusalSampling sampling;
    private final Clock clock;

    public FailuresByAddress(Counters counters, Ledger ledger, RefusalSampling sampling, Clock clock) {
        this.counters = counters;
        this.ledger = ledger;
        this.sampling = sampling;
        this.clock = clock;
    }

    /** Attempts that come together take turns, and those whose turn is far off are refused. */
    public Mono<Void> pace(RequestContext context) {
        String network = networkOf(context);
        if (network == null || context.tenant().settings().number(Setting.BRUTE_FORCE_ACCOUNTS) == 0) {
            return Mono.empty();
        }
        return read(context, "since detection " + network)
                .filter(misses -> misses > 0)
                .map(STEP::multipliedBy)
                .flatMap(delay -> counters.add(context.tenantId(), key(context, "turn " + network), delay)
                        .flatMap(turn -> {
                            Duration wait = delay.multipliedBy(turn.value());
                            if (turn.value() > 1 && wait.compareTo(LONGEST_HOLD) > 0) {
                                Refusal refusal = Refusal.tooMany(
                                        Duration.between(clock.instant(), turn.windowEnd()),
                                        "Many sign-ins from this address have failed.");
                                sampling.count(context.origin(), refusal.code());
                                return Mono.error(refusal);
                            }
                            return Mono.delay(Collections.min(List.of(wait, LONGEST_HOLD)))
                                    .then();
                        }));
    }

    public Mono<Void> missed(RequestContext context, Identifier name) {
        String network = networkOf(context);
        return network == null
                ? Mono.empty()
                : towardCaptcha(context, name, network).then(towardDelay(context, name, network));
    }

    Mono<Boolean> callForCaptcha(RequestContext context, @Nullable Identifier name) {
        return Flux.fromIterable(captchaCounts(name, networkOf(context)))
                .concatMap(count -> read(context, count))
                .any(misses -> misses >= context.tenant().settings().number(Setting.CAPTCHA_AFTER_FAILURES));
    }

    private Mono<Void> towardCaptcha(RequestContext context, Identifier name, String network) {
        Settings settings = context.tenant().settings();
        return CaptchaPolicy.modeOf(settings) != CaptchaPolicy.Mode.AFTER_FAILURES
                ? Mono.empty()
                : Flux.fromIterable(captchaCounts(name, network))
                        .concatMap(count -> add(context, count))
                        .filter(misses -> misses.value() >= settings.number(Setting.CAPTCHA_AFTER_FAILURES))
                        .doOnNext(
                                many -> context.request().report().captchaMet().set(true))
                        .then();
    }

    private Mono<Void> towardDelay(RequestContext context, Identifier name, String network) {
        int limit = context.tenant().settings().number(Setting.BRUTE_FORCE_ACCOUNTS);
        if (limit == 0) {
            return Mono.empty();
        }
        String since = "since detection " + network;
        Mono<Long> accounts = add(context, "pair " + network + " " + name.value())
                .filter(pair -> pair.value() == 1)
                .flatMap(first -> add(context, "accounts " + network))
                .map(Counters.Count::value);
        return read(context, since)
                .flatMap(misses -> misses > 0
                        ? add(context, since).then()
                        : accounts.filter(count -> count >= limit)
                                .flatMap(count -> add(context, since)
                                        .filter(first -> first.value() == 1)
                                        .flatMap(first -> ledger.run(
                                                context.origin(),
                                                transaction -> transaction.record(BruteForceDetected.ofAddress(
                                                        count.intValue(), first.windowEnd()))))));
    }

    private static List<String> captchaCounts(@Nullable Identifier name, @Nullable String network) {
        return Stream.concat(
                        Stream.ofNullable(network).map(known -> "from " + known),
                        Stream.ofNullable(name).map(known -> "for " + known.value()))
                .toList();
    }

    private Mono<Counters.Count> add(RequestContext context, String count) {
        return counters.add(
                context.tenantId(),
                key(context, count),
                context.tenant().settings().seconds(Setting.BRUTE_FORCE_WINDOW));
    }

    private Mono<Long> read(RequestContext context, String count) {
        return counters.read(context.tenantId(), key(context, count));
    }

    private static Fingerprint key(RequestContext context, String count) {
        return context.tenant().fingerprints().of(new Secret("misses " + count));
    }

    private static @Nullable String networkOf(RequestContext context) {
        return context.request().network();
    }
}
