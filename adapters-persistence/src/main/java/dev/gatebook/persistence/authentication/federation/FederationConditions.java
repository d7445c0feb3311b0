package dev.gatebook.persistence.authentication.federation;

import static dev.gatebook.persistence.shared.writer.PreconditionSql.none;
import static dev.gatebook.persistence.shared.writer.PreconditionSql.some;

import dev.gatebook.application.authentication.federation.FederationPrecondition;
import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class FederationConditions implements PreconditionSql.Source {
    @Override
    public List<PreconditionSql> conditions() {
        return List.of(
                PreconditionSql.of(FederationPrecondition.SlugFree.class, none("connections", "slug = :slug")),
                PreconditionSql.of(
                        FederationPrecondition.ConnectionsAtMost.class,
                        "(SELECT count(*) FROM connections WHERE tenant_id = :chain) <= :count::bigint"),
                PreconditionSql.of(
                        FederationPrecondition.Enabled.class, some("connections", "id = :connection AND enabled")),
                PreconditionSql.of(FederationPrecondition.IdentityFree.class, none("identities", "key = :key")),
                PreconditionSql.of(
                        FederationPrecondition.IdentityHeld.class,
                        some("identities", "key = :key AND user_id = :user")));
    }
}
