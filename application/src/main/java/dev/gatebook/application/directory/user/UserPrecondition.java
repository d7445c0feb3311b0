package dev.gatebook.application.directory.user;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;

/** What a write may need to be true of a user. */
public sealed interface UserPrecondition extends Precondition {
    UserId user();

    @Override
    default List<String> subjects() {
        return List.of(user().value());
    }

    record Exists(UserId user) implements UserPrecondition {}

    /** The user exists. Writes that start their sessions, count them or change their factors take turns by it. */
    record TakesTurn(UserId user) implements UserPrecondition {
        @Override
        public boolean claimsSubjects() {
            return true;
        }
    }

    record Active(UserId user) implements UserPrecondition {}

    record PasswordIs(UserId user, VaultRef hash) implements UserPrecondition {}

    record NoResetDemanded(UserId user) implements UserPrecondition {}

    record HoldsContact(UserId user, Value contact) implements UserPrecondition {}

    record HasNoFactor(UserId user) implements UserPrecondition {}

    record HasFactor(UserId user, FactorId factor) implements UserPrecondition {}
}
