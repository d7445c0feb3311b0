package dev.gatebook.rest.inbound.accounts.factor;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.gatebook.application.authentication.mfa.OpenMfaAttempts;
import dev.gatebook.application.authentication.mfa.SecondFactor;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.tenancy.access.GivesTokens;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.rest.inbound.accounts.banking.BankingReplies;
import dev.gatebook.rest.inbound.accounts.embedded.EmbeddedReplies;
import dev.gatebook.rest.inbound.accounts.mobile.MobileReplies;
import dev.gatebook.rest.inbound.accounts.portal.PortalReplies;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** These need only the challenge, and end as the surface that it came from would have. */
@RestController
class SecondStepController {
    record Asking(
            @Nullable Secret challengeId,
            @Nullable String factorId,
            @Nullable String factorType) {}

    record Answering(
            @Nullable Secret challengeId,
            @Nullable String factorId,
            @Nullable String factorType,
            @Nullable Secret code,
            @Nullable Map<String, Object> credential) {}

    /** The options are those of {@code navigator.credentials.get}. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Asked(
            Secret challengeId,
            FactorKind factorType,
            Instant expiresAt,
            @Nullable Map<String, Object> options) {}

    private final OpenMfaAttempts attempts;
    private final SecondFactor secondFactor;
    private final EmbeddedReplies embedded;
    private final MobileReplies mobile;
    private final PortalReplies portal;
    private final BankingReplies banking;

    SecondStepController(
            OpenMfaAttempts attempts,
            SecondFactor secondFactor,
            EmbeddedReplies embedded,
            MobileReplies mobile,
            PortalReplies portal,
            BankingReplies banking) {
        this.attempts = attempts;
        this.secondFactor = secondFactor;
        this.embedded = embedded;
        this.mobile = mobile;
        this.portal = portal;
        this.banking = banking;
    }

    @PublicRoute
    @PostMapping("/v1/mfa/challenge")
    Mono<Asked> challengeFactor(RequestContext context, @RequestBody Asking body) {
        return attempts.ofJsonSurface(context, body.challengeId())
                .flatMap(attempt -> secondFactor
                        .begin(attempt, chosen(body.factorId(), body.factorType()))
                        .map(prompt ->
                                new Asked(attempt.id(), prompt.factor().kind(), prompt.expiresAt(), prompt.options())));
    }

    @PublicRoute
    @GivesTokens
    @PostMapping({"/v1/mfa/verify", "/v1/auth/mfa/verify"})
    Mono<Object> verifyFactor(RequestContext context, ServerWebExchange exchange, @RequestBody Answering body) {
        return attempts.ofJsonSurface(context, body.challengeId())
                .flatMap(attempt -> secondFactor.verify(
                        attempt,
                        chosen(body.factorId(), body.factorType()),
                        FactorResponses.of(body.code(), body.credential())))
                .map(SignInOutcome::orRefuse)
                .flatMap(started -> switch (started.signInContext().surface()) {
                    case EMBEDDED -> embedded.afterSecondStep(started);
                    case PORTAL -> portal.of(started);
                    case BANKING -> Mono.just(banking.of(started));
                    case MOBILE -> Mono.just(mobile.of(exchange, started));
                    default -> Mono.just(MobileReplies.AccessOnly.of(requireNonNull(started.tokens())));
                });
    }

    private static SecondFactor.Chosen chosen(@Nullable String id, @Nullable String type) {
        return new SecondFactor.Chosen(
                FactorResponses.factor(id), type == null ? null : FactorKind.parse("factor_type", type));
    }
}
