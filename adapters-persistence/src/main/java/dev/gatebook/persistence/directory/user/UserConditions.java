package dev.gatebook.persistence.directory.user;

import static dev.gatebook.persistence.shared.writer.PreconditionSql.none;
import static dev.gatebook.persistence.shared.writer.PreconditionSql.some;

import dev.gatebook.application.directory.user.IdentifierFree;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class UserConditions implements PreconditionSql.Source {
    @Override
    public List<PreconditionSql> conditions() {
        return List.of(
                PreconditionSql.of(UserPrecondition.Exists.class, some("users", "id = :user")),
                PreconditionSql.of(UserPrecondition.TakesTurn.class, some("users", "id = :user")),
                PreconditionSql.of(
                        UserPrecondition.Active.class,
                        "(SELECT state = 'active' FROM users WHERE tenant_id = :chain AND id = :user)"),
                PreconditionSql.of(
                        UserPrecondition.PasswordIs.class,
                        some("users", "id = :user AND split_part(password_refs, ' ', 1) = :hash")),
                PreconditionSql.of(
                        UserPrecondition.NoResetDemanded.class, none("users", "id = :user AND password_must_be_reset")),
                PreconditionSql.of(
                        UserPrecondition.HoldsContact.class,
                        some("users", "id = :user AND :contact IN (email, phone)")),
                PreconditionSql.of(UserPrecondition.HasNoFactor.class, none("users", "id = :user AND factors <> '{}'")),
                PreconditionSql.of(
                        UserPrecondition.HasFactor.class,
                        some("users, unnest(factors) f", "id = :user AND split_part(f, ' ', 1) = :factor")),
                PreconditionSql.of(IdentifierFree.OfEmail.class, none("users", "email = :identifier")),
                PreconditionSql.of(IdentifierFree.OfPhone.class, none("users", "phone = :identifier")),
                PreconditionSql.of(IdentifierFree.OfUsername.class, none("users", "username = :identifier")));
    }
}
