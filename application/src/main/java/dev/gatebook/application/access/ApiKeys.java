package dev.gatebook.application.access;

import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.TenantId;
import reactor.core.publisher.Mono;

/** Reads API keys. */
public interface ApiKeys {
    Mono<ApiKeyRecord> byFingerprint(TenantId tenant, Fingerprint fingerprint);
}
