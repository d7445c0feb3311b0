package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.Change;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.Objects;

/** An event about a webhook or a destination. The two have the same shapes under different names. */
public interface SubscriptionEvent extends DomainEvent {
    SubscriptionId id();

    @Override
    default Subject target() {
        return Subject.of(id().isWebhook() ? Subject.Type.WEBHOOK : Subject.Type.DESTINATION, id());
    }

    /** Deliveries begin with the entry after this one. */
    interface Created extends SubscriptionEvent {
        SubscriptionTerms terms();

        VaultRef signingSecret();

        @Override
        default EntryData data() {
            return terms().describe();
        }
    }

    interface Changed extends SubscriptionEvent {
        SubscriptionTerms before();

        SubscriptionTerms after();

        @Override
        default EntryData data() {
            return EntryData.of("diff", Change.between(before().describe(), after().describe()))
                    .and("credential_changed", !Objects.equals(before().credential(), after().credential()));
        }
    }

    interface Deleted extends SubscriptionEvent {
        @Override
        default EntryData data() {
            return EntryData.empty();
        }
    }
}
