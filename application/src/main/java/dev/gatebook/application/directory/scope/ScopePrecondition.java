package dev.gatebook.application.directory.scope;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.shared.access.Scope;
import java.util.List;

/** What a write may need to be true of a tenant's own scope. */
public sealed interface ScopePrecondition extends Precondition {
    Scope scope();

    @Override
    default List<String> subjects() {
        return List.of(scope().value());
    }

    record Exists(Scope scope) implements ScopePrecondition {
        @Override
        public boolean claimsSubjects() {
            return true;
        }
    }

    record Unused(Scope scope) implements ScopePrecondition {
        @Override
        public boolean claimsSubjects() {
            return true;
        }
    }
}
