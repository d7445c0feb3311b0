package dev.gatebook.domain.directory.user;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.Set;
import java.util.TreeSet;

/** The open business that keeps a {@link User} from deleting their own account. */
final class AccountHolds {
    private final Set<String> names = new TreeSet<>();

    void set(SetHold command) {
        if (command.held() == names.contains(command.name())) {
            return;
        }
        if (command.held() && names.size() >= SetHold.MAX_HOLDS) {
            throw Refusal.conflict("too_many_holds", "A user can have at most " + SetHold.MAX_HOLDS + " holds.");
        }
        apply(
                command.held()
                        ? new HoldPlaced(command.userId(), command.name())
                        : new HoldReleased(command.userId(), command.name()));
    }

    void requireNone() {
        if (!names.isEmpty()) {
            throw Refusal.malformed(
                    "account_on_hold",
                    "Cannot delete account while it has open business: " + String.join(", ", names) + ".");
        }
    }

    void on(UserEvent event) {
        if (event instanceof HoldPlaced placed) {
            names.add(placed.name());
        } else if (event instanceof HoldReleased released) {
            names.remove(released.name());
        }
    }
}
