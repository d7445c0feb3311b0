package dev.gatebook.application.scope;

import dev.gatebook.domain.access.BuiltInScopes;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.scope.ScopeDefinition;
import org.jspecify.annotations.Nullable;

public record ScopeView(
        Scope name, @Nullable String description, @Nullable String category, boolean builtIn) {
    static ScopeView of(ScopeDefinition scope) {
        return new ScopeView(scope.name(), scope.description(), scope.category(), BuiltInScopes.contains(scope.name()));
    }
}
