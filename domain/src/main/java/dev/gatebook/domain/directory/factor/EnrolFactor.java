package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.id.UserId;

/** Only someone who has shown a second factor, or a back end, may add to an account that has one. */
public record EnrolFactor(UserId userId, Factor factor, boolean mayAdd) implements FactorCommand {}
