package dev.gatebook.rest.outbound.audit.subscription;

import dev.gatebook.application.audit.log.AuditEntry;
import dev.gatebook.application.audit.subscription.DeliveryTransports;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.domain.audit.subscription.KafkaTarget;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.rest.outbound.protection.flow.SignedHooks;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;
import tools.jackson.databind.json.JsonMapper;

@Component
class HttpAndKafkaTransports implements DeliveryTransports, AutoCloseable {
    private final Outbound outbound;
    private final JsonMapper json;
    private final Clock clock;
    private final KafkaProducers kafka = new KafkaProducers();

    HttpAndKafkaTransports(Outbound outbound, JsonMapper json, Clock clock) {
        this.outbound = outbound;
        this.json = json;
        this.clock = clock;
    }

    @Override
    public Mono<Integer> post(
            HttpUrl url, String messageId, Object body, Secret signingSecret, @Nullable Secret authorization) {
        String text = json.writeValueAsString(body);
        return SignedHooks.headers(messageId, clock, text, signingSecret).flatMap(headers -> {
            if (authorization != null) {
                headers.put("Authorization", authorization.value());
            }
            return outbound.deliver(url, headers, text);
        });
    }

    @Override
    public Mono<Void> produce(
            KafkaTarget target, @Nullable Secret password, TenantId tenant, List<AuditEntry> entries) {
        return kafka.send(
                target,
                password,
                tenant.value(),
                entries.stream().map(json::writeValueAsBytes).toList());
    }

    @Override
    public void close() {
        kafka.close();
    }
}
