package dev.gatebook.persistence.directory.scope;

import static dev.gatebook.persistence.shared.writer.PreconditionSql.none;
import static dev.gatebook.persistence.shared.writer.PreconditionSql.some;

import dev.gatebook.application.directory.scope.ScopePrecondition;
import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class ScopeConditions implements PreconditionSql.Source {
    @Override
    public List<PreconditionSql> conditions() {
        return List.of(
                PreconditionSql.of(ScopePrecondition.Exists.class, some("scopes", "name = :scope")),
                PreconditionSql.of(ScopePrecondition.Unused.class, none("scope_uses", "scope = :scope")));
    }
}
