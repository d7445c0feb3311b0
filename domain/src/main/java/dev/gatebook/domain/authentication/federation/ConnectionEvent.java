package dev.gatebook.domain.authentication.federation;

import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.ledger.Change;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.Objects;

public interface ConnectionEvent extends DomainEvent {
    ConnectionId connectionId();

    @Override
    default Subject target() {
        return Subject.of(Subject.Type.CONNECTION, connectionId());
    }

    @Stored("federation.connection_added")
    record Added(
            @StoredAs("connection_id") ConnectionId connectionId,
            @StoredAs("setup") ConnectionSetup setup) implements ConnectionEvent {
        @Override
        public EntryData data() {
            return setup.describe();
        }
    }

    @Stored("federation.connection_updated")
    record Updated(
            @StoredAs("connection_id") ConnectionId connectionId,
            @StoredAs("before") ConnectionSetup before,
            @StoredAs("after") ConnectionSetup after)
            implements ConnectionEvent {
        @Override
        public EntryData data() {
            return EntryData.of("diff", Change.between(before.describe(), after.describe()))
                    .and("secret_changed", !Objects.equals(before.secret(), after.secret()));
        }
    }

    /** It follows the update that turned the connection off. */
    @Stored("federation.connection_disabled")
    record Disabled(
            @StoredAs("connection_id") ConnectionId connectionId,
            @StoredAs("name") String name) implements ConnectionEvent {
        @Override
        public EntryData data() {
            return EntryData.of("name", name);
        }
    }

    /** Its linked identities go with it. */
    @Stored("federation.connection_deleted")
    record Deleted(
            @StoredAs("connection_id") ConnectionId connectionId,
            @StoredAs("name") String name) implements ConnectionEvent {
        @Override
        public EntryData data() {
            return EntryData.of("name", name);
        }
    }

    @Stored("federation.metadata_refreshed")
    record Refreshed(
            @StoredAs("connection_id") ConnectionId connectionId,
            @StoredAs("setup") ConnectionSetup setup,
            @StoredAs("changed") boolean changed)
            implements ConnectionEvent {
        @Override
        public EntryData data() {
            return EntryData.of("issuer", setup.upstream().issuer()).and("changed", changed);
        }
    }
}
