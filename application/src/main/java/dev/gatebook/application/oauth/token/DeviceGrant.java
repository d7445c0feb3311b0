package dev.gatebook.application.oauth.token;

import dev.gatebook.application.oauth.device.DeviceAuthorization;
import dev.gatebook.application.oauth.device.DeviceRequest;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Clock;
import java.time.Duration;
import reactor.core.publisher.Mono;

/** RFC 8628, sections 3.4 and 3.5. */
public final class DeviceGrant {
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
    private final TransientRecords slots;
    private final TokenIssuer first;
    private final Mint mint;
    private final Clock clock;

    public DeviceGrant(Ledger ledger, TransientRecords slots, TokenIssuer first, Mint mint, Clock clock) {
        this.ledger = ledger;
        this.slots = slots;
        this.first = first;
        this.mint = mint;
        this.clock = clock;
    }

    Mono<Tokens> poll(TokenRequestContext issuance, TokenRequest.Device request) {
        TransientRecord<DeviceRequest> slot =
                DeviceRequest.slot(issuance.tenant().fingerprints().of(request.deviceCode()));
        return slots.peek(issuance.tenant().id(), slot)
                .filter(device -> device.clientId().equals(issuance.client().id()))
                .switchIfEmpty(Mono.error(UNKNOWN))
                .flatMap(device -> {
                    if (!clock.instant().isBefore(device.expiresAt())) {
                        throw EXPIRED;
                    }
                    if (device.denied()) {
                        throw DENIED;
                    }
                    return device.grant() == null
                            ? keepWaiting(issuance, slot)
                            : redeem(issuance, request, slot, device.grant());
                });
    }

    private Mono<Tokens> keepWaiting(TokenRequestContext issuance, TransientRecord<DeviceRequest> slot) {
        TransientRecord<Boolean> polled = new TransientRecord<>("device_polled", slot.key(), Boolean.class);
        return ledger.write(issuance.origin(), write -> {
                    if (write.read(polled) != null) {
                        return TOO_SOON;
                    }
                    write.put(polled, true, clock.instant().plus(SHORTEST_PAUSE));
                    return PENDING;
                })
                .flatMap(answer -> Mono.error(GrantRefused.withoutEntry(answer)));
    }

    private Mono<Tokens> redeem(
            TokenRequestContext issuance,
            TokenRequest.Device request,
            TransientRecord<DeviceRequest> slot,
            Grant grant) {
        TokenIssuer.Birth birth = new TokenIssuer.Birth(
                GrantType.DEVICE_CODE, new FamilyId(mint.id(FamilyId.PREFIX)), grant, request.resources(), null);
        return first.issue(issuance, birth, write -> {
                    if (write.read(slot) == null) {
                        throw UNKNOWN;
                    }
                    write.remove(slot);
                })
                .onErrorMap(Refusal.class, refusal -> GrantRefused.of(refusal, grant.userId()));
    }
}
