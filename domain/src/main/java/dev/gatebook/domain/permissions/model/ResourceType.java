package dev.gatebook.domain.permissions.model;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.value.Refusal;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.jspecify.annotations.Nullable;

/** One name in a tenant's model. A deleted name can be defined again. */
public class ResourceType {
    @AggregateIdentifier
    @Nullable
    String stream;

    private @Nullable TypeDefinition definition;

    ResourceType() {}

    public static Refusal notFound(String name) {
        return Refusal.notFound("type_not_found", "There is no resource type " + ModelNames.quoted(name) + ".");
    }

    static String streamOf(String name) {
        return "resource-type " + name;
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void define(DefineType command) {
        String name = command.definition().name();
        if (definition != null || SubjectRef.isBuiltIn(name)) {
            String state = definition == null ? "is built in" : "already exists";
            throw new Refusal(Refusal.Kind.CONFLICT, "type_exists", "The type " + name + " " + state + ".", "name");
        }
        apply(new TypeCreated(command.definition()));
    }

    @CommandHandler
    void redefine(RedefineType command) {
        TypeDefinition before = existing(command.definition().name());
        if (!before.equals(command.definition())) {
            apply(new TypeUpdated(before, command.definition()));
        }
    }

    @CommandHandler
    void delete(DeleteType command) {
        apply(new TypeDeleted(existing(command.name()).name()));
    }

    private TypeDefinition existing(String name) {
        if (definition == null) {
            throw notFound(name);
        }
        return definition;
    }

    @EventSourcingHandler
    void on(TypeCreated event) {
        stream = streamOf(event.definition().name());
        definition = event.definition();
    }

    @EventSourcingHandler
    void on(TypeUpdated event) {
        definition = event.after();
    }

    @EventSourcingHandler
    void on(TypeDeleted event) {
        definition = null;
    }
}
