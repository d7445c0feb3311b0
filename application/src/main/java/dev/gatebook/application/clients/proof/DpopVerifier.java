package dev.gatebook.application.clients.proof;

import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.access.Thumbprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Instant;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** DPoP (RFC 9449). */
@ApplicationService
public final class DpopVerifier {
    public static final String INVALID = "invalid_dpop_proof";

    private final DpopProofFormat format;
    private final ReplayCache replayCache;
    private final Clock clock;

    public DpopVerifier(DpopProofFormat format, ReplayCache replayCache, Clock clock) {
        this.format = format;
        this.replayCache = replayCache;
        this.clock = clock;
    }

    /** The key that a request to a protocol endpoint proves, or empty if it sends no proof. */
    public Mono<Thumbprint> keyOf(RequestContext context, DpopProof proof) {
        return proof.headers().isEmpty()
                ? Mono.empty()
                : check(
                        context.request(),
                        context.tenant(),
                        proof,
                        text -> format.ofTokenRequest(text, proof.url()),
                        Refusal.Kind.MALFORMED);
    }

    /** Fails unless the request proves the key that its access token is bound to. */
    public Mono<Thumbprint> require(
            Request request, TenantContext tenant, DpopProof proof, Secret accessToken, Thumbprint key) {
        return check(
                request,
                tenant,
                proof,
                text -> format.ofAccess(text, proof.method(), proof.url(), accessToken, key),
                Refusal.Kind.UNAUTHENTICATED);
    }

    private Mono<Thumbprint> check(
            Request request,
            TenantContext tenant,
            DpopProof proof,
            Function<Secret, DpopProofFormat.@Nullable Verified> verifier,
            Refusal.Kind kind) {
        DpopProofFormat.Verified verified =
                proof.headers().size() == 1 ? verifier.apply(proof.headers().get(0)) : null;
        if (verified == null) {
            return Mono.error(
                    new Refusal(kind, INVALID, "The request needs one fresh DPoP proof for its method, URL and key."));
        }
        Instant until = clock.instant().plus(DpopProofFormat.MAX_AGE).plus(DpopProofFormat.MAX_SKEW.multipliedBy(3));
        return replayCache
                .spend(request, tenant, "proof " + verified.key().value() + " " + verified.id(), until)
                .flatMap(first -> first
                        ? Mono.just(verified.key())
                        : Mono.error(new Refusal(kind, INVALID, "This DPoP proof was already used.")));
    }
}
