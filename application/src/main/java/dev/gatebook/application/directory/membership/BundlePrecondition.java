package dev.gatebook.application.directory.membership;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.directory.membership.Membership;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.BundleId;
import dev.gatebook.domain.shared.id.UserId;
import java.util.List;
import java.util.stream.Stream;

/** What a write may need to be true of a role or a group. */
public sealed interface BundlePrecondition extends Precondition {
    record Exists(BundleId bundle) implements BundlePrecondition {
        @Override
        public List<String> subjects() {
            return List.of(bundle.value());
        }
    }

    record LacksMember(BundleId bundle, UserId user) implements BundlePrecondition {
        @Override
        public List<String> subjects() {
            return List.of(bundle.value() + "/" + user.value());
        }

        @Override
        public boolean claimsSubjects() {
            return true;
        }
    }

    record HasMember(BundleId bundle, UserId user) implements BundlePrecondition {
        @Override
        public List<String> subjects() {
            return List.of(bundle.value() + "/" + user.value());
        }

        @Override
        public boolean claimsSubjects() {
            return true;
        }
    }

    record RoleNameFree(String name) implements BundlePrecondition {
        @Override
        public List<String> subjects() {
            return List.of(name);
        }

        @Override
        public boolean claimsSubjects() {
            return true;
        }
    }

    record GroupSlugFree(String slug) implements BundlePrecondition {
        @Override
        public List<String> subjects() {
            return List.of(slug);
        }

        @Override
        public boolean claimsSubjects() {
            return true;
        }
    }

    static BundlePrecondition unchanged(Membership membership) {
        return membership.held()
                ? new HasMember(membership.bundle(), membership.user())
                : new LacksMember(membership.bundle(), membership.user());
    }

    /** The user is still in each of these roles and groups, and together they still give these scopes. */
    record StillGive(UserId user, List<BundleId> bundles, List<Scope> scopes) implements BundlePrecondition {
        @Override
        public List<String> subjects() {
            return bundles.stream()
                    .flatMap(bundle -> Stream.of(bundle.value(), bundle.value() + "/" + user.value()))
                    .toList();
        }
    }
}
