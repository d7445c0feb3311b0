package dev.gatebook.application.protection.screening;

import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.protection.threat.Threats;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.protection.screening.ScreeningEvent;
import dev.gatebook.domain.protection.threat.ThreatFeed;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.CaptchaPolicy;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Demands a solved captcha of a request that starts an attempt. */
public final class Captchas {

    private static final int MAX_TOKEN = 16_384;
    private static final Refusal REQUIRED = Refusal.forbidden("captcha_required", "Solve the captcha, and try again.");

    private final FailuresByAddress guesses;
    private final Threats threats;
    private final CaptchaVerifier verifier;
    private final Vault vault;
    private final RefusalSampling floods;
    private final Ledger ledger;

    public Captchas(
            FailuresByAddress guesses,
            Threats threats,
            CaptchaVerifier verifier,
            Vault vault,
            RefusalSampling floods,
            Ledger ledger) {
        this.guesses = guesses;
        this.threats = threats;
        this.verifier = verifier;
        this.vault = vault;
        this.floods = floods;
        this.ledger = ledger;
    }

    public Mono<Void> demand(RequestContext call, @Nullable Identifier named) {
        return Mono.defer(() -> reason(call, named)).flatMap(reason -> {
            call.request().meetsCaptcha();
            CaptchaPolicy policy = CaptchaPolicy.of(call.tenant().settings());
            Secret token = call.request().captcha();
            return policy == null
                            || token == null
                            || token.value().isEmpty()
                            || token.value().length() > MAX_TOKEN
                    ? refuse(call, new ScreeningEvent.CaptchaRequired(reason), refusal(policy))
                    : verify(call, reason, policy, token);
        });
    }

    private Mono<ScreeningEvent.CaptchaReason> reason(RequestContext call, @Nullable Identifier named) {
        Mono<ScreeningEvent.CaptchaReason> byMode =
                switch (CaptchaPolicy.modeOf(call.tenant().settings())) {
                    case OFF -> Mono.empty();
                    case ALWAYS -> Mono.just(ScreeningEvent.CaptchaReason.ALWAYS);
                    case AFTER_FAILURES ->
                        guesses.callForCaptcha(call, named)
                                .mapNotNull(many -> many ? ScreeningEvent.CaptchaReason.FAILURES : null);
                };
        return threats.meets(call, ThreatFeed.Response.CAPTCHA)
                .flatMap(listed -> listed ? Mono.just(ScreeningEvent.CaptchaReason.THREAT_FEED) : byMode);
    }

    /** A provider that gives no answer lets nobody through. */
    private Mono<Void> verify(
            RequestContext call, ScreeningEvent.CaptchaReason reason, CaptchaPolicy policy, Secret token) {
        Refusal unverified = Refusal.unavailable("The captcha could not be verified. Try again shortly.");
        return vault.reveal(call.tenantId(), policy.secret())
                .switchIfEmpty(Mono.error(unverified))
                .flatMap(secret -> verifier.objection(
                                policy,
                                secret,
                                token,
                                call.request().whereabouts().ip())
                        .singleOptional())
                .flatMap(objection -> objection.isPresent()
                        ? refuse(
                                call,
                                new ScreeningEvent.CaptchaFailed(reason, policy.provider(), objection.get()),
                                refusal(policy).adding("The last one was not accepted."))
                        : ledger.run(
                                call.origin(),
                                write -> write.record(new ScreeningEvent.CaptchaPassed(reason, policy.provider()))))
                .onErrorResume(
                        Outbound.Failure.class,
                        failure -> refuse(
                                call,
                                new ScreeningEvent.CaptchaFailed(reason, policy.provider(), failure.getMessage()),
                                unverified));
    }

    private Mono<Void> refuse(RequestContext call, ScreeningEvent entry, Refusal refusal) {
        return floods.record(call.origin(), REQUIRED.code(), write -> write.record(entry))
                .then(Mono.error(refusal));
    }

    private static Refusal refusal(@Nullable CaptchaPolicy policy) {
        return policy == null
                ? Refusal.forbidden(
                        REQUIRED.code(), "This address needs a captcha, and the tenant's setting captcha names none.")
                : REQUIRED.carrying("provider", policy.provider().value()).carrying("site_key", policy.siteKey());
    }
}
