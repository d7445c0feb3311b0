package dev.gatebook.domain.shared.ledger;

import dev.gatebook.domain.shared.id.UserId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A fact in the ledger. Every event is also an audit entry. */
public interface DomainEvent {
    Subject target();

    /** The entry's public data, which only ever gains fields. */
    EntryData data();

    default Outcome outcome() {
        return Outcome.SUCCESS;
    }

    /** Whose address and user agent the request carried, when no user is the actor. */
    default @Nullable Owner concerns() {
        String id = target().id();
        return id != null && target().type() == Subject.Type.USER ? Owner.user(new UserId(id)) : null;
    }

    /** For one that may be pruned: whether nothing depends any more on it, or on the stream that ends with it. */
    default boolean isSpent(Instant recordedAt, Instant now) {
        return true;
    }
}
