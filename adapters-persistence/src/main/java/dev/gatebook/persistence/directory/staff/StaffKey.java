package dev.gatebook.persistence.directory.staff;

import dev.gatebook.domain.shared.value.Value;

/** Names a membership in the cache, apart from the account of the same id. */
record StaffKey(String value) implements Value {}
