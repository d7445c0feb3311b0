package dev.gatebook.application.directory.user;

import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.time.Instant;
import java.util.List;
import reactor.core.publisher.Mono;

/** Reads the outside identities that are linked to users. */
public interface Identities {
    record IdentityView(ConnectionId connectionId, String connectionName, String subject, Instant linkedAt) {}

    Mono<UserId> holderOf(TenantId tenant, Fingerprint key);

    Mono<List<IdentityView>> of(TenantId tenant, UserId user);
}
