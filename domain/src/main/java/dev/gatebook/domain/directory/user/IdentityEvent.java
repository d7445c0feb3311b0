package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.StoredAs;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** A user has at most one identity at each connection. */
public interface IdentityEvent extends UserEvent {
    /** The key is a keyed hash of the connection, its issuer and the subject. */
    record Identity(
            @StoredAs("key") Fingerprint key,
            @StoredAs("subject") String subject) {}

    /** It is vouched if its provider has verified the account's address. */
    record LinkIdentity(
            @TargetAggregateIdentifier UserId userId, ConnectionId connectionId, Identity identity, boolean vouched)
            implements Command {}

    /** Without a connection it is for all that are not vouched. */
    record UnlinkIdentity(
            @TargetAggregateIdentifier UserId userId,
            @Nullable ConnectionId connectionId) implements Command {}

    @Stored("user.identity_linked")
    record Linked(
            @StoredAs("user_id") UserId userId,
            @StoredAs("connection_id") ConnectionId connectionId,
            @StoredAs("identity") Personal<Identity> identity,
            @StoredAs("vouched") boolean vouched)
            implements IdentityEvent {
        @Override
        public EntryData data() {
            return EntryData.of("connection_id", connectionId).and("subject", identity.shown(Identity::subject));
        }
    }

    @Stored("user.identity_unlinked")
    record Unlinked(
            @StoredAs("user_id") UserId userId,
            @StoredAs("connection_id") ConnectionId connectionId) implements IdentityEvent {
        @Override
        public EntryData data() {
            return EntryData.of("connection_id", connectionId);
        }
    }
}
