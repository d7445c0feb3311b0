package dev.gatebook.application.authorization;

import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.scope.ScopeDefinition;
import java.util.List;

/** What a person is shown before they grant something. */
public record Question(String application, String account, List<ScopeDefinition> scopes) {
    public List<Scope> names() {
        return scopes.stream().map(ScopeDefinition::name).toList();
    }
}
