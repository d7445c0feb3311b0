package dev.gatebook.application.oauth.authorization;

import dev.gatebook.domain.directory.scope.ScopeDefinition;
import dev.gatebook.domain.shared.access.Scope;
import java.util.List;

/** What a person is shown before they grant something. */
public record ConsentPrompt(String application, String account, List<ScopeDefinition> scopes) {
    public List<Scope> names() {
        return scopes.stream().map(ScopeDefinition::name).toList();
    }
}
