package dev.gatebook.persistence.permissions.model;

import static dev.gatebook.persistence.shared.writer.PreconditionSql.none;
import static dev.gatebook.persistence.shared.writer.PreconditionSql.some;

import dev.gatebook.application.permissions.model.SubjectPrecondition;
import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class SubjectConditions implements PreconditionSql.Source {
    @Override
    public List<PreconditionSql> conditions() {
        return List.of(
                PreconditionSql.of(SubjectPrecondition.UserNotDeleted.class, none("deleted_users", "id = :id")),
                PreconditionSql.of(SubjectPrecondition.GroupExists.class, some("bundles", "id = :id")));
    }
}
