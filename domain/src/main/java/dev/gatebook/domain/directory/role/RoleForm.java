package dev.gatebook.domain.directory.role;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Input;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record RoleForm(
        @Nullable String name,
        @Nullable String description,
        @Nullable List<String> scopes) {
    public RoleDefinition check() {
        return new RoleDefinition(
                Input.line("name", name, 100),
                Input.optionalLine("description", description, 1000),
                Scope.parseAll("scopes", scopes));
    }
}
