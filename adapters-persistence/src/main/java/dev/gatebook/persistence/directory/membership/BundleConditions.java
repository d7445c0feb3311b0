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
