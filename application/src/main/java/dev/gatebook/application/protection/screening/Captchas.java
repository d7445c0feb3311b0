package dev.gatebook.application.protection.screening;

import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.protection.threat.Threats;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.protection.screening.ScreeningEvent;
import dev.gatebook.domain.protection.threat.ThreatFeed;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.tenancy.settings.CaptchaPolicy;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Demands a solved captcha of a request that starts an attempt. */
@ApplicationService
public final class Captchas {

    private static final int MAX_TOKEN = 16_384;
    private static final Refusal REQUIRED = Refusal.forbidden("captcha_required", "Solve the captcha, and try again.")
            .shownAs(Text.of("refusal.captcha_required"));

    private final FailuresByAddress failuresByAddress;
    private final Threats threats;
    private final CaptchaVerifier verifier;
    private final Vault vault;
    private final RefusalSampling sampling;
    private final Ledger ledger;

    public Captchas(
            FailuresByAddress failuresByAddress,
            Threats threats,
            CaptchaVerifier verifier,
            Vault vault,
            RefusalSampling sampling,
            Ledger ledger) {
        this.failuresByAddress = failuresByAddress;
        this.threats = threats;
        this.verifier = verifier;
        this.vault = vault;
        this.sampling = sampling;
        this.ledger = ledger;
    }

    public Mono<Void> demand(RequestContext context, @Nullable Identifier named) {
        return Mono.defer(() -> reason(context, named)).flatMap(reason -> {
            context.request().report().captchaMet().set(true);
            CaptchaPolicy policy = CaptchaPolicy.of(context.tenant().settings());
            Secret token = context.request().captcha();
            return policy == null
                            || token == null
                            || token.value().isEmpty()
                            || token.value().length() > MAX_TOKEN
                    ? refuse(context, new ScreeningEvent.CaptchaRequired(reason), refusal(policy))
                    : verify(context, reason, policy, token);
        });
    }

    private Mono<ScreeningEvent.CaptchaReason> reason(RequestContext context, @Nullable Identifier named) {
        Mono<ScreeningEvent.CaptchaReason> byMode =
                switch (CaptchaPolicy.modeOf(context.tenant().settings())) {
                    case OFF -> Mono.empty();
                    case ALWAYS -> Mono.just(ScreeningEvent.CaptchaReason.ALWAYS);
                    case AFTER_FAILURES ->
                        failuresByAddress
                                .callForCaptcha(context, named)
                                .mapNotNull(many -> many ? ScreeningEvent.CaptchaReason.FAILURES : null);
                };
        return threats.meets(context, ThreatFeed.Response.CAPTCHA)
                .flatMap(listed -> listed ? Mono.just(ScreeningEvent.CaptchaReason.THREAT_FEED) : byMode);
    }

    /** A provider that gives no answer lets nobody through. */
    private Mono<Void> verify(
            RequestContext context, ScreeningEvent.CaptchaReason reason, CaptchaPolicy policy, Secret token) {
        Refusal unverified = Refusal.unavailable("The captcha could not be verified. Try again shortly.");
        return vault.reveal(context.tenantId(), policy.secret())
                .switchIfEmpty(Mono.error(unverified))
                .flatMap(secret -> verifier.objection(
                                policy,
                                secret,
                                token,
                                context.request().sessionOrigin().ip())
                        .singleOptional())
                .flatMap(objection -> objection.isPresent()
                        ? refuse(
                                context,
                                new ScreeningEvent.CaptchaFailed(reason, policy.provider(), objection.get()),
                                refusal(policy)
                                        .adding("The last one was not accepted.")
                                        .shownAs(Text.of("refusal.captcha_failed")))
                        : ledger.run(
                                context.origin(),
                                transaction -> transaction.record(
                                        new ScreeningEvent.CaptchaPassed(reason, policy.provider()))))
                .onErrorResume(
                        Outbound.Failure.class,
                        failure -> refuse(
                                context,
                                new ScreeningEvent.CaptchaFailed(reason, policy.provider(), failure.getMessage()),
                                unverified));
    }

    private Mono<Void> refuse(RequestContext context, ScreeningEvent entry, Refusal refusal) {
        return sampling.record(context.origin(), REQUIRED.code(), transaction -> transaction.record(entry))
                .then(Mono.error(refusal));
    }

    private static Refusal refusal(@Nullable CaptchaPolicy policy) {
        return policy == null
                ? Refusal.forbidden(
                        REQUIRED.code(), "This address needs a captcha, and the tenant's setting captcha names none.")
                : REQUIRED.carrying("provider", policy.provider().value()).carrying("site_key", policy.siteKey());
    }
}
