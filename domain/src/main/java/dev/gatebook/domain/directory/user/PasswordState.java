package dev.gatebook.domain.directory.user;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link User}'s passwords, and the incident that is open while the current one is known to be breached. */
final class PasswordState {
    /** The current hash, then earlier ones. */
    private List<VaultRef> hashes = List.of();

    private boolean mustReset;
    private @Nullable VaultRef breached;
    private @Nullable IncidentId incident;

    List<VaultRef> hashes() {
        return hashes;
    }

    boolean isCurrent(VaultRef hash) {
        return hashes.indexOf(hash) == 0;
    }

    /** Answers with the hashes that fall out of the history. */
    List<VaultRef> set(SetPassword command) {
        List<VaultRef> kept = Stream.concat(
                        Stream.of(command.hash()), hashes.stream().limit(command.history()))
                .toList();
        List<VaultRef> dropped =
                hashes.stream().filter(hash -> !kept.contains(hash)).toList();
        if (command.way() instanceof SetPassword.ByAdmin admin) {
            apply(new PasswordSetByAdmin(command.userId(), kept, admin.temporary()));
        } else if (command.way() instanceof SetPassword.Changed) {
            apply(new PasswordChanged(command.userId(), kept));
        } else if (command.way() instanceof SetPassword.Reset) {
            apply(new PasswordResetCompleted(command.userId(), kept));
        }
        return dropped;
    }

    /** Answers with the hashes that there were. */
    List<VaultRef> remove(UserId user) {
        List<VaultRef> dropped = hashes;
        if (!dropped.isEmpty()) {
            apply(new PasswordRemoved(user));
            resolveIncident(user, BreachEvent.Resolution.PASSWORD_CHANGED);
        }
        return dropped;
    }

    void requireReset(UserId user, boolean required) {
        if (required != mustReset) {
            apply(new PasswordResetForced(user, required));
        }
    }

    boolean report(BreachEvent.Report command) {
        if (!isCurrent(command.password()) || command.password().equals(breached)) {
            return false;
        }
        apply(new BreachEvent.Opened(command.userId(), command.incidentId(), command.password()));
        requireReset(command.userId(), true);
        return true;
    }

    void resolve(BreachEvent.Resolve command) {
        if (command.incidentId().equals(incident)) {
            resolveIncident(command.userId(), BreachEvent.Resolution.ADMINISTRATOR);
        }
    }

    void resolveIncident(UserId user, BreachEvent.Resolution resolution) {
        if (incident != null) {
            apply(new BreachEvent.Resolved(user, incident, resolution));
        }
    }

    void on(UserEvent event) {
        if (event instanceof UserCreated created) {
            hashes = Stream.ofNullable(created.passwordHash()).toList();
            mustReset = created.passwordMustBeReset();
        } else if (event instanceof PasswordEvent set) {
            hashes = set.hashes();
            mustReset = set.temporary();
        } else if (event instanceof PasswordResetForced forced) {
            mustReset = forced.required();
        } else if (event instanceof PasswordRemoved) {
            hashes = List.of();
            mustReset = false;
        } else if (event instanceof UserDeleted) {
            hashes = List.of();
        } else if (event instanceof BreachEvent.Opened opened) {
            breached = opened.password();
            incident = opened.incidentId();
        } else if (event instanceof BreachEvent.Resolved) {
            incident = null;
        }
    }
}
