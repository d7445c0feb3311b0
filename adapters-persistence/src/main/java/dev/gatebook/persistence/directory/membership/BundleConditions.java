package dev.gatebook.persistence.directory.membership;

import static dev.gatebook.persistence.shared.writer.PreconditionSql.none;
import static dev.gatebook.persistence.shared.writer.PreconditionSql.some;

import dev.gatebook.application.directory.membership.BundlePrecondition;
import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class BundleConditions implements PreconditionSql.Source {
    @Override
    public List<PreconditionSql> conditions() {
        return List.of(
                PreconditionSql.of(BundlePrecondition.StillGive.class, """
        (SELECT count(*) = cardinality(string_to_array(:bundles, ' '))
            AND string_to_array(:scopes, ' ') <@ string_to_array(coalesce(string_agg(b.scopes, ' '), ''), ' ')
         FROM memberships m, LATERAL (SELECT scopes FROM bundles WHERE tenant_id = m.tenant_id AND id = m.bundle_id LIMIT 1) b
         WHERE m.tenant_id = :chain AND m.user_id = :user AND m.bundle_id = ANY (string_to_array(:bundles, ' ')))"""),
                PreconditionSql.of(BundlePrecondition.Exists.class, some("bundles", "id = :bundle")),
                PreconditionSql.of(
                        BundlePrecondition.LacksMember.class,
                        none("memberships", "bundle_id = :bundle AND user_id = :user")),
                PreconditionSql.of(
                        BundlePrecondition.HasMember.class,
                        some("memberships", "bundle_id = :bundle AND user_id = :user")),
                PreconditionSql.of(
                        BundlePrecondition.RoleNameFree.class,
                        none("bundles", "kind = 'role' AND unique_name = :name")),
                PreconditionSql.of(
                        BundlePrecondition.GroupSlugFree.class,
                        none("bundles", "kind = 'group' AND unique_name = :slug")));
    }
}
