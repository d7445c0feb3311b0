package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a subscription gets, and where.
 *
 * @param credential a collector's Authorization header, or the brokers' password
 */
public record SubscriptionTerms(
        @StoredAs("channel") DeliveryChannel channel,
        @StoredAs("description") @Nullable String description,
        @StoredAs("url") @Nullable HttpUrl url,
        @StoredAs("kafka") @Nullable KafkaTarget kafka,
        @StoredAs("event_types") List<String> eventTypes,
        @StoredAs("enabled") boolean enabled,
        @StoredAs("credential") @Nullable VaultRef credential) {

    /** The fields that an edit leaves alone keep their values, and so does the credential. */
    public DestinationForm patched(Patch<DestinationForm> patch) {
        if (patch.pick("type", DestinationForm::type, channel) != channel) {
            throw Refusal.invalid("type", "cannot be changed");
        }
        return new DestinationForm(
                channel,
                patch.pick("description", DestinationForm::description, description),
                patch.pick("url", DestinationForm::url, Value.textOf(url)),
                patch.pick("kafka", DestinationForm::kafka, kafka == null ? null : kafka.asForm()),
                patch.pick("event_types", DestinationForm::eventTypes, eventTypes),
                patch.pick("enabled", DestinationForm::enabled, enabled),
                patch.values().credential());
    }

    /** Whether a credential that was given for these terms would go to the same place under the others. */
    public boolean leadsWhere(SubscriptionTerms other) {
        return Objects.equals(url, other.url)
                && (kafka == null
                        || other.kafka == null
                        || kafka.bootstrapServers().equals(other.kafka.bootstrapServers()));
    }

    public SubscriptionTerms with(@Nullable VaultRef changed) {
        return new SubscriptionTerms(channel, description, url, kafka, eventTypes, enabled, changed);
    }

    EntryData describe() {
        return EntryData.of("type", channel)
                .and("description", description)
                .and("url", url)
                .and("kafka", kafka)
                .and("event_types", eventTypes)
                .and("enabled", enabled);
    }
}
