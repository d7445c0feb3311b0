package dev.gatebook.application.audit.subscription;

import dev.gatebook.application.audit.log.AuditEntry;
import dev.gatebook.domain.audit.subscription.KafkaTarget;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Hands entries over. Each method fails with an {@link Outbound.Failure} unless the other side has taken them all. */
public interface DeliveryTransports {
    /** Posts the body as JSON, signed as Standard Webhooks specifies, and answers with the status. */
    Mono<Integer> post(
            HttpUrl url, String messageId, Object body, Secret signingSecret, @Nullable Secret authorization);

    /** One record for each entry, keyed by the tenant. */
    Mono<Void> produce(KafkaTarget target, @Nullable Secret password, TenantId tenant, List<AuditEntry> entries);
}
