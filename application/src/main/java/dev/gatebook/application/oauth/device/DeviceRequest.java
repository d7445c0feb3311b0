package dev.gatebook.application.oauth.device;

import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a device code stands for. It has a grant once a person has approved it. */
record DeviceRequest(
        @StoredAs("client_id") ApplicationId clientId,
        @StoredAs("scopes") List<Scope> scopes,
        @StoredAs("resources") List<String> resources,
        @StoredAs("expires_at") Instant expiresAt,
        @StoredAs("denied") boolean denied,
        @StoredAs("grant") @Nullable Grant grant) {
    public static TransientRecord<DeviceRequest> recordOf(Fingerprint deviceCode) {
        return new TransientRecord<>("device_code", deviceCode.value(), DeviceRequest.class);
    }

    boolean awaitsDecision(Instant now) {
        return !denied && grant == null && now.isBefore(expiresAt);
    }

    /** Null denies. */
    DeviceRequest decided(@Nullable Grant approved) {
        return new DeviceRequest(clientId, scopes, resources, expiresAt, approved == null, approved);
    }

    /** The row outlasts the code, so that a late poll is told that it expired. */
    Instant keptUntil() {
        return expiresAt.plus(Duration.ofHours(1));
    }
}
