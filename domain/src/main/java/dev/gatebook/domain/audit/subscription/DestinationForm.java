package dev.gatebook.domain.audit.subscription;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.ledger.TypePatterns;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record DestinationForm(
        @Nullable DeliveryChannel type,
        @Nullable String description,
        @Nullable String url,
        KafkaTarget.@Nullable Form kafka,
        @Nullable List<String> eventTypes,
        @Nullable Boolean enabled,
        @Nullable Secret credential) {

    /** Each pattern must choose one of the known types, since a misspelt one would silently get nothing. */
    public SubscriptionTerms check(Collection<String> knownTypes) {
        DeliveryChannel channel =
                requireNonNullElse(type, kafka == null ? DeliveryChannel.HTTP : DeliveryChannel.KAFKA);
        boolean toKafka = channel == DeliveryChannel.KAFKA;
        if (toKafka ? url != null : kafka != null) {
            throw Refusal.invalid(toKafka ? "url" : "kafka", "does not go with the type " + channel.value());
        }
        if (credential != null && !credential.value().matches("[ -~]{1,4096}")) {
            throw Refusal.invalid("credential", "must be 1 to 4,096 printable ASCII characters");
        }
        List<String> patterns =
                Input.each("event_types", requireNonNullElse(eventTypes, List.of("*")), 200, pattern -> {
                    String text = Input.line("event_types", pattern, 100);
                    if (knownTypes.stream().noneMatch(known -> TypePatterns.matches(text, known))) {
                        throw Refusal.invalid(
                                "event_types", "names " + text + ", which is none of /api/v1/audit/event-types");
                    }
                    return text;
                });
        if (patterns.isEmpty()) {
            throw Refusal.invalid("event_types", "must name at least one type, or *");
        }
        return new SubscriptionTerms(
                channel,
                Input.optionalLine("description", description, 500),
                toKafka ? null : Input.required("url", HttpUrl.parseOptional("url", url)),
                toKafka ? Input.required("kafka", kafka).check() : null,
                patterns,
                !Boolean.FALSE.equals(enabled),
                null);
    }
}
