package dev.gatebook.application.oauth.device;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.oauth.token.GrantHandler;
import dev.gatebook.application.oauth.token.GrantRefused;
import dev.gatebook.application.oauth.token.TokenIssuer;
import dev.gatebook.application.oauth.token.TokenRequestContext;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Clock;
import java.time.Duration;
import reactor.core.publisher.Mono;

/** RFC 8628, sections 3.4 and 3.5. */
@ApplicationService
final class DeviceGrant implements GrantHandler<DeviceGrantRequest> {
    private static final Refusal UNKNOWN =
            TokenRequestContext.invalidGrant("The device_code is unknown, used or belongs to another application.");
    private static final Refusal EXPIRED = Refusal.malformed("expired_token", "The device_code has expired.");
    private static final Refusal DENIED = Refusal.malformed("access_denied", "The user did not approve.");
    private static final Refusal PENDING = Refusal.malformed("authorization_pending", "The user has not decided yet.");
    private static final Refusal TOO_SOON =
            Refusal.malformed("slow_down", "Wait five seconds longer between requests.");

    // A second under the interval, since two requests sent on time can arrive closer together.
    private static final Duration SHORTEST_PAUSE = DeviceAuthorization.INTERVAL.minusSeconds(1);

    private final Ledger ledger;
    private final TransientRecords transientRecords;
    private final TokenIssuer issuer;
    private final IdGenerator ids;
    private final Clock clock;

    DeviceGrant(Ledger ledger, TransientRecords transientRecords, TokenIssuer issuer, IdGenerator ids, Clock clock) {
        this.ledger = ledger;
        this.transientRecords = transientRecords;
        this.issuer = issuer;
        this.ids = ids;
        this.clock = clock;
    }

    @Override
    public GrantType type() {
        return GrantType.DEVICE_CODE;
    }

    @Override
    public Class<DeviceGrantRequest> requestType() {
        return DeviceGrantRequest.class;
    }

    @Override
    public Mono<Tokens> handle(TokenRequestContext tokenContext, DeviceGrantRequest request) {
        TransientRecord<DeviceRequest> entry =
                DeviceRequest.recordOf(tokenContext.tenant().fingerprints().of(request.deviceCode()));
        return transientRecords
                .peek(tokenContext.tenant().id(), entry)
                .filter(device -> device.clientId().equals(tokenContext.client().id()))
                .switchIfEmpty(Mono.error(UNKNOWN))
                .flatMap(device -> {
                    if (!clock.instant().isBefore(device.expiresAt())) {
                        throw EXPIRED;
                    }
                    if (device.denied()) {
                        throw DENIED;
                    }
                    return device.grant() == null
                            ? keepWaiting(tokenContext, entry)
                            : redeem(tokenContext, request, entry, device.grant());
                });
    }

    private Mono<Tokens> keepWaiting(TokenRequestContext tokenContext, TransientRecord<DeviceRequest> entry) {
        TransientRecord<Boolean> polled = new TransientRecord<>("device_polled", entry.key(), Boolean.class);
        return ledger.write(tokenContext.origin(), transaction -> {
                    if (transaction.transients().read(polled) != null) {
                        return TOO_SOON;
                    }
                    transaction.transients().put(polled, true, clock.instant().plus(SHORTEST_PAUSE));
                    return PENDING;
                })
                .flatMap(answer -> Mono.error(GrantRefused.withoutEntry(answer)));
    }

    private Mono<Tokens> redeem(
            TokenRequestContext tokenContext,
            DeviceGrantRequest request,
            TransientRecord<DeviceRequest> entry,
            Grant grant) {
        TokenIssuer.NewFamily newFamily = new TokenIssuer.NewFamily(
                GrantType.DEVICE_CODE, new FamilyId(ids.next(FamilyId.PREFIX)), grant, request.resources(), null);
        return issuer.issue(tokenContext, newFamily, transaction -> {
                    if (transaction.transients().read(entry) == null) {
                        throw UNKNOWN;
                    }
                    transaction.transients().remove(entry);
                })
                .onErrorMap(Refusal.class, refusal -> GrantRefused.of(refusal, grant.userId()));
    }
}
