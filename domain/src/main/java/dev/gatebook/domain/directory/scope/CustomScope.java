package dev.gatebook.domain.directory.scope;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Refusal;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.jspecify.annotations.Nullable;

/** One name in a tenant's catalogue. A deleted name can be defined again. */
public class CustomScope {
    public static final Refusal NOT_FOUND = Refusal.notFound("scope_not_found", "There is no such scope.");

    @AggregateIdentifier
    @Nullable
    String stream;

    private @Nullable ScopeDefinition definition;

    CustomScope() {}

    static String streamOf(Scope name) {
        return "scope " + name.value();
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void define(DefineScope command) {
        Scope name = command.definition().name();
        if (definition != null || BuiltInScopes.contains(name) || name.value().equals(BuiltInScopes.AUDIT_READ_ALIAS)) {
            throw new Refusal(Refusal.Kind.CONFLICT, "scope_exists", "This scope already exists.", "name");
        }
        apply(new ScopeCreated(command.definition()));
    }

    @CommandHandler
    void edit(EditScope command) {
        ScopeDefinition before = existing();
        ScopeDefinition after = before.patched(command.patch());
        if (!after.equals(before)) {
            apply(new ScopeUpdated(before, after));
        }
    }

    @CommandHandler
    void delete(DeleteScope command) {
        apply(new ScopeDeleted(existing().name()));
    }

    private ScopeDefinition existing() {
        if (definition == null) {
            throw NOT_FOUND;
        }
        return definition;
    }

    @EventSourcingHandler
    void on(ScopeCreated event) {
        stream = streamOf(event.definition().name());
        definition = event.definition();
    }

    @EventSourcingHandler
    void on(ScopeUpdated event) {
        definition = event.after();
    }

    @EventSourcingHandler
    void on(ScopeDeleted event) {
        definition = null;
    }
}
