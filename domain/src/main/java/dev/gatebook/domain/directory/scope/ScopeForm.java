package dev.gatebook.domain.directory.scope;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import org.jspecify.annotations.Nullable;

public record ScopeForm(
        @Nullable String name,
        @Nullable String description,
        @Nullable String category) {
    public ScopeDefinition check() {
        Scope scope = Scope.parse("name", Input.required("name", name));
        if (scope.value().startsWith("@")
                || scope.equals(Scope.EVERYTHING)
                || scope.value().matches("\\.+")) {
            throw Refusal.invalid("name", "is reserved");
        }
        return new ScopeDefinition(
                scope,
                Input.optionalLine("description", description, 500),
                Input.optionalLine("category", category, 100));
    }
}
