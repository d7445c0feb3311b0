package dev.gatebook.persistence.directory.staff;

import static dev.gatebook.persistence.shared.writer.PreconditionSql.none;
import static dev.gatebook.persistence.shared.writer.PreconditionSql.some;

import dev.gatebook.application.directory.membership.StaffPrecondition;
import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class StaffConditions implements PreconditionSql.Source {
    @Override
    public List<PreconditionSql> conditions() {
        return List.of(
                PreconditionSql.of(
                        StaffPrecondition.Absent.class, none("staff", "user_id = :user AND role IS NOT NULL")),
                PreconditionSql.of(
                        StaffPrecondition.Present.class, some("staff", "user_id = :user AND role IS NOT NULL")),
                PreconditionSql.of(StaffPrecondition.HasRole.class, some("staff", "user_id = :user AND role = :role")));
    }
}
