package dev.gatebook.domain.directory.group;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.value.Refusal;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** A group's definition. Memberships are events without an aggregate, which keeps this stream short. */
public class Group {
    public static final Refusal NOT_FOUND = Refusal.notFound("group_not_found", "There is no such group.");

    @AggregateIdentifier
    @Nullable
    GroupId id;

    private @Nullable GroupDefinition definition;

    Group() {}

    @CommandHandler
    Group(CreateGroup command) {
        command.authority().requireMayHandOut(command.definition().scopes());
        apply(new GroupCreated(command.groupId(), command.definition()));
    }

    @CommandHandler
    GroupDefinition edit(EditGroup command) {
        GroupDefinition before = existing();
        GroupDefinition after = before.patched(command.patch());
        command.authority().requireMayAdd(before.scopes(), after.scopes());
        if (!after.equals(before)) {
            apply(new GroupUpdated(command.groupId(), before, after));
        }
        return after;
    }

    @CommandHandler
    void delete(DeleteGroup command) {
        apply(new GroupDeleted(command.groupId(), existing()));
    }

    private GroupDefinition existing() {
        if (definition == null) {
            throw NOT_FOUND;
        }
        return definition;
    }

    @EventSourcingHandler
    void on(GroupCreated event) {
        id = event.groupId();
        definition = event.definition();
    }

    @EventSourcingHandler
    void on(GroupUpdated event) {
        definition = event.after();
    }

    @EventSourcingHandler
    void on(GroupDeleted event) {
        definition = null;
    }
}
