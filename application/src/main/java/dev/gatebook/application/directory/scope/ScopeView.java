package dev.gatebook.application.directory.scope;

import dev.gatebook.domain.directory.scope.ScopeDefinition;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import org.jspecify.annotations.Nullable;

public record ScopeView(
        Scope name, @Nullable String description, @Nullable String category, boolean builtIn) {
    static ScopeView of(ScopeDefinition scope) {
        return new ScopeView(scope.name(), scope.description(), scope.category(), BuiltInScopes.contains(scope.name()));
    }
}
