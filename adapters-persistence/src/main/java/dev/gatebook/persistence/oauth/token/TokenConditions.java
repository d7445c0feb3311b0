package dev.gatebook.persistence.oauth.token;

import static dev.gatebook.persistence.shared.writer.PreconditionSql.none;
import static dev.gatebook.persistence.shared.writer.PreconditionSql.some;

import dev.gatebook.application.clients.client.ApplicationPrecondition;
import dev.gatebook.application.oauth.token.TokenPrecondition;
import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class TokenConditions implements PreconditionSql.Source {
    @Override
    public List<PreconditionSql> conditions() {
        return List.of(
                PreconditionSql.of(
                        TokenPrecondition.FamilyLive.class,
                        some("refresh_families", "id = :family AND ended_at IS NULL")),
                PreconditionSql.of(TokenPrecondition.NotRevoked.class, none("revoked_tokens", "jti = :token")),
                PreconditionSql.of(ApplicationPrecondition.Unused.class, """
        (SELECT 1 FROM refresh_families f JOIN sessions s ON s.tenant_id = f.tenant_id AND s.id = f.session_id
         WHERE f.tenant_id = :chain AND application_id = :application AND ended_at IS NULL AND expires_at > now()
           AND (s.state = 'active' OR offline AND s.state <> 'revoked') LIMIT 1) IS NULL"""));
    }
}
