package dev.gatebook.persistence.authentication.session;

import dev.gatebook.application.authentication.session.SessionPrecondition;
import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class SessionConditions implements PreconditionSql.Source {
    @Override
    public List<PreconditionSql> conditions() {
        return List.of(
                PreconditionSql.of(
                        SessionPrecondition.Active.class,
                        "(SELECT state = 'active' FROM sessions WHERE tenant_id = :chain AND id = :session)"),
                PreconditionSql.of(
                        SessionPrecondition.NotRevoked.class,
                        "(SELECT state <> 'revoked' FROM sessions WHERE tenant_id = :chain AND id = :session)"),
                PreconditionSql.of(
                        SessionPrecondition.CountIs.class,
                        "(SELECT count(*) FROM sessions WHERE tenant_id = :chain AND user_id = :user)::text = :count"));
    }
}
