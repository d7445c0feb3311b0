package dev.gatebook.persistence.directory.staff;

import dev.gatebook.domain.shared.value.CacheKey;

/** Names a membership in the cache, apart from the account of the same id. */
record StaffKey(String value) implements CacheKey {
    @Override
    public String cacheName() {
        return "StaffKey";
    }
}
