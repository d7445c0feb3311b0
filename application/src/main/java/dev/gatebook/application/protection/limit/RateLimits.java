package dev.gatebook.application.protection.limit;

import dev.gatebook.application.directory.message.SendingLimits;
import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.protection.threat.Threats;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.protection.limit.RateLimitHit;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Each method counts the request, and fails once the tenant's limit is passed. None asks whether an account exists. */
@ApplicationService
public final class RateLimits implements SendingLimits {
    private static final Duration HOUR = Duration.ofHours(1);

    private final Counters counters;
    private final Ledger ledger;
    private final Clock clock;
    private final RefusalSampling sampling;
    private final Threats threats;

    public RateLimits(Counters counters, Ledger ledger, Clock clock, Threats threats, RefusalSampling sampling) {
        this.counters = counters;
        this.ledger = ledger;
        this.clock = clock;
        this.threats = threats;
        this.sampling = sampling;
    }

    /** For every route that signs in, signs up or sends. A blocked address is refused first, at no cost to the database. */
    @Override
    public Mono<Void> byAddress(RequestContext context, @Nullable Identifier named) {
        String network = context.request().network();
        return network == null
                ? Mono.empty()
                : threats.refuseBlocked(context)
                        .then(count(context, Setting.RATE_PER_IP, network, Duration.ofMinutes(1), named));
    }

    @Override
    public Mono<Void> message(RequestContext context, Email to) {
        return message(context, to.identifier());
    }

    public Mono<Void> message(RequestContext context, Identifier to) {
        return count(context, Setting.RATE_MESSAGES, to.value(), HOUR, to);
    }

    /** A factor's number need not be in the profile, so its entry is kept under the user's own key, which erasure finds. */
    @Override
    public Mono<Void> factorCode(RequestContext context, UserId user, Identifier to) {
        return count(context, Setting.RATE_MESSAGES, to.value(), HOUR, () -> new Personal<>(Owner.user(user), to));
    }

    public Mono<Void> reset(RequestContext context, Identifier to) {
        return count(context, Setting.RATE_RESETS, to.value(), HOUR, to);
    }

    private Mono<Void> count(
            RequestContext context, Setting setting, String subject, Duration window, @Nullable Identifier named) {
        return count(
                context,
                setting,
                subject,
                window,
                () -> named == null || !named.isContact()
                        ? Personal.erased()
                        : new Personal<>(context.tenant().ownerOf(named), named));
    }

    private Mono<Void> count(
            RequestContext context,
            Setting setting,
            String subject,
            Duration window,
            Supplier<Personal<Identifier>> named) {
        TenantContext tenant = context.tenant();
        int limit = tenant.settings().number(setting);
        return counters.add(tenant.id(), tenant.fingerprints().of(new Secret(setting.value() + " " + subject)), window)
                .filter(count -> count.value() > limit)
                .flatMap(count -> {
                    Personal<Identifier> identifier = named.get();
                    Mono<Void> entry = count.value() == limit + 1L
                            ? ledger.run(
                                    context.origin(),
                                    transaction -> transaction.record(
                                            new RateLimitHit(setting, limit, identifier, count.windowEnd())))
                            : Mono.fromRunnable(() -> sampling.count(context.origin(), "rate_limit_exceeded"));
                    return entry.then(Mono.error(Refusal.tooMany(
                            Duration.between(clock.instant(), count.windowEnd()),
                            "The limit is " + setting.value() + ".")));
                });
    }
}
