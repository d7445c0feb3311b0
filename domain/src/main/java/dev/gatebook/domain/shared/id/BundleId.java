package dev.gatebook.domain.shared.id;

import dev.gatebook.domain.shared.value.CacheKey;

/** Names a role or a group: a bundle of scopes that its members hold. */
public sealed interface BundleId extends CacheKey permits RoleId, GroupId {
    static BundleId of(String value) {
        return value.startsWith(RoleId.PREFIX) ? new RoleId(value) : new GroupId(value);
    }
}
