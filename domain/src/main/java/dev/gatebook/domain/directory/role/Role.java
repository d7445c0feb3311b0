package dev.gatebook.domain.directory.role;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.value.Refusal;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** A role's definition. Assignments are events without an aggregate, which keeps this stream short. */
public class Role {
    public static final Refusal NOT_FOUND = Refusal.notFound("role_not_found", "There is no such role.");

    @AggregateIdentifier
    @Nullable
    RoleId id;

    private @Nullable RoleDefinition definition;

    Role() {}

    @CommandHandler
    Role(CreateRole command) {
        command.authority().requireMayHandOut(command.definition().scopes());
        apply(new RoleCreated(command.roleId(), command.definition()));
    }

    @CommandHandler
    RoleUpdated edit(EditRole command) {
        RoleUpdated edit =
                new RoleUpdated(command.roleId(), existing(), existing().patched(command.patch()));
        command.authority().requireMayAdd(edit.before().scopes(), edit.after().scopes());
        if (!edit.after().equals(edit.before())) {
            apply(edit);
        }
        return edit;
    }

    @CommandHandler
    void delete(DeleteRole command) {
        apply(new RoleDeleted(command.roleId(), existing()));
    }

    private RoleDefinition existing() {
        if (definition == null) {
            throw NOT_FOUND;
        }
        return definition;
    }

    @EventSourcingHandler
    void on(RoleCreated event) {
        id = event.roleId();
        definition = event.definition();
    }

    @EventSourcingHandler
    void on(RoleUpdated event) {
        definition = event.after();
    }

    @EventSourcingHandler
    void on(RoleDeleted event) {
        definition = null;
    }
}
