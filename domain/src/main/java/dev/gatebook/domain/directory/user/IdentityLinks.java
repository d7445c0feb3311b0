package dev.gatebook.domain.directory.user;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.id.UserId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The connections at which a {@link User} has an identity. */
final class IdentityLinks {
    /** Whether each has vouched for the user's present address. */
    private final Map<ConnectionId, Boolean> vouched = new LinkedHashMap<>();

    void unlink(UserId user, ConnectionId connection) {
        if (vouched.containsKey(connection)) {
            apply(new IdentityEvent.Unlinked(user, connection));
        }
    }

    /** Whoever proves an address may not be the one who brought these identities. */
    void unlinkUnvouched(UserId user) {
        List<ConnectionId> unvouched = vouched.entrySet().stream()
                .filter(link -> !link.getValue())
                .map(Map.Entry::getKey)
                .toList();
        unvouched.forEach(connection -> unlink(user, connection));
    }

    void onNewAddress() {
        vouched.replaceAll((connection, before) -> false);
    }

    void on(UserEvent event) {
        if (event instanceof IdentityEvent.Linked linked) {
            vouched.put(linked.connectionId(), linked.vouched());
        } else if (event instanceof IdentityEvent.Unlinked unlinked) {
            vouched.remove(unlinked.connectionId());
        }
    }
}
