package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.id.UserId;

/** Names a user's factors as a whole. */
record FactorSetId(UserId user) {
    @Override
    public String toString() {
        return "mfa_" + user.value().substring(UserId.PREFIX.length());
    }
}
